package org.heliofmu.harness.calibrate;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.harness.report.Axis;
import org.heliofmu.harness.report.DisplayUnit;
import org.heliofmu.harness.report.Envelope;
import org.heliofmu.harness.report.Page;
import org.heliofmu.harness.report.Plot;
import org.heliofmu.harness.report.Table;
import org.heliofmu.harness.report.Tone;

/** The report of a fit: its tables, and for each file the model over the measurements. */
public final class FitPage {
    /** A gap is longer than so many of the usual spacings: where cells are empty, and where the rows themselves lack. */
    private static final double GAP_OF_CELLS = 1.5;

    private static final double GAP_OF_ROWS = 10;

    private FitPage() {}

    public static Page of(Fit fit) {
        Page page = new Page("Calibration of " + fit.model().modelName());
        // That a search has converged says nothing of the model. Only a prediction can.
        boolean predicts = fit.comparisons().stream().anyMatch(file -> !file.fitted());
        addVerdicts(page, fit, predicts ? Tone.GOOD : Tone.PLAIN);
        if (!predicts) {
            page.verdict(Tone.PLAIN, "No prediction was tried; --validate names a file for that.");
        }
        fit.held().forEach(setting -> page.setting(setting.variable().name(), setting.text()));
        addSections(page, fit);
        return page;
    }

    static void addVerdicts(Page page, Fit fit, Tone ofSuccess) {
        List<String> failures = Predictions.failures(fit);
        List<String> warnings = fit.warnings();
        failures.forEach(failure -> page.verdict(Tone.BAD, failure));
        page.verdict(!fit.succeeded() ? Tone.BAD : warnings.isEmpty() ? ofSuccess : Tone.PLAIN, fit.verdict());
        warnings.stream()
                .filter(warning -> !failures.contains(warning))
                .forEach(warning -> page.verdict(Tone.WARNING, warning));
    }

    static void addSections(Page page, Fit fit) {
        ModelDescription model = fit.model();
        var tables = new FitTables(fit, variable -> DisplayUnit.of(model, variable));
        page.heading("Parameters").table(Table.of(tables.parameters())).note(tables.statistics());
        page.heading("Errors").table(Table.of(tables.errors()));
        fit.front().ifPresent(front -> {
            page.heading("Pareto front");
            plotFront(page, model, front);
            page.table(Table.of(tables.front(front)));
        });
        for (int i = 0; i < fit.comparisons().size(); i++) {
            Comparison file = fit.comparisons().get(i);
            page.heading("File " + (i + 1) + (file.fitted() ? ", fitted: " : ", for validation: ") + file.file());
            file.traces().forEach(trace -> plotTrace(page, model, file, trace));
        }
    }

    private static void plotTrace(Page page, ModelDescription model, Comparison file, Trace trace) {
        String name = trace.variable().name();
        Axis axis = Axis.of(model, trace.variable());
        double[] times = file.times();
        Plot values =
                new Plot(name, Axis.time(), axis).describe(trace.variable().description());
        draw(values::line, "measured", times, trace.measured());
        draw(values::line, "fitted model", times, trace.after());
        draw(values::dashed, "first guess", times, trace.before());
        Plot errors = new Plot("Error of " + name, Axis.time(), axis.ofDifferences())
                .describe("The fitted model less the measurement");
        draw(errors::line, "error", times, MathArrays.ebeSubtract(trace.after(), trace.measured()));
        for (Plot plot : List.of(values, errors)) {
            page.plot(file.settled() > times[0] ? plot.mark("settled", file.settled()) : plot);
        }
    }

    /**
     * Breaks the line where values are missing. That is judged by their usual spacing, since a sensor that is read only
     * now and then would else leave no line to see.
     */
    static void draw(Pen pen, String label, double[] times, double[] values) {
        int[] rows = IntStream.range(0, times.length)
                .filter(row -> !Double.isNaN(values[row]))
                .toArray();
        double[] spacings = IntStream.range(1, rows.length)
                .mapToDouble(i -> times[rows[i]] - times[rows[i - 1]])
                .filter(spacing -> spacing > 0)
                .sorted()
                .toArray();
        double usual = spacings.length == 0 ? 0 : spacings[(spacings.length - 1) / 2];
        var envelope = new Envelope(1);
        for (int i = 0; i < rows.length; i++) {
            double before = times[rows[Math.max(0, i - 1)]];
            boolean emptyCells = i > 0 && rows[i] > rows[i - 1] + 1;
            if (times[rows[i]] - before > (emptyCells ? GAP_OF_CELLS : GAP_OF_ROWS) * usual) {
                envelope.gap();
            }
            envelope.add(times[rows[i]], new double[] {values[rows[i]]});
        }
        pen.draw(label, envelope.times(), envelope.values(0));
    }

    /** Each further objective against the first. */
    private static void plotFront(Page page, ModelDescription model, Front front) {
        for (int k = 1; k < front.objectives().size(); k++) {
            List<Front.Point> chosen = List.of(front.chosen());
            page.plot(new Plot(front.objectives().get(k).name(), axis(model, front, 0), axis(model, front, k))
                    .points("front", errors(front.points(), 0), errors(front.points(), k))
                    .crosses("chosen", errors(chosen, 0), errors(chosen, k)));
        }
    }

    private static Axis axis(ModelDescription model, Front front, int k) {
        Front.Objective objective = front.objectives().get(k);
        return new Axis(
                objective.name(), DisplayUnit.of(model, objective.variable()).ofDifferences(), Axis.Scale.LINEAR);
    }

    private static double[] errors(List<Front.Point> points, int k) {
        return points.stream().mapToDouble(point -> point.errors()[k]).toArray();
    }

    @FunctionalInterface
    interface Pen {
        Plot draw(String label, double[] xs, double[] ys);
    }
}
