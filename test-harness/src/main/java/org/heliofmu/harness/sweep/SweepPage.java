package org.heliofmu.harness.sweep;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.report.Axis;
import org.heliofmu.harness.report.DisplayUnit;
import org.heliofmu.harness.report.Page;
import org.heliofmu.harness.report.Plot;
import org.heliofmu.harness.report.Table;
import org.heliofmu.harness.report.Tone;
import org.heliofmu.harness.simulate.Experiment;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.sweep.RunResult.Status;

/** The report of a sweep: each measure over each factor, the extremes, and the runs. */
public final class SweepPage {
    private static final int MAX_PLOTS = 40;
    private static final int MAX_POINTS = 5000;
    private static final int MAX_LINES = 8;
    private static final int MAX_ROWS = 2000;

    private final ModelDescription model;
    private final SweepTable table;
    private final Design design;
    private final List<Measure> measures;
    private final Page page;

    private record Run(List<Setting> settings, RunResult result) {
        double figure(int measure) {
            return result.status() == Status.OK ? result.figures()[measure] : Double.NaN;
        }
    }

    private SweepPage(ModelDescription model, SweepTable table) {
        this.model = model;
        this.table = table;
        design = table.sweep().design();
        measures = table.sweep().measures();
        page = new Page("Sweep of " + model.modelName());
    }

    public static Page of(ModelDescription model, SweepTable table) {
        var report = new SweepPage(model, table);
        report.settings();
        report.extremes();
        report.plots();
        report.runs();
        return report.page;
    }

    private void settings() {
        Experiment experiment = table.sweep().plan().experiment();
        page.verdict(table.count(Status.OK) == design.size() ? Tone.GOOD : Tone.WARNING, table.tally())
                .setting(
                        "Each run",
                        "from " + Numbers.exact(experiment.start()) + " s to " + Numbers.exact(experiment.stop())
                                + " s, in steps of " + Numbers.rounded(experiment.step(), 7) + " s");
        design.factors().forEach(factor -> page.setting(factor.variable().name(), factor.text()));
        Design.Sampling sampling = design.sampling();
        if (sampling.count() > 0) {
            page.setting(
                    "Samples",
                    sampling.count() + (sampling.latin() ? " in a Latin hypercube" : "") + ", seed " + sampling.seed());
        }
    }

    private void extremes() {
        List<Integer> whole = IntStream.range(0, design.size())
                .filter(run -> table.results().get(run).status() == Status.OK)
                .boxed()
                .toList();
        if (whole.isEmpty()) {
            return;
        }
        var extremes = new Table("measure", "unit", "least", "where", "greatest", "where");
        for (int m = 0; m < measures.size(); m++) {
            int measure = m;
            Comparator<Integer> byFigure =
                    Comparator.comparingDouble(run -> table.results().get(run).figures()[measure]);
            Run least = run(Collections.min(whole, byFigure));
            Run greatest = run(Collections.max(whole, byFigure));
            DisplayUnit unit = unit(measures.get(m));
            extremes.row(
                    measures.get(m).heading(),
                    unit.symbol(),
                    unit.number(least.figure(m)),
                    label(least.settings, -1),
                    unit.number(greatest.figure(m)),
                    label(greatest.settings, -1));
        }
        page.heading("Extremes").table(extremes);
    }

    private void plots() {
        // A stride that shares no divisor with the number of runs meets every level of every factor.
        int stride = (design.size() + MAX_POINTS - 1) / MAX_POINTS;
        while (ArithmeticUtils.gcd(stride, design.size()) > 1) {
            stride++;
        }
        int every = stride;
        List<Run> runs = IntStream.range(0, design.size())
                .filter(run -> run % every == 0)
                .mapToObj(this::run)
                .toList();
        int[] numeric = IntStream.range(0, design.factors().size())
                .filter(f -> design.factors().get(f).variable().type() != Type.STRING)
                .toArray();
        page.heading("Plots");
        if (every > 1) {
            page.note("One run in " + every + " is drawn.");
        }
        int count = measures.size() * numeric.length;
        if (count > MAX_PLOTS) {
            page.note("Only the first " + MAX_PLOTS + " plots are drawn; --measure chooses others.");
        }
        for (int k = 0; k < Math.min(count, MAX_PLOTS); k++) {
            page.plot(plot(runs, k / numeric.length, numeric[k % numeric.length]));
        }
    }

    /** A line for each combination of the other factors if there are few, and else a cloud of points. */
    private Plot plot(List<Run> runs, int measure, int f) {
        Factor factor = design.factors().get(f);
        var x = new Axis(
                factor.variable().name(),
                DisplayUnit.of(model, factor.variable()),
                factor.logarithmic() ? Axis.Scale.LOGARITHMIC : Axis.Scale.LINEAR);
        String heading = measures.get(measure).heading();
        var plot = new Plot(
                heading + " over " + x.label(), x, new Axis(heading, unit(measures.get(measure)), Axis.Scale.LINEAR));
        Map<String, List<Run>> groups = runs.stream()
                .sorted(Comparator.comparingDouble(run -> run.settings.get(f).number()))
                .collect(groupingBy(run -> label(run.settings, f), LinkedHashMap::new, toList()));
        boolean lines = groups.size() <= MAX_LINES && !factor.sampled();
        (groups.size() <= MAX_LINES ? groups : Map.of("", runs)).forEach((label, group) -> {
            double[] xs = group.stream()
                    .mapToDouble(run -> run.settings.get(f).number())
                    .toArray();
            double[] ys = group.stream().mapToDouble(run -> run.figure(measure)).toArray();
            String name = label.isEmpty() ? "runs" : label;
            if (lines) {
                plot.line(name, xs, ys);
            } else {
                plot.points(name, xs, ys);
            }
        });
        return plot;
    }

    private void runs() {
        List<String> headings = new ArrayList<>(List.of("run"));
        design.factors().forEach(f -> headings.add(heading(f.variable().name(), DisplayUnit.of(model, f.variable()))));
        measures.forEach(measure -> headings.add(heading(measure.heading(), unit(measure))));
        headings.addAll(List.of("status", "message"));
        var rows = new Table(headings);
        for (int index = 0; index < Math.min(design.size(), MAX_ROWS); index++) {
            Run run = run(index);
            Status status = run.result.status();
            List<String> cells = new ArrayList<>(List.of(String.valueOf(index + 1)));
            run.settings.forEach(setting -> cells.add(
                    setting.variable().type() == Type.REAL
                            ? DisplayUnit.of(model, setting.variable()).number(setting.number())
                            : setting.text()));
            for (int m = 0; m < measures.size(); m++) {
                cells.add(
                        status == Status.FAILED
                                ? ""
                                : unit(measures.get(m)).number(run.result.figures()[m]));
            }
            cells.addAll(List.of(status.word(), run.result.message()));
            rows.row(status == Status.OK ? Tone.PLAIN : status == Status.FAILED ? Tone.BAD : Tone.WARNING, cells);
        }
        page.heading("Runs").table(rows);
        if (design.size() > MAX_ROWS) {
            page.note("These are the first " + MAX_ROWS + " runs. The CSV has all.");
        }
    }

    private Run run(int index) {
        return new Run(design.settings(index), table.results().get(index));
    }

    /** An integral stays in the model's unit, since that of a temperature in degC would mean nothing. */
    private DisplayUnit unit(Measure measure) {
        return measure.statistic() == Statistic.INTEGRAL
                ? DisplayUnit.of((measure.variable().unit() + " s").strip())
                : DisplayUnit.of(model, measure.variable());
    }

    /** The values of all factors but one. */
    private String label(List<Setting> settings, int except) {
        return IntStream.range(0, settings.size())
                .filter(f -> f != except)
                .mapToObj(settings::get)
                .map(setting -> setting.variable().name() + " = "
                        + (setting.variable().type() == Type.REAL
                                ? DisplayUnit.of(model, setting.variable()).quantity(setting.number())
                                : setting.text()))
                .collect(joining(", "));
    }

    private static String heading(String name, DisplayUnit unit) {
        return unit.symbol().isEmpty() ? name : name + " (" + unit.symbol() + ")";
    }
}
