package org.heliofmu.harness.reference;

import java.util.List;
import java.util.stream.Collectors;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.Numbers;

/**
 * The outcome of a comparison with a reference.
 *
 * @param instants how many instants were compared
 * @param deviations each variable's worst, the worst of all first
 */
public record Verdict(int instants, List<Deviation> deviations) {
    public boolean passed() {
        return worst().inside();
    }

    public Deviation worst() {
        return deviations.get(0);
    }

    /** What was compared, and which variables are outside the tube. */
    public String summary() {
        String all = deviations.size() + " variables at " + instants + " instants";
        return passed()
                ? all + " are inside the tube"
                : "of " + all + ", outside the tube: "
                        + deviations.stream()
                                .filter(d -> !d.inside())
                                .map(d -> d.variable().name())
                                .collect(Collectors.joining(", "));
    }

    /**
     * Where a variable is farthest from its reference. Values are in the variable's unit.
     *
     * @param distance from the nearest value that the reference takes within the time tolerance
     * @param allowed the value tolerance
     */
    public record Deviation(
            ScalarVariable variable, double time, double actual, double expected, double distance, double allowed) {
        /** How much of the tube is used: more than 1 is outside. */
        public double share() {
            return distance / allowed;
        }

        public boolean inside() {
            return share() <= 1;
        }

        /** The variable, the instant and both values, in words. */
        public String describe() {
            String unit = variable.unit();
            return variable.name() + " at " + Numbers.rounded(time, 12) + " s is " + Numbers.quantity(actual, unit)
                    + ", the reference " + Numbers.quantity(expected, unit) + " (" + Numbers.rounded(100 * share(), 2)
                    + " % of the allowed " + Numbers.quantity(Double.parseDouble(Numbers.rounded(allowed, 3)), unit)
                    + ")";
        }
    }
}
