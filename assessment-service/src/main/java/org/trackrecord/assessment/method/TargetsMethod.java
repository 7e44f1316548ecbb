package org.trackrecord.assessment.method;

/** Names the method in results and events.  */
public final class TargetsMethod {
    /** Rises whenever the same ledger could give another result. */
    public static final int VERSION = 2;

    public static final String NAME = "Decision 2009/460/EC";

    /** Who is named for a change that a version of the method made. */
    public static String asAuthor(int version) {
        return "method version " + version;
    }
}
