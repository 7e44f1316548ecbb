package org.trackrecord.crossing.downloads;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.history.Remark;
import org.trackrecord.crossing.method.CrossingRating;
import org.trackrecord.crossing.method.Diversion;
import org.trackrecord.crossing.method.KeptCrossing;
import org.trackrecord.crossing.method.WeighedOption;
import org.trackrecord.crossing.optimiser.StayingOpen;
import org.trackrecord.crossing.pages.Language;
import org.trackrecord.crossing.pages.StudyView;
import org.trackrecord.crossing.pages.TreatedCrossing;
import org.trackrecord.crossing.study.Criterion;
import org.trackrecord.crossing.study.Equipment;
import org.trackrecord.crossing.study.Option;
import org.trackrecord.crossing.study.Score;
import org.trackrecord.crossing.study.ScoreLevel;
import org.trackrecord.crossing.study.Study;

/**
 * All that is said of one crossing.
 *
 * @param before its rating with nothing done
 * @param condition given if it must stay open, and is among those that were priced
 */
public record CrossingSheet(
        TreatedCrossing at,
        CrossingRating before,
        List<WeighedOption> options,
        WeighedOption.Ground ground,
        List<Diversion> received,
        List<Remark> remarks,
        StayingOpen.@Nullable Condition condition) {

    /** @param measured the approach speed, where that was given instead of a score */
    public record Seen(
            int score, @Nullable ScoreLevel level, @Nullable Double measured) {}

    /** A side is null where the family does not score the criterion, or the crossing is removed. */
    public record ScoreRow(
            Criterion criterion,
            @Nullable Seen before,
            @Nullable Seen after) {}

    static List<CrossingSheet> of(StudyView view, @Nullable StayingOpen conditions, Predicate<String> wanted) {
        Study study = view.study();
        List<TreatedCrossing> line = view.line();
        Map<String, List<Diversion>> received =
                line.stream().flatMap(at -> at.diversions().stream()).collect(Collectors.groupingBy(Diversion::to));
        return line.stream()
                .filter(at -> wanted.test(at.crossing().id()))
                .map(at -> {
                    String id = at.crossing().id();
                    List<WeighedOption> options = WeighedOption.of(study, at.crossing());
                    return new CrossingSheet(
                            at,
                            CrossingRating.of(KeptCrossing.asItIs(study, at.crossing())),
                            options,
                            WeighedOption.ground(
                                    options,
                                    at.option().id().equals(study.plans().pins().get(id))),
                            received.getOrDefault(id, List.of()),
                            view.state().remarks().stream()
                                    .filter(remark -> remark.crossing().equals(id))
                                    .toList(),
                            Stream.ofNullable(conditions)
                                    .flatMap(all -> all.crossings().stream())
                                    .filter(one -> one.id().equals(id))
                                    .findFirst()
                                    .orElse(null));
                })
                .toList();
    }

    public List<ScoreRow> scores() {
        return Stream.of(Criterion.values())
                .map(criterion -> {
                    Score given = at.crossing().road().scores().get(criterion);
                    return new ScoreRow(
                            criterion,
                            seen(before, criterion, given),
                            seen(
                                    at.rating(),
                                    criterion,
                                    at.option().changes().scores().getOrDefault(criterion, given)));
                })
                .filter(row -> row.before() != null || row.after() != null)
                .toList();
    }

    /** With that of the line. */
    public Set<Equipment> equipment(Study study) {
        Set<Equipment> all = new TreeSet<>(at.equipment());
        all.addAll(study.declarations().equipment());
        return all;
    }

    /** Where its traffic goes, and what it takes from others. */
    public String traffic(Language language) {
        DossierMessages words = language.bundle(DossierMessages.class);
        List<String> sentences = new ArrayList<>();
        at.sent(language).forEach(sent -> sentences.add(sent + "."));
        if (sentences.isEmpty()) {
            sentences.add(at.option().type() == Option.Type.CLOSE ? words.noTraffic() : words.trafficStays());
        }
        received.forEach(sent -> sentences.add(
                words.receives(language.number(Diversion.vehicles(sent.millionths())), language.id(sent.from()))));
        return String.join(" ", sentences);
    }

    private static @Nullable Seen seen(@Nullable CrossingRating rating, Criterion criterion, @Nullable Score given) {
        return Stream.ofNullable(rating)
                .flatMap(rated -> rated.factors().scores().stream())
                .filter(scored -> scored.criterion() == criterion)
                .map(scored -> new Seen(
                        scored.score(), scored.level(), given instanceof Score.Speed speed ? speed.kmh() : null))
                .findFirst()
                .orElse(null);
    }
}
