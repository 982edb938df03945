package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.heliofmu.harness.Listener.SILENT;

import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.heliofmu.harness.Sample;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.reference.LayeredReferences;
import org.heliofmu.harness.reference.ReferenceRun;
import org.heliofmu.harness.simulate.Scenario;
import org.heliofmu.harness.step.FmuStepper;
import org.heliofmu.harness.step.Stepper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for the packed FMU of every model. A new model needs no test code here, only its reference run. */
@ParameterizedClass(name = "{0}")
@MethodSource("models")
record CatalogueTest(String model) {
    static List<String> models() {
        return Sample.of(ModelChoice.names(), "RankinePlant", "OneMegawattPlant", "DirectSteamPlant", "DrumBoiler");
    }

    @Test
    void reproducesTheReferenceThatItCarries() {
        Cli verify = Cli.run("verify", Cli.fmu(model));
        assertThat(verify.err())
                .as("docs/guide/verifying.md says how to add a reference")
                .doesNotContain("no reference");
        assertThat(verify.succeeded()).startsWith("PASS");
    }

    @Test
    void agreesWithTheSameModelOnTheJvm() {
        try (Fmu fmu = Fmu.open(Cli.fmu(model))) {
            List<ReferenceRun> runs = LayeredReferences.in(fmu);
            assertThat(runs).as("reference runs").isNotEmpty();
            ResultTable compiled = run(FmuStepper.of(fmu, SILENT), runs.get(0));
            ResultTable onJvm = run(ModelChoice.named(model).onJvm(), runs.get(0));
            for (String name : onJvm.names()) {
                double size =
                        Arrays.stream(onJvm.column(name)).map(Math::abs).max().orElseThrow();
                assertThat(compiled.column(name))
                        .as(name)
                        .containsExactly(onJvm.column(name), Offset.offset(1e-9 * size));
            }
        }
    }

    private static ResultTable run(Stepper stepper, ReferenceRun run) {
        return replay(stepper, run, new Scenario());
    }

    /** Steps through the inputs of a reference run, with whatever else the scenario sets, and closes the stepper. */
    static ResultTable replay(Stepper stepper, ReferenceRun run, Scenario scenario) {
        try (stepper) {
            var csv = new StringWriter();
            scenario.input(run.inputs(), Map.of())
                    .start(run.start())
                    .step(run.step())
                    .run(stepper, csv, SILENT);
            return ResultTable.of(csv.toString());
        }
    }
}
