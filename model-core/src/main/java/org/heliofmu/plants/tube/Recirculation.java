package org.heliofmu.plants.tube;

import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;

import org.heliofmu.Internal;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Separator;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Component;
import org.heliofmu.model.Output;
import org.heliofmu.model.Signal;
import org.heliofmu.numerics.Smooth;

/**
 * A separator, a pump that returns its water to the inlet, and a drain for feed that does not evaporate. The pump's
 * work is left out. Both act only near their end of the level's range, which leaves the middle to a controller of the
 * feed.
 */
@Internal
public final class Recirculation extends Component {
    /** Between these levels the pump goes from standing to the flow asked of it. */
    private static final double PUMP_OFF = 0.05;

    private static final double PUMP_ON = 0.2;

    /** From this level the drain opens, and it is wide open where water starts to carry over. */
    private static final double DRAIN_SHUT = 0.6;

    /**
     * The open drain takes this share of the feed. One that took more would empty a flooded loop through its outlet, and
     * the rest keeps the superheater warm at night.
     */
    private static final double DRAIN_CAPACITY = 0.9;

    final Separator separator;

    private final Output pumpFlow = output("pumpFlow", KILOGRAM_PER_SECOND, "Water returned to the inlet");
    private final Output drainFlow = output("drainFlow", KILOGRAM_PER_SECOND, "Water drained from the separator");
    private final Output drainEnthalpy = output("drainEnthalpy", JOULE_PER_KILOGRAM, "Enthalpy of the drained water")
            .nominal(1e6);
    private final Signal demand;
    private final Signal feed;
    private final FluidPort inlet;

    /** The flows asked of the pump and fed to the loop are in kg/s. */
    public Recirculation(Water water, Signal demand, Signal feed, FluidPort inlet) {
        this.demand = demand;
        this.feed = feed;
        this.inlet = inlet;
        separator = add("separator", new Separator(water, 1));
    }

    @Override
    protected void flows() {
        double level = separator.level();
        double full = Separator.CARRY_OVER_LEVEL;
        double pumped = demand.value() * Smooth.step(level - (PUMP_OFF + PUMP_ON) / 2, PUMP_ON - PUMP_OFF);
        double drained = drainCapacity() * Smooth.step(level - (DRAIN_SHUT + full) / 2, full - DRAIN_SHUT);
        double h = separator.bottom().enthalpy();
        separator.bottom().receive(-pumped - drained, -(pumped + drained) * h);
        inlet.receive(pumped, pumped * h);
        pumpFlow.set(pumped);
        drainFlow.set(drained);
        drainEnthalpy.set(h);
    }

    /** The feed is given, not solved for, so its change of sign needs no smoothing. */
    private double drainCapacity() {
        return DRAIN_CAPACITY * Math.max(0, feed.value());
    }

    /** kg/s. */
    double drainFlow() {
        return drainFlow.value();
    }

    /** W. */
    double drainedEnergyFlow() {
        return drainFlow.value() * drainEnthalpy.value();
    }

    /** From what arrives at a guessed pressure, guesses the separator, what goes on, and what is pumped back. */
    void guess(double pressure, Stream passing, Stream returned) {
        Saturation line = separator.guessPressure(pressure);
        double fed = Math.max(0, feed.value());
        double quality = (passing.enthalpy - line.liquidEnthalpy) / (line.vapourEnthalpy - line.liquidEnthalpy);
        double steam = quality * passing.flow;
        double undrained = fed - drainCapacity();
        returned.flow = quality < 1 && steam < fed ? demand.value() : 0;
        returned.enthalpy = Math.min(passing.enthalpy, line.liquidEnthalpy);
        if (quality >= 1 || steam >= fed) {
            separator.guessEnthalpy(passing.enthalpy);
            passing.flow = fed;
        } else if (steam > undrained) {
            separator.guessLevel(level(Math.min(1, (fed - steam) / drainCapacity())));
            passing.flow = steam;
            passing.enthalpy = line.vapourEnthalpy;
        } else {
            separator.guessEnthalpy(returned.enthalpy);
            passing.flow = undrained;
            passing.enthalpy = returned.enthalpy;
        }
    }

    /** Roughly where the drain is this far open. */
    private static double level(double opening) {
        return DRAIN_SHUT + (0.1 + 0.8 * opening) * (Separator.CARRY_OVER_LEVEL - DRAIN_SHUT);
    }
}
