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
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.util.List;
import java.util.Map;
import org.heliofmu.Internal;
import org.heliofmu.builder.Exporter;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.table.MatFiles;
import org.heliofmu.model.Component;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The boundaries of docs/design/architecture.md. */
class ArchitectureTest {
    static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.heliofmu");

    private static final String DESCRIPTION = "org.heliofmu.description..";
    private static final String WRAPPER = "org.heliofmu.fmi..";
    private static final String BUILDER = "org.heliofmu.builder..";
    private static final String HARNESS = "org.heliofmu.harness..";
    private static final String CLI = "org.heliofmu.cli..";
    private static final DescribedPredicate<JavaClass> CORE = resideInAPackage("org.heliofmu..")
            .and(not(resideInAnyPackage(DESCRIPTION, WRAPPER, BUILDER, HARNESS, CLI)));
    private static final DescribedPredicate<JavaClass> QUALIFICATION = resideInAnyPackage(
            "org.heliofmu.harness.validate..",
            "org.heliofmu.harness.bench..",
            "org.heliofmu.harness.cvode..",
            "org.heliofmu.harness.stress..");

    private static final Map<String, DescribedPredicate<JavaClass>> MODULES = Map.of(
            "core", CORE,
            "description", resideInAPackage(DESCRIPTION),
            "wrapper", resideInAPackage(WRAPPER),
            "builder", resideInAPackage(BUILDER),
            "harness", resideInAPackage(HARNESS).and(not(QUALIFICATION)),
            "qualification", QUALIFICATION,
            "cli", resideInAPackage(CLI));

    private static final ArchRule NO_FOREIGN_INTERNALS = classes()
            .should(new ArchCondition<>("use no internals of another module") {
                @Override
                public void check(JavaClass user, ConditionEvents events) {
                    for (Dependency use : user.getDirectDependenciesFromSelf()) {
                        if (isInternal(use.getTargetClass()) && !inOneModule(user, use.getTargetClass())) {
                            events.add(SimpleConditionEvent.violated(use, use.getDescription()));
                        }
                    }
                    for (JavaAccess<?> use : user.getAccessesFromSelf()) {
                        use.getTarget()
                                .resolveMember()
                                .filter(member -> member.isAnnotatedWith(Internal.class))
                                .filter(member -> !inOneModule(user, member.getOwner()))
                                .ifPresent(
                                        member -> events.add(SimpleConditionEvent.violated(use, use.getDescription())));
                    }
                }
            });

    private static boolean isInternal(JavaClass type) {
        JavaClass element = type.getBaseComponentType();
        return element.isAnnotatedWith(Internal.class)
                || element.getEnclosingClass()
                        .filter(ArchitectureTest::isInternal)
                        .isPresent();
    }

    private static boolean inOneModule(JavaClass one, JavaClass other) {
        return MODULES.values().stream().anyMatch(module -> module.test(one) && module.test(other));
    }

    @Test
    void modulesDependOnlyDownwards() {
        LayeredArchitecture layers = layeredArchitecture().consideringOnlyDependenciesInLayers();
        for (var module : MODULES.entrySet()) {
            layers = layers.layer(module.getKey()).definedBy(module.getValue());
        }
        // spotless:off
        layers.whereLayer("core").mayNotAccessAnyLayer()
                .whereLayer("description").mayNotAccessAnyLayer()
                .whereLayer("wrapper").mayOnlyAccessLayers("core")
                .whereLayer("builder").mayOnlyAccessLayers("core", "description", "wrapper")
                .whereLayer("qualification").mayOnlyBeAccessedByLayers("cli")
                .whereLayer("cli").mayNotBeAccessedByAnyLayer()
                .check(PRODUCT);
        // spotless:on
    }

    /** The plugin's own BoundariesTest holds it to the other modules' public API. */
    @Test
    void theCommandHoldsNothingOfTheMavenPlugin() {
        assertThat(PRODUCT.that(resideInAPackage("org.heliofmu.maven.."))).isEmpty();
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.heliofmu.maven..", "org.apache.maven..")
                .check(PRODUCT);
    }

    /** The module spark is started as a process, so neither it nor Spark is on the class path of the command. */
    @Test
    void theCommandHoldsNothingOfSpark() {
        assertThat(List.of("org/heliofmu/spark/SweepDriver.class", "org/apache/spark/SparkContext.class"))
                .filteredOn(name -> Heliofmu.class.getClassLoader().getResource(name) != null)
                .isEmpty();
    }

    @Test
    void noModuleUsesTheInternalsOfAnother() {
        NO_FOREIGN_INTERNALS.check(PRODUCT);
    }

    @Test
    void aPlantedUseOfAnInternalClassOrMethodIsFound() {
        JavaClasses planted = new ClassFileImporter().importClasses(Trespasser.class, MatFiles.class, Names.class);
        assertThat(NO_FOREIGN_INTERNALS.evaluate(planted).getFailureReport().getDetails())
                .satisfiesExactlyInAnyOrder(
                        use -> assertThat(use).contains("Trespasser", "MatFiles"),
                        use -> assertThat(use).contains("Trespasser", "Names.begins"));
    }

    /** The exporter stands above its stages, which use the other types of its package. So it is a slice of its own. */
    /** {@code Evaluation} takes a call of these methods, as by {@code super}, to mean that the part has no work in that phase. */
    @ParameterizedTest
    @CsvSource({"properties", "flows", "equations", "outputs", "update"})
    void noPartOfTheLibraryPassesAPhaseOnToComponent(String phase) {
        noClasses()
                .that()
                .resideInAnyPackage("org.heliofmu.components..", "org.heliofmu.network..", "org.heliofmu.plants..")
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "Component." + phase + "()",
                        call -> call.getName().equals(phase)
                                && call.getOrigin().getName().equals(phase)
                                && call.getTarget()
                                        .resolveMember()
                                        .filter(method -> method.getOwner().isEquivalentTo(Component.class))
                                        .isPresent()))
                .check(PRODUCT);
    }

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

    private static final class Trespasser {
        String trespass() {
            return Names.quote(MatFiles.class + " " + Names.begins("a", "b"));
        }
    }
}
