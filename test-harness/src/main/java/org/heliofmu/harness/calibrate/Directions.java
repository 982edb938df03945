package org.heliofmu.harness.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.ejml.simple.SimpleMatrix;

/**
 * Sorts the directions in which the unknowns can move by how much the outputs notice. With each unknown's slopes
 * scaled to length 1, the inverse of a singular value is the collinearity index of Brun, Reichert and Künsch (Water
 * Resources Research 37, 2001), who find 20 critical.
 *
 * <p>An example: the eleven efficiencies of the DISS collectors were fitted to a simulated hour of the eleven outlet
 * temperatures, read every 5 s with 0.5 K of noise. With liquid throughout, all were recovered within 0.3 %. With
 * boiling in collectors 1 to 8, those eight were reported as not determined, and were up to 38 % wrong.
 */
final class Directions {
    private static final double CRITICAL_INDEX = 20;

    /** A direction is lost if its effect is below rounding, or below this many times the error of the slopes. */
    private static final double MARGIN = 2;

    private static final double ROUNDING = 1e-6;

    /** An unknown takes part in directions in which its squared components add up to more than this. */
    private static final double PART = 0.005;

    private final double[] lengths;
    private final SimpleMatrix inverse;
    private final SimpleMatrix lost;
    private final SimpleMatrix weak;

    /** Takes the slopes with each unknown, and the same from steps of another length. */
    Directions(double[][] columns, double[][] check) {
        int count = columns.length;
        lengths = new double[count];
        double[][] scaled = new double[count][];
        double[][] errors = new double[count][];
        for (int j = 0; j < count; j++) {
            double length = MathArrays.safeNorm(columns[j]);
            double[] error = MathArrays.ebeSubtract(columns[j], check[j]);
            lengths[j] = length > MARGIN * MathArrays.safeNorm(error) ? length : 0;
            scaled[j] = MathArrays.scale(scale(j), columns[j]);
            errors[j] = MathArrays.scale(scale(j), error);
        }
        var decomposition = products(scaled, scaled).svd();
        SimpleMatrix noise = products(errors, errors);
        SimpleMatrix seen = new SimpleMatrix(count, count);
        SimpleMatrix unseen = seen;
        SimpleMatrix faint = seen;
        for (int k = 0; k < count; k++) {
            SimpleMatrix direction = decomposition.getV().getColumn(k);
            SimpleMatrix projector = direction.mult(direction.transpose());
            double effect = Math.sqrt(decomposition.getSingleValue(k));
            if (effect < ROUNDING || effect < MARGIN * Math.sqrt(direction.dot(noise.mult(direction)))) {
                unseen = unseen.plus(projector);
            } else if (effect * CRITICAL_INDEX < 1) {
                faint = faint.plus(projector);
            }
            // A direction that is lost in the noise still widens the interval of an unknown with a small part in it.
            if (effect >= ROUNDING) {
                seen = seen.plus(projector.scale(1 / (effect * effect)));
            }
        }
        inverse = seen;
        lost = unseen;
        weak = faint;
    }

    /** The scalar product of each of the first vectors with each of the second. */
    static SimpleMatrix products(double[][] first, double[][] second) {
        var products = new SimpleMatrix(first.length, second.length);
        for (int i = 0; i < first.length; i++) {
            for (int j = 0; j < second.length; j++) {
                double sum = 0;
                for (int row = 0; row < first[i].length; row++) {
                    sum += first[i][row] * second[j][row];
                }
                products.set(i, j, sum);
            }
        }
        return products;
    }

    /** The inverse of J'J within the directions that stand above rounding. */
    SimpleMatrix inverse() {
        SimpleMatrix unscaled = inverse.copy();
        for (int i = 0; i < lengths.length; i++) {
            for (int j = 0; j < lengths.length; j++) {
                unscaled.set(i, j, inverse.get(i, j) * scale(i) * scale(j));
            }
        }
        return unscaled;
    }

    boolean hasEffect(int unknown) {
        return lengths[unknown] > 0;
    }

    boolean isDetermined(int unknown) {
        return lost.get(unknown, unknown) <= PART;
    }

    /** Sets of unknowns whose changes can cancel, as far as the slopes show. */
    List<List<Integer>> inseparable() {
        return groups(lost);
    }

    /** Sets of unknowns whose changes can nearly cancel, unless none of them is determined anyway. */
    List<List<Integer>> collinear() {
        return groups(weak).stream()
                .filter(group -> group.stream().anyMatch(this::isDetermined))
                .toList();
    }

    private double scale(int unknown) {
        return hasEffect(unknown) ? 1 / lengths[unknown] : 0;
    }

    /** The projector links the unknowns of a subspace, whichever directions happen to span it. */
    private static List<List<Integer>> groups(SimpleMatrix projector) {
        int[] members = IntStream.range(0, projector.getNumRows())
                .filter(j -> projector.get(j, j) > PART)
                .toArray();
        List<Integer> left = new ArrayList<>(Arrays.stream(members).boxed().toList());
        List<List<Integer>> groups = new ArrayList<>();
        while (!left.isEmpty()) {
            List<Integer> group = new ArrayList<>(List.of(left.remove(0)));
            for (int next = 0; next < group.size(); next++) {
                int member = group.get(next);
                List<Integer> linked = left.stream()
                        .filter(j -> Math.abs(projector.get(member, j)) > PART)
                        .toList();
                left.removeAll(linked);
                group.addAll(linked);
            }
            if (group.size() > 1) {
                groups.add(group.stream().sorted().toList());
            }
        }
        return groups;
    }
}
