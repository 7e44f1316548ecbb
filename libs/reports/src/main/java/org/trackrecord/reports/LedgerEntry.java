package org.trackrecord.reports;

/** Anything that an assessment depends on. */
public sealed interface LedgerEntry permits Report, Accident, AccidentDeclaration, ReferenceSet {
    /** Names the entry through all its revisions: its path under {@code /api}. */
    String key();
}
