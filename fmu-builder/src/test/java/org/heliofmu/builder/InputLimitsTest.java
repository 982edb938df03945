package org.heliofmu.builder;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.heliofmu.builder.CHost.INITIALIZE;
import static org.heliofmu.builder.PackedFmu.DISS_LOOP;

import java.util.List;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Type;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs as controllers and unwired ports leave them. */
class InputLimitsTest {
    private static final PackedFmu PLANT = PackedFmu.named("RankinePlant");

    private static List<ScalarVariable> realInputs(PackedFmu fmu) {
        return ModelDescription.of(fmu.description()).variables(Causality.INPUT).stream()
                .filter(input -> input.type() == Type.REAL)
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"injectionFlow, -1e-15, 0", "injectionFlow, -1e-6, 0", "focus, 1.000000000001, 1", "dni, 1500.01, 1500"
    })
    void aValueJustPastALimitIsThatLimit(String input, String given, String limit) {
        String script = INITIALIZE + "setReal <%1$s> %2$s\nstep 0 5\ngetReal <%1$s> <outletTemperature>";
        assertThat(DISS_LOOP.run(script.formatted(input, given)).clean())
                .isEqualTo(DISS_LOOP.run(script.formatted(input, limit)));
    }

    @ParameterizedTest
    @CsvSource({
        "focus, 1.00002, focus = 1.00002",
        "injectionFlow, -0.001, injectionFlow = -0.001",
        "dni, 1500.02, 1500.02"
    })
    void beyondTheMarginTheErrorShowsTheExcess(String input, String given, String shown) {
        assertThat(DISS_LOOP
                        .run(INITIALIZE + "setReal <" + input + "> " + given)
                        .fault("Error"))
                .contains(shown, "outside its range");
    }

    @ParameterizedTest
    @ValueSource(strings = {"DissLoop", "RankinePlant", "SurfaceCondenser", "TroughField"})
    void oneMessageNamesEveryInputThatCannotBeZero(String name) {
        PackedFmu fmu = PackedFmu.named(name);
        List<String> atFault = realInputs(fmu).stream()
                .filter(input -> input.min() > 1e-5 * input.nominal())
                .map(ScalarVariable::name)
                .toList();
        String zeros = realInputs(fmu).stream()
                .map(input -> "setReal <" + input.name() + "> 0\n")
                .collect(joining());
        assertThat(atFault).hasSizeGreaterThan(1);
        for (String script : List.of(zeros + INITIALIZE, INITIALIZE + zeros + "step 0 1")) {
            assertThat(fmu.run(script).fault("Error")).contains(atFault).contains("--inputs");
        }
    }

    @Test
    void aValueThatIsPutRightBeforeTheStartDoesNoHarm() {
        String rest = INITIALIZE + "getReal <outletTemperature>";
        assertThat(DISS_LOOP
                        .run("setReal <outletPressure> 0\nsetReal <outletPressure> 5e6\n" + rest)
                        .clean()
                        .values("getReal"))
                .isEqualTo(
                        DISS_LOOP.run("setReal <outletPressure> 5e6\n" + rest).values("getReal"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void optionalInputsAtZeroAreNamedInOneWarning(boolean beforeTheStart) {
        String zeros = "setReal <preheaterOpening> 0 <windSpeed> 0\n";
        Transcript run = PLANT.run((beforeTheStart ? zeros + INITIALIZE : INITIALIZE + zeros) + "step 0 1 5");
        assertThat(run.lines())
                .filteredOn(line -> !line.matches("\\w+ OK( .*)?"))
                .singleElement()
                .asString()
                .contains("log Warning", "preheaterOpening (start value 5)", "windSpeed", "--inputs");
    }

    @Test
    void aCalmNightOrAValveShutLaterIsNoSignOfUnwiredPorts() {
        DISS_LOOP.run("setReal <dni> 0\n" + INITIALIZE + "step 0 1 2").clean();
        PLANT.run(INITIALIZE + "step 0 1\nsetReal <preheaterOpening> 0\nstep 1 1 2")
                .clean();
    }
}
