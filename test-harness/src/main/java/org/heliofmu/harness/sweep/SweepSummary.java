package org.heliofmu.harness.sweep;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.report.DisplayUnit;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.sweep.RunResult.Status;
import org.heliofmu.harness.sweep.SobolIndices.Estimate;
import org.heliofmu.harness.table.TableWriter;

/** The {@link Percentiles} and {@link SobolIndices} of a sweep, in the words that the terminal and the page share, and as CSV. */
public final class SweepSummary {
    private static final String FORMAT = "1";

    private final ModelDescription model;
    private final SweepTable table;
    private final List<Measure> measures;
    private final Percentiles percentiles;
    private final SobolIndices sobol;

    /**
     * A table for reading, in display units.
     *
     * @param rows the first holds the headings
     * @param doubts what the reader must know before trusting it
     */
    public record Section(String title, String meaning, List<List<String>> rows, List<String> doubts) {}

    /** The levels are those of the percentiles, and may be none. There are indices if the sweep was sampled for them. */
    public SweepSummary(ModelDescription model, SweepTable table, List<Double> levels) {
        this.model = model;
        this.table = table;
        measures = table.sweep().measures();
        percentiles = levels.isEmpty() ? new Percentiles(levels, List.of()) : Percentiles.of(table, levels);
        sobol = table.sweep().design().sampling().sobol() ? SobolIndices.of(table) : new SobolIndices(0, List.of());
    }

    /** The usual levels if the design has samples or weather files, and else none. */
    public static List<Double> usualLevels(Design design) {
        return design.sampling().sobol() || design.factors().stream().anyMatch(Percentiles::isUncertain)
                ? Percentiles.USUAL
                : List.of();
    }

    public List<Section> sections() {
        List<Section> sections = new ArrayList<>();
        if (!percentiles.levels().isEmpty()) {
            sections.add(percentileSection());
        }
        if (table.sweep().design().sampling().sobol()) {
            sections.add(sobolSection());
        }
        return sections;
    }

    /** One figure a line, in the FMU's units. */
    public String csv() {
        var csv = new StringBuilder("measure,statistic,where,factor,value,lower95,upper95,runs,meaning,format\n");
        for (int m = 0; m < measures.size(); m++) {
            for (Percentiles.Group group : percentiles.groups()) {
                String where = group.where().stream().map(SweepSummary::exact).collect(joining(" "));
                for (int k = 0; k < percentiles.levels().size(); k++) {
                    String level = Numbers.exact(percentiles.levels().get(k));
                    csv.append(line(
                            List.of(measures.get(m).heading(), "P" + level, where, ""),
                            new Estimate(group.values()[m][k], Double.NaN),
                            group.runs(),
                            "exceeded by " + level + " % of the runs"));
                }
            }
        }
        int runs = sobol.samples() * (table.sweep().design().factors().size() + 2);
        for (SobolIndices.Index index : sobol.indices()) {
            String measure = index.measure().heading();
            String factor = index.factor().variable().name();
            csv.append(line(List.of(measure, "S1", "", factor), index.first(), runs, "first-order Sobol index"));
            csv.append(line(List.of(measure, "ST", "", factor), index.total(), runs, "total Sobol index"));
        }
        return csv.toString();
    }

    private Section percentileSection() {
        List<Double> levels = percentiles.levels();
        List<String> headings = new ArrayList<>(List.of("measure", "unit", "where", "runs"));
        levels.forEach(level -> headings.add("P" + Numbers.exact(level)));
        List<List<String>> rows = new ArrayList<>(List.of(headings));
        for (Percentiles.Group group : percentiles.groups()) {
            String where = group.where().isEmpty() ? "all" : SweepLabels.label(model, group.where(), -1);
            for (int m = 0; m < measures.size(); m++) {
                DisplayUnit unit = SweepLabels.unit(model, measures.get(m));
                List<String> cells = new ArrayList<>(
                        List.of(measures.get(m).heading(), unit.symbol(), where, String.valueOf(group.runs())));
                Arrays.stream(group.values()[m])
                        .forEach(value -> cells.add(group.runs() == 0 ? "" : unit.number(value)));
                rows.add(cells);
            }
        }
        List<String> doubts = new ArrayList<>();
        long lost = table.results().size() - table.count(Status.OK);
        if (lost > 0) {
            doubts.add("The percentiles leave out the " + lost + " of "
                    + table.results().size() + " runs that failed or ended early, which may be the worst cases.");
        }
        int fewest = percentiles.groups().stream()
                .mapToInt(Percentiles.Group::runs)
                .min()
                .orElse(0);
        String thin = levels.stream()
                .filter(level -> Percentiles.runsNeeded(level) > fewest)
                .map(level -> "P" + Numbers.exact(level) + " needs " + Percentiles.runsNeeded(level))
                .collect(joining(", "));
        if (!thin.isEmpty()) {
            doubts.add("With as few as " + fewest + " runs, the tails are not sampled: " + thin + ".");
        }
        String example = Numbers.exact(levels.stream().max(Double::compare).orElseThrow());
        return new Section(
                "Percentiles of exceedance",
                "P" + example + " is the value that " + example + " % of the runs exceed.",
                rows,
                doubts);
    }

    private Section sobolSection() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("measure", "factor", "first order", "95 % interval", "total", "95 % interval"));
        for (SobolIndices.Index index : sobol.indices()) {
            rows.add(List.of(
                    index.measure().heading(),
                    index.factor().variable().name(),
                    share(index.first().value()),
                    interval(index.first()),
                    share(index.total().value()),
                    interval(index.total())));
        }
        List<String> doubts = new ArrayList<>();
        int asked = table.sweep().design().sampling().count();
        String constant = measures.stream()
                .filter(measure -> sobol.indices().stream()
                        .noneMatch(index -> index.measure().equals(measure)))
                .map(Measure::heading)
                .collect(joining(", "));
        if (sobol.samples() < Design.MIN_SOBOL_SAMPLES) {
            doubts.add("There are no indices: all runs came to their end in only " + sobol.samples() + " of the "
                    + asked + " samples, and " + Design.MIN_SOBOL_SAMPLES + " are needed.");
        } else {
            if (sobol.samples() < asked) {
                doubts.add(
                        "The indices leave out the " + (asked - sobol.samples()) + " of " + asked
                                + " samples in which a run failed or ended early. That biases them, which the intervals do not show.");
            }
            if (!constant.isEmpty()) {
                doubts.add("These do not vary, and so have no indices: " + constant + ".");
            }
        }
        return new Section(
                "Sobol indices",
                "Each is the share of the variance that is due to a factor alone (first order), or with its interactions (total).",
                rows,
                doubts);
    }

    private static String interval(Estimate estimate) {
        return share(estimate.value() - estimate.margin()) + " to " + share(estimate.value() + estimate.margin());
    }

    private static String share(double value) {
        return String.format(Locale.ROOT, "%.3f", value).replace("-0.000", "0.000");
    }

    private static String exact(Setting setting) {
        return setting.variable().name() + "="
                + (setting.variable().type() == Type.STRING ? setting.text() : Numbers.exact(setting.number()));
    }

    private static String line(List<String> names, Estimate figure, int runs, String meaning) {
        return Stream.of(
                        names.stream().map(name -> name.isEmpty() ? "" : TableWriter.cell(name)),
                        Stream.of(figure.value(), figure.value() - figure.margin(), figure.value() + figure.margin())
                                .map(number -> Double.isNaN(number) ? "" : Numbers.exact(number)),
                        Stream.of(String.valueOf(runs), meaning, FORMAT))
                .flatMap(cells -> cells)
                .collect(joining(",", "", "\n"));
    }
}
