package org.heliofmu.simulation;

import org.heliofmu.model.ModelException;
import org.heliofmu.model.Role;
import org.heliofmu.model.Slot;
import org.heliofmu.model.ValueType;
import org.heliofmu.numerics.Decimal;
import org.heliofmu.numerics.OutOfRangeException;

/** Derivatives of a {@link Simulation}'s results at its present instant, by central differences of the equations. */
public final class Sensitivities {
    /** The largest move of a variable, as a share of its size times its resolution. */
    private static final double RELATIVE_STEP = 1e-6;

    /** The longest move in time, s. */
    private static final double TIME_STEP = 1e-3;

    private final Simulation simulation;
    private final double[] point;
    private final double[] direction;
    private final double[] scratch;

    /** A view of this simulation. */
    public Sensitivities(Simulation simulation) {
        this.simulation = simulation;
        point = new double[simulation.y.length];
        direction = new double[point.length];
        scratch = new double[point.length];
    }

    /** The change of each unknown per unit move of the knowns (states and real inputs) along {@code seed}. */
    public void directional(Slot[] unknowns, Slot[] knowns, double[] seed, double[] result) {
        simulation.evaluate();
        double reach = 0;
        double[] held = new double[knowns.length];
        for (int k = 0; k < knowns.length; k++) {
            Slot known = knowns[k];
            if ((known.role() != Role.STATE && known.role() != Role.INPUT) || known.type() != ValueType.REAL) {
                throw new ModelException("Cannot differentiate by " + known.name() + ": not a state or a real input");
            }
            if (!Double.isFinite(seed[k])) {
                throw new ModelException("The seed of " + known.name() + " is " + Decimal.of(seed[k]));
            }
            held[k] = known.stored();
            reach = Math.max(reach, Math.abs(seed[k]) / scale(known));
        }
        double step = reach > 0 ? RELATIVE_STEP / reach : 1;
        try {
            difference(unknowns, step, result, move -> {
                System.arraycopy(simulation.y, 0, point, 0, point.length);
                restoreInputs(knowns, held);
                for (int k = 0; k < knowns.length; k++) {
                    if (knowns[k].role() == Role.STATE) {
                        point[knowns[k].stateIndex()] += move * seed[k];
                    } else {
                        knowns[k].store(inside(knowns[k], step * Math.abs(seed[k])) + move * seed[k]);
                    }
                }
                simulation.equations.evaluate(simulation.time(), point);
            });
        } finally {
            restoreInputs(knowns, held);
        }
    }

    /** The first derivative by time of each of these, with the inputs following their own derivatives. */
    public void byTime(Slot[] unknowns, double[] result) {
        System.arraycopy(simulation.rates(), 0, direction, 0, direction.length);
        double reach = RELATIVE_STEP / TIME_STEP;
        for (int i = 0; i < direction.length; i++) {
            reach = Math.max(
                    reach,
                    Math.abs(direction[i])
                            / scale(simulation.assembly().states().slot(i)));
        }
        simulation.equations.followTrends(simulation.time());
        try {
            difference(unknowns, RELATIVE_STEP / reach, result, move -> {
                for (int i = 0; i < point.length; i++) {
                    point[i] = simulation.y[i] + move * direction[i];
                }
                simulation.equations.evaluate(simulation.time() + move, point);
            });
        } finally {
            simulation.equations.rewindInputs(simulation.time());
        }
    }

    /** The change of each of these per second, with states and inputs held. */
    public void byTimeAlone(Slot[] unknowns, double[] result) {
        simulation.evaluate();
        double step = Math.max(TIME_STEP * TIME_STEP, RELATIVE_STEP * RELATIVE_STEP * Math.abs(simulation.time()));
        difference(
                unknowns, step, result, move -> simulation.equations.evaluate(simulation.time() + move, simulation.y));
    }

    private double scale(Slot slot) {
        double size = Math.max(Math.abs(slot.stored()), slot.nominal());
        return slot.role() == Role.STATE ? size * simulation.equations.resolution(slot.stateIndex()) : size;
    }

    /** Beyond its range an input may have no effect, so at an end the difference is taken on the inner side. */
    private static double inside(Slot input, double margin) {
        return Math.max(input.min() + margin, Math.min(input.max() - margin, input.stored()));
    }

    private static void restoreInputs(Slot[] knowns, double[] held) {
        for (int k = 0; k < knowns.length; k++) {
            if (knowns[k].role() == Role.INPUT) {
                knowns[k].store(held[k]);
            }
        }
    }

    private void difference(Slot[] unknowns, double step, double[] result, Displacement displacement) {
        for (int u = 0; u < unknowns.length; u++) {
            if (unknowns[u].type() != ValueType.REAL) {
                throw new ModelException("Cannot differentiate " + unknowns[u].name() + ": it is not real");
            }
            result[u] = 0;
        }
        simulation.discardResults();
        for (int side = -1; side <= 1; side += 2) {
            try {
                displacement.evaluateAt(side * step);
                simulation.assembly().outputs();
            } catch (OutOfRangeException e) {
                throw simulation.outOfRange(e);
            }
            simulation.assembly().states().rates(scratch);
            for (int u = 0; u < unknowns.length; u++) {
                result[u] += side * unknowns[u].stored();
            }
        }
        for (int u = 0; u < unknowns.length; u++) {
            result[u] /= 2 * step;
            if (!Double.isFinite(result[u])) {
                throw simulation.outOfRange(new OutOfRangeException(unknowns[u].name() + " has no finite derivative"));
            }
        }
    }

    /** Evaluates the model a given distance along a direction. */
    private interface Displacement {
        void evaluateAt(double move);
    }
}
