package org.trackrecord.crossing.requests;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.Map;
import org.trackrecord.crossing.study.Criterion;
import org.trackrecord.crossing.study.Family;
import org.trackrecord.crossing.study.Score;
import org.trackrecord.crossing.study.ScoreLevel;
import org.trackrecord.input.JsonBody;
import org.trackrecord.input.Message;
import org.trackrecord.web.Contract;

/** The rules that several requests share, and that a schema cannot state. */
public final class RequestRules {

    static final String SCHEMAS = "/components/schemas/";

    /** Trials times crossings: a few seconds of one processor. */
    private static final long MAX_DRAWS = 20_000_000;

    private static final int USUAL_TRIALS = 10_000;

    private RequestRules() {}

    /** Checks a copy, so that the original still shows what was given. */
    public static JsonBody check(String schema, JsonNode given) {
        return Contract.schemaAt(SCHEMAS + schema).check(given.deepCopy());
    }

    /** A day that has begun, at least east of Greenwich. */
    public static void mustBePast(JsonBody field, LocalDate todayInUtc) {
        field.as(LocalDate.class)
                .filter(date -> date.isAfter(todayInUtc.plusDays(1)) || date.getYear() < 1900)
                .ifPresent(date -> field.fault(Message.of("not-past").with("date", date.toString())));
    }

    /** Takes out each score in words that its criterion does not have. */
    public static void checkScores(JsonBody scores) {
        if (scores.node().isEmpty()) {
            return;
        }
        for (Criterion criterion : Criterion.values()) {
            JsonNode score = scores.node().path(criterion.toString());
            if (score.isTextual() && Score.inWords(criterion, score.textValue()).isEmpty()) {
                Message why = criterion == Criterion.APPROACH_SPEED
                        ? Message.of("not-an-approach-speed")
                        : Message.of("not-a-score");
                scores.field(criterion.toString())
                        .fault(why.with("levels", ScoreLevel.offered(Family.URBAN, criterion))
                                .quoting("text", score.textValue()));
                ((ObjectNode) scores.node()).remove(criterion.toString());
            }
        }
    }

    /** With the defaults, and held to what a line of so many crossings allows. */
    public static JsonBody trials(JsonBody given, int crossings) {
        long most = MAX_DRAWS / Math.max(1, crossings);
        long trials = given.node().path("trials").asLong(USUAL_TRIALS);
        if (trials > most) {
            given.field("trials")
                    .fault(Message.of("too-great").with("most", (double) most).with("found", (double) trials));
        }
        return given.with(
                Map.of("trials", trials, "seed", given.node().path("seed").asLong(1)));
    }

    /** @param given the owner as it was sent: a value that broke the schema has its fault already */
    static void require(JsonBody owner, JsonNode given, String... fields) {
        for (String field : fields) {
            if (!given.hasNonNull(field)) {
                owner.field(field).fault(Message.of("required"));
            }
        }
    }

    /** Elsewhere a null is the same as nothing, but a share or a choice that is left open must not vanish. */
    static void requireValues(JsonBody map) {
        map.node().forEachEntry((name, value) -> {
            if (value.isNull()) {
                map.field(name).fault(Message.of("required"));
            }
        });
    }
}
