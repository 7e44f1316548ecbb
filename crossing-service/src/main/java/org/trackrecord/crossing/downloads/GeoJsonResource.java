package org.trackrecord.crossing.downloads;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.trackrecord.crossing.method.Diversion;
import org.trackrecord.crossing.pages.StudyViewLoader;
import org.trackrecord.crossing.pages.TreatedCrossing;
import org.trackrecord.crossing.study.Crossing;
import org.trackrecord.crossing.study.Site;
import org.trackrecord.json.Json;
import org.trackrecord.web.Attachment;
import org.trackrecord.web.signin.Roles;

/** A study's crossings and diversions for a GIS (RFC 7946). Each has its own layer, since a layer holds one kind of shape. */
@Path("/api/studies/{id}")
@RolesAllowed({Roles.ENGINEER, Roles.VALIDATOR})
@Tag(name = "Sheets")
public class GeoJsonResource {

    private static final String MEDIA_TYPE = "application/geo+json";

    private final StudyViewLoader views;

    GeoJsonResource(StudyViewLoader views) {
        this.views = views;
    }

    @GET
    @Path("crossings.geojson")
    @Operation(
            operationId = "exportCrossingPoints",
            summary = "The crossings as points, with their treatments and risks")
    @APIResponse(description = "The points", content = @Content(mediaType = MEDIA_TYPE))
    public Response crossings(String id) {
        return views.render(
                id, view -> download(id + "-crossings", view.line().stream().map(GeoJsonResource::point)));
    }

    @GET
    @Path("diversions.geojson")
    @Operation(operationId = "exportDiversionLines", summary = "The plan's diversions as straight lines")
    @APIResponse(description = "The lines", content = @Content(mediaType = MEDIA_TYPE))
    public Response diversions(String id) {
        return views.render(id, view -> {
            Map<String, Site> sites =
                    view.study().crossings().stream().collect(Collectors.toMap(Crossing::id, Crossing::site));
            return download(
                    id + "-diversions",
                    view.line().stream().flatMap(at -> at.diversions().stream()).map(sent -> {
                        ObjectNode feature = feature(Stream.of(sent.from(), sent.to())
                                .map(sites::get)
                                .toList());
                        feature.withObjectProperty("properties")
                                .put("from", sent.from())
                                .put("to", sent.to())
                                .put("vehiclesPerDay", Diversion.vehicles(sent.millionths()));
                        return feature;
                    }));
        });
    }

    private static ObjectNode point(TreatedCrossing at) {
        Crossing crossing = at.crossing();
        ObjectNode feature = feature(List.of(crossing.site()));
        feature.withObjectProperty("properties")
                .put("id", crossing.id())
                .put("name", crossing.name())
                .put("km", crossing.km())
                .put("roadName", crossing.site().roadName())
                .put("family", crossing.family().toString())
                .put("vehiclesPerDay", crossing.road().vehiclesPerDay())
                .put("treatment", at.option().type().toString())
                .put(
                        "chosenOption",
                        at.option().id().isEmpty() ? null : at.option().id())
                .put("treatmentCost", at.option().cost())
                .put("riskBefore", at.before().risk())
                .put("riskAfter", at.riskAfter())
                .put("acceptable", at.fate() != TreatedCrossing.Fate.UNACCEPTABLE);
        return feature;
    }

    /** Without coordinates it has no geometry, and a GIS still lists it. */
    private static ObjectNode feature(List<Site> sites) {
        ObjectNode feature =
                Json.MAPPER.createObjectNode().put("type", "Feature").putNull("geometry");
        if (sites.stream().allMatch(Site::located)) {
            ArrayNode coordinates = feature.putObject("geometry")
                    .put("type", sites.size() == 1 ? "Point" : "LineString")
                    .putArray("coordinates");
            sites.forEach(site -> (sites.size() == 1 ? coordinates : coordinates.addArray())
                    .add(site.longitude())
                    .add(site.latitude()));
        }
        return feature;
    }

    private static Response download(String name, Stream<ObjectNode> features) {
        ObjectNode collection = Json.MAPPER.createObjectNode().put("type", "FeatureCollection");
        features.forEach(collection.putArray("features")::add);
        return Attachment.of(Json.write(collection).getBytes(UTF_8), MEDIA_TYPE, name + ".geojson");
    }
}
