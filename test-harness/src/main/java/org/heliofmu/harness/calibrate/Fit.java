package org.heliofmu.harness.calibrate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.ssp.ParameterSet;

/**
 * The result of a calibration. All values are in the model's units.
 *
 * @param method the search, in words
 * @param converged false if the limit of iterations ended it
 * @param held the other values that were set
 * @param comparisons the fitted files, then those for validation
 * @param front only if there were several objectives
 */
public record Fit(
        ModelDescription model,
        String method,
        boolean converged,
        List<Estimate> estimates,
        List<Setting> held,
        Statistics statistics,
        List<Comparison> comparisons,
        Optional<Front> front,
        Effort effort) {
    /** With fewer independent measurements for each parameter than this, intervals are rough. */
    private static final double FEW = 10;

    /**
     * A fitted value.
     *
     * @param halfWidth of its 95 % interval; infinite if the data do not determine it
     * @param hasEffect whether it moves any measured variable by more than the solver's noise
     */
    public record Estimate(Unknown unknown, double value, double halfWidth, boolean hasEffect) {
        /** The lower end of the interval, within the bounds. */
        public double low() {
            return unknown.within(value - halfWidth);
        }

        public double high() {
            return unknown.within(value + halfWidth);
        }

        public boolean isDetermined() {
            return Double.isFinite(halfWidth);
        }

        public boolean isAtBound() {
            return value == unknown.low() || value == unknown.high();
        }
    }

    /**
     * What the errors and slopes at the best point say.
     *
     * @param effectiveSize how many independent measurements all are worth
     * @param aic Akaike's criterion, which takes the errors to be independent
     * @param correlatedAic the same with Takeuchi's penalty, which does not
     * @param inseparable sets of parameters whose changes can cancel
     * @param collinear sets of parameters whose changes can nearly cancel
     */
    public record Statistics(
            int size,
            double effectiveSize,
            double aic,
            double correlatedAic,
            List<List<String>> inseparable,
            List<List<String>> collinear) {}

    /** The runs of the search, each of one file, and how many of them failed. */
    public record Effort(int runs, int failures, String lastFailure) {}

    /** Whether the search came to its end, and the fitted model ran through every file. */
    public boolean succeeded() {
        return converged && comparisons.stream().allMatch(file -> file.failure().isEmpty());
    }

    /** How the search ended, in a sentence. */
    public String verdict() {
        return (converged ? "Converged" : "Reached the limit of --iterations without converging") + " after "
                + effort.runs() + " runs of " + method + ".";
    }

    /** What must be known before the values are used, a sentence each. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(Predictions.failures(this));
        for (Estimate estimate : estimates) {
            String name = estimate.unknown().name();
            if (!estimate.hasEffect()) {
                warnings.add(name + " has no effect on what is measured that stands above the solver's noise.");
            } else if (estimate.isAtBound()) {
                warnings.add(name + " ended at its "
                        + (estimate.value() == estimate.unknown().low() ? "lower" : "upper") + " bound.");
            }
        }
        for (List<String> names : statistics.inseparable()) {
            warnings.add("The data cannot tell apart " + listed(names) + ": other values fit as well.");
        }
        for (List<String> names : statistics.collinear()) {
            warnings.add("The data can hardly tell apart " + listed(names) + ": their changes nearly cancel.");
        }
        if (statistics.effectiveSize() < FEW * estimates.size()) {
            warnings.add("The measurements are worth fewer than ten independent ones for each parameter, so the"
                    + " intervals are rough.");
        }
        if (effort.failures() > 0) {
            warnings.add("The search went round " + effort.failures() + " runs that failed, the last on "
                    + effort.lastFailure());
        }
        comparisons.stream()
                .filter(file -> !file.failure().isEmpty())
                .forEach(file -> warnings.add("The fitted model fails on " + file.failure()));
        return warnings;
    }

    /**
     * The fitted values, and the held ones, without which they would not give the same fit. Held inputs are left out:
     * they belong to the experiment.
     */
    public ParameterSet parameterSet() {
        List<Setting> kept = held.stream()
                .filter(setting -> setting.variable().causality() != Causality.INPUT)
                .toList();
        List<Setting> all = Stream.concat(
                        estimates.stream().map(estimate -> estimate.unknown().at(estimate.value())), kept.stream())
                .toList();
        List<String> sentences = new ArrayList<>();
        sentences.add("Fitted: "
                + listed(estimates.stream().map(e -> e.unknown().name()).toList()) + ".");
        comparisons.stream().filter(file -> file.failure().isEmpty()).forEach(file -> sentences.add(origin(file)));
        if (!kept.isEmpty()) {
            sentences.add("Held, not fitted: "
                    + listed(kept.stream().map(s -> s.variable().name()).toList()) + ".");
        }
        sentences.add(verdict());
        estimates.stream()
                .filter(estimate -> !estimate.isDetermined())
                .forEach(estimate -> sentences.add(
                        "The data do not determine " + estimate.unknown().name() + "."));
        return ParameterSet.of(model.modelName() + ", fitted", model, all)
                .describedAs(String.join(" ", sentences).replaceAll("\\p{Cc}", "?"));
    }

    /** Without its folder, which means nothing to those who get the file. */
    private static String origin(Comparison file) {
        List<String> errors = file.traces().stream()
                .map(trace -> Numbers.rounded(trace.rmsError(), 3)
                        + (" " + trace.variable().unit()).stripTrailing() + " in "
                        + trace.variable().name())
                .toList();
        return (file.fitted() ? "Fitted on " : "Validated on ") + FilenameUtils.getName(file.file()) + " from "
                + Numbers.exact(Math.max(file.settled(), file.times()[0])) + " s to "
                + Numbers.exact(file.times()[file.times().length - 1]) + " s, with an RMS error of " + listed(errors)
                + ".";
    }

    static String listed(List<String> names) {
        int last = names.size() - 1;
        return last == 0
                ? names.get(0)
                : names.stream().limit(last).collect(Collectors.joining(", ")) + " and " + names.get(last);
    }
}
