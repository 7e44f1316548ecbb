package org.trackrecord.tabular;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.trackrecord.input.Fault;
import org.trackrecord.input.JsonFiles;
import org.trackrecord.input.Message;
import org.trackrecord.input.NumberText;
import org.trackrecord.input.Refusal;

/** The features of GeoJSON, the elements of Overpass's JSON, the answer of SNCF's web service, or the objects of a plain JSON list. */
record JsonRecords(TextFile file, ImportNotes notes) implements RecordSheet.Records {

    private static final Set<String> LISTS = Set.of("features", "elements", "results", "records");
    private static final Set<String> TOTALS = Set.of("total_count", "nhits", "numberMatched");
    private static final Set<String> POINTS = Set.of("geometry", "c_geo", "geo_point_2d");

    /** The objects whose fields are the record's own. */
    private static final Set<String> HOLDERS = Set.of("properties", "tags", "fields", "record");

    private static final Set<String> FRAME = Set.of("type", "id", "lat", "lon");

    @Override
    public void scan(Predicate<RecordSheet.Fields> reader) {
        try (JsonParser json = JsonFiles.parser(file.open())) {
            if (json.nextToken() == JsonToken.START_ARRAY) {
                list(json, reader);
                return;
            }
            long[] count = {0};
            long total = 0;
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String name = json.currentName();
                JsonToken value = json.nextToken();
                if (LISTS.contains(name) && value == JsonToken.START_ARRAY) {
                    if (!list(json, fields -> {
                        count[0]++;
                        return reader.test(fields);
                    })) {
                        return;
                    }
                } else if (TOTALS.contains(name) && value == JsonToken.VALUE_NUMBER_INT) {
                    total = json.getLongValue();
                } else if (name.equals("remark") && value == JsonToken.VALUE_STRING) {
                    throw OsmXmlRecords.cutShort(json.getText());
                } else {
                    json.skipChildren();
                }
            }
            if (count[0] < total) {
                notes.ask(Fault.of(
                        Message.of("one-page-only").with("count", count[0]).with("total", total)));
            }
        } catch (JsonProcessingException e) {
            Fault fault = JsonFiles.fault(e);
            throw Refusal.invalid(Message.of("file-not-json").with("fault", fault.withPlace()))
                    .with(List.of(fault));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean list(JsonParser json, Predicate<RecordSheet.Fields> reader) throws IOException {
        while (json.nextToken() == JsonToken.START_OBJECT) {
            RecordSheet.Fields fields = new RecordSheet.Fields();
            read(json, fields, true);
            if (!reader.test(fields)) {
                return false;
            }
        }
        if (json.currentToken() != JsonToken.END_ARRAY) {
            throw Refusal.invalid(Message.of("item-not-object"));
        }
        return true;
    }

    private static void read(JsonParser json, RecordSheet.Fields fields, boolean outer) throws IOException {
        // Beside "properties" or "tags", these fields are the format's own, which Overpass's tables head with @.
        Map<String, Cell> frame = new LinkedHashMap<>();
        boolean wrapped = false;
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            JsonToken value = json.nextToken();
            if (outer && value == JsonToken.START_OBJECT && HOLDERS.contains(name)) {
                wrapped = true;
                read(json, fields, name.equals("record"));
            } else if (value == JsonToken.START_OBJECT && POINTS.contains(name)) {
                point(json, fields);
            } else if (value.isStructStart()) {
                json.skipChildren();
            } else if (outer && FRAME.contains(name)) {
                frame.put(name, cell(json));
            } else {
                fields.put(name, cell(json));
            }
        }
        for (Map.Entry<String, Cell> field : frame.entrySet()) {
            if (!wrapped || !field.getKey().equals("type")) {
                fields.put((wrapped ? "@" : "") + field.getKey(), field.getValue());
            }
        }
    }

    /** Only a point has numbers right inside its coordinates. */
    private static void point(JsonParser json, RecordSheet.Fields fields) throws IOException {
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            if (json.nextToken() == JsonToken.START_ARRAY && json.currentName().equals("coordinates")) {
                for (long at = 0; json.nextToken() != JsonToken.END_ARRAY; at++) {
                    if (at < 2 && json.currentToken().isNumeric()) {
                        fields.put(at == 0 ? "@lon" : "@lat", cell(json));
                    }
                    json.skipChildren();
                }
            } else if (json.currentToken().isScalarValue() && json.currentName().matches("lat|lon")) {
                fields.put("@" + json.currentName(), cell(json));
            } else {
                json.skipChildren();
            }
        }
    }

    private static Cell cell(JsonParser json) throws IOException {
        BigDecimal number =
                json.currentToken().isNumeric() ? NumberText.of(json.getText()).withPoint() : null;
        if (number != null) {
            return new Cell(number.stripTrailingZeros().toPlainString(), Cell.Kind.NUMBER);
        }
        return json.currentToken() == JsonToken.VALUE_NULL ? Cell.EMPTY : Cell.of(json.getText());
    }
}
