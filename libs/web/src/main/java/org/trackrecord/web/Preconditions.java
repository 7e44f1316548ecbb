package org.trackrecord.web;

import java.util.Arrays;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.trackrecord.input.Message;
import org.trackrecord.input.Refusal;

/**
 * The conditions that a write puts on what it replaces. Check them only where the write would change something, so that
 * a retry succeeds.
 */
public record Preconditions(
        @RestHeader("If-Match") @Nullable String ifMatch,
        @RestHeader("If-None-Match") @Nullable String ifNoneMatch,
        @RestQuery("dryRun") @Nullable String trial) {

    /** Whether the write is only to be decided, and not stored. */
    public boolean dryRun() {
        return Params.flag("dryRun", trial);
    }

    /**
     * @param revision 0 for a resource that was never written
     * @param exists false for one that was never written or is withdrawn, which {@code *} does not match
     */
    public void check(int revision, boolean exists) {
        checkIfMatch(revision, exists);
        checkIfNoneMatch(revision, exists);
    }

    /** For a part that shares the revision of its whole, such as one statement of a case. */
    public void checkPart(int revision, boolean partExists) {
        checkIfMatch(revision, true);
        checkIfNoneMatch(revision, partExists);
    }

    /** True for {@code If-None-Match: *}. */
    public boolean onlyCreates() {
        return ifNoneMatch != null && ifNoneMatch.strip().equals("*");
    }

    private void checkIfMatch(int revision, boolean exists) {
        if (ifMatch != null && !names(ifMatch, revision, exists)) {
            throw Refusal.stale(Message.of("stale-revision").with("revision", revision));
        }
    }

    private void checkIfNoneMatch(int revision, boolean exists) {
        if (ifNoneMatch != null && names(ifNoneMatch.replace("W/", ""), revision, exists)) {
            throw Refusal.stale(Message.of("already-there").with("revision", revision));
        }
    }

    static boolean names(String tags, int revision, boolean exists) {
        return Arrays.stream(tags.split(",", -1))
                .map(tag -> tag.strip().replace("\"", ""))
                .anyMatch(tag -> tag.equals("*") ? exists : tag.equals(Integer.toString(revision)));
    }
}
