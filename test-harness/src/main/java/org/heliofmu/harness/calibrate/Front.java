package org.heliofmu.harness.calibrate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.table.TableWriter;

/**
 * The points at which no objective can gain unless another loses, as far as the search found them.
 *
 * @param points by their first objective, from least to greatest
 * @param chosen the weighted compromise, which is the result of the fit
 */
public record Front(List<Unknown> unknowns, List<Objective> objectives, List<Point> points, Point chosen) {
    /** The RMS error of a variable, in all fitted files or in the one that the name says. */
    public record Objective(String name, ScalarVariable variable) {}

    /** The values of the unknowns and of the objectives, in the model's units. */
    public record Point(double[] values, double[] errors) {
        double[] row() {
            return MathArrays.concatenate(values, errors);
        }
    }

    /** A row for each point: its parameters, then its errors. */
    public String toCsv() {
        var csv = new StringBuilder(Stream.concat(
                        unknowns.stream().map(Unknown::name),
                        objectives.stream().map(Objective::name))
                .map(TableWriter::cell)
                .collect(Collectors.joining(",", "", "\n")));
        for (Point point : points) {
            csv.append(Arrays.stream(point.row()).mapToObj(Numbers::exact).collect(Collectors.joining(",", "", "\n")));
        }
        return csv.toString();
    }
}
