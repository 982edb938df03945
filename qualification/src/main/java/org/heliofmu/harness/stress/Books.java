package org.heliofmu.harness.stress;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heliofmu.description.ScalarVariable;

/**
 * A balance of mass, energy or carbon, kept from the running totals among a model's outputs. Its gap is counted against the
 * largest amount stored, plus half of all that has crossed the boundary in either direction.
 */
final class Books {
    private static final Map<String, Integer> MASS = Map.of("suppliedMass", 1, "deliveredMass", -1);
    private static final Map<String, Integer> CARBON = Map.of("suppliedCarbon", 1, "deliveredCarbon", -1);
    private static final Map<String, Integer> ENERGY = Map.of(
            "suppliedEnergy", 1,
            "absorbedEnergy", 1,
            "auxiliaryEnergy", 1,
            "deliveredEnergy", -1,
            "electricalEnergy", -1,
            "shaftEnergy", -1,
            "lostEnergy", -1);

    private static final int NO_STORE = -1;

    private final int stored;
    private final int[] signs;
    private final double[] last;
    private double opening = Double.NaN;
    private double largestStored;
    private double turnover;
    private double largestGap;

    private Books(int stored, int[] signs) {
        this.stored = stored;
        this.signs = signs;
        last = new double[signs.length];
    }

    /** Empty unless the model says what it stores. Without totals, it is taken to be closed. */
    static Optional<Books> ofMass(List<ScalarVariable> outputs) {
        return of(outputs, "storedMass", MASS);
    }

    static Optional<Books> ofEnergy(List<ScalarVariable> outputs) {
        return of(outputs, "storedEnergy", ENERGY);
    }

    /** Empty unless the model burns a fuel. Its gas stores no carbon. */
    static Optional<Books> ofCarbon(List<ScalarVariable> outputs) {
        int[] signs = signs(outputs, CARBON);
        return Arrays.stream(signs).anyMatch(sign -> sign != 0)
                ? Optional.of(new Books(NO_STORE, signs))
                : Optional.empty();
    }

    private static int[] signs(List<ScalarVariable> outputs, Map<String, Integer> totals) {
        return outputs.stream()
                .mapToInt(output -> totals.getOrDefault(output.name(), 0))
                .toArray();
    }

    private static Optional<Books> of(List<ScalarVariable> outputs, String store, Map<String, Integer> totals) {
        List<String> names = outputs.stream().map(ScalarVariable::name).toList();

        return names.contains(store)
                ? Optional.of(new Books(names.indexOf(store), signs(outputs, totals)))
                : Optional.empty();
    }

    /** Enters the outputs at one instant, and gives the gap as a share. The first entry opens the books. */
    double enter(double[] outputs) {
        boolean opens = Double.isNaN(opening);
        double store = stored == NO_STORE ? 0 : outputs[stored];
        double balance = -store;
        for (int i = 0; i < signs.length; i++) {
            balance += signs[i] * outputs[i];
            turnover += opens || signs[i] == 0 ? 0 : Math.abs(outputs[i] - last[i]) / 2;
            last[i] = outputs[i];
        }
        opening = opens ? balance : opening;
        largestStored = Math.max(largestStored, Math.abs(store));
        // A fire that has died away leaves amounts below the normal numbers, which have too few digits to compare.
        double gap =
                balance == opening ? 0 : Math.abs(balance - opening) / (largestStored + turnover + Double.MIN_NORMAL);
        largestGap = Math.max(largestGap, gap);
        return gap;
    }

    double largestGap() {
        return largestGap;
    }
}
