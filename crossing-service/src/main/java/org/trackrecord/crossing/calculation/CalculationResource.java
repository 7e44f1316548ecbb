package org.trackrecord.crossing.calculation;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.io.InputStream;
import java.time.Duration;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.method.Appraisal;
import org.trackrecord.crossing.method.Evaluation;
import org.trackrecord.crossing.method.TreatedLine;
import org.trackrecord.crossing.method.Uncertainty;
import org.trackrecord.crossing.optimiser.MarginOptimiser;
import org.trackrecord.crossing.optimiser.Optimisation;
import org.trackrecord.crossing.optimiser.Optimiser;
import org.trackrecord.crossing.optimiser.SearchLimits;
import org.trackrecord.crossing.optimiser.StayingOpen;
import org.trackrecord.crossing.requests.RequestRules;
import org.trackrecord.crossing.requests.WorkloadLimiter;
import org.trackrecord.crossing.study.Outlook;
import org.trackrecord.crossing.study.Study;
import org.trackrecord.web.Params;
import org.trackrecord.web.StoresNothing;
import org.trackrecord.web.signin.Roles;

/** Calculations on a study that is sent with the request. Nothing is stored. */
@Path("/api")
@RolesAllowed(Roles.ENGINEER)
@Tag(name = "Calculations")
public class CalculationResource {
    private record Search(double timeLimitSeconds, double trafficMargin) {}

    private static final double DEFAULT_SECONDS = 20;

    private final WorkloadLimiter workload;

    CalculationResource(WorkloadLimiter workload) {
        this.workload = workload;
    }

    @POST
    @StoresNothing
    @Path("evaluations")
    @Operation(
            operationId = "evaluateStudy",
            summary = "Rate a study's plan, and compare it with its alternatives and with doing nothing",
            description = """
                    `crossings` rates each kept crossing, with its `workings`. `reasons`, `warnings`, \
                    `beforeValidation` and `advice` cite the guide's paragraphs. `robustness` multiplies all traffic \
                    by a `factor` from 1 to 100, in steps of 0.0001, and gives the last before the first failure, or \
                    null if there is none. Trains grow before they are raised to 30.""")
    @RequestBody(ref = "Study")
    public Evaluation evaluate(InputStream body) {
        return workload.withStudy(body, Evaluation::of);
    }

    @POST
    @StoresNothing
    @Path("optimisations")
    @Operation(
            operationId = "optimiseStudy",
            summary = "Find the cheapest compliant plan that keeps the study's pins",
            description = """
                    Of equally cheap plans it gives the safest. If time or memory ends the search, `optimal` is false, \
                    `stoppedBy` names the limit, and `costBound` or `riskBound` is what no plan can beat. `feasible` \
                    is null if no plan was found or ruled out. `frontierComplete` says whether the frontier has every \
                    plan that no other beats in both cost and risk. `stayingOpen` prices the crossings that must stay \
                    open: all together, and each of the first 20. That takes up to a quarter of the time limit again, \
                    and a price that is not proved is null. `margin` says what a traffic margin costs.""")
    @RequestBody(ref = "Study")
    public Optimisation optimise(
            @RestQuery @Nullable String frontier,
            @RestQuery @Nullable String budget,
            @RestQuery @Nullable String timeLimitSeconds,
            @RestQuery @Nullable String trafficMargin,
            @RestQuery @Nullable String trafficSpread,
            InputStream body) {
        boolean wantsFrontier = Params.flag("frontier", frontier);
        Long euros = Params.optionalNumber("budget", budget).orElse(null);
        Study study = workload.withStudy(body, Function.identity());
        Search search = new StatedAssumptions(
                        new Search(DEFAULT_SECONDS, study.outlook().marginOrNone()))
                .with("timeLimitSeconds", timeLimitSeconds)
                .with("trafficMargin", trafficMargin)
                .read("SearchParameters", UnaryOperator.identity(), Search.class);
        Duration time = Duration.ofNanos((long) (search.timeLimitSeconds() * 1e9));
        double margin = search.trafficMargin();
        StatedAssumptions spread =
                new StatedAssumptions(study.outlook().uncertainty()).with("trafficSpread", trafficSpread);
        Outlook.Trials trials = spread.has("trafficSpread") ? trials(spread, study) : null;
        return workload.optimising(study, () -> {
            Optimisation found = margin == 0
                    ? Optimiser.optimise(study, euros, wantsFrontier, SearchLimits.of(time))
                    : new MarginOptimiser(study, margin, euros, wantsFrontier, SearchLimits.of(time)).optimise(trials);
            return StayingOpen.appliesTo(study)
                    ? found.with(StayingOpen.of(study, margin, SearchLimits.of(time.dividedBy(4))))
                    : found;
        });
    }

    @POST
    @StoresNothing
    @Path("appraisals")
    @Operation(
            operationId = "appraiseStudy",
            summary = "The net present value of a study's plan, against doing nothing",
            description = """
                    With A the sum of (1 + `discountRate`)^-t for t from 1 to `years`, the benefit is the risk avoided \
                    against doing nothing × `valueOfFatality` × A. The costs are the plan's, plus `yearlyCost` × A. \
                    The net present value is their difference, and the ratio their quotient.""")
    @RequestBody(ref = "Study")
    public Appraisal appraise(
            @RestQuery @Nullable String valueOfFatality,
            @RestQuery @Nullable String discountRate,
            @RestQuery @Nullable String years,
            InputStream body) {
        return workload.withStudy(
                body,
                study -> Appraisal.of(
                        study,
                        new StatedAssumptions(study.outlook().appraisal())
                                .with("valueOfFatality", valueOfFatality)
                                .with("discountRate", discountRate)
                                .with("years", years)
                                .read(
                                        "Study/properties/appraisal",
                                        UnaryOperator.identity(),
                                        Outlook.Economics.class)));
    }

    @POST
    @StoresNothing
    @Path("uncertainties")
    @Operation(
            operationId = "tryStudy",
            summary = "How often a study's plan complies when road traffic strays from its forecast",
            description = """
                    A trial multiplies each crossing's vehicles, also those it diverts, by its own e^(σZ), with Z \
                    standard normal and σ = `trafficSpread`. A forecast that is too low everywhere shows in an \
                    evaluation's `robustness`, not here.""")
    @RequestBody(ref = "Study")
    public Uncertainty tryPlan(
            @RestQuery @Nullable String trafficSpread,
            @RestQuery @Nullable String seed,
            @RestQuery @Nullable String trials,
            InputStream body) {
        Study study = workload.withStudy(body, Function.identity());
        Outlook.Trials assumed = trials(
                new StatedAssumptions(study.outlook().uncertainty())
                        .with("trafficSpread", trafficSpread)
                        .with("seed", seed)
                        .with("trials", trials),
                study);
        return workload.optimising(study, () -> Uncertainty.of(TreatedLine.of(study), assumed));
    }

    @POST
    @StoresNothing
    @Path("previews")
    @RolesAllowed({Roles.ENGINEER, Roles.VALIDATOR})
    @Operation(
            operationId = "previewStudy",
            summary = "Rate the crossings and options of an unfinished study, and say what the others lack")
    @RequestBody(ref = "Draft")
    public Preview preview(InputStream body) {
        return workload.withPartialStudy(body, Preview::of);
    }

    @POST
    @StoresNothing
    @Path("treatments")
    @Operation(
            operationId = "offerTreatments",
            summary = "Give each crossing the usual treatments that apply to it, at the study's prices",
            description = """
                    Their ids start with `usual-`. Improvements are also combined, as the cheapest way to each lower \
                    risk. A second offer keeps your own options and, on a usual one, your name, justification, \
                    equipment, yearly cost, and any `cost` or `divertTo` that differs from `offered`. For other scores \
                    or another speed, give the option your own id. The answer lists what was `overwritten`, the \
                    crossings `skipped` as unrated, and those too `crowded` for every treatment.""")
    @RequestBody(ref = "Draft")
    public TreatmentOffer offer(InputStream body) {
        return workload.withPartialStudy(body, TreatmentOffer::of);
    }

    private static Outlook.Trials trials(StatedAssumptions stated, Study study) {
        return stated.read(
                "Study/properties/uncertainty",
                in -> RequestRules.trials(in, study.crossings().size()),
                Outlook.Trials.class);
    }
}
