package org.heliofmu.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.heliofmu.builder.CHost.INITIALIZE;
import static org.heliofmu.builder.PackedFmu.CALCULATOR;

import java.util.ArrayList;
import java.util.List;
import org.example.Calculator;
import org.example.Calculator.Operation;
import org.heliofmu.numerics.SolverException;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Java in an FMU does what it does on the JVM, and what would crash C is an error with a message. */
class TranslatedJavaTest {
    private static final double[] OPERANDS = {
        0, -0.0, 1, -1, 2.5, -2.5, 0.49999999999999994, 33, 65, -0x1p31, 0x1p31, -0x1p63, 1e30
    };

    private final Simulation jvm = new Simulation(new Calculator());

    private static String script(Operation operation, double a, double b) {
        return "reset\nsetReal <operation> " + operation.ordinal() + " <a> " + a + " <b> " + b + "\ngetReal <result>\n";
    }

    private double onJvm(Operation operation, double a, double b) {
        jvm.reset();
        jvm.set("operation", operation.ordinal());
        jvm.set("a", a);
        jvm.set("b", b);
        return jvm.get("result");
    }

    private static double inFmu(Operation operation, double a, double b) {
        return CALCULATOR.run(script(operation, a, b)).clean().values("getReal")[0];
    }

    @ParameterizedTest
    @EnumSource(from = "DIVIDE", to = "MULTIPLY_ADD")
    void arithmeticGivesTheBitsAndTheFaultsOfTheJvm(Operation operation) {
        StringBuilder script = new StringBuilder();
        List<String> expected = new ArrayList<>();
        for (double a : OPERANDS) {
            for (double b : OPERANDS) {
                script.append(script(operation, a, b));
                try {
                    expected.add(Double.toString(onJvm(operation, a, b)));
                } catch (ArithmeticException e) {
                    expected.add("log Error logStatusError test: fmi2GetReal: the model threw " + e);
                } catch (SolverException notFinite) {
                    expected.add("log Error logStatusError test: fmi2GetReal: " + notFinite.getMessage());
                }
            }
        }
        List<String> found = CALCULATOR.run(script.toString()).lines().stream()
                .filter(line -> line.startsWith("log") || line.startsWith("getReal OK"))
                .map(line -> line.startsWith("log") ? line : Double.toString(Double.parseDouble(line.split(" ")[2])))
                .toList();
        assertThat(found).hasSameSizeAs(expected);
        for (int i = 0; i < found.size(); i++) {
            assertThat(found.get(i))
                    .as("a = %s, b = %s", OPERANDS[i / OPERANDS.length], OPERANDS[i % OPERANDS.length])
                    .isEqualTo(expected.get(i));
        }
    }

    @Test
    void mathFunctionsAgreeToRounding() {
        assertThat(inFmu(Operation.TRANSCENDENTAL, 1.3, 2.7))
                .isCloseTo(onJvm(Operation.TRANSCENDENTAL, 1.3, 2.7), withinPercentage(1e-12));
    }

    @Test
    void precomputedTablesComeFromTheJvm() {
        assertThat(inFmu(Operation.LOOK_UP, 0, 0)).isEqualTo(Math.PI);
        assertThat(inFmu(Operation.LOOK_UP, 2, 0)).isEqualTo(Double.MIN_VALUE);
    }

    @ParameterizedTest
    @CsvSource({"CATCH, 12, 1.5", "RECURSE, 1000, 0", "CHURN, 12000, 0", "CLONE, 3e6, 0"})
    void exceptionsRecursionAndGarbageGiveTheResultOfTheJvm(Operation operation, double a, double b) {
        assertThat(inFmu(operation, a, b)).isEqualTo(onJvm(operation, a, b));
    }

    @ParameterizedTest
    @CsvSource({
        "LOOK_UP, 3, ArrayIndexOutOfBoundsException",
        "LOOK_UP, -1, ArrayIndexOutOfBoundsException",
        "NEW_ARRAY, -5, NegativeArraySizeException: -5",
        "NEW_ARRAY, 1e9, OutOfMemoryError: An array of 1000000000 elements",
        "COPY, 4, IndexOutOfBoundsException",
        "COPY, -1, IndexOutOfBoundsException",
        "NULL, 0, NullPointerException",
        "RECURSE, -1, StackOverflowError"
    })
    void aFaultIsAnErrorAndTheInstanceCanBeUsedAgain(Operation operation, double a, String exception) {
        List<String> lines = CALCULATOR
                .run(script(operation, a, 0) + script(Operation.DIVIDE, 7, 2))
                .lines();
        assertThat(lines.get(2)).contains("fmi2GetReal: the model threw java.lang." + exception);
        assertThat(lines).contains("getReal Error").endsWith("getReal OK 3");
    }

    @Test
    void theStatisticsShowAModelThatAllocatesWhileStepping() {
        Transcript run = CALCULATOR.run("logging 1\nsetReal <operation> " + Operation.CLONE.ordinal() + "\n"
                + INITIALIZE + "step 0 1\ngetReal <result>\nterminate");
        assertThat(run.clean().lines()).anyMatch(line -> line.matches(".* [1-9]\\d* bytes allocated while stepping"));
    }

    @Test
    void printingGoesNowhere() {
        assertThat(CALCULATOR.run(script(Operation.PRINT, 1, 2)).lines())
                .containsExactly("reset OK", "setReal OK", "getReal OK 0");
    }

    @Test
    void aFullHeapIsFatalUntilTheLibraryIsLoadedAgain() {
        Transcript transcript = CALCULATOR.run(script(Operation.HOARD, 0, 0)
                + "reset\nfree\nunload\nmemory\nload\ninstantiate again $GUID\n"
                + script(Operation.DIVIDE, 7, 2));
        assertThat(transcript.lines().get(2)).startsWith("log Fatal logStatusFatal test: The FMU's heap is full");
        assertThat(transcript.lines()).contains("getReal Fatal", "reset Fatal").endsWith("getReal OK 3");
        // qemu's own memory counts as the host's.
        double emulator = Emulator.active() instanceof UnderQemu
                ? CALCULATOR.load("unload\nmemory").values("memory")[0]
                : 0;
        assertThat(transcript.values("memory")[0] - emulator).isLessThan(10e6);
    }
}
