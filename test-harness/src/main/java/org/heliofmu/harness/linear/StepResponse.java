package org.heliofmu.harness.linear;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ejml.simple.SimpleMatrix;

/** The response to a unit step of each input, which is exact at its instants however stiff the system is. */
final class StepResponse {
    /** With a norm of at most {@link #SMALL}, the next term of the series is below 1e-19. */
    private static final int TERMS = 8;

    private static final double SMALL = 0.03;
    /** An output has settled once it stays within this share of its largest distance from the end. */
    private static final double SETTLED = 0.02;
    /** How long to follow a system that has no time scale of its own, s. */
    private static final double DEFAULT_DURATION = 100;

    private StepResponse() {}

    /** The outputs by the inputs, at the start and after each of so many equal intervals. */
    static List<SimpleMatrix> of(StateSpace system, double interval, int count) {
        Advance advance = Advance.over(system, interval);
        List<SimpleMatrix> outputs = new ArrayList<>();
        var states = new SimpleMatrix(system.order(), system.inputs());
        for (int k = 0; k <= count; k++) {
            outputs.add(system.c().mult(states).plus(system.d()));
            states = states.plus(advance.free.mult(states)).plus(advance.forced);
        }
        return outputs;
    }

    /** The discrete system that equals this one at instants so far apart, if the inputs are held between them. */
    static StateSpace sampled(StateSpace system, double interval) {
        Advance advance = Advance.over(system, interval);
        return new StateSpace(Matrices.shifted(advance.free, 1), advance.forced, system.c(), system.d());
    }

    /** Seconds in which the stable modes settle. Beside others it is longer, but ends before they dwarf all else. */
    static double duration(StateSpace system, List<Complex> poles) {
        Split split = Split.lasting(system, poles);
        double duration = settlingTime(split.rest(), poles) * (split.chosen().order() == 0 ? 1 : 8);
        duration = duration > 0 ? duration : DEFAULT_DURATION;
        for (Complex pole : poles) {
            if (PoleKind.of(pole) == PoleKind.UNSTABLE) {
                duration = Math.min(duration, 3 / pole.getReal());
            }
        }
        return duration;
    }

    /** The first power of two from which on every output has settled; 0 if none moves. */
    private static double settlingTime(StateSpace stable, List<Complex> poles) {
        if (stable.order() == 0) {
            return 0;
        }
        double slowest = poles.stream()
                .filter(pole -> PoleKind.of(pole) == PoleKind.STABLE)
                .mapToDouble(pole -> -pole.getReal())
                .min()
                .orElseThrow();
        SimpleMatrix end = Matrices.inverse(stable.a()).mult(stable.b());
        double first = Math.scalb(1.0, -Math.getExponent(stable.a().normF()) - 1);
        List<SimpleMatrix> distances = new ArrayList<>();
        Advance advance = Advance.over(stable, first);
        // A chain of equal cells takes as many of their time constants as it has cells.
        for (double time = first; time < 10 * stable.order() / slowest; time *= 2) {
            distances.add(stable.c().mult(advance.forced.plus(end)));
            advance = advance.twice();
        }
        double settling = 0;
        for (int i = 0; i < stable.outputs(); i++) {
            int output = i;
            double peak = distances.stream()
                    .mapToDouble(distance -> distance.getRow(output).normF())
                    .max()
                    .orElse(0);
            for (int k = 0; k < distances.size(); k++) {
                if (distances.get(k).getRow(i).normF() > SETTLED * peak) {
                    settling = Math.max(settling, Math.scalb(first, k + 1));
                }
            }
        }
        return settling;
    }

    /** Over some time t, x gains free x + forced u. Keeping exp(A t) - I in place of exp(A t) saves the slow modes' digits. */
    private record Advance(SimpleMatrix free, SimpleMatrix forced) {
        static Advance over(StateSpace system, double time) {
            int halvings = Math.max(0, Math.getExponent(system.a().normF() * time / SMALL) + 1);
            double step = Math.scalb(time, -halvings);
            SimpleMatrix small = system.a().scale(step);
            SimpleMatrix series = SimpleMatrix.identity(system.order());
            for (int term = TERMS; term > 1; term--) {
                series = Matrices.shifted(small.mult(series).divide(term), 1);
            }
            var advance =
                    new Advance(small.mult(series), series.mult(system.b()).scale(step));
            for (int i = 0; i < halvings; i++) {
                advance = advance.twice();
            }
            return advance;
        }

        Advance twice() {
            return new Advance(
                    free.scale(2).plus(free.mult(free)), forced.scale(2).plus(free.mult(forced)));
        }
    }
}
