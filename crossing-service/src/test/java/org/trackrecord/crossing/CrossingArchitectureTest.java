package org.trackrecord.crossing;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.theClass;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.trackrecord.crossing.method.Guide;
import org.trackrecord.crossing.optimiser.Optimiser;
import org.trackrecord.crossing.requests.PartialStudy;
import org.trackrecord.crossing.requests.StudyReader;
import org.trackrecord.crossing.requests.WorkloadLimiter;
import org.trackrecord.crossing.study.Study;

class CrossingArchitectureTest {
    private static final JavaClasses SERVICE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.trackrecord.crossing");

    @Test
    void whatIsStoredIsReadWithoutTheRulesForARequest() {
        noClasses()
                .that()
                .resideInAPackage("..crossing.history")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "..crossing.requests",
                        "..crossing.sheets",
                        "..crossing.workflow",
                        "org.trackrecord.input",
                        "org.trackrecord.web..")
                .check(SERVICE);
    }

    /** It is handed the body of a request, or a draft, which is a request yet to be made. */
    @Test
    void noStoredStudyReachesTheReaderOfRequests() {
        theClass(StudyReader.class)
                .should()
                .onlyBeAccessed()
                .byClassesThat()
                .belongToAnyOf(StudyReader.class, WorkloadLimiter.class, PartialStudy.class)
                .check(SERVICE);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.trackrecord.crossing.(*)..")
                .should()
                .beFreeOfCycles()
                .check(SERVICE);
    }

    @Test
    void theModelTheMethodAndTheOptimiserUseNoFramework() {
        String[] plain = {Study.class.getPackageName(), Guide.class.getPackageName(), Optimiser.class.getPackageName()};
        classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        plain[0],
                        plain[1],
                        plain[2],
                        "org.trackrecord.json",
                        "org.trackrecord.input",
                        "",
                        "java.lang..",
                        "java.util..",
                        "java.time..",
                        "java.math..",
                        "org.jspecify..")
                .check(new ClassFileImporter()
                        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                        .importPackages(plain));
    }
}
