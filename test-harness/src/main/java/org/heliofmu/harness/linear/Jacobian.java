package org.heliofmu.harness.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;

/**
 * The derivatives of an FMU's rates and outputs by its states and inputs. Those that it states are held against differences.
 *
 * <p>A directional derivative is replaced if it differs by more than 5 % from finite differences at 1e-6 and 1e-3 of
 * each size.
 */
final class Jacobian {
    /** The move for a difference, as a share of the variable's size. Larger ones would reverse slow flows. */
    private static final double RELATIVE_STEP = 1e-6;

    /** A move that stands out of an FMU's noise, as of single precision or an inner iteration. */
    private static final double COARSE_STEP = 1e-3;

    private static final double TOLERATED = 0.05;

    /** An entry below this share of the largest in its row, with each known counted in its size, is as good as zero. */
    private static final double NEGLIGIBLE = 1e-5;

    private final OperatingPoint point;
    private final String model;
    private final List<Signal> knowns;
    private final List<ScalarVariable> unknowns;
    private final int order;
    private final double[] middle;
    private final List<String> contradicted = new ArrayList<>();
    private boolean usedStated;

    /** Differences to either side; at a limit, both are those to the one that is open. */
    private record Sides(double[] above, double[] below) {
        double mean(int i) {
            return (above[i] + below[i]) / 2;
        }
    }

    Jacobian(OperatingPoint point, String model, List<Signal> inputs, List<Signal> outputs) {
        this.point = point;
        this.model = model;
        order = point.states().size();
        knowns = Stream.concat(point.states().stream(), inputs.stream()).toList();
        unknowns = Stream.concat(point.derivatives().stream(), Signal.variables(outputs).stream())
                .toList();
        middle = evaluate(Signal.values(knowns))
                .orElseThrow(() -> new RunFailedException(model + " has no finite rates at this point"));
    }

    /** The rates of the states. */
    double[] rates() {
        return Arrays.copyOf(middle, order);
    }

    /** How the last {@link #system} was found, in words. */
    String method() {
        return usedStated ? "directional derivatives" : "central differences";
    }

    Optional<String> warning() {
        return contradicted.stream()
                .findFirst()
                .map(first -> contradicted.size() + " of the FMU's directional derivatives disagree with its own"
                        + " differences, which are used in their place: " + first);
    }

    /** Uses the FMU's directional derivatives if allowed to, where FMI defines them: not for local variables. */
    StateSpace system(boolean directional, Listener listener) {
        double[][] columns = new double[knowns.size()][];
        Sides[] coarse = new Sides[columns.length];
        for (int k = 0; k < columns.length; k++) {
            Signal known = knowns.get(k);
            Sides fine = differences(k, RELATIVE_STEP).orElseThrow(() -> noDerivative(known));
            Sides wide = differences(k, COARSE_STEP).orElse(fine);
            coarse[k] = wide;
            // A slope that is the same to both sides, and lost in a small move, was rounded away.
            columns[k] = IntStream.range(0, middle.length)
                    .mapToDouble(i ->
                            fine.above[i] * fine.below[i] == 0 && isStraight(wide, i) ? wide.mean(i) : fine.mean(i))
                    .toArray();
            listener.progress((k + 1.0) / columns.length);
        }
        evaluate(Signal.values(knowns));
        if (directional) {
            takeStated(columns, coarse);
        }
        int inputCount = knowns.size() - order;
        int outputCount = unknowns.size() - order;
        return new StateSpace(
                Matrices.of(order, order, (i, j) -> columns[j][i]),
                Matrices.of(order, inputCount, (i, j) -> columns[order + j][i]),
                Matrices.of(outputCount, order, (i, j) -> columns[j][order + i]),
                Matrices.of(outputCount, inputCount, (i, j) -> columns[order + j][order + i]));
    }

    private static boolean isStraight(Sides wide, int i) {
        return wide.above != wide.below
                && Math.abs(wide.above[i] - wide.below[i]) <= TOLERATED * Math.abs(wide.mean(i));
    }

    private void takeStated(double[][] columns, Sides[] coarse) {
        int[] rows = IntStream.range(0, unknowns.size())
                .filter(i -> i < order || unknowns.get(i).causality() == Causality.OUTPUT)
                .toArray();
        List<ScalarVariable> asked = Arrays.stream(rows).mapToObj(unknowns::get).toList();
        double[] largest = IntStream.range(0, unknowns.size())
                .mapToDouble(i -> IntStream.range(0, columns.length)
                        .mapToDouble(
                                k -> Math.abs(columns[k][i]) * knowns.get(k).size())
                        .max()
                        .orElse(0))
                .toArray();
        for (int k = 0; k < columns.length; k++) {
            double[] slopes = point.stated(asked, knowns.get(k).variable()).orElse(new double[0]);
            usedStated |= slopes.length > 0;
            for (int r = 0; r < slopes.length; r++) {
                int i = rows[r];
                double own = columns[k][i];
                double low = Math.min(own, Math.min(coarse[k].above[i], coarse[k].below[i]));
                double high = Math.max(own, Math.max(coarse[k].above[i], coarse[k].below[i]));
                double margin = TOLERATED * Math.max(-low, high)
                        + NEGLIGIBLE * largest[i] / knowns.get(k).size();
                if (!(slopes[r] >= low - margin && slopes[r] <= high + margin)) {
                    contradicted.add("that of " + unknowns.get(i).name() + " by "
                            + knowns.get(k).name() + " is " + Numbers.rounded(slopes[r], 4) + " against "
                            + Numbers.rounded(own, 4));
                } else if (slopes[r] != 0 || low * high <= 0) {
                    // However small, a slope that all differences show is not given up for a stated zero.
                    columns[k][i] = slopes[r];
                }
            }
        }
    }

    private Optional<Sides> differences(int k, double share) {
        double step = share * knowns.get(k).size() * (k < order ? point.resolution(k) : 1);
        Optional<double[]> above = slopes(k, step);
        Optional<double[]> below = slopes(k, -step);
        return above.or(() -> below).map(either -> new Sides(above.orElse(either), below.orElse(either)));
    }

    private Optional<double[]> slopes(int k, double step) {
        Signal known = knowns.get(k);
        double[] values = Signal.values(knowns);
        values[k] += step;
        if (values[k] > Math.max(known.variable().max(), known.value())
                || values[k] < Math.min(known.variable().min(), known.value())) {
            return Optional.empty();
        }
        return evaluate(values)
                .map(moved -> IntStream.range(0, moved.length)
                        .mapToDouble(i -> (moved[i] - middle[i]) / step)
                        .toArray());
    }

    private Optional<double[]> evaluate(double[] values) {
        return point.evaluate(Arrays.copyOf(values, order), Arrays.copyOfRange(values, order, values.length))
                .filter(all -> Arrays.stream(all).allMatch(Double::isFinite));
    }

    private RunFailedException noDerivative(Signal known) {
        return new RunFailedException(model + " has no finite derivative of its equations by " + known.name() + " at "
                + Numbers.quantity(known.value(), known.unit()));
    }
}
