package org.heliofmu.harness.governor;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heliofmu.harness.Numbers;

/** A standard governor that is fitted to a plant. Its errors are shares of the plant's largest response in the fitted span. */
public final class Equivalent {
    private static final int DIGITS = 4;

    private final Structure structure;
    private final StepTrial trial;
    private final double[] unknowns;
    private final double[] response;

    Equivalent(Structure structure, StepTrial trial) {
        this.structure = structure;
        this.trial = trial;
        // The errors are those of the parameters as they are printed.
        unknowns = Arrays.stream(ResponseFitter.fit(structure, trial))
                .map(Equivalent::rounded)
                .toArray();
        response = structure.respond(unknowns, trial.fall().length);
    }

    /** IEEEG1 or TGOV1. */
    public String name() {
        return structure.name();
    }

    /** In seconds and per unit of the plant's rating, in the order of PSS/E. */
    public Map<String, Double> parameters() {
        return parameters(trial.rating());
    }

    private Map<String, Double> parameters(double base) {
        Map<String, Double> parameters =
                new LinkedHashMap<>(structure.parameters(unknowns, trial, trial.rating() / base));
        parameters.replaceAll((name, value) -> rounded(value));
        return parameters;
    }

    /** A record of a PSS/E .dyr file for machine 1 of a bus, in per unit of that machine's base in VA. */
    public String dyr(int bus, double base) {
        // An IEEEG1 first names the machine of its second shaft, of which there is none.
        String head = bus + " '" + name() + "' 1 " + (structure == Structure.IEEEG1 ? "0 0 " : "");
        return parameters(base).values().stream().map(Numbers::exact).collect(Collectors.joining(" ", head, " /\n"));
    }

    /** Over both steps, within the fitted span. */
    public double rmsError() {
        return Math.sqrt(Arrays.stream(errors(0, trial.fitted()))
                .map(error -> error * error)
                .average()
                .orElseThrow());
    }

    /** Within the fitted span. */
    public double largestError() {
        return Arrays.stream(errors(0, trial.fitted())).max().orElseThrow();
    }

    /** From the end of the fitted span until the plant is no longer followed. */
    public double largestLaterError() {
        return Arrays.stream(errors(trial.fitted(), response.length)).max().orElseThrow();
    }

    /** Its answer to the fall; that to the rise is the opposite. */
    double answer(int sample) {
        return response[sample] * trial.deviation();
    }

    private double[] errors(int from, int to) {
        double peak = trial.peak();
        return IntStream.range(from, to)
                .mapToObj(k -> new double[] {answer(k) - trial.fall()[k], -answer(k) - trial.rise()[k]})
                .flatMapToDouble(Arrays::stream)
                .map(error -> Math.abs(error) / peak)
                .toArray();
    }

    private static double rounded(double value) {
        return Double.parseDouble(Numbers.rounded(value, DIGITS));
    }
}
