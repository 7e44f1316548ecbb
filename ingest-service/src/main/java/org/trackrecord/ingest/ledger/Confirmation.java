package org.trackrecord.ingest.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.json.Json;
import org.trackrecord.tabular.ImportNotes;
import org.trackrecord.web.Params;

/** Ties an import to its dry run. A file whose text contradicts its reading is stored only that way. */
public final class Confirmation {

    /** The same for two dry runs only if they show the same changes and the same contradictions. */
    public static String fingerprint(List<?> changes, ImportNotes notes) {
        MessageDigest digest = DigestUtils.getSha256Digest();
        Stream.concat(changes.stream(), notes.contradictions().stream())
                .forEach(part -> digest.update(Json.write(part).getBytes(UTF_8)));
        return HexFormat.of().formatHex(digest.digest(), 0, 16);
    }

    /**
     * Call it only where something would be stored, so that a retry succeeds.
     *
     * @param expect the request's parameter
     */
    public static void check(@Nullable String expect, List<?> changes, ImportNotes notes) {
        Optional<String> expected = Params.optional(expect);
        List<Fault> contradictions = notes.contradictions();
        if (expected.isEmpty() && !contradictions.isEmpty()) {
            throw Refusal.invalid(Message.of("needs-confirmation")
                            .with("first", contradictions.get(0).withPlace()))
                    .with(contradictions);
        }
        if (expected.isPresent() && !expected.get().equals(fingerprint(changes, notes))) {
            throw Refusal.stale(Message.of("changed-since-preview"));
        }
    }
}
