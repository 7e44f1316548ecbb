package org.trackrecord.assessment.cases;

/** Something that the log keeps beside the cases. Its event holds it whole, and its latest revision stands. */
public sealed interface Entry extends CaseLogEvent permits Query, Draft, Commentary, MailAddresses, MailSent {
    String key();

    /** From 1. */
    int revision();
}
