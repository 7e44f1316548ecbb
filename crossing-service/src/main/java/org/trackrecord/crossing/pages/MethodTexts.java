package org.trackrecord.crossing.pages;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trackrecord.crossing.method.CrossingRating;
import org.trackrecord.crossing.method.Fact;
import org.trackrecord.crossing.method.Finding;
import org.trackrecord.crossing.method.Uncertainty;
import org.trackrecord.crossing.method.UsualTreatments;
import org.trackrecord.crossing.method.Working;
import org.trackrecord.crossing.method.Works;
import org.trackrecord.crossing.sheets.SncfClasses;
import org.trackrecord.crossing.study.Criterion;
import org.trackrecord.crossing.study.Equipment;
import org.trackrecord.crossing.study.Family;
import org.trackrecord.crossing.study.LineScope;
import org.trackrecord.crossing.study.Option;
import org.trackrecord.crossing.study.ScoreLevel;
import org.trackrecord.crossing.study.Site;
import org.trackrecord.input.Message;
import org.trackrecord.json.Json;
import org.trackrecord.web.pages.Translations;

/** Puts what the method gives into one language: its findings, terms, formulas and paragraphs. */
public record MethodTexts(Language language, StudyMessages messages) {
    private static final int MOST_NAMED = 12;

    /** Each with its crossing and its paragraph. Crossings with the very same finding share one line. */
    public List<String> findings(List<Finding> findings) {
        Map<Object, List<Finding>> alike = new LinkedHashMap<>();
        for (Finding one : findings) {
            Object key = one.crossing() == null ? one : one.values();
            alike.computeIfAbsent(key, first -> new ArrayList<>()).add(one);
        }
        return alike.values().stream().map(this::line).toList();
    }

    private String line(List<Finding> alike) {
        Finding first = alike.get(0);
        Message sentence = first.values().what();
        if (first.values() instanceof Fact.RiskTooHigh high) {
            sentence = asInTheTables(sentence, high.risk(), high.limit());
        } else if (first.values() instanceof Fact.LineRiskTooHigh high) {
            sentence = asInTheTables(sentence, high.risk(), high.limit());
        }
        String text = language.words(sentence) + " (" + paragraph(first.paragraph()) + ")";
        String crossings = alike.stream()
                .map(one -> language.id(String.valueOf(one.crossing())))
                .collect(Collectors.joining(", "));
        return first.crossing() == null ? text : messages.labelled(crossings, text);
    }

    /** One value reads the same everywhere, unless rounding would hide that it is over its limit. */
    private Message asInTheTables(Message sentence, double risk, double limit) {
        return language.risk(risk).equals(language.risk(limit))
                ? sentence
                : sentence.with("risk", language.risk(risk)).with("limit", language.risk(limit));
    }

    private String uncapitalised(String term) {
        boolean acronym = Character.isUpperCase(term.charAt(1));
        return acronym ? term : term.substring(0, 1).toLowerCase(language.locale) + term.substring(1);
    }

    public String equipment(Collection<Equipment> items) {
        return items.isEmpty()
                ? Language.MISSING
                : items.stream().map(messages::equipmentName).collect(Collectors.joining(", "));
    }

    /** The improvements that a usual option's id names, in words. Empty for any other id. */
    public String works(String optionId) {
        return Works.in(optionId).stream()
                .map(messages::worksName)
                .map(this::uncapitalised)
                .collect(Collectors.joining(", "));
    }

    /** What it does, after its own name if it has one. */
    public String option(Option option) {
        String works = option.name() != null
                ? option.name()
                : option.id().startsWith(UsualTreatments.PREFIX) ? works(option.id()) : option.id();
        return messages.optionTypeName(option.type())
                + (works.isEmpty() || works.equals(option.type().toString()) ? "" : " (" + works + ")");
    }

    /** As it was given, or else as it follows from the class. */
    public String presentEquipment(Site site) {
        return Optional.ofNullable(site.presentEquipment())
                .or(() -> SncfClasses.protection(Objects.requireNonNullElse(site.crossingClass(), ""))
                        .map(messages::protectionName))
                .orElse(messages.notGiven());
    }

    /** What was seen, in the words of the guide's table. */
    public String seen(@Nullable ScoreLevel level) {
        return level == null
                ? messages.offTable()
                : language == Language.FR ? Translations.FRENCH.of(level.description()) : level.description();
    }

    public String diagnosis(Site.Diagnosis diagnosis) {
        return Stream.of(
                        diagnosis.by(),
                        diagnosis.date() == null ? null : language.date(diagnosis.date()),
                        diagnosis.reference())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
    }

    public String fragile(Uncertainty tried) {
        List<String> all = tried.fragile().stream()
                .map(at -> at.id() + " (" + language.share(at.probabilityUnacceptable()) + ")")
                .toList();
        return all.isEmpty() ? Language.MISSING : crossings(all);
    }

    /** The first few crossings, and how many more there are. */
    public String crossings(List<String> crossings) {
        List<String> ids = crossings.stream().map(language::id).toList();
        // One more takes no more room than saying so.
        return ids.size() <= MOST_NAMED + 1
                ? String.join(", ", ids)
                : messages.andMore(String.join(", ", ids.subList(0, MOST_NAMED)), ids.size() - MOST_NAMED);
    }

    /** Each formula that rated one of these crossings, with those that it rated. A key is markup, and holds no user's text. */
    public Map<String, List<String>> formulas(List<CrossingRating> ratings) {
        Map<String, String> shown =
                Map.of("baseOccurrence", messages.baseOccurrence(), "severity", messages.severity());
        Map<String, List<String>> used = new LinkedHashMap<>();
        for (CrossingRating rating : ratings) {
            for (Working step : rating.workings()) {
                if (shown.containsKey(step.figure())) {
                    String name = messages.labelled(messages.familyName(rating.family()), shown.get(step.figure()));
                    String text = name + " = " + inSymbols(step.formula()) + " (" + paragraph(step.paragraph()) + ")";
                    used.computeIfAbsent(text, first -> new ArrayList<>()).add(rating.id());
                }
            }
        }
        return used;
    }

    /** In the symbols that {@link StudyMessages#formulaKey} explains. */
    private String inSymbols(String formula) {
        String text = formula.replace("moment", "M")
                .replace("trainSpeedKmh", "v")
                .replace("vehiclesPerDay", "n")
                .replace("tracks", uncapitalised(messages.tracks()));
        String marked = text.replace("<", "&lt;")
                .replaceAll("e-(\\d)", " × 10<sup>−$1</sup>")
                .replaceAll("\\^([\\d.]+)", "<sup>$1</sup>")
                .replace(" × ", "\u00a0×\u00a0");
        return language == Language.FR
                ? marked.replace(", ", " ; ").replace('.', ',').replace("sign", "signe")
                : marked;
    }

    private String paragraph(String cited) {
        return cited.replace("annex", messages.annex());
    }

    /** The terms that the editor's scripts offer, by their kind and their name in the API. */
    public String termsAsJson() {
        Map<String, Object> kinds = new TreeMap<>();
        kinds.put("family", terms(Family.values(), messages::familyName));
        kinds.put("criterion", terms(Criterion.values(), messages::criterionName));
        kinds.put("level", terms(ScoreLevel.values(), messages::levelName));
        kinds.put("equipment", terms(Equipment.values(), messages::equipmentName));
        kinds.put("optionType", terms(Option.Type.values(), messages::optionTypeName));
        kinds.put("use", terms(LineScope.Use.values(), messages::useName));
        kinds.put("works", terms(Works.values(), messages::worksName));

        return Json.write(kinds);
    }

    private static <T> Map<String, String> terms(T[] constants, Function<T, String> term) {
        return new TreeMap<>(Stream.of(constants).collect(Collectors.toMap(Object::toString, term)));
    }
}
