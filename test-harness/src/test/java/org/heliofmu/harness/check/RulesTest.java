package org.heliofmu.harness.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.heliofmu.harness.check.finding.Rule;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Keeps the zoo of planted faults, and the manual's table, as long as the list of rules. */
class RulesTest {
    private static final Path TESTS = Path.of("src/test/java/org/heliofmu/harness/check");

    @ParameterizedTest
    @EnumSource(Rule.class)
    void eachRuleHasAPlantedFaultAndARowInTheManual(Rule rule) throws IOException {
        String zoo = Files.readString(TESTS.resolve("BehaviourDefectsTest.java"))
                + Files.readString(TESTS.resolve("DescriptionDefectsTest.java"));
        assertThat(zoo).containsPattern("\\b" + rule.name() + "\\b");
        assertThat(Files.readString(Path.of("../docs/guide/check-rules.md")))
                .as("run ./heliofmu check --rules --page docs/guide/check-rules.md")
                .contains("| " + rule.id() + " | " + rule.section() + " | " + rule.requirement() + " |");
    }
}
