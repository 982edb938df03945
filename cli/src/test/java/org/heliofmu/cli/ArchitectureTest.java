package org.heliofmu.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.heliofmu.builder.Exporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The boundaries of docs/design/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.heliofmu");

    private static final String DESCRIPTION = "org.heliofmu.description..";
    private static final String WRAPPER = "org.heliofmu.fmi..";
    private static final String BUILDER = "org.heliofmu.builder..";
    private static final String HARNESS = "org.heliofmu.harness..";
    private static final String CLI = "org.heliofmu.cli..";
    private static final DescribedPredicate<JavaClass> CORE = resideInAPackage("org.heliofmu..")
            .and(not(resideInAnyPackage(DESCRIPTION, WRAPPER, BUILDER, HARNESS, CLI)));

    @Test
    void modulesDependOnlyDownwards() {
        // spotless:off
        layeredArchitecture().consideringOnlyDependenciesInLayers()
                .layer("core").definedBy(CORE)
                .layer("description").definedBy(DESCRIPTION)
                .layer("wrapper").definedBy(WRAPPER)
                .layer("builder").definedBy(BUILDER)
                .layer("harness").definedBy(HARNESS)
                .layer("cli").definedBy(CLI)
                .whereLayer("core").mayNotAccessAnyLayer()
                .whereLayer("description").mayNotAccessAnyLayer()
                .whereLayer("wrapper").mayOnlyAccessLayers("core")
                .whereLayer("builder").mayOnlyAccessLayers("core", "description", "wrapper")
                .whereLayer("cli").mayNotBeAccessedByAnyLayer()
                .check(PRODUCT);
        // spotless:on
    }

    /** The exporter stands above its stages, which use the other types of its package. So it is a slice of its own. */
    @Test
    void packagesFormNoCycles() {
        JavaClasses others = PRODUCT.that(not(belongToAnyOf(Exporter.class)));
        slices().matching("org.heliofmu.(**)").should().beFreeOfCycles().check(others);
        noClasses()
                .that()
                .resideInAPackage(BUILDER)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Exporter.class)
                .check(others);
    }

    @Test
    void physicsKnowsNothingOfFilesOrFmi() {
        classes()
                .that(CORE)
                .should()
                .onlyDependOnClassesThat(CORE.or(resideInAnyPackage(
                        "java.lang..", "java.util..", "java.math", "org.jspecify..", "org.apache.commons.math3..")))
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({"numerics, numerics", "media, numerics", "model, numerics", "simulation, numerics model"})
    void theFoundationsKnowNoPlant(String user, String allowed) {
        String[] packages =
                (user + " " + allowed).replaceAll("\\w+", "org.heliofmu.$0..").split(" ");
        noClasses()
                .that()
                .resideInAPackage(packages[0])
                .should()
                .dependOnClassesThat(
                        CORE.and(not(resideInAnyPackage(packages))).and(not(resideInAPackage("org.heliofmu"))))
                .check(PRODUCT);
    }

    @Test
    void whatRunsInsideAnFmuNeedsNoJvm() {
        noClasses()
                .that()
                .resideInAPackage("org.heliofmu.fmi.slave..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.heliofmu.fmi.loader..", "com.sun.jna..", "java.nio.file..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandLineParsesArgumentsAndPrints() {
        noClasses()
                .that()
                .resideOutsideOfPackage(CLI)
                .should(ACCESS_STANDARD_STREAMS)
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage("picocli..", "me.tongfei..")
                .check(PRODUCT);
    }
}
