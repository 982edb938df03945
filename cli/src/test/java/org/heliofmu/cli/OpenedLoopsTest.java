package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Sample;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.step.FmuStepper;
import org.heliofmu.harness.step.Stepper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The linear model of each loop, opened at its command, against the FMU's own answer to a small step. */
class OpenedLoopsTest {
    /** Of the loop's range. */
    private static final double STEP = 1e-3;

    /** An output counts if it moves by this share of its size. */
    private static final double NOISE = 2e-6;

    private static final double[] TIMES = {2, 8, 32};

    /** Seconds in manual before the step, for a servo that has pressed beyond its stroke to come back. */
    private static final double SETTLING = 4;

    static List<String> plants() {
        return Sample.of(
                List.of(
                        "PowerBlock",
                        "RankinePlant",
                        "OneMegawattPlant",
                        "DirectSteamPlant",
                        "StoragePlant",
                        "CombinedCyclePlant",
                        "CoalPlant"),
                "PowerBlock");
    }

    @ParameterizedTest
    @MethodSource("plants")
    void anOpenedLoopFollowsItsLinearModel(String plant, @TempDir Path folder) throws IOException {
        List<String> misses = new ArrayList<>();
        try (Fmu fmu = Fmu.open(Cli.fmu(plant))) {
            List<String> loops = fmu.description().variables().stream()
                    .map(ScalarVariable::name)
                    .filter(name -> name.endsWith("Manual"))
                    .map(name -> name.replace("Manual", ""))
                    .toList();
            assertThat(loops).hasSizeGreaterThan(4);
            for (String loop : loops) {
                double command = command(fmu, loop);
                Path file = folder.resolve(loop + ".json");
                String manual = "--set=" + loop + "Manual=true";
                Cli.run("linearize", Cli.fmu(plant), manual, "--inputs", loop, "-o", file)
                        .succeeded();
                misses.addAll(compare(fmu, loop, command, new ObjectMapper().readTree(file.toFile())));
            }
        }
        assertThat(misses).isEmpty();
    }

    @Test
    void aLevelLoopThatIsGivenNoValueOpensAtItsCommandAsAnIntegrator(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("level.json");
        Cli run = Cli.run(
                "linearize",
                Cli.fmu("RankinePlant"),
                "--set=feedPumpSpeedManual=true",
                "--inputs=feedPumpSpeed",
                "--outputs=drumLevel",
                "-o",
                file);
        assertThat(run.succeeded() + run.err())
                .contains("Opened the loop at its command")
                .doesNotContain("Warning");
        JsonNode linear = new ObjectMapper().readTree(file.toFile());
        assertThat(linear.get("integrators").get(0).get(0).asInt()).isOne();
        assertThat(linear.get("lowFrequencyGain").get(0).get(0).asDouble()).isCloseTo(0.00331, withinPercentage(1));
    }

    private static List<String> compare(Fmu fmu, String loop, double command, JsonNode linear) {
        ModelDescription model = fmu.description();
        double range = model.variable(loop).orElseThrow().max();
        // Upwards where there is room. StoragePlant defocuses to just its largest oil flow, so less focus frees another
        // loop.
        double step = (command > (1 - 2 * STEP) * range ? -STEP : STEP) * range;
        List<String> outputs = new ArrayList<>();
        linear.get("outputNames").forEach(name -> outputs.add(name.asText()));
        double[][] rest = answer(fmu, loop, command, 0, outputs);
        double[][] moved = answer(fmu, loop, command, step, outputs);
        SimpleMatrix[] unit = unitResponse(linear);
        List<String> misses = new ArrayList<>();
        for (int i = 0; i < outputs.size(); i++) {
            double largest = 0;
            double worst = 0;
            for (int k = 0; k < TIMES.length; k++) {
                double own = moved[k][i] - rest[k][i];
                largest = Math.max(largest, Math.abs(own));
                worst = Math.max(worst, Math.abs(own - step * unit[k].get(i)));
            }
            // The opened loop's own command is no part of the plant, and has a corner wherever it rests on a limit.
            if (!outputs.get(i).equals(loop + "Command")
                    && worst
                            > 0.05 * largest
                                    + NOISE * linear.get("outputSizes").get(i).asDouble()) {
                misses.add(loop + " on " + outputs.get(i) + ": off by " + worst + " of " + largest);
            }
        }
        return misses;
    }

    private static double command(Fmu fmu, String loop) {
        try (Stepper stepper = FmuStepper.of(fmu, Listener.SILENT)) {
            stepper.beginInitialization(0, OptionalDouble.of(1e-8));
            stepper.endInitialization();
            double[] value = new double[1];
            channel(stepper, Stream.of(loop + "Command")).get(value);
            return value[0];
        }
    }

    private static double[][] answer(Fmu fmu, String loop, double command, double step, List<String> outputs) {
        try (Stepper stepper = FmuStepper.of(fmu, Listener.SILENT)) {
            stepper.beginInitialization(0, OptionalDouble.of(1e-8));
            stepper.endInitialization();
            Stepper.Channel hand = channel(stepper, Stream.of(loop, loop + "Manual"));
            hand.set(new double[] {command, 1});
            stepper.step(0, SETTLING);
            hand.set(new double[] {command + step, 1});
            double[][] rows = new double[TIMES.length][outputs.size()];
            for (int k = 0; k < TIMES.length; k++) {
                stepper.step(SETTLING + (k == 0 ? 0 : TIMES[k - 1]), SETTLING + TIMES[k]);
                channel(stepper, outputs.stream()).get(rows[k]);
            }
            return rows;
        }
    }

    private static Stepper.Channel channel(Stepper stepper, Stream<String> names) {
        return stepper.channel(
                names.map(name -> stepper.description().variable(name).orElseThrow())
                        .toList());
    }

    /** By squaring a tiny implicit step of the states with the input beside them. */
    private static SimpleMatrix[] unitResponse(JsonNode linear) {
        int n = linear.get("A").size();
        var both = new SimpleMatrix(n + 1, n + 1);
        var seen = new SimpleMatrix(linear.get("D").size(), n + 1);
        for (int j = 0; j <= n; j++) {
            for (int i = 0; i < n; i++) {
                both.set(
                        i,
                        j,
                        linear.get(j < n ? "A" : "B").get(i).get(j < n ? j : 0).asDouble());
            }
            for (int i = 0; i < seen.getNumRows(); i++) {
                seen.set(
                        i,
                        j,
                        linear.get(j < n ? "C" : "D").get(i).get(j < n ? j : 0).asDouble());
            }
        }
        double time = 0x1p-12;
        SimpleMatrix passage =
                SimpleMatrix.identity(n + 1).minus(both.scale(time)).invert();
        SimpleMatrix[] response = new SimpleMatrix[TIMES.length];
        for (int k = 0; k < TIMES.length; k++) {
            for (; time < TIMES[k]; time *= 2) {
                passage = passage.mult(passage);
            }
            response[k] = seen.mult(passage.getColumn(n));
        }
        return response;
    }
}
