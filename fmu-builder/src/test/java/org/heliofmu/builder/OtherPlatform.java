package org.heliofmu.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.heliofmu.builder.CHost.INITIALIZE;
import static org.heliofmu.builder.PackedFmu.DISS_LOOP;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds under each {@link Emulator}: this machine's bits. */
abstract class OtherPlatform {
    private static final String CLOUD = INITIALIZE + "setReal <dni> 150\nstep 0 10 9\n";
    private static final String SUN = "setReal <dni> 1000\nstep 90 30 20\ngetReal <outletTemperature> <outletFlow>\n";

    private static List<ScalarVariable> reals(PackedFmu fmu, Causality causality) {
        return ModelDescription.of(fmu.description()).variables(causality).stream()
                .filter(variable -> variable.type() == ScalarVariable.Type.REAL)
                .toList();
    }

    private static void assertSameAsHere(Supplier<Transcript> run) {
        assertThat(run.get().clean().values("getReal"))
                .isNotEmpty()
                .containsExactly(Emulator.outside(run).clean().values("getReal"));
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyModelGivesThisMachinesBits(String name) {
        PackedFmu fmu = PackedFmu.named(name);
        double size = fmu.description().getDefaultExperiment().getStepSize();
        String read = reals(fmu, Causality.OUTPUT).stream()
                .map(output -> " " + output.valueReference())
                .collect(Collectors.joining("", "getReal", "\n"));
        StringBuilder script = new StringBuilder(INITIALIZE);
        for (int k = 0; k < 40; k++) {
            for (ScalarVariable input : reals(fmu, Causality.INPUT)) {
                double moved = (Double) input.start() * (1 + 0.002 * Math.sin(k + input.valueReference()));
                script.append("setReal " + input.valueReference() + " "
                        + Math.max(input.min(), Math.min(input.max(), moved)) + "\n");
            }
            script.append("step " + k * size + " " + size + "\n" + read);
        }
        assertSameAsHere(() -> fmu.run(script.toString()));
    }

    @Test
    void theDissLoopGivesThisMachinesBitsThroughTwoHoursOfClouds() {
        StringBuilder script = new StringBuilder(INITIALIZE);
        for (int k = 0; k < 120; k++) {
            script.append("setReal <dni> " + (k % 17 < 11 ? 950 : 3 * k) + " <incidenceAngle> " + 0.004 * k);
            script.append("\nstep " + 60 * k + " 60\ngetReal <outletTemperature> <outletFlow> <inletPressure>\n");
        }
        assertSameAsHere(() -> DISS_LOOP.run(script.toString()));
    }

    @Test
    void goesOnFromAStateThatThisMachineSaved() {
        Emulator.outside(() ->
                DISS_LOOP.run(CLOUD + "save 0\nwrite 0 target/travelling.state").clean());
        assertSameAsHere(() -> DISS_LOOP.run("read 0 target/travelling.state\nrestore 0\n" + SUN));
    }

    @Test
    void threadsAndTheHostsFloatingPointModeChangeNothing() {
        double[] alone = DISS_LOOP.run(CLOUD + SUN).clean().values("getReal");
        Transcript together = DISS_LOOP.run("threads 8\ninstantiate t $GUID\n" + CLOUD + SUN + "free\nend");
        assertThat(together.clean().rows("getReal")).hasSize(8).containsOnly(alone);
        // The host prints with its own rounding, which may change the last of 17 digits.
        assertThat(DISS_LOOP.run("harshFloats\n" + CLOUD + SUN).clean().values("getReal"))
                .containsExactly(alone, within(Math.ulp(alone[0])));
    }
}
