package org.trackrecord.ingest.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.Fault;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;
import org.trackrecord.json.Json;
import org.trackrecord.reports.Ledger;
import org.trackrecord.reports.LedgerEntry;
import org.trackrecord.tabular.ImportNotes;
import org.trackrecord.web.Params;
import org.trackrecord.web.Preconditions;

/** The one way from a file that has been read to the ledger. What must be confirmed is stored only with its dry run's fingerprint. */
@Singleton
public class Importer {
    /** A file laid over a ledger. */
    public interface Merge {
        /** Those that are new, or differ from what is on record. */
        List<? extends LedgerEntry> changed();

        /** As the sender is shown them. */
        List<?> changes();

        /** Refuses what the request forbids. */
        void check(Preconditions conditions);

        void warn(ImportNotes notes);
    }

    /**
     * What the answer to every import has.
     *
     * @param toConfirm the warnings that keep the file from being stored without {@code expect}
     * @param fingerprint what to send as {@code expect} to make exactly these changes
     */
    public record ImportOutcome(
            long position,
            boolean dryRun,
            List<Fault> warnings,
            List<Fault> toConfirm,
            List<ImportNotes.LeftOut> leftOut,
            String fingerprint) {}

    private final LedgerStore store;

    Importer(LedgerStore store) {
        this.store = store;
    }

    /** Stores all of a file or nothing. Nothing is checked where nothing would change, so that a retry succeeds. */
    public <M extends Merge, T> T submit(
            String key,
            Preconditions conditions,
            @Nullable String expect,
            ImportNotes notes,
            Function<Ledger, M> merging,
            BiFunction<M, ImportOutcome, T> answer) {
        var outcome = store.fileAll(key, conditions, ledger -> {
            M merge = merging.apply(ledger);
            List<? extends LedgerEntry> changed = merge.changed();
            if (!changed.isEmpty()) {
                merge.check(conditions);
                if (!conditions.dryRun()) {
                    checkConfirmed(Params.optional(expect), merge, notes);
                }
            }
            return changed;
        });
        M merge = merging.apply(outcome.before());
        merge.warn(notes);
        return answer.apply(
                merge,
                new ImportOutcome(
                        outcome.position(),
                        conditions.dryRun(),
                        notes.warnings(),
                        notes.toConfirm(),
                        notes.leftOut(),
                        fingerprint(merge, notes)));
    }

    private static void checkConfirmed(Optional<String> expected, Merge merge, ImportNotes notes) {
        List<Fault> doubts = notes.toConfirm();
        if (expected.isEmpty() && !doubts.isEmpty()) {
            throw Refusal.invalid(Message.of("needs-confirmation")
                            .with("first", doubts.get(0).withPlace()))
                    .with(doubts);
        }
        if (expected.isPresent() && !expected.get().equals(fingerprint(merge, notes))) {
            throw Refusal.stale(Message.of("changed-since-preview"));
        }
    }

    private static String fingerprint(Merge merge, ImportNotes notes) {
        MessageDigest digest = DigestUtils.getSha256Digest();
        Stream.concat(merge.changes().stream(), notes.toConfirm().stream())
                .forEach(part -> digest.update(Json.write(part).getBytes(UTF_8)));
        return HexFormat.of().formatHex(digest.digest(), 0, 16);
    }

    /** For {@code If-None-Match: *}, under which an import may only add. */
    public static void checkOnlyAdds(Preconditions conditions, List<? extends LedgerEntry> changed, Ledger before) {
        List<Fault> existing = changed.stream()
                .filter(entry -> conditions.onlyCreates()
                        && before.filed(entry)
                                .filter(filed -> !filed.withdrawn())
                                .isPresent())
                .map(entry -> Fault.inField(entry.key(), Message.of("would-change")))
                .toList();
        if (!existing.isEmpty()) {
            throw Refusal.stale(Message.of("would-change-record")).with(existing);
        }
    }
}
