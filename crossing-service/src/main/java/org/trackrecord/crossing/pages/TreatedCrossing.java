package org.trackrecord.crossing.pages;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.method.CrossingRating;
import org.trackrecord.crossing.method.Diversion;
import org.trackrecord.crossing.method.Evaluation;
import org.trackrecord.crossing.method.KeptCrossing;
import org.trackrecord.crossing.method.RiskInputs;
import org.trackrecord.crossing.study.Crossing;
import org.trackrecord.crossing.study.Equipment;
import org.trackrecord.crossing.study.Option;
import org.trackrecord.crossing.study.Score;
import org.trackrecord.crossing.study.Study;
import org.trackrecord.web.drawing.Colour;

/** A crossing with what the plan does to it. It has a rating only if it is kept. {@code before} is with nothing done. */
public record TreatedCrossing(
        Crossing crossing,
        RiskInputs before,
        Option option,
        @Nullable CrossingRating rating) {
    /** How the diagram shows a crossing: by a shape and a word, as well as a colour. */
    public enum Fate {
        KEPT("●", Colour.GOOD),
        UNACCEPTABLE("■", Colour.BAD),
        CLOSED("✕", Colour.INK),
        SEPARATED("◇", Colour.LINK);

        public final String symbol;
        final Colour colour;

        Fate(String symbol, Colour colour) {
            this.symbol = symbol;
            this.colour = colour;
        }
    }

    /** In their order along the line, if each has a position. */
    static List<TreatedCrossing> of(Study study, Evaluation evaluation) {
        Map<String, CrossingRating> ratings =
                evaluation.crossings().stream().collect(Collectors.toMap(CrossingRating::id, Function.identity()));
        boolean placed = study.crossings().stream().allMatch(crossing -> crossing.km() != null);
        return study.crossings().stream()
                .sorted(Comparator.comparingDouble(crossing -> placed ? Objects.requireNonNull(crossing.km()) : 0))
                .map(crossing -> new TreatedCrossing(
                        crossing,
                        KeptCrossing.asItIs(study, crossing).inputs(),
                        crossing.chosenIn(study.plans().plan()),
                        ratings.get(crossing.id())))
                .toList();
    }

    public Fate fate() {
        if (rating != null) {
            return rating.verdict().acceptable() ? Fate.KEPT : Fate.UNACCEPTABLE;
        }
        return option.type() == Option.Type.CLOSE ? Fate.CLOSED : Fate.SEPARATED;
    }

    public double riskAfter() {
        return rating == null ? 0 : rating.factors().risk();
    }

    public List<Diversion> diversions() {
        return Diversion.of(crossing, option);
    }

    /** What a kept crossing has beyond the line's equipment. */
    public List<Equipment> equipment() {
        return rating == null
                ? List.of()
                : Stream.concat(crossing.road().equipment().stream(), option.changes().equipment().stream())
                        .distinct()
                        .toList();
    }

    /** Each score, with what the works make of it. For a dossier that has no room for the sheets. */
    public String scores(Language language) {
        return crossing.family().criteria().stream()
                .map(criterion -> {
                    Score before =
                            Objects.requireNonNull(crossing.road().scores().get(criterion));
                    Score after = option.changes().scores().get(criterion);
                    return language.messages().criterionName(criterion) + "\u00a0" + before.pointsIn(crossing.family())
                            + (after == null || rating == null
                                    ? ""
                                    : "\u00a0→\u00a0" + after.pointsIn(rating.family()));
                })
                .collect(Collectors.joining(", "));
    }

    /** The kind of treatment, by which works are counted. */
    public String kind(Language language) {
        Option.Changes changes = option.changes();
        boolean improved = !changes.scores().isEmpty() || changes.trainSpeedKmh() != null || changes.family() != null;
        StudyMessages messages = language.messages();
        return option.equals(Option.AS_IT_IS)
                ? messages.asItIs()
                : improved ? messages.improved() : messages.optionTypeName(option.type());
    }

    /** The treatment in a sentence, with every diversion. */
    public String treatment(Language language) {
        StudyMessages messages = language.messages();
        Option.Changes changes = option.changes();
        StringJoiner text = new StringJoiner(". ");
        String name = option.name() != null ? option.name() : language.texts().works(option.id());
        text.add(kind(language) + (name.isEmpty() ? "" : " (" + name + ")"));
        if (changes.trainSpeedKmh() != null) {
            text.add(messages.slowedTo(language.number(changes.trainSpeedKmh())));
        }
        if (changes.family() != null) {
            text.add(messages.labelled(messages.newFamily(), messages.familyName(changes.family())));
        }
        sent(language).forEach(text::add);
        return text.toString();
    }

    /** Where the vehicles of a closure go. */
    public List<String> sent(Language language) {
        List<String> parts = new ArrayList<>();
        for (Diversion sent : diversions()) {
            parts.add(language.messages()
                    .diverts(language.number(Diversion.vehicles(sent.millionths())), language.id(sent.to())));
        }
        if (Diversion.remainder(crossing, option) > 0) {
            parts.add(language.messages().notDiverted(language.number(Diversion.remainder(crossing, option))));
        }
        return parts;
    }
}
