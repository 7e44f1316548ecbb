package org.trackrecord.assessment.charts;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.trackrecord.assessment.method.Classification;
import org.trackrecord.json.Json;
import org.trackrecord.reports.States;
import org.trackrecord.web.drawing.Colour;
import org.trackrecord.web.drawing.Drawing;
import org.trackrecord.web.drawing.Lettering;
import org.trackrecord.web.drawing.Pen;
import org.trackrecord.web.drawing.Shapes;
import org.trackrecord.web.pages.Formats;

/** Each state's class on a map. config/draw-europe.js makes the outlines. */
public final class EuropeMap {
    /** @param address null in a document */
    public record Entry(
            String state,
            Classification classification,
            @Nullable String address) {}

    record Outlines(int width, int height, String otherLand, List<Outline> states) {}

    /** {@code x} and {@code y} are where its symbol stands. */
    record Outline(String code, int x, int y, String outline) {}

    private static final Outlines EUROPE = Json.<Outlines>resource("europe.json", Json.MAPPER.readerFor(Outlines.class))
            .orElseThrow();
    private static final Pen BORDER = new Pen(Colour.WHITE, 0.7);
    private static final Lettering KEY = Lettering.of(13).in(Colour.INK);
    private static final int KEY_LEFT = 364;

    private EuropeMap() {}

    public static Drawing of(List<Entry> entries) {
        Map<String, Entry> byState = entries.stream().collect(Collectors.toMap(Entry::state, entry -> entry));
        Drawing map = Drawing.of(EUROPE.width(), EUROPE.height(), "A map of each state's worst class");
        map.fill(Shapes.read(EUROPE.otherLand()), Colour.BACKGROUND);
        for (Outline state : EUROPE.states()) {
            Entry entry = byState.get(state.code());
            if (entry == null) {
                map.fill(Shapes.read(state.outline()), Colour.BACKGROUND, BORDER);
            } else if (!state.outline().isEmpty()) {
                part(map, entry).fill(Shapes.read(state.outline()), ClassMark.area(entry.classification()), BORDER);
            }
        }
        // After all the land, so that no neighbour covers a small state's symbol.
        for (Outline state : EUROPE.states()) {
            Entry entry = byState.get(state.code());
            if (entry != null) {
                boolean deteriorates = entry.classification().deteriorates();
                ClassMark.draw(part(map, entry), state.x(), state.y(), entry.classification(), deteriorates ? 17 : 10);
            }
        }
        key(map);
        return map;
    }

    private static Drawing part(Drawing map, Entry entry) {
        String title = States.name(entry.state()) + ": "
                + Formats.words(entry.classification()).toLowerCase(Locale.ROOT);
        return entry.address() == null ? map.part(title) : map.link(title, entry.address());
    }

    private static void key(Drawing map) {
        map.fill(Shapes.box(KEY_LEFT, 0, EUROPE.width() - KEY_LEFT, 96), Colour.WHITE);
        int y = 16;
        for (Classification each : Classification.WORST_FIRST) {
            map.fill(Shapes.box(KEY_LEFT + 10, y - 9, 22, 18), ClassMark.area(each));
            ClassMark.draw(map, KEY_LEFT + 21, y, each, 12);
            map.text(KEY_LEFT + 38, y + 4, Formats.words(each), KEY);
            y += 22;
        }
    }
}
