package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.heliofmu.harness.Sample;
import org.heliofmu.harness.export.ModelChoice;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code heliofmu check} on the packed FMU of each model. */
class CatalogueCheckTest {
    static List<String> models() {
        return Sample.of(ModelChoice.names(), "MovingBoundaryEvaporator", "Ls2Module");
    }

    @ParameterizedTest
    @MethodSource("models")
    void passesEveryCheckOfTheStandardWithoutAWarning(String model) {
        assertThat(Cli.run("check", "--strict", Cli.fmu(model)).succeeded()).doesNotContain("not tried");
    }
}
