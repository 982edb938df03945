package org.heliofmu.harness.sweep;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.harness.report.Axis;
import org.heliofmu.harness.report.DisplayUnit;
import org.heliofmu.harness.report.Page;
import org.heliofmu.harness.report.Plot;
import org.heliofmu.harness.report.Tone;
import org.heliofmu.harness.report.Warning;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.sweep.RunPicks.Run;
import org.heliofmu.harness.sweep.RunResult.Status;

/** The plots on the page of a sweep: each measure over each factor. */
final class SweepPlots {
    private static final int MAX_PLOTS = 40;
    private static final int MAX_POINTS = 5000;
    private static final int MAX_LINES = 8;

    private final ModelDescription model;
    private final Design design;
    private final List<Measure> measures;
    private final RunPicks picks;

    /** What pointing tells of each run that is drawn, and by its index where in this list that is. */
    private final List<String> names = new ArrayList<>();

    private final Map<Integer, Integer> places = new HashMap<>();
    private final Map<String, Integer> weatherNumbers = new HashMap<>();

    SweepPlots(ModelDescription model, SweepTable table) {
        this.model = model;
        design = table.sweep().design();
        measures = table.sweep().measures();
        picks = new RunPicks(table);
        table.sweep().weathers().keySet().forEach(file -> weatherNumbers.put(file, weatherNumbers.size() + 1));
    }

    void addTo(Page page) {
        List<Run> runs = Stream.of(
                        picks.spread(result -> true, MAX_POINTS),
                        picks.spread(result -> result.status() != Status.OK, MAX_POINTS),
                        picks.spread(result -> result.status() == Status.OK && !result.isClean(), MAX_POINTS / 5),
                        picks.allLeaders(1))
                .flatMapToInt(some -> some)
                .distinct()
                .sorted()
                .mapToObj(picks::run)
                .toList();
        runs.forEach(run -> {
            places.put(run.index(), names.size());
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
                heading + " over " + x.label(),
                x,
                new Axis(heading, SweepLabels.unit(model, measures.get(measure)), Axis.Scale.LINEAR));
        Map<String, List<Run>> groups = runs.stream()
                .sorted(Comparator.comparingDouble(run -> position(run, f)))
                .collect(groupingBy(run -> SweepLabels.label(model, run.settings(), f), LinkedHashMap::new, toList()));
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
                .filter(run ->
                        run.result().status() == Status.OK && !run.result().isClean())
                .toList();
        if (!warned.isEmpty()) {
            plot.crosses("with warnings", settings(warned, f), figures(warned, measure))
                    .named(names, places(warned))
                    .toned(Tone.WARNING);
        }
        List<Run> lost =
                runs.stream().filter(run -> run.result().status() != Status.OK).toList();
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
        Setting setting = run.settings().get(factor);
        return setting.variable().type() == Type.STRING
                ? weatherNumbers.getOrDefault(setting.text(), 0)
                : setting.number();
    }

    private static double[] figures(List<Run> runs, int measure) {
        return runs.stream().mapToDouble(run -> run.figure(measure)).toArray();
    }

    private int[] places(List<Run> runs) {
        return runs.stream()
                .mapToInt(run -> places.getOrDefault(run.index(), 0))
                .toArray();
    }

    private String name(Run run) {
        RunResult result = run.result();
        String state = result.status() != Status.OK
                ? result.status().word()
                : Warning.counted(result.eachWarning().size());
        return "run " + (run.index() + 1) + ": " + SweepLabels.label(model, run.settings(), -1)
                + (result.isClean() ? "" : "; " + state);
    }
}
