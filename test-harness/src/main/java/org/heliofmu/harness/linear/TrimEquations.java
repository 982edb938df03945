package org.heliofmu.harness.linear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;

/**
 * The equations of a trim, linearised where a probe stands: each state rests, and each pin is met. The unknowns are the
 * states and then the freed values, each counted in its size. Only those states take part on which a watched variable
 * depends, running totals and clocks aside.
 *
 * <p>A state's equation is that of one implicit step of 1e7 s. For most states that is Newton's method, but an
 * integrator that no pin fixes stays where it is, in place of making the matrix singular.
 */
final class TrimEquations {
    private static final double REST_SECONDS = 100 * Math.PI / 3;

    private final Probe probe;
    private final List<Signal> pins;
    private final List<Signal> states;
    private final List<Signal> values;
    /** Which states take part, and which of all stay as they are because their rate is pinned. */
    private final int[] moving;

    private final BitSet held = new BitSet();
    private final StateSpace system;
    private final SimpleMatrix shortStep;
    private final SimpleMatrix residual;

    /** The pins come first among the watched variables. */
    TrimEquations(Probe probe, String model, List<Signal> pins, List<Signal> watched) {
        this.probe = probe;
        this.pins = pins;
        states = probe.states();
        values = probe.values();
        var jacobian = new Jacobian(probe, model, values, watched);
        StateSpace whole = jacobian.system(false, Listener.SILENT)
                .scaled(Signal.sizes(states), Signal.sizes(values), Signal.sizes(watched));
        var coupling = new Coupling(whole.a());
        int[] pinRows = StateSpace.upTo(pins.size());
        BitSet pinned = coupling.seenBy(whole.c(), pinRows);
        double[] initial = probe.initialStates();
        for (int i = 0; i < states.size(); i++) {
            int rate = probe.derivatives().get(i).valueReference();
            held.set(i, pins.stream().anyMatch(pin -> pin.variable().valueReference() == rate));
        }
        moving = coupling.seenBy(whole.c(), StateSpace.upTo(watched.size())).stream()
                .filter(i -> pinned.get(i)
                        || initial[i] != 0
                        || whole.a().getColumn(i).normF() > 0)
                .toArray();
        system = whole.select(moving, StateSpace.upTo(values.size()), pinRows);
        shortStep = Matrices.inverseOrNaN(implicit(1 / REST_SECONDS));
        residual = residual(new SimpleMatrix(size(), 1))
                .orElseThrow(() -> new RunFailedException(model + " has no finite rates at this point"));
    }

    SimpleMatrix residual() {
        return residual;
    }

    /** The rates and the pins' errors after a move; empty if the FMU refuses that point. */
    Optional<SimpleMatrix> residual(SimpleMatrix move) {
        double[] at = statesAfter(move);
        if (Arrays.stream(moving).anyMatch(i -> !Double.isFinite(at[i]) || leaves(states.get(i), at[i]))) {
            return Optional.empty();
        }
        return probe.evaluate(at, valuesAfter(move))
                .filter(all -> Arrays.stream(all).allMatch(Double::isFinite))
                .map(all -> Matrices.of(size(), 1, (row, only) -> {
                    int pin = row - moving.length;
                    if (pin >= 0) {
                        return (all[at.length + pin] - pins.get(pin).value())
                                / pins.get(pin).size();
                    }
                    return held.get(moving[row])
                            ? 0
                            : all[moving[row]] / states.get(moving[row]).size();
                }));
    }

    /** The matrix that turns a residual into Newton's move. Without the pins, the freed values stay. */
    SimpleMatrix newton(boolean withPins) {
        int n = moving.length;
        SimpleMatrix a = implicit(PoleKind.NEGLIGIBLE_RATE);
        if (!withPins) {
            SimpleMatrix inverse = Matrices.inverseOrNaN(a);
            return Matrices.of(size(), size(), (i, j) -> i < n && j < n ? -inverse.get(i, j) : 0);
        }
        return Matrices.inverseOrNaN(Matrices.of(size(), size(), (i, j) -> {
                    if (i < n) {
                        return j < n
                                ? a.get(i, j)
                                : held.get(moving[i]) ? 0 : system.b().get(i, j - n);
                    }
                    return j < n ? system.c().get(i - n, j) : system.d().get(i - n, j - n);
                }))
                .negative();
    }

    /** The largest share of its size by which a state would move in 100 s, or a pin is missed. */
    double distance(SimpleMatrix errors, boolean withPins) {
        return IntStream.range(moving.length, withPins ? size() : 0)
                .mapToDouble(row -> Math.abs(errors.get(row)))
                .reduce(largest(drift(errors)), Math::max);
    }

    /** The share of a move, at most 1, that keeps the freed values within their limits. */
    double room(SimpleMatrix move) {
        return IntStream.range(0, values.size()).mapToDouble(j -> room(move, j)).reduce(1, Math::min);
    }

    void apply(SimpleMatrix move) {
        probe.moveTo(statesAfter(move), valuesAfter(move));
    }

    /** Whether some pin does not answer to the freed values here, so that the search has no direction. */
    boolean isFlat() {
        return unreachedPin().or(this::heldPin).isPresent();
    }

    /** Whether the FMU rests here, and a pin is no level that would ramp if a freed value were moved. */
    boolean restsByItself() {
        SimpleMatrix gains = gains(PoleKind.NEGLIGIBLE_RATE);
        SimpleMatrix sooner = gains(100 * PoleKind.NEGLIGIBLE_RATE);
        return distance(residual, false) <= Linearizer.REST_SHARE
                && IntStream.range(0, pins.size())
                        .noneMatch(k ->
                                gains.getRow(k).normF() > 20 * sooner.getRow(k).normF()
                                        && gains.getRow(k).normF() > 1);
    }

    /** Why the search has got no further than this point. */
    String obstacle() {
        return unreachedPin()
                .or(this::idleValue)
                .or(this::heldPin)
                .or(this::dependentPins)
                .or(this::limit)
                .orElseGet(this::remainder);
    }

    private Optional<String> unreachedPin() {
        var coupling = new Coupling(system.a());
        return IntStream.range(0, pins.size())
                .filter(k -> IntStream.range(0, values.size()).noneMatch(j -> system.connects(coupling, k, j)))
                .mapToObj(k -> "no path leads from " + names(values) + " to "
                        + pins.get(k).name())
                .findFirst();
    }

    private Optional<String> idleValue() {
        return IntStream.range(0, values.size())
                .filter(j -> system.b().getColumn(j).normF()
                                + system.d().getColumn(j).normF()
                        == 0)
                .mapToObj(j -> values.get(j).name() + " acts on no pin and on no state")
                .findFirst();
    }

    /** By the steady gains, of which a controller with an integral leaves its integral time over 1e7 s. */
    private Optional<String> heldPin() {
        if (!(distance(residual, false) <= Trimmer.ACCEPTED)) {
            return Optional.empty();
        }
        SimpleMatrix gains = gains(PoleKind.NEGLIGIBLE_RATE);
        SimpleMatrix sooner = gains(100 * PoleKind.NEGLIGIBLE_RATE);
        return IntStream.range(0, pins.size())
                .filter(k -> gains.getRow(k).normF() < sooner.getRow(k).normF() / 20)
                .mapToObj(k -> "at rest " + pins.get(k).name() + " does not depend on " + names(values)
                        + "; if a controller holds it, switch that to manual or free its set point,"
                        + " and else give another guess with --set")
                .findFirst();
    }

    private Optional<String> dependentPins() {
        if (pins.size() < 2 || !areParallel(gains(PoleKind.NEGLIGIBLE_RATE))) {
            return Optional.empty();
        }
        return Optional.of(names(values) + " cannot move " + names(pins) + " independently of each other");
    }

    private static boolean areParallel(SimpleMatrix gains) {
        SimpleMatrix rows = Matrices.of(
                gains.getNumRows(),
                gains.getNumCols(),
                (i, j) -> gains.get(i, j) / gains.getRow(i).normF());
        return rows.hasUncountable() || rows.conditionP2() > 1e8;
    }

    private Optional<String> limit() {
        SimpleMatrix move = newton(true).mult(residual);
        return IntStream.range(0, values.size())
                .filter(j -> room(move, j) == 0)
                .mapToObj(j -> values.get(j).name() + " would have to pass its "
                        + (move.get(moving.length + j) > 0 ? "upper" : "lower") + " limit, "
                        + Numbers.quantity(values.get(j).value(), values.get(j).unit()) + ", where " + worstPin())
                .findFirst();
    }

    private String remainder() {
        SimpleMatrix drift = drift(residual);
        String reached = "at " + Signal.describe(values) + ", ";
        if (largest(drift) <= Trimmer.ACCEPTED) {
            return reached + worstPin() + " and comes no nearer; it may have a turning point or a limiter there,"
                    + " and --set can give another guess";
        }
        int row = IntStream.range(0, moving.length)
                .boxed()
                .max(Comparator.comparingDouble(
                        i -> Math.min(Math.abs(drift.get(i)), REST_SECONDS * Math.abs(residual.get(i)))))
                .orElseThrow();
        Signal state = states.get(moving[row]);
        return reached + state.name() + " still changes by " + Numbers.rounded(residual.get(row) * state.size(), 3)
                + " a second; a level that integrates needs a pin and a freed flow of its own,"
                + " and --set or --at can give another guess";
    }

    private String worstPin() {
        int k = IntStream.range(0, pins.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> Math.abs(residual.get(moving.length + i))))
                .orElseThrow();
        Signal pin = pins.get(k);
        return pin.name() + " is "
                + Numbers.quantity(pin.value() + residual.get(moving.length + k) * pin.size(), pin.unit());
    }

    /** Of the pins by the freed values, at a real s. */
    private SimpleMatrix gains(double rate) {
        return system.d()
                .minus(system.c().mult(Matrices.inverseOrNaN(implicit(rate)).mult(system.b())));
    }

    private SimpleMatrix drift(SimpleMatrix errors) {
        return shortStep.mult(Matrices.of(moving.length, 1, (i, only) -> errors.get(i)));
    }

    private SimpleMatrix implicit(double rate) {
        return Matrices.of(
                moving.length,
                moving.length,
                (i, j) -> held.get(moving[i]) ? (i == j ? 1 : 0) : system.a().get(i, j) - (i == j ? rate : 0));
    }

    private double room(SimpleMatrix move, int j) {
        Signal value = values.get(j);
        double change = move.get(moving.length + j) * value.size();
        double limit = change > 0 ? value.variable().max() : value.variable().min();
        return change == 0 ? 1 : Math.abs((limit - value.value()) / change);
    }

    private double[] statesAfter(SimpleMatrix move) {
        double[] after = Signal.values(states);
        for (int row = 0; row < moving.length; row++) {
            after[moving[row]] += move.get(row) * states.get(moving[row]).size();
        }
        return after;
    }

    /** One that comes within rounding of a limit is put on it. */
    private double[] valuesAfter(SimpleMatrix move) {
        double[] after = Signal.values(values);
        for (int j = 0; j < after.length; j++) {
            ScalarVariable variable = values.get(j).variable();
            double change = move.get(moving.length + j) * values.get(j).size();
            after[j] = room(move, j) <= 1 + 1e-12 && change != 0 && room(move, j) < Double.POSITIVE_INFINITY
                    ? (change > 0 ? variable.max() : variable.min())
                    : after[j] + change;
        }
        return after;
    }

    private int size() {
        return moving.length + values.size();
    }

    private static boolean leaves(Signal state, double value) {
        return value > Math.max(state.variable().max(), state.value())
                || value < Math.min(state.variable().min(), state.value());
    }

    private static double largest(SimpleMatrix column) {
        return IntStream.range(0, column.getNumRows())
                .mapToDouble(i -> Math.abs(column.get(i)))
                .reduce(0, Math::max);
    }

    private static String names(List<Signal> signals) {
        return Names.list(signals.stream().map(Signal::name).toList());
    }
}
