package org.heliofmu.maven;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.CanBeAnnotated.Predicates.annotatedWith;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.heliofmu.Internal;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The command's ArchitectureTest cannot see this module, which is built after it. */
@Tag("full")
class BoundariesTest {
    private static final JavaClasses PLUGIN = new ClassFileImporter().importPath("target/classes");

    @Test
    void usesNoInternalsOfAnotherModule() {
        noClasses()
                .should()
                .dependOnClassesThat(annotatedWith(Internal.class))
                .orShould()
                .accessTargetWhere(target(annotatedWith(Internal.class)))
                .check(PLUGIN);
    }

    @Test
    void loadsNoFmuIntoMaven() {
        noClasses()
                .should()
                .dependOnClassesThat(resideInAnyPackage(
                        "org.heliofmu.fmi..",
                        "org.heliofmu.harness.fmu..",
                        "org.heliofmu.harness.step..",
                        "com.sun.jna.."))
                .check(PLUGIN);
    }
}
