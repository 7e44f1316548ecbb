package org.trackrecord.assessment.cases;

/** An event of {@code trackrecord.cases}. Editions share that log with the cases, since their order decides what stands. */
public sealed interface CaseLogEvent permits CaseEvent.Found, CaseEvent.Stated, EditionIssued, Entry {}
