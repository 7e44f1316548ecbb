package org.trackrecord.reports;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;

import org.junit.jupiter.api.Test;
import org.trackrecord.testsupport.Architecture;

class ArchitectureTest {
    @Test
    void theLedgerIsPlainJavaBecauseTheMethodStandsOnIt() {
        Architecture.assertPlainJava(
                resideInAnyPackage("org.trackrecord.reports", "..checks"),
                "org.trackrecord.reports",
                "..checks",
                "org.trackrecord.input");
    }

    @Test
    void theFoldKnowsNoRuleForARequest() {
        Architecture.assertPlainJava(
                resideInAPackage("..reports.events"),
                "..reports.events",
                "org.trackrecord.reports",
                "org.trackrecord.eventstore.log",
                "org.trackrecord.json",
                "com.fasterxml.jackson.annotation");
    }

    @Test
    void noRuleForARequestIsTheFoldsOwn() {
        Architecture.assertNoUse(
                resideInAnyPackage("..requests", "..checks"), resideInAnyPackage("..reports.events", "..eventstore.."));
    }

    @Test
    void packagesDependOnEachOtherInOneDirection() {
        Architecture.assertNoCyclesBetweenThePackagesOf("org.trackrecord.reports");
    }
}
