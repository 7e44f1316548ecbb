package org.trackrecord.crossing.sheets;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A column that a sheet of crossings or of options can have. {@link #toString()} is its field, and our heading. */
enum Column {
    ID(
            "id",
            "id|idpn|pn|(?:n|no|num|numero)(?:de|du)?(?:pn)?|(?:level)?crossing(?:id|no|number)?|passageaniveau|identifiant"),
    NAME("name", "name|nom|label|libelle(?:if|pn)?"),
    KM("km", Names.POSITION + "(?:(?:en|in)?(?:km|m|met(?:re|er)s|mi|miles))?"),
    FAMILY("family", "family|famille(?:depn)?"),
    TRACKS("tracks", Names.COUNT + "(?:tracks|voies)"),
    TRAINS(
            "trainsPerDay",
            "(?:daily)?" + Names.COUNT + "trains" + Names.DAILY + "|traficferroviaire(?:trains)?" + Names.DAILY),
    SPEED(
            "trainSpeedKmh",
            "(?:trainspeed|linespeed|vtrains?|vitesse(?:des|du|de)?(?:trains?|ligne))(?:(?:en|in)?(?:kmh|mph))?"),
    VEHICLES(
            "vehiclesPerDay",
            "(?:(?:daily)?" + Names.COUNT
                    + "(?:road)?(?:vehicles|vehicules|veh)|tmja|aadt|traficroutier|roadtraffic)(?:20\\d\\d)?(?:veh|vehicles|vehicules|tmja)?"
                    + Names.DAILY),
    APPROACH_SPEED("approachSpeed", "approachspeed|vitessed?approche"),
    VISIBILITY("visibility", "visibility|visibilite|lisibilite"),
    QUEUING("queuing", "queue?ing|remonteesdefiles?|remonteedefiles?"),
    PROFILE("profile", "profile|profil(?:enlong)?"),
    PEDESTRIANS("pedestrians", "pedestrians|pietons"),
    COLLISIONS("collisions10y", Names.COUNT + "collisions" + Names.DECADE),
    BARRIER_BREAKS(
            "barrierBreaks10y", Names.COUNT + "(?:barrierbreaks|(?:bris|enfoncements?)debarrieres?)" + Names.DECADE),
    EQUIPMENT("equipment", "equipment"),
    NOTE("note", "notes?|comments?|commentaires?|remarks?|remarques?|observations?"),
    OPTION("option", "option(?:id)?|variante|solution"),
    TYPE("type", "type"),
    COST(
            "cost",
            "(?:cost|cout|montant)(?:en|in)?(?:k|m|thousands?|millions?|milliers?)?(?:d|of)?(?:eur|euros?)?(?:ht)?"),
    DIVERT_TO("divertTo", "divertto|report(?:vers)?|rabattement(?:vers)?"),
    YEARLY_COST("yearlyCost", "yearlycost|coutannuel"),
    JUSTIFICATION("justification", "justification"),
    LINE("line", "line(?:code)?|ligne|code(?:de)?ligne"),
    COMMUNE("commune", "(?:nom|libelle)?(?:dela)?commune|municipality"),
    PRESENT_EQUIPMENT("presentEquipment", "presentequipment|equipementactuel"),
    CLASS("crossingClass", "(?:crossing)?class|classement|classe|mnemo(?:typeif)?|type(?:de)?(?:pn)?"),
    ROAD("roadName", "road(?:name)?|route|obstacle|libelleobstacle"),
    RANK("rank", "rang|rgtroncon"),
    LATITUDE("latitude", "lat|latitude(?:wgs84)?|ylatwgs84|ywgs84"),
    LONGITUDE("longitude", "lng|lon|longitude(?:wgs84)?|xlongwgs84|xwgs84");

    static final List<Column> SCORES = List.of(APPROACH_SPEED, VISIBILITY, QUEUING, PROFILE, PEDESTRIANS);
    static final List<Column> NUMERIC = List.of(KM, TRAINS, SPEED, VEHICLES, COST, YEARLY_COST);
    static final List<Column> OF_CROSSINGS = List.copyOf(EnumSet.range(ID, NOTE));
    static final List<Column> OF_LISTS = List.copyOf(EnumSet.range(LINE, LONGITUDE));
    static final List<Column> OF_PLACES = List.of(ROAD, COMMUNE, CLASS, PRESENT_EQUIPMENT, LATITUDE, LONGITUDE);

    /** An export has these only where a crossing or an option gives them. */
    static final List<Column> OCCASIONAL =
            List.of(ROAD, COMMUNE, CLASS, PRESENT_EQUIPMENT, LATITUDE, LONGITUDE, YEARLY_COST, JUSTIFICATION);

    static final List<Column> OF_OPTIONS = Stream.of(
                    List.of(ID, OPTION, NAME, TYPE, COST, DIVERT_TO, FAMILY, SPEED),
                    SCORES,
                    List.of(EQUIPMENT, YEARLY_COST, JUSTIFICATION))
            .flatMap(List::stream)
            .toList();

    static final class Names {
        static final String POSITION = "(?:km|pk|pointkilometrique|position|chainage|kilometre(?:point)?)";
        static final String COUNT = "(?:(?:nb|nbre|nombre|number|no)(?:de|of)?)?";
        static final String DAILY = "(?:(?:trains|veh)?(?:per|par|a)?(?:day|jour|j|d))?";
        static final String DECADE = "(?:sur|en|in)?10(?:y|years|ans)";
    }

    private final String field;
    private final Pattern headings;

    Column(String field, String headings) {
        this.field = field;
        this.headings = Pattern.compile(headings);
    }

    boolean isHeaded(String key) {
        return headings.matcher(key).matches();
    }

    /** The object that holds this field in a crossing or an option. */
    ObjectNode holder(ObjectNode owner) {
        return SCORES.contains(this) ? owner.withObjectProperty("scores") : owner;
    }

    JsonNode in(JsonNode owner) {
        return (SCORES.contains(this) ? owner.path("scores") : owner).path(field);
    }

    @Override
    public String toString() {
        return field;
    }
}
