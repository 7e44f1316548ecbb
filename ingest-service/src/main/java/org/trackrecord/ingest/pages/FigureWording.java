package org.trackrecord.ingest.pages;

import io.quarkus.qute.TemplateExtension;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.trackrecord.reports.AccidentType;
import org.trackrecord.reports.Figure;
import org.trackrecord.reports.Source;
import org.trackrecord.reports.Victims;
import org.trackrecord.web.pages.Formats;

/** The figures as the pages name and group them, as in {@code {figures:name(figure)}}. */
@TemplateExtension(namespace = "figures")
public final class FigureWording {
    public static List<Figure> all() {
        return List.of(Figure.values());
    }

    public static List<AccidentType> types() {
        return List.of(AccidentType.values());
    }

    public static List<Victims> victims() {
        return List.of(Victims.values());
    }

    /** The figures under the headings of the year's form. */
    public static Map<String, List<Figure>> sections() {
        return Stream.of(Figure.values())
                .collect(Collectors.groupingBy(
                        figure -> switch (figure.kind()) {
                            case CASUALTIES -> "Casualties";
                            case ACCIDENTS -> "Accidents";
                            case DISTANCE, CROSSINGS -> "Traffic and network, in plain km and not in millions";
                        },
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    public static String name(Figure figure) {
        return StringUtils.capitalize(figure.words());
    }

    public static List<Figure> pair(Victims victims) {
        return List.of(victims.killed(), victims.seriouslyInjured());
    }

    public static String group(Victims victims) {
        return name(victims.killed()).replace(" killed", "");
    }

    public static String source(Source source) {
        return source == Source.CSI ? "Common safety indicators" : "Eurostat";
    }

    /** Every digit, or nothing for a missing figure. */
    public static String exact(Map<Figure, Double> values, Figure figure) {
        Double value = values.get(figure);
        return value == null ? "" : Formats.typed(BigDecimal.valueOf(value));
    }

    public static String shown(Map<Figure, Double> values, Figure figure) {
        return Formats.number(values.get(figure));
    }

    public static String listed(Map<Figure, Double> values) {
        return values.keySet().stream()
                .filter(figure -> values.getOrDefault(figure, 0.0) > 0)
                .map(figure -> name(figure) + ": " + shown(values, figure))
                .collect(Collectors.joining("; "));
    }
}
