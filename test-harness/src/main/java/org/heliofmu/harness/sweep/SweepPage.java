package org.heliofmu.harness.sweep;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.report.Clock;
import org.heliofmu.harness.report.DisplayUnit;
import org.heliofmu.harness.report.Page;
import org.heliofmu.harness.report.Table;
import org.heliofmu.harness.report.Tone;
import org.heliofmu.harness.simulate.Experiment;
import org.heliofmu.harness.simulate.Plan;
import org.heliofmu.harness.sweep.RunPicks.Run;
import org.heliofmu.harness.sweep.RunResult.Status;

/** The report of a sweep: each measure over each factor, the extremes, and the runs. */
public final class SweepPage {
    private static final int MAX_KINDS = 10;
    private static final int LEADERS = 50;

    private final ModelDescription model;
    private final SweepTable table;
    private final Design design;
    private final List<Measure> measures;
    private final RunPicks picks;
    private final Page page;

    private SweepPage(ModelDescription model, SweepTable table) {
        this.model = model;
        this.table = table;
        design = table.sweep().design();
        measures = table.sweep().measures();
        picks = new RunPicks(table);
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
        new SweepPlots(model, table).addTo(report.page);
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
                Run best =
                        picks.run(picks.leaders(m, greatest, 1, result -> true).get(0));
                addExtreme(extremes, m, word, best);
                if (!best.result().isClean()) {
                    for (int index : picks.leaders(m, greatest, 1, RunResult::isClean)) {
                        addExtreme(extremes, m, word + " with no warning", picks.run(index));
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
                tone(run.result()),
                List.of(
                        measures.get(measure).heading(),
                        word,
                        unit.number(run.figure(measure)),
                        unit.symbol(),
                        String.valueOf(run.index() + 1),
                        SweepLabels.label(model, run.settings(), -1),
                        warnings(run)));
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
            picks.runsWith(result -> result.status() != Status.OK)
                    .forEach(index -> addRow(rows, picks.run(index), false));
            page.heading("Runs that failed or ended early").table(rows);
        }
    }

    private void runs() {
        Table rows = emptyTable(true);
        IntStream chosen = IntStream.range(0, design.size());
        page.heading("Runs");
        if (design.size() > rows.capacity()) {
            int half = rows.capacity() / 2;
            int each = Math.max(1, Math.min(LEADERS, half / (4 * Math.max(1, measures.size()))));
            chosen = Stream.of(
                            picks.allLeaders(each),
                            picks.spread(result -> !result.isClean(), half / 2),
                            picks.spread(any -> true, half / 2))
                    .flatMapToInt(some -> some)
                    .distinct()
                    .limit(rows.capacity())
                    .sorted();
            page.note("Of the " + design.size() + " runs the table holds the " + each + " least and greatest of each"
                    + " measure, and an even sample of the others. The CSV has all.");
        }
        chosen.forEach(index -> addRow(rows, picks.run(index), true));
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
        RunResult result = run.result();
        List<String> cells = new ArrayList<>(List.of(String.valueOf(run.index() + 1)));
        run.settings()
                .forEach(setting -> cells.add(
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
        Plan plan = table.sweep().planOf(run.index());
        var clock = new Clock(plan.experiment(), plan.epoch());
        return run.result().eachWarning().stream()
                .map(warning -> (Double.isNaN(warning.time()) ? "" : "By " + clock.text(warning.time()) + ", ")
                        + warning.textWithout(model.modelName()))
                .collect(joining("\n"));
    }

    private static Tone tone(RunResult result) {
        return result.isClean() ? Tone.PLAIN : result.status() == Status.FAILED ? Tone.BAD : Tone.WARNING;
    }

    private DisplayUnit unit(Measure measure) {
        return SweepLabels.unit(model, measure);
    }

    private static String heading(String name, DisplayUnit unit) {
        return unit.symbol().isEmpty() ? name : name + " (" + unit.symbol() + ")";
    }
}
