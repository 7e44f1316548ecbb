package org.trackrecord.crossing.calculation;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.method.Finding;
import org.trackrecord.crossing.method.Guide;
import org.trackrecord.crossing.method.LineRisk;
import org.trackrecord.crossing.optimiser.Optimisation;
import org.trackrecord.crossing.optimiser.Optimiser;
import org.trackrecord.crossing.optimiser.SearchLimits;
import org.trackrecord.crossing.requests.WorkloadLimiter;
import org.trackrecord.crossing.study.Crossing;
import org.trackrecord.crossing.study.RailTraffic;
import org.trackrecord.crossing.study.Study;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Message;
import org.trackrecord.json.Flattened;
import org.trackrecord.web.Params;
import org.trackrecord.web.StoresNothing;
import org.trackrecord.web.signin.Roles;

/** What the line would cost at other speeds and with other numbers of trains. Nothing is stored. */
@Path("/api/variants")
@RolesAllowed(Roles.ENGINEER)
@Tag(name = "Calculations")
public class VariantResource {

    private static final Duration TIME_IN_ALL = Duration.ofSeconds(20);

    /** By speed, then by trains. */
    public record Variants(Guide method, double lineLimit, List<Variant> items, List<Fault> warnings) {}

    /** @param changed the crossings whose treatment is not that of the study's plan or, if it has none, of its own optimum */
    public record Variant(
            @Nullable Double trainSpeedKmh,
            @Nullable Double trainsPerDay,
            @Flattened Optimisation.Best best,
            List<String> changed,
            List<Finding> obstacles) {}

    private final WorkloadLimiter workload;

    VariantResource(WorkloadLimiter workload) {
        this.workload = workload;
    }

    @POST
    @StoresNothing
    @Operation(
            operationId = "optimiseVariants",
            summary =
                    "The cheapest compliant plan for each pair of train speed and trains a day, put in place of the line's",
            description = """
                    The variants share 20 seconds. A crossing keeps its own values and its options. `changed` compares \
                    with the study's plan or, if it has none, with its optimum.""")
    @RequestBody(ref = "Study")
    public Variants variants(
            @RestQuery @Nullable String trainSpeedKmh, @RestQuery @Nullable String trainsPerDay, InputStream body) {
        Study study = workload.withStudy(body, Function.identity());
        List<RailTraffic> pairs = new ArrayList<>();
        List<@Nullable Double> trains =
                values("trainsPerDay", trainsPerDay, study.rail().trainsPerDay());
        for (Double speed : values("trainSpeedKmh", trainSpeedKmh, study.rail().trainSpeedKmh())) {
            trains.forEach(count -> pairs.add(new RailTraffic(study.rail().tracks(), count, speed)));
        }
        List<Fault> warnings = new ArrayList<>();
        Params.optional(trainSpeedKmh)
                .flatMap(given -> own(study, "trainSpeedKmh", RailTraffic::trainSpeedKmh))
                .ifPresent(warnings::add);
        Params.optional(trainsPerDay)
                .flatMap(given -> own(study, "trainsPerDay", RailTraffic::trainsPerDay))
                .ifPresent(warnings::add);
        return new Variants(
                Guide.METHOD,
                LineRisk.limitOf(study),
                workload.optimising(study, () -> optima(study, pairs)),
                warnings);
    }

    private static List<Variant> optima(Study study, List<RailTraffic> pairs) {
        Duration each = TIME_IN_ALL.dividedBy(pairs.size());
        Map<String, String> present = study.plans().plan().isEmpty()
                ? Objects.requireNonNullElse(
                        Optimiser.cheapest(study, SearchLimits.of(each)).best().plan(), Map.of())
                : study.plans().plan();
        return pairs.stream()
                .map(rail -> {
                    Optimisation found = Optimiser.cheapest(study.withRail(rail), SearchLimits.of(each));
                    Map<String, String> plan =
                            Objects.requireNonNullElse(found.best().plan(), present);
                    List<String> changed = study.crossings().stream()
                            .map(Crossing::id)
                            .filter(id -> !Objects.equals(plan.get(id), present.get(id)))
                            .toList();
                    return new Variant(
                            rail.trainSpeedKmh(), rail.trainsPerDay(), found.best(), changed, found.obstacles());
                })
                .toList();
    }

    private static List<@Nullable Double> values(String name, @Nullable String parameter, @Nullable Double ofLine) {
        if (parameter == null || parameter.isBlank()) {
            return Collections.singletonList(ofLine);
        }
        Double[] given = new StatedAssumptions(null)
                .withList(name, parameter)
                .read("VariantParameters", in -> in.field(name), Double[].class);
        return Stream.of(given).distinct().<@Nullable Double>map(value -> value).toList();
    }

    private static Optional<Fault> own(Study study, String field, Function<RailTraffic, @Nullable Double> value) {
        long count = study.crossings().stream()
                .filter(crossing -> value.apply(crossing.rail()) != null)
                .count();
        return count == 0
                ? Optional.empty()
                : Optional.of(Fault.inField(
                        field,
                        Message.of("own-value-stays")
                                .with("count", count)
                                .with("all", study.crossings().size())));
    }
}
