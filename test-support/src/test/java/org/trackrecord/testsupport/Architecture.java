package org.trackrecord.testsupport;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import org.trackrecord.input.Worded;
import org.trackrecord.json.Labels;

/** Rules on the classes of the module under test. What it may know of other modules, its pom decides. */
public final class Architecture {
    private static final JavaClasses MODULE = new ClassFileImporter().importPath("target/classes");

    private Architecture() {}

    /** These classes use the JDK, the API's labels and the given packages, and nothing else. */
    public static void assertPlainJava(DescribedPredicate<? super JavaClass> which, String... allowed) {
        classes()
                .that(which)
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(allowed)
                        .or(resideInAnyPackage("", "java..", "org.jspecify.."))
                        .or(equivalentTo(Labels.class))
                        .or(equivalentTo(Worded.class)))
                .check(MODULE);
    }

    public static void assertNoUse(DescribedPredicate<? super JavaClass> by, DescribedPredicate<? super JavaClass> of) {
        noClasses().that(by).should().dependOnClassesThat(of).check(MODULE);
    }

    public static void assertNoCyclesBetweenThePackagesOf(String parent) {
        SlicesRuleDefinition.slices()
                .matching(parent + ".(*)..")
                .should()
                .beFreeOfCycles()
                .check(MODULE);
    }
}
