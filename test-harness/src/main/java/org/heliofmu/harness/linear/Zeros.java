package org.heliofmu.harness.linear;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.ejml.simple.SimpleMatrix;

/**
 * The zeros of a system with one input and one output. They are found as eigenvalues 1 / (zero - shift), which makes the
 * slow ones, that matter most, the most exact. Rounding turns zeros at infinity into finite ones, but into others for
 * each shift, so only those count that two shifts agree on.
 *
 * <p>They must agree to four digits, which omits some clustered zeros of a long chain of cells. Zeros are not sought if
 * the number of channels times the cube of the number of states exceeds 1e9.
 */
final class Zeros {
    /** As shares of the slowest pole; odd, so that they meet no zero. */
    private static final double[] SHIFTS = {0.2718, 0.5772};

    private static final double AGREED = 1e-4;
    /** A zero so many times faster than the fastest pole stems from errors of the derivatives. */
    private static final double FAR = 1e5;
    /** A zero within this share of a pole cancels it. */
    private static final double COINCIDENT = 1e-6;

    private Zeros() {}

    /** Slowest first, without those that cancel a pole. */
    static List<Complex> of(StateSpace channel) {
        StateSpace system = channel.balanced();
        List<Complex> poles = system.poles();
        double[] rates = poles.stream()
                .filter(pole -> PoleKind.of(pole) != PoleKind.INTEGRATING)
                .mapToDouble(Complex::abs)
                .toArray();
        double slowest = rates.length == 0 ? 1 : rates[0];
        double farthest = FAR * (rates.length == 0 ? 1 : Math.max(1, rates[rates.length - 1]));
        List<Complex> second = near(system, SHIFTS[1] * slowest);
        List<Complex> zeros = new ArrayList<>();
        for (Complex zero : near(system, SHIFTS[0] * slowest)) {
            if (zero.abs() < farthest && takeNearest(second, zero, AGREED * (zero.abs() + slowest))) {
                zeros.add(zero);
            }
        }
        poles.forEach(pole -> takeNearest(zeros, pole, COINCIDENT * pole.abs() + PoleKind.NEGLIGIBLE_RATE));
        zeros.sort(StateSpace.SLOWEST_FIRST);
        return List.copyOf(zeros);
    }

    /** From the upper left block of the inverse of [A - shift I, B; C, D]. */
    private static List<Complex> near(StateSpace system, double shift) {
        SimpleMatrix resolvent = Matrices.inverse(Matrices.shifted(system.a(), -shift));
        SimpleMatrix moved = resolvent.mult(system.b());
        double gain = system.d().get(0) - system.c().mult(moved).get(0);
        SimpleMatrix block =
                resolvent.plus(moved.mult(system.c().mult(resolvent)).divide(gain));
        if (block.hasUncountable()) {
            return new ArrayList<>();
        }
        return StateSpace.autonomous(block).poles().stream()
                .filter(value -> value.abs() > 0)
                .map(value -> value.reciprocal().add(shift))
                .collect(toCollection(ArrayList::new));
    }

    /** Removes the root that is nearest to the target, if it is within the distance. */
    private static boolean takeNearest(List<Complex> roots, Complex target, double distance) {
        Optional<Complex> nearest = roots.stream()
                .min(Comparator.comparingDouble(root -> root.subtract(target).abs()))
                .filter(root -> root.subtract(target).abs() < distance);
        nearest.ifPresent(roots::remove);
        return nearest.isPresent();
    }
}
