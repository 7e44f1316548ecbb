package org.trackrecord.reports;

/** Anything that the ledger keeps. */
public sealed interface LedgerEntry permits Report, Accident, AccidentDeclaration, ReferenceSet, RememberedHeadings {
    /** Names the entry through all its revisions: its path under {@code /api}. */
    String key();
}
