package org.heliofmu.harness.calibrate;

import java.util.List;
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
    private FitPage() {}

    public static Page of(Fit fit) {
        ModelDescription model = fit.model();
        var tables = new FitTables(fit, variable -> DisplayUnit.of(model, variable));
        Page page = new Page("Calibration of " + model.modelName())
                .verdict(fit.succeeded() ? Tone.GOOD : Tone.BAD, fit.verdict());
        fit.warnings().forEach(warning -> page.verdict(Tone.WARNING, warning));
        fit.held().forEach(setting -> page.setting(setting.variable().name(), setting.text()));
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
        return page;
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

    /** Leaves out the gaps, since a sensor that is read only now and then would leave no line to see. */
    private static void draw(Pen pen, String label, double[] times, double[] values) {
        var envelope = new Envelope(1);
        for (int row = 0; row < times.length; row++) {
            if (!Double.isNaN(values[row])) {
                envelope.add(times[row], new double[] {values[row]});
            }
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
    private interface Pen {
        Plot draw(String label, double[] xs, double[] ys);
    }
}
