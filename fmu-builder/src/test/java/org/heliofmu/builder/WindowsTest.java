package org.heliofmu.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.heliofmu.builder.CHost.INITIALIZE;
import static org.heliofmu.builder.PackedFmu.DISS_LOOP;
import static org.heliofmu.builder.PackedFmu.HEATER;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The DLLs, loaded under Wine: the same tests as for this machine's libraries, and the same results. */
@ExtendWith(UnderWine.class)
class WindowsTest {
    private static final String CLOUD = INITIALIZE + "setReal <dni> 150\nstep 0 10 9\n";
    private static final String SUN = "setReal <dni> 1000\nstep 90 30 20\ngetReal <outletTemperature> <outletFlow>\n";

    @Nested
    @Tag("full")
    class CallSequence extends CallSequenceTest {}

    @Nested
    @Tag("full")
    class CoSimulation extends CoSimulationTest {}

    @Nested
    @Tag("full")
    class ModelExchange extends ModelExchangeTest {}

    @Nested
    class SavedState extends SavedStateTest {}

    @Nested
    @Tag("full")
    class TranslatedJava extends TranslatedJavaTest {}

    private static List<ScalarVariable> reals(PackedFmu fmu, Causality causality) {
        return ModelDescription.of(fmu.description()).variables(causality).stream()
                .filter(variable -> variable.type() == ScalarVariable.Type.REAL)
                .toList();
    }

    private static void assertSameAsHere(Supplier<Transcript> run) {
        double[] here = UnderWine.outside(run).clean().values("getReal");
        double[] windows = run.get().clean().values("getReal");
        assertThat(windows).isNotEmpty().hasSameSizeAs(here);
        for (int i = 0; i < here.length; i++) {
            assertThat(windows[i]).isCloseTo(here[i], within(1e-9 * Math.abs(here[i])));
        }
    }

    @ParameterizedTest
    @MethodSource("org.heliofmu.builder.CatalogueTest#shipped")
    void everyModelGivesThisMachinesResult(String name) {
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
    void theDissLoopGivesThisMachinesResultThroughTwoHoursOfClouds() {
        StringBuilder script = new StringBuilder(INITIALIZE);
        for (int k = 0; k < 120; k++) {
            script.append("setReal <dni> " + (k % 17 < 11 ? 950 : 3 * k) + " <incidenceAngle> " + 0.004 * k);
            script.append("\nstep " + 60 * k + " 60\ngetReal <outletTemperature> <outletFlow> <inletPressure>\n");
        }
        assertSameAsHere(() -> DISS_LOOP.run(script.toString()));
    }

    @Test
    void goesOnFromAStateThatThisMachineSaved() {
        UnderWine.outside(() ->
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

    @Test
    void unloadingReturnsTheMemoryAndLeavesTheProcessAsItWas() {
        String cycle = "load\ninstantiate a $GUID\n" + INITIALIZE + "step 0 1\nsave 0\nfree\nunload\n";
        String script = "process\nrepeat 5\n" + cycle + "end\nmemory\nrepeat 200\n" + cycle + "end\nmemory\nprocess";
        Transcript run = CHost.run(HEATER.fill(script), HEATER.library()).clean();
        assertThat(run.values("memory")[0]).isPositive().isCloseTo(run.values("memory")[1], within(500e3));
        assertThat(run.values("process")).hasSize(2).containsOnly(run.values("process")[0]);
    }

    @Test
    void needsOnlyWhatWindowsHasAndShowsOnlyTheFmiFunctions() throws IOException {
        // From binutils, which MinGW brings along.
        String headers = CHost.output(new ProcessBuilder(
                "x86_64-w64-mingw32-objdump",
                "-p",
                UnderWine.dll(HEATER.library()).toString()));
        assertThat(Pattern.compile("DLL Name: (\\S+)").matcher(headers).results())
                .isNotEmpty()
                .allMatch(dll -> dll.group(1).matches("KERNEL32.dll|msvcrt.dll|api-ms-win-crt-.*"));
        assertThat(Pattern.compile("(?m)^\t\\[ *\\d+] (\\w+)$").matcher(headers).results())
                .hasSize(44)
                .allMatch(function -> function.group(1).startsWith("fmi2"));
    }
}
