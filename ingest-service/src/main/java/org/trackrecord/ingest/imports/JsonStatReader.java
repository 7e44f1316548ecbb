package org.trackrecord.ingest.imports;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.trackrecord.input.Fault;
import org.trackrecord.input.JsonFiles;
import org.trackrecord.input.Message;
import org.trackrecord.input.NumberText;
import org.trackrecord.input.Refusal;
import org.trackrecord.reports.Source;
import org.trackrecord.tabular.Cell;
import org.trackrecord.tabular.NumberReader;
import org.trackrecord.tabular.TableFile.JsonSource;

/** Reads Eurostat's JSON-stat. The values come before the dimensions that explain them, so it takes three passes. */
final class JsonStatReader {
    private static final int MAX_FLAGS = 300_000;

    private final JsonSource file;
    private final ImportedFigures imported;
    private final JsonStatCube cube;
    private final EurostatSeries series;
    private final Map<Long, String> flags = new HashMap<>();
    private final WordsRead read = new WordsRead();
    private String flagOfAll = "";
    private Map<String, String> lastDimensions = Map.of();
    private Optional<EurostatSeries.Taken> lastSeries = Optional.empty();

    private interface Item {
        void take(long index, JsonParser json) throws IOException;
    }

    private JsonStatReader(JsonSource file, ImportedFigures imported) throws IOException {
        this.file = file;
        this.imported = imported;
        try (JsonParser json = JsonFiles.parser(file.open())) {
            cube = JsonStatCube.read(json);
        }
        series = new EurostatSeries(imported, cube.dataset(), cube::survey);
        if (cube.dataset().isEmpty()) {
            imported.notes.passOver(
                    cube.title(),
                    text -> Fault.inField("label", Message.of("unread-title").with("text", text)),
                    read);
        }
    }

    static void read(JsonSource file, ImportedFigures imported) {
        imported.recognise(RecognisedLayout.Layout.JSON_STAT);
        try {
            JsonStatReader dataset = new JsonStatReader(file, imported);
            dataset.each("status", dataset::flag);
            dataset.each("value", dataset::value);
        } catch (JsonProcessingException e) {
            throw JsonStatCube.invalid(JsonFiles.fault(e).withPlace());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Goes through a field that is a list with an item for each cell, or an object that numbers its items. */
    private void each(String field, Item item) throws IOException {
        try (JsonParser json = JsonFiles.parser(file.open())) {
            json.nextToken();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                boolean wanted = json.currentName().equals(field);
                JsonToken start = json.nextToken();
                if (wanted && start.isStructStart()) {
                    items(field, json, item);
                } else if (wanted && start == JsonToken.VALUE_STRING && field.equals("status")) {
                    flagOfAll = json.getText();
                } else {
                    json.skipChildren();
                }
            }
        }
    }

    private void items(String field, JsonParser json, Item item) throws IOException {
        boolean list = json.isExpectedStartArrayToken();
        long count = 0;
        for (; !json.nextToken().isStructEnd(); count++) {
            long index = count;
            if (!list) {
                index = json.currentName().matches("\\d{1,9}") ? Long.parseLong(json.currentName()) : cube.size();
                json.nextToken();
            }
            if (Math.max(index, count) >= cube.size() || !json.currentToken().isScalarValue()) {
                throw JsonStatCube.invalid(Message.of("item-outside-cube").with("field", field));
            }
            if (json.currentToken() != JsonToken.VALUE_NULL) {
                item.take(index, json);
            }
        }
        if (list && count == 1 && field.equals("status")) {
            flagOfAll = flags.getOrDefault(0L, "");
        } else if (list && count != cube.size()) {
            throw JsonStatCube.invalid(Message.of("items-differ")
                    .with("field", field)
                    .with("count", count)
                    .with("cells", cube.size()));
        }
    }

    private void flag(long index, JsonParser json) throws IOException {
        String text = json.getText().replace(":", "");
        if (!text.isBlank()) {
            flags.put(index, StringUtils.left(text, 20).intern());
        }
        if (flags.size() > MAX_FLAGS) {
            throw Refusal.tooLarge(Message.of("too-many-flags"));
        }
    }

    private void value(long index, JsonParser json) throws IOException {
        ImportedFigures.Place place = why -> Fault.inField("value." + index, why);
        Map<String, String> dimensions = cube.at(index);
        String period = String.valueOf(dimensions.remove("time"));
        if (!dimensions.equals(lastDimensions)) {
            lastDimensions = dimensions;
            lastSeries = series.judge(dimensions, place).apply(imported);
        }
        if (lastSeries.isEmpty()) {
            return;
        }
        Optional<Integer> year = EurostatSeries.year(period, imported, place);
        String text = json.getText();
        if (year.isEmpty() || Cell.of(text).isMissing()) {
            return;
        }
        BigDecimal number = NumberText.of(text).withPoint();
        if (number == null || !json.currentToken().isNumeric()) {
            imported.notes.faults().add(place.fault(NumberReader.notANumber(text)));
        } else {
            read.add(lastSeries.get().state(), year.get());
            read.add(lastSeries.get().indicator());
            imported.take(
                    new ImportedFigures.Key(lastSeries.get().state(), year.get(), imported.source(Source.EUROSTAT)),
                    lastSeries.get().indicator(),
                    number,
                    flags.getOrDefault(index, flagOfAll),
                    place);
        }
    }
}
