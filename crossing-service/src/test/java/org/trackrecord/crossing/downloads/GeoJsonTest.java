package org.trackrecord.crossing.downloads;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import org.junit.jupiter.api.Test;
import org.trackrecord.client.ApiClient;
import org.trackrecord.crossing.Examples;
import org.trackrecord.testsupport.Clients;

@QuarkusTest
class GeoJsonTest {

    @Test
    void longitudeComesFirstAndACrossingWithoutAPlaceHasNoGeometry() {
        ApiClient engineer = Clients.as("engineer");
        String closed = Examples.crossing("A", "field", 10, """
                'latitude': 45.5, 'longitude': 4.25, 'roadName': 'D 12',
                'options': [{'id': 'shut', 'type': 'close', 'cost': 1, 'divertTo': {'B': 1}}]""");
        String study = Examples.line(
                        "'plan': {'A': 'shut'}",
                        closed,
                        Examples.crossing("B", "rural", 10, "'latitude': 45.75, 'longitude': 4.5"),
                        Examples.crossing("C", "rural", 10, ""))
                .toString();
        engineer.put("/api/studies/mapped", study).ok();

        JsonNode points =
                engineer.get("/api/studies/mapped/crossings.geojson").ok().get("features");

        assertThat(points.at("/0/geometry")).isEqualTo(Examples.json("{'type': 'Point', 'coordinates': [4.25, 45.5]}"));
        assertThat(points.at("/0/properties/roadName").asText()).isEqualTo("D 12");
        assertThat(points.at("/2/geometry").isNull()).isTrue();
        assertThat(engineer.get("/api/studies/mapped/diversions.geojson").ok().at("/features/0/geometry/coordinates"))
                .hasToString("[[4.25,45.5],[4.5,45.75]]");
    }
}
