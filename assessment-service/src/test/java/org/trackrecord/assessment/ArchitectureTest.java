package org.trackrecord.assessment;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;

import org.junit.jupiter.api.Test;
import org.trackrecord.assessment.cases.Case;
import org.trackrecord.assessment.cases.CaseBook;
import org.trackrecord.assessment.cases.CaseEvent;
import org.trackrecord.assessment.cases.CaseFoldRules;
import org.trackrecord.assessment.cases.CaseId;
import org.trackrecord.assessment.cases.CaseStore;
import org.trackrecord.assessment.cases.StatementRules;
import org.trackrecord.testsupport.Architecture;

class ArchitectureTest {
    @Test
    void theMethodIsPlainJava() {
        Architecture.assertPlainJava(
                resideInAPackage("..method"),
                "..assessment.method",
                "org.trackrecord.reports",
                "org.apache.commons.statistics..");
    }

    @Test
    void earlyWarningIsPlainJavaButForItsRoutes() {
        Architecture.assertPlainJava(
                resideInAnyPackage("..earlywarning", "..secondopinion")
                        .and(not(nameMatching(".*(Resource|Input|Answer).*"))),
                "..earlywarning",
                "..secondopinion",
                "org.trackrecord.input",
                "..assessment.method",
                "org.trackrecord.reports",
                "org.trackrecord.reports.checks",
                "org.apache.commons.statistics..",
                "org.apache.commons.rng");
    }

    @Test
    void earlyWarningHasNoWayToChangeAClassificationOrACase() {
        Architecture.assertNoUse(
                resideInAnyPackage("..method", "..assessment.events", "..cases"),
                resideInAnyPackage("..earlywarning", "..secondopinion"));
    }

    @Test
    void theFoldOfCasesKnowsNoRuleForARequest() {
        Architecture.assertNoUse(
                belongToAnyOf(CaseFoldRules.class, CaseBook.class, Case.class, CaseEvent.class, CaseId.class),
                belongToAnyOf(StatementRules.class, CaseStore.class)
                        .or(resideInAnyPackage("..input", "..web..", "..requests")));
    }

    @Test
    void packagesFormNoCycle() {
        Architecture.assertNoCyclesBetweenThePackagesOf("org.trackrecord.assessment");
    }
}
