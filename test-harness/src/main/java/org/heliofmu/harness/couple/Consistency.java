package org.heliofmu.harness.couple;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.jspecify.annotations.Nullable;

/**
 * Finds values for some links such that their sources give what their targets were given: Newton's method on g(z) = z,
 * with a difference Jacobian that is kept for as long as it serves. Trials stay inside the targets' ranges.
 */
final class Consistency {
    /** The most links that are solved for together. */
    static final int MAX_UNKNOWNS = 500;

    private static final int MAX_ITERATIONS = 50;
    private static final int MAX_HALVINGS = 10;
    /** These three are shares of a value's size. Where an FMU's own solver is too coarse for the aim, the second does. */
    private static final double AIM = 1e-9;

    private static final double ENOUGH = 1e-5;
    private static final double NUDGE = 1e-4;
    /** A smaller singular value is what rounding leaves of a loop whose gain is 1. */
    private static final double SINGULAR = 1e-7;

    private final List<Link> links;
    private final double[] scale;
    private @Nullable SimpleMatrix inverse;

    Consistency(List<Link> links) {
        if (links.size() > MAX_UNKNOWNS) {
            throw new BadInputException(links.size() + " connections feed back, and the limit is " + MAX_UNKNOWNS);
        }
        this.links = links;
        scale = new double[links.size()];
    }

    /** Gives the solution, at which g was also called last. The failure is worded like "the system cannot start". */
    double[] solve(double[] guess, UnaryOperator<double[]> g, Supplier<String> failure) {
        Trial best = new Trial(guess, g);
        Trial last = best;
        if (inverse == null) {
            rescale(best);
        }
        boolean fresh = false;
        for (int iteration = 0; iteration < MAX_ITERATIONS && best.error() > AIM; iteration++) {
            SimpleMatrix newton = inverse;
            if (newton == null) {
                newton = linearize(best, g);
                inverse = newton;
                fresh = true;
            }
            double[] correction =
                    newton.mult(new SimpleMatrix(best.residual())).getDDRM().getData();
            double error = best.error();
            last = best.moved(correction, 1, g);
            for (int i = 1; fresh && error > ENOUGH && last.error() >= error && i <= MAX_HALVINGS; i++) {
                last = best.moved(correction, Math.scalb(1.0, -i), g);
            }
            best = last.error() < error ? last : best;
            if (best.error() > error / 2) {
                if (best.error() <= ENOUGH || fresh && best != last) {
                    break;
                }
                inverse = null;
            }
            fresh = false;
        }
        if (best.error() > ENOUGH) {
            throw new RunFailedException(failure.get() + ": no values were found that fit the loop through "
                    + Topology.list(links) + ". " + best.worst());
        }
        return last == best ? best.given : new Trial(best.given, g).given;
    }

    private void rescale(Trial at) {
        Arrays.setAll(
                scale,
                i -> Math.max(links.get(i).nominal(), Math.max(Math.abs(at.given[i]), Math.abs(at.returned[i]))));
    }

    /** The pseudo-inverse of the scaled residual's Jacobian. */
    private SimpleMatrix linearize(Trial at, UnaryOperator<double[]> g) {
        rescale(at);
        int size = scale.length;
        double[] residual = at.residual();
        SimpleMatrix jacobian = new SimpleMatrix(size, size);
        for (int j = 0; j < size; j++) {
            double[] nudged = at.given.clone();
            double up = nudged[j] + NUDGE * scale[j];
            nudged[j] = links.get(j).limited(up) == up ? up : nudged[j] - NUDGE * scale[j];
            var trial = new Trial(nudged, g);
            double distance = (trial.given[j] - at.given[j]) / scale[j];
            double[] changed = trial.residual();
            for (int i = 0; distance != 0 && i < size; i++) {
                double slope = (changed[i] - residual[i]) / distance;
                // The decomposition takes only finite numbers.
                jacobian.set(i, j, Double.isFinite(slope) ? slope : 0);
            }
        }
        var svd = jacobian.svd();
        double[] reciprocals = Arrays.stream(svd.getSingularValues())
                .map(s -> s > SINGULAR ? 1 / s : 0)
                .toArray();
        return svd.getV().mult(SimpleMatrix.diag(reciprocals)).mult(svd.getU().transpose());
    }

    private final class Trial {
        final double[] given = new double[scale.length];
        final double[] returned;

        Trial(double[] values, UnaryOperator<double[]> g) {
            Arrays.setAll(given, i -> links.get(i).limited(values[i]));
            returned = g.apply(given);
        }

        Trial moved(double[] correction, double share, UnaryOperator<double[]> g) {
            return new Trial(
                    IntStream.range(0, given.length)
                            .mapToDouble(i -> given[i] - share * correction[i] * scale[i])
                            .toArray(),
                    g);
        }

        double[] residual() {
            return IntStream.range(0, given.length)
                    .mapToDouble(i -> (returned[i] - given[i]) / scale[i])
                    .toArray();
        }

        double error() {
            return Math.sqrt(Arrays.stream(residual()).map(r -> r * r).sum());
        }

        String worst() {
            double[] residual = residual();
            int i = IntStream.range(0, given.length)
                    .boxed()
                    .max(Comparator.comparingDouble(k -> Math.abs(residual[k])))
                    .orElseThrow();
            Pin target = links.get(i).target();
            String unit = target.variable().unit();
            return "With " + target.name() + " = " + Numbers.quantity(given[i], unit) + ", its source gives "
                    + Numbers.quantity(returned[i], unit);
        }
    }
}
