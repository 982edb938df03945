package org.heliofmu.harness.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.heliofmu.builder.Platform;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.bench.WarmModel.Extent;
import org.heliofmu.harness.fmu.Fmu;

/**
 * A millisecond's step of the DissLoop FMU in a C host, over one evaluation of its equations. A cloud has just come.
 *
 * <p>Just after the irradiance has fallen by a third, each step sets all real inputs and reads all real outputs. The
 * inputs are held, or {@code inletFlow} follows a sine of 1 %. An error above 1 % voids the ratio. An evaluation's
 * cost is that of reading an output after a changed input, less the calls and the computation of outputs; the JVM's
 * cost is taken if it is lower.
 */
enum StepCost {
    HELD(60, 0),
    /** The feed moves at every step, as a controller would move it. */
    CHANGED(10, 0.01);

    private static final int ROUNDS = 20;
    private static final int EVALUATIONS = 500;
    private static final double TIGHT_TOLERANCE = 1e-8;

    /** As a share of an output's size. The default tolerance leaves a tenth of this in the most sensitive output. */
    private static final double LARGEST_ERROR = 0.01;

    /** The host prints two times ahead of the outputs. */
    private static final int FIRST_OUTPUT = 2;

    private final int duration;
    private final double swing;

    StepCost(int duration, double swing) {
        this.duration = duration;
        this.swing = swing;
    }

    Measurement measure(Setup setup) {
        Platform here = Platform.ofThisMachine();
        if (here == Platform.WIN64) {
            throw new RunFailedException("Windows counts processor time too coarsely");
        }
        try (var programs = new Programs();
                Fmu fmu = setup.openLoop()) {
            String host = programs.build("steps.c", here);
            double[] timed = programs.numbers(command(host, fmu, Setup.TOLERANCE, ROUNDS));
            double[] tight = programs.numbers(command(host, fmu, TIGHT_TOLERANCE, 1));
            double error = largestError(timed, tight, reals(fmu, Causality.OUTPUT, "outletTemperature"));
            String accuracy = "outputs within " + Numbers.rounded(100 * error, 2) + " % of a tight run";
            if (!(error <= LARGEST_ERROR)) {
                throw new RunFailedException("the steps are too inexact to count: " + accuracy);
            }
            return Measurement.ofTimes(timed[0], bareEvaluation(timed[1], setup.warmLoop()), accuracy);
        }
    }

    /**
     * FMI cannot ask for the equations without the outputs, so their share is taken from the JVM. In case that share is
     * larger in the library, the result is never more than the JVM's own time.
     */
    private static double bareEvaluation(double withOutputs, WarmModel jvm) {
        List<double[]> points = Collections.nCopies(EVALUATIONS, jvm.start());
        double[] seconds = Turns.least(
                Turns.timing(jvm.evaluating(points, Extent.BARE)),
                Turns.timing(jvm.evaluating(points, Extent.OUTPUTS)));
        return Math.min(withOutputs * Math.min(1, seconds[0] / seconds[1]), seconds[0] / EVALUATIONS);
    }

    private ProcessBuilder command(String host, Fmu fmu, double tolerance, int rounds) {
        List<ScalarVariable> inputs = reals(fmu, Causality.INPUT, "dni", "inletFlow");
        List<String> words = new ArrayList<>(List.of(host));
        words.addAll(Programs.naming(fmu, Platform.ofThisMachine()));
        Stream.of(tolerance, rounds, duration, swing, inputs.size()).forEach(number -> words.add(number.toString()));
        Stream.concat(inputs.stream(), reals(fmu, Causality.OUTPUT, "outletTemperature").stream())
                .forEach(variable -> words.add(Integer.toString(variable.valueReference())));
        return new ProcessBuilder(words);
    }

    /** With those named at the front, in their order. */
    private static List<ScalarVariable> reals(Fmu fmu, Causality causality, String... front) {
        List<String> names = List.of(front);
        return fmu.description().variables(causality).stream()
                .filter(variable -> variable.type() == ScalarVariable.Type.REAL)
                .sorted(Comparator.comparingInt(
                        variable -> names.contains(variable.name()) ? names.indexOf(variable.name()) : names.size()))
                .toList();
    }

    private static double largestError(double[] timed, double[] tight, List<ScalarVariable> outputs) {
        double largest = 0;
        for (int i = FIRST_OUTPUT; i < tight.length; i++) {
            double nominal = outputs.get((i - FIRST_OUTPUT) % outputs.size()).nominal();
            largest = Math.max(largest, Math.abs(timed[i] - tight[i]) / Math.max(Math.abs(tight[i]), nominal));
        }
        return largest;
    }
}
