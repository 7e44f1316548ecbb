package org.trackrecord.crossing.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.function.Function;
import org.trackrecord.tabular.TableFile;
import org.trackrecord.web.Upload;

/** Reads files as the import does. */
final class Sheets {
    static final String OWN =
            "id,km,family,trainsPerDay,trainSpeedKmh,vehiclesPerDay,visibility\nPN21,105.883,rural,28,120,830,1\nPN20,104.845,urban,28,120,6465,0\n";
    static final String LIST =
            "CODE_LIGNE;LIBELLE;MNEMO;PK\n1000;PN 2;CLASSE 32;012+050\n1000;PN 1;CLASSE 17;009+663\n1000;PN 2;CLASSE 44;013+000\n1000;PN 3;CLASSE 00;014+000\n2000;PN 1;CLASSE 17;001+000\n";
    static final String OPTIONS =
            "PN;Option;Type;Coût (k€);Report vers;visibility\nPN20;pont;Dénivellation;7 586;;\nPN20;fermer;suppression;1 003,6;\"PN21: 60%; PN23: 0,4\";\nPN21;keep;keep;400;;good\n";

    static final String OVERPASS_JSON = """
            {"version": 0.6, "elements": [
             {"type": "node", "id": 7, "lat": 48.5, "lon": 2.25, "tags": {"railway": "level_crossing", "ref": "12", "railway:position": "10.4"}},
             {"type": "node", "id": 8, "lat": 48.6, "lon": 2.5, "tags": {"railway": "crossing", "railway:position": "mi:10"}},
             {"type": "node", "id": 9, "lat": 48.7, "lon": 2.75, "tags": {"railway": "switch"}}]}
            """;
    static final String OVERPASS_XML = """
            <?xml version="1.0"?><osm version="0.6"><note>ODbL</note>
            <node id="7" lat="48.5" lon="2.25"><tag k="railway" v="level_crossing"/><tag k="ref" v="12"/><tag k="railway:position" v="10.4"/></node>
            <node id="8" lat="48.6" lon="2.5"><tag k="railway" v="crossing"/><tag k="railway:position" v="mi:10"/></node>
            <node id="9" lat="48.7" lon="2.75"><tag k="railway" v="switch"/></node></osm>
            """;
    static final String OVERPASS_GEOJSON = """
            {"type": "FeatureCollection", "features": [
             {"type": "Feature", "id": 7, "geometry": {"type": "Point", "coordinates": [2.25, 48.5]},
              "properties": {"railway": "level_crossing", "ref": 12, "railway:position": "10.4"}},
             {"type": "Feature", "id": 8, "properties": {"railway": "crossing", "railway:position": "mi:10"},
              "geometry": {"coordinates": [2.5, 48.6], "type": "Point"}},
             {"type": "Feature", "id": 9, "geometry": null, "properties": {"railway": "switch"}}]}
            """;

    private Sheets() {}

    static SheetOverlay.ImportedCrossings crossings(byte[] file, LineSelection selection, ObjectNode study) {
        return read(
                file,
                tables -> new SheetOverlay(study, tables.notes()).withCrossings(CrossingFile.read(tables, selection)));
    }

    static SheetOverlay.ImportedCrossings crossings(String file) {
        return crossings(file.getBytes(UTF_8), LineSelection.of(null, null, null), null);
    }

    static SheetOverlay.ImportedCrossings options(byte[] file, ObjectNode study) {
        return read(file, tables -> new SheetOverlay(study, tables.notes()).withOptions(OptionFile.read(tables)));
    }

    static List<String> each(SheetOverlay.ImportedCrossings answer, String field) {
        return answer.crossings().stream()
                .map(crossing -> crossing.path(field).asText())
                .toList();
    }

    private static <T> T read(byte[] file, Function<TableFile, T> reader) {
        return new Upload(null, null, null).read(new ByteArrayInputStream(file), reader);
    }
}
