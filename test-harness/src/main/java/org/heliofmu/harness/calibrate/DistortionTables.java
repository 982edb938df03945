package org.heliofmu.harness.calibrate;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.report.DisplayUnit;
import org.heliofmu.harness.table.TableWriter;

/** The figures of a distortion as rows of text, and its course over time as CSV. */
record DistortionTables(Distortion distortion, Function<ScalarVariable, DisplayUnit> units) {
    private static final int FORMAT = 1;
    private static final int DIGITS = 4;

    List<List<List<String>>> all() {
        return Stream.concat(Stream.of(needs()), distortion.shortcut.map(this::shortcut).stream())
                .filter(rows -> rows.size() > 1)
                .toList();
    }

    List<List<String>> needs() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "file",
                "distorted",
                "mean",
                "RMS",
                "allowed",
                "unit",
                "variance",
                "allowed variance",
                "ratio",
                "result"));
        for (Distortion.Need need : distortion.needs()) {
            DisplayUnit unit = units.apply(need.variable()).ofDifferences();
            double factor = unit.conversion().factor();
            rows.add(List.of(
                    need.file(),
                    need.variable().name(),
                    unit.number(need.mean(), DIGITS),
                    unit.number(Math.sqrt(need.variance()), DIGITS),
                    unit.number(Math.sqrt(need.allowed()), DIGITS),
                    unit.name(),
                    unit.number(factor * need.variance(), DIGITS),
                    unit.number(factor * need.allowed(), DIGITS),
                    Distortion.ratio(need.ratio()),
                    !need.met() ? "not met" : need.ratio() <= 1 ? "within" : "too much"));
        }
        return rows;
    }

    List<List<String>> shortcut(Shortcut shortcut) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("shortcut", "change that doubles the error", "allowed", "unit", "share of the sum"));
        for (int j = 0; j < distortion.allowances.size(); j++) {
            ScalarVariable variable = distortion.allowances.get(j).variable();
            DisplayUnit unit = units.apply(variable).ofDifferences();
            double halfWidth = shortcut.halfWidths()[j];
            rows.add(List.of(
                    variable.name(),
                    Double.isFinite(halfWidth) ? unit.number(halfWidth, DIGITS) : "none found",
                    unit.number(shortcut.deviations()[j], DIGITS),
                    unit.name(),
                    Distortion.ratio(shortcut.share(j))));
        }
        return rows;
    }

    /**
     * Each row holds from its time to the next, as in a table of inputs: every variable's distorted value and its
     * distortion, the file's number, and whether the row counts towards the variance.
     */
    static void write(Distortion distortion, Writer out) {
        List<String> names = new ArrayList<>();
        distortion.allowances.forEach(one -> names.addAll(List.of(one.name(), "distortion of " + one.name())));
        names.addAll(List.of("file", "counted", "format"));
        var table = new TableWriter(out, names);
        for (int file = 0; file < distortion.files.size(); file++) {
            int number = file + 1;
            distortion.files.get(file).track().ifPresent(track -> write(track, number, table));
        }
    }

    private static void write(Track track, int file, TableWriter table) {
        Course course = track.course();
        int first = Track.first(track.targets());
        int end = Track.end(track.targets());
        int count = track.deviations().length;
        for (int knot = 0; knot <= end; knot++) {
            double[] row = new double[2 * count + 3];
            int interval = Math.min(knot, end - 1);
            for (int j = 0; j < count; j++) {
                row[2 * j + 1] = track.distortion(j, interval);
                row[2 * j] = course.allowances().get(j).within(course.value(j, interval) + row[2 * j + 1]);
            }
            row[2 * count] = file;
            row[2 * count + 1] = knot >= first && knot < end ? 1 : 0;
            row[2 * count + 2] = FORMAT;
            table.add(course.time(knot), row);
        }
    }
}
