package org.heliofmu.harness.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.simple.SimpleMatrix;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;

/**
 * A control loop, cut at its actuator while all others stay closed. The actuator gets u = command + offset, and the
 * loop's response L is defined by command = -L u, so that negative feedback closes it.
 *
 * @param system L, with those states of the linear model that lie in the loop, each counted in its size
 * @param stable whether no pole of the closed loop lies in the right half-plane
 */
record OpenLoop(String name, StateSpace system, double[] frequencies, Margins margins, boolean stable) {
    /** An entry of which a smaller share is left when the feedback is taken out was all feedback. */
    private static final double CANCELLED = 1e-6;

    static OpenLoop of(LinearModel model, String name) {
        int input = indexOf(model.inputs(), name + Loops.OFFSET);
        int output = indexOf(model.outputs(), name + Loops.COMMAND);
        StateSpace whole = model.system()
                .scaled(
                        Signal.sizes(model.states()),
                        StateSpace.ones(model.inputs().size()),
                        StateSpace.ones(model.outputs().size()));
        var coupling = new Coupling(whole.a());
        if (!whole.connects(coupling, output, input)) {
            throw new RunFailedException("the loop " + name + " is not closed at this point, where " + name
                    + Loops.COMMAND + " is "
                    + Numbers.rounded(model.outputs().get(output).value(), 7)
                    + ": it is in manual or at a limit, or its command does not depend on its actuator");
        }
        StateSpace closed = whole.channel(coupling, output, input);
        StateSpace open = opened(closed);
        List<Complex> closedPoles = closed.poles();
        double[] frequencies = FrequencyResponse.frequencies(
                Stream.concat(closedPoles.stream(), open.poles().stream()).toList());
        return new OpenLoop(
                name,
                open,
                frequencies,
                Margins.of(open.balanced(), frequencies),
                closedPoles.stream().noneMatch(pole -> PoleKind.of(pole) == PoleKind.UNSTABLE));
    }

    /** From command = C x + D offset and offset = u - command. */
    private static StateSpace opened(StateSpace closed) {
        double scale = 1 / (1 + closed.d().get(0));
        if (!Double.isFinite(scale)) {
            throw new RunFailedException("the loop's command cancels its offset at once, so its gain is infinite");
        }
        SimpleMatrix a = Matrices.of(closed.order(), closed.order(), (i, j) -> {
            double left = closed.a().get(i, j)
                    - scale * closed.b().get(i) * closed.c().get(j);
            return Math.abs(left) < CANCELLED * Math.abs(closed.a().get(i, j)) ? 0 : left;
        });
        return new StateSpace(
                a, closed.b().scale(scale), closed.c().scale(-scale), closed.d().scale(-scale));
    }

    /** L at each of the frequencies. */
    Complex[] response() {
        return new FrequencyResponse(system.balanced()).ofFirstChannel(frequencies);
    }

    /** The margins, below their headings. */
    List<List<String>> table() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("margin", "value", "unit", "at (rad/s)"));
        rows.add(row("gain", margins.gain(), "factor"));
        if (margins.lowerGain().value() > 0) {
            rows.add(row("lower gain", margins.lowerGain(), "factor"));
        }
        rows.add(row("phase", margins.phase(), "deg"));
        rows.add(row("delay", margins.delay(), "s"));
        return rows;
    }

    private static List<String> row(String name, Margins.Margin margin, String unit) {
        return List.of(name, Summary.number(margin.value()), unit, Summary.number(margin.frequency()));
    }

    private static int indexOf(List<Signal> signals, String name) {
        return signals.stream().map(Signal::name).toList().indexOf(name);
    }
}
