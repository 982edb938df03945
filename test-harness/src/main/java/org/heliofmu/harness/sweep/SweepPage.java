package org.heliofmu.harness.sweep;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.report.Axis;
import org.heliofmu.harness.report.Clock;
import org.heliofmu.harness.report.DisplayUnit;
import org.heliofmu.harness.report.Page;
import org.heliofmu.harness.report.Plot;
import org.heliofmu.harness.report.Table;
import org.heliofmu.harness.report.Tone;
import org.heliofmu.harness.report.Warning;
import org.heliofmu.harness.simulate.Experiment;
import org.heliofmu.harness.simulate.Plan;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.sweep.RunResult.Status;

/** The report of a sweep: each measure over each factor, the extremes, and the runs. */
public final class SweepPage {
    private static final int MAX_PLOTS = 40;
    private static final int MAX_POINTS = 5000;
    private static final int MAX_LINES = 8;
    private static final int MAX_KINDS = 10;
    private static final int LEADERS = 50;

    private final ModelDescription model;
    private final SweepTable table;
    private final Design design;
    private final List<Measure> measures;
    private final Page page;

    /** What pointing tells of each run that is drawn, and by its index where in this list that is. */
    private final List<String> names = new ArrayList<>();

    private final Map<Integer, Integer> places = new HashMap<>();
    private final Map<String, Integer> weatherNumbers = new HashMap<>();

    private record Run(int index, List<Setting> settings, RunResult result) {
        double figure(int measure) {
            return result.status() == Status.OK ? result.figures()[measure] : Double.NaN;
        }
    }

    private SweepPage(ModelDescription model, SweepTable table) {
        this.model = model;
        this.table = table;
        design = table.sweep().design();
        measures = table.sweep().measures();
        table.sweep().weathers().keySet().forEach(file -> weatherNumbers.put(file, weatherNumbers.size() + 1));
        page = new Page("Sweep of " + model.modelName());
    }

    /** With the usual percentiles, if the sweep has samples or weather files. */
    public static Page of(ModelDescription model, SweepTable table) {
        return of(model, table, SweepSummary.usualLevels(table.sweep().design()));
    }

    /** With {@link Percentiles} at these levels. */
    public static Page of(ModelDescription model, SweepTable table, List<Double> levels) {
        var report = new SweepPage(model, table);
        report.settings();
        new SweepSummary(model, table, levels).sections().forEach(report::summary);
        report.extremes();
        report.troubles();
        report.plots();
        report.runs();
        return report.page;
    }

    private void settings() {
        boolean clean = table.results().stream().allMatch(RunResult::isClean);
        Tone tone = clean ? Tone.GOOD : table.count(Status.FAILED) > 0 ? Tone.BAD : Tone.WARNING;
        page.verdict(tone, table.tally() + (clean ? ", with no warnings" : "")).setting("Each run", times());
        table.sweep().unequalDurations().ifPresent(text -> page.verdict(Tone.WARNING, text));
        design.factors().forEach(factor -> page.setting(factor.variable().name(), factor.text()));
        Design.Sampling sampling = design.sampling();
        if (sampling.count() > 0) {
            page.setting(
                    "Samples",
                    sampling.count()
                            + (sampling.latin() ? " in a Latin hypercube" : "")
                            + (sampling.sobol() ? " for Sobol indices" : "")
                            + ", seed " + sampling.seed());
        }
    }

    private String times() {
        List<String> kinds = eachPlan(times -> "from " + Numbers.exact(times.start()) + " s to "
                + Numbers.exact(times.stop()) + " s, in steps of " + Numbers.rounded(times.step(), 7) + " s");
        return kinds.size() == 1
                ? kinds.get(0)
                : "by its weather file: " + String.join("; ", kinds.subList(0, Math.min(MAX_KINDS, kinds.size())))
                        + (kinds.size() > MAX_KINDS ? "; and others" : "");
    }

    private List<String> eachPlan(Function<Experiment, String> wording) {
        return table.sweep().plans().stream()
                .map(plan -> wording.apply(plan.experiment()))
                .distinct()
                .toList();
    }

    private void summary(SweepSummary.Section section) {
        page.heading(section.title()).note(section.meaning());
        section.doubts().forEach(page::note);
        if (section.rows().size() > 1) {
            page.table(Table.of(section.rows()));
        }
    }

    /** Of the runs that came to their end; and if one with warnings holds an extreme, also of those without. */
    private void extremes() {
        if (table.count(Status.OK) == 0) {
            return;
        }
        var extremes = new Table("measure", "extreme", "value", "unit", "run", "where", "warnings");
        for (int m = 0; m < measures.size(); m++) {
            for (boolean greatest : new boolean[] {false, true}) {
                String word = greatest ? "greatest" : "least";
                Run best = run(leaders(m, greatest, 1, result -> true).get(0));
                addExtreme(extremes, m, word, best);
                if (!best.result.isClean()) {
                    for (int index : leaders(m, greatest, 1, RunResult::isClean)) {
                        addExtreme(extremes, m, word + " with no warning", run(index));
                    }
                }
            }
        }
        page.heading("Extremes")
                .table(extremes)
                .footnote("A run's min, max, mean and integral are those of its rows, "
                        + String.join(" or ", eachPlan(times -> Numbers.rounded(times.step(), 7)))
                        + " s apart, as in the CSV.");
    }

    private void addExtreme(Table extremes, int measure, String word, Run run) {
        DisplayUnit unit = unit(measures.get(measure));
        extremes.row(
                tone(run.result),
                List.of(
                        measures.get(measure).heading(),
                        word,
                        unit.number(run.figure(measure)),
                        unit.symbol(),
                        String.valueOf(run.index + 1),
                        label(model, run.settings, -1),
                        warnings(run)));
    }

    /** The whole runs with the least or the greatest figures, the best first, and of equals the earliest. */
    private List<Integer> leaders(int measure, boolean greatest, int count, Predicate<RunResult> allowed) {
        Comparator<Integer> better = Comparator.<Integer>comparingDouble(
                        run -> (greatest ? -1 : 1) * table.results().get(run).figures()[measure])
                .thenComparing(run -> run);
        var leaders = new TreeSet<>(better);
        runsWith(allowed.and(result -> result.status() == Status.OK)).forEach(run -> {
            if (leaders.size() < count || better.compare(run, leaders.last()) < 0) {
                leaders.add(run);
            }
            if (leaders.size() > count) {
                leaders.pollLast();
            }
        });
        return List.copyOf(leaders);
    }

    private IntStream allLeaders(int count) {
        return IntStream.range(0, 2 * measures.size())
                .flatMap(k -> Stream.<Predicate<RunResult>>of(result -> true, RunResult::isClean)
                        .flatMap(allowed -> leaders(k / 2, k % 2 == 1, count, allowed).stream())
                        .mapToInt(run -> run));
    }

    private IntStream runsWith(Predicate<RunResult> test) {
        return IntStream.range(0, design.size())
                .filter(run -> test.test(table.results().get(run)));
    }

    /** Counts the runs by warning, and lists those that did not come to their end. */
    private void troubles() {
        Map<String, String> texts = new HashMap<>();
        Map<String, Integer> counts = new LinkedHashMap<>();
        table.results()
                .forEach(result -> result.eachWarning().stream()
                        .map(warning -> {
                            String text = warning.textWithout(model.modelName());
                            // A flag that was raised with many others comes without its description.
                            String flag =
                                    Double.isNaN(warning.time()) ? text : text.replaceFirst("(?s)^(\\S+): .*", "$1");
                            texts.merge(flag, text, (known, other) -> known.equals(flag) ? other : known);
                            return flag;
                        })
                        .distinct()
                        .forEach(flag -> counts.merge(flag, 1, Integer::sum)));
        if (!counts.isEmpty()) {
            String kinds = counts.entrySet().stream()
                    .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                    .limit(MAX_KINDS)
                    .map(kind ->
                            kind.getValue() + (kind.getValue() == 1 ? " run: " : " runs: ") + texts.get(kind.getKey()))
                    .collect(joining("\n"));
            int others = counts.size() - MAX_KINDS;
            page.verdict(Tone.WARNING, kinds + (others > 0 ? "\nAnd " + others + " more in the table of runs." : ""));
        }
        if (table.count(Status.OK) < design.size()) {
            Table rows = emptyTable(false);
            runsWith(result -> result.status() != Status.OK).forEach(index -> addRow(rows, run(index), false));
            page.heading("Runs that failed or ended early").table(rows);
        }
    }

    /** About so many of the runs that pass the test. */
    private IntStream spread(Predicate<RunResult> test, int most) {
        int[] runs = runsWith(test).toArray();
        // A stride that shares no divisor with the number of runs meets every level of every factor.
        int stride = Math.max(1, (runs.length + most - 1) / most);
        while (ArithmeticUtils.gcd(stride, design.size()) > 1) {
            stride++;
        }
        int every = stride;
        return IntStream.range(0, runs.length).filter(i -> i % every == 0).map(i -> runs[i]);
    }

    private void plots() {
        List<Run> runs = Stream.of(
                        spread(result -> true, MAX_POINTS),
                        spread(result -> result.status() != Status.OK, MAX_POINTS),
                        spread(result -> result.status() == Status.OK && !result.isClean(), MAX_POINTS / 5),
                        allLeaders(1))
                .flatMapToInt(some -> some)
                .distinct()
                .sorted()
                .mapToObj(this::run)
                .toList();
        runs.forEach(run -> {
            places.put(run.index, names.size());
            names.add(name(run));
        });
        int[] drawn = IntStream.range(0, design.factors().size())
                .filter(f -> design.factors().get(f).variable().type() != Type.STRING
                        || WeatherFiles.isVariedBy(design.factors().get(f)))
                .toArray();
        page.heading("Plots");
        if (runs.size() < design.size()) {
            page.note(runs.size() + " of the " + design.size() + " runs are drawn, the extremes among them.");
        }
        int count = measures.size() * drawn.length;
        if (count > MAX_PLOTS) {
            page.note("Only the first " + MAX_PLOTS + " plots are drawn; --measure chooses others.");
        }
        for (int k = 0; k < Math.min(count, MAX_PLOTS); k++) {
            page.plot(plot(runs, k / drawn.length, drawn[k % drawn.length]));
        }
    }

    /** A line for each combination of the other factors if there are few, and else a cloud of points. */
    private Plot plot(List<Run> runs, int measure, int f) {
        Factor factor = design.factors().get(f);
        boolean files = WeatherFiles.isVariedBy(factor);
        var x = new Axis(
                files ? "weather file, in the order given" : factor.variable().name(),
                DisplayUnit.of(model, factor.variable()),
                factor.logarithmic() ? Axis.Scale.LOGARITHMIC : Axis.Scale.LINEAR);
        String heading = measures.get(measure).heading();
        var plot = new Plot(
                heading + " over " + x.label(), x, new Axis(heading, unit(measures.get(measure)), Axis.Scale.LINEAR));
        Map<String, List<Run>> groups = runs.stream()
                .sorted(Comparator.comparingDouble(run -> position(run, f)))
                .collect(groupingBy(run -> label(model, run.settings, f), LinkedHashMap::new, toList()));
        boolean lines = groups.size() <= MAX_LINES && !factor.sampled() && !files;
        (groups.size() <= MAX_LINES ? groups : Map.of("", runs)).forEach((label, group) -> {
            String name = label.isEmpty() ? "runs" : label;
            if (lines) {
                plot.line(name, settings(group, f), figures(group, measure));
            } else {
                plot.points(name, settings(group, f), figures(group, measure));
            }
            plot.named(names, places(group));
        });
        List<Run> warned = runs.stream()
                .filter(run -> run.result.status() == Status.OK && !run.result.isClean())
                .toList();
        if (!warned.isEmpty()) {
            plot.crosses("with warnings", settings(warned, f), figures(warned, measure))
                    .named(names, places(warned))
                    .toned(Tone.WARNING);
        }
        List<Run> lost =
                runs.stream().filter(run -> run.result.status() != Status.OK).toList();
        if (!lost.isEmpty()) {
            plot.ticks("failed or ended early", settings(lost, f))
                    .named(names, places(lost))
                    .toned(Tone.BAD);
        }
        return plot;
    }

    private double[] settings(List<Run> runs, int factor) {
        return runs.stream().mapToDouble(run -> position(run, factor)).toArray();
    }

    /** A weather file is drawn at its number in the list. */
    private double position(Run run, int factor) {
        Setting setting = run.settings.get(factor);
        return setting.variable().type() == Type.STRING
                ? weatherNumbers.getOrDefault(setting.text(), 0)
                : setting.number();
    }

    private static double[] figures(List<Run> runs, int measure) {
        return runs.stream().mapToDouble(run -> run.figure(measure)).toArray();
    }

    private int[] places(List<Run> runs) {
        return runs.stream().mapToInt(run -> places.getOrDefault(run.index, 0)).toArray();
    }

    private String name(Run run) {
        RunResult result = run.result;
        String state = result.status() != Status.OK
                ? result.status().word()
                : Warning.counted(result.eachWarning().size());
        return "run " + (run.index + 1) + ": " + label(model, run.settings, -1)
                + (result.isClean() ? "" : "; " + state);
    }

    private void runs() {
        Table rows = emptyTable(true);
        IntStream chosen = IntStream.range(0, design.size());
        page.heading("Runs");
        if (design.size() > rows.capacity()) {
            int half = rows.capacity() / 2;
            int each = Math.max(1, Math.min(LEADERS, half / (4 * Math.max(1, measures.size()))));
            chosen = Stream.of(
                            allLeaders(each),
                            spread(result -> !result.isClean(), half / 2),
                            spread(any -> true, half / 2))
                    .flatMapToInt(some -> some)
                    .distinct()
                    .limit(rows.capacity())
                    .sorted();
            page.note("Of the " + design.size() + " runs the table holds the " + each + " least and greatest of each"
                    + " measure, and an even sample of the others. The CSV has all.");
        }
        chosen.forEach(index -> addRow(rows, run(index), true));
        page.table(rows);
    }

    private Table emptyTable(boolean measured) {
        List<String> headings = new ArrayList<>(List.of("run"));
        design.factors().forEach(f -> headings.add(heading(f.variable().name(), DisplayUnit.of(model, f.variable()))));
        if (measured) {
            measures.forEach(measure -> headings.add(heading(measure.heading(), unit(measure))));
        }
        headings.addAll(List.of("status", "warnings", "messages"));
        return new Table(headings);
    }

    private void addRow(Table rows, Run run, boolean measured) {
        RunResult result = run.result;
        List<String> cells = new ArrayList<>(List.of(String.valueOf(run.index + 1)));
        run.settings.forEach(setting -> cells.add(
                setting.variable().type() == Type.REAL
                        ? DisplayUnit.of(model, setting.variable()).number(setting.number())
                        : setting.text()));
        double[] keys = new double[measured ? cells.size() + measures.size() : 0];
        Arrays.fill(keys, Double.NaN);
        // The figures of a part of a run are left to the CSV: sorted among the others, they could pass for the best.
        for (int m = 0; measured && m < measures.size(); m++) {
            keys[cells.size()] = unit(measures.get(m)).conversion().apply(run.figure(m));
            cells.add(result.status() == Status.OK ? unit(measures.get(m)).number(run.figure(m)) : "");
        }
        String reason = result.status() == Status.OK ? "" : result.message();
        cells.addAll(List.of(
                result.status().word(),
                String.valueOf(result.eachWarning().size()),
                (reason + "\n" + warnings(run)).strip()));
        rows.row(tone(result), cells, keys);
    }

    private String warnings(Run run) {
        Plan plan = table.sweep().planOf(run.index);
        var clock = new Clock(plan.experiment(), plan.epoch());
        return run.result.eachWarning().stream()
                .map(warning -> (Double.isNaN(warning.time()) ? "" : "By " + clock.text(warning.time()) + ", ")
                        + warning.textWithout(model.modelName()))
                .collect(joining("\n"));
    }

    private static Tone tone(RunResult result) {
        return result.isClean() ? Tone.PLAIN : result.status() == Status.FAILED ? Tone.BAD : Tone.WARNING;
    }

    private Run run(int index) {
        return new Run(index, design.settings(index), table.results().get(index));
    }

    private DisplayUnit unit(Measure measure) {
        return unit(model, measure);
    }

    /** An integral stays in the model's unit, since that of a temperature in degC would mean nothing. */
    static DisplayUnit unit(ModelDescription model, Measure measure) {
        return measure.statistic() == Statistic.INTEGRAL
                ? DisplayUnit.of((measure.variable().unit() + " s").strip())
                : DisplayUnit.of(model, measure.variable());
    }

    /** The values of all factors but one. */
    static String label(ModelDescription model, List<Setting> settings, int except) {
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
