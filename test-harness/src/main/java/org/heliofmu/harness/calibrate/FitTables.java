package org.heliofmu.harness.calibrate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.report.DisplayUnit;

/** The figures of a fit as rows of text, for the terminal and for the page. A table's first row holds its headings. */
public final class FitTables {
    private final Fit fit;
    private final Function<ScalarVariable, DisplayUnit> units;

    FitTables(Fit fit, Function<ScalarVariable, DisplayUnit> units) {
        this.fit = fit;
        this.units = units;
    }

    /** In the units that {@code --set} takes when it is given none. */
    public static FitTables inModelUnits(Fit fit) {
        return new FitTables(fit, variable -> DisplayUnit.of(variable.unit()));
    }

    /** The parameters, the errors, and the Pareto front if there is one. */
    public List<List<List<String>>> all() {
        return Stream.concat(Stream.of(parameters(), errors()), fit.front().map(this::front).stream())
                .toList();
    }

    List<List<String>> parameters() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("parameter", "fitted", "95 % interval", "first guess", "bounds", "unit"));
        for (Fit.Estimate estimate : fit.estimates()) {
            Unknown unknown = estimate.unknown();
            DisplayUnit unit = units.apply(unknown.variable());
            rows.add(List.of(
                    unknown.name(),
                    unit.number(estimate.value()),
                    estimate.isDetermined() ? span(unit, estimate.low(), estimate.high()) : "not determined",
                    unit.number(unknown.start()),
                    span(unit, unknown.low(), unknown.high()),
                    unit.name()));
        }
        return rows;
    }

    /** An error is the model's value less the measurement. */
    List<List<String>> errors() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("file", "use", "variable", "values", "RMS error", "mean", "largest", "RMS before", "unit"));
        for (Comparison file : fit.comparisons()) {
            for (Trace trace : file.traces()) {
                DisplayUnit unit = units.apply(trace.variable()).ofDifferences();
                rows.add(List.of(
                        file.file(),
                        file.fitted() ? "fitted" : "validation",
                        trace.variable().name(),
                        Integer.toString(trace.counted().length),
                        error(unit, trace.rmsError()),
                        error(unit, trace.meanError()),
                        error(unit, trace.largestError()),
                        error(unit, trace.rmsErrorBefore()),
                        unit.name()));
            }
        }
        return rows;
    }

    /** The size of the sample and the criteria, in a sentence. */
    public String statistics() {
        Fit.Statistics figures = fit.statistics();
        return String.format(
                Locale.ROOT,
                "%d measurements, worth about %.0f independent ones. AIC %.1f, or %.1f allowing for correlated errors.",
                figures.size(),
                figures.effectiveSize(),
                figures.aic(),
                figures.correlatedAic());
    }

    List<List<String>> front(Front front) {
        List<String> headings = new ArrayList<>();
        List<DisplayUnit> shown = new ArrayList<>();
        for (Unknown unknown : front.unknowns()) {
            headings.add(unknown.name());
            shown.add(units.apply(unknown.variable()));
        }
        for (Front.Objective objective : front.objectives()) {
            headings.add(objective.name());
            shown.add(units.apply(objective.variable()).ofDifferences());
        }
        List<List<String>> rows = new ArrayList<>(List.of(headings));
        for (Front.Point point : front.points()) {
            double[] numbers = point.row();
            rows.add(IntStream.range(0, numbers.length)
                    .mapToObj(i -> (shown.get(i).number(numbers[i]) + " "
                                    + shown.get(i).name())
                            .strip())
                    .toList());
        }
        return rows;
    }

    private static String span(DisplayUnit unit, double low, double high) {
        return unit.number(low) + " to " + unit.number(high);
    }

    private static String error(DisplayUnit unit, double value) {
        return Double.isNaN(value)
                ? "failed"
                : Numbers.rounded(unit.conversion().apply(value), 4);
    }
}
