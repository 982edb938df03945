package org.heliofmu.components.exchanger;

import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM;
import static org.heliofmu.model.Unit.KILOGRAM;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.ONE;

import org.heliofmu.components.flow.Conduit;
import org.heliofmu.components.flow.Element;
import org.heliofmu.components.flow.Ends;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Volume;
import org.heliofmu.media.Medium;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Balance;
import org.heliofmu.model.Component;
import org.heliofmu.model.Evaluation;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.State;
import org.heliofmu.numerics.Smooth;

/**
 * A closed feed-water heater with one state, for a plant that runs for years: bled steam brings the feed a fixed share
 * of the way to boiling, at any flow, and leaves as boiling water. {@link NtuHeater} has the zones and their surfaces.
 *
 * <p>The line of the bled steam passes the heater itself, and that of the feed its {@link #tubes()}. It draws no steam if
 * the feed rests or is hotter than the steam, or if the drain's pressure is too high to take the condensate.
 */
public final class BleedHeater extends Component implements Element, Accounted {
    /** Widths over which a difference of enthalpy, J/kg, and one of pressure, as a share, fade out. */
    private static final double JOULES = 2000;

    private static final double TRAP_DROP = 0.1;
    /** The least quality of what is bled: a volume that has filled with water gives no steam. */
    private static final double WET = 0.2;

    private final Water water;
    private final Conduit feed = new Conduit();
    private final FluidPort inlet = new FluidPort();
    private final FluidPort outlet = new FluidPort();
    private final Parameter holdup;
    private final Parameter effectiveness = parameter(
                    "effectiveness",
                    ONE,
                    0.95,
                    "Share of the way to the enthalpy of boiling water that the feed is brought")
            .range(0, 0.995);
    private final State enthalpy;
    private final Balance energy;
    private final Output steamFlow =
            output("steamFlow", KILOGRAM_PER_SECOND, "Flow of bled steam").local();
    private final Saturation line = new Saturation();
    private FluidPort steam;
    private FluidPort drain;
    private double heat;

    /** Start values: the mass in kg whose enthalpy is stored, metal included, and the feed's enthalpy in J/kg. */
    @SuppressWarnings("NullAway.Init") // Assembly refuses one that has not been connected.
    public BleedHeater(Water water, double mass, double outletEnthalpy) {
        this.water = water;
        holdup = parameter("holdup", KILOGRAM, mass, "Mass of water that stores as much heat as the heater")
                .range(1e-3, 1e7);
        enthalpy = state("enthalpy", JOULE_PER_KILOGRAM, outletEnthalpy, "Specific enthalpy of the heated feed");
        energy = balance(enthalpy);
        feed.between(this, water, inlet, outlet);
        outlet.expect(Double.NaN, outletEnthalpy);
    }

    @Override
    public void connect(Medium medium, FluidPort from, FluidPort to) {
        Ends.join(this, steam, from, to);
        steam = from;
        drain = to;
    }

    @Override
    protected void onAssembly() {
        Ends.check(this, water, steam, drain);
        feed.requireCarrying(this);
    }

    /** The feed's way. */
    public Volume tubes() {
        return Volume.between(inlet, outlet);
    }

    @Override
    protected void properties() {
        double p = feed.pressure();
        inlet.publish(p, enthalpy.value(), 0);
        outlet.publish(p, enthalpy.value(), 0);
    }

    @Override
    protected void flows() {
        double p = steam.pressure();
        water.saturation(p, line);
        double latent = line.vapourEnthalpy - line.liquidEnthalpy;
        double quality = (steam.enthalpy() - line.liquidEnthalpy) / latent;
        double working = Smooth.step(1 - drain.pressure() / p - TRAP_DROP / 2, TRAP_DROP)
                * Smooth.step(quality - 1.5 * WET, WET);
        double share = effectiveness.value();
        // The cell is well mixed, so this conductance brings the steady feed that share of the way.
        heat = working
                * feed.value()
                * share
                / (1 - share)
                * Smooth.positivePart(line.liquidEnthalpy - enthalpy.value() - JOULES, JOULES);
        double bled = heat / (latent * Math.max(WET, quality));
        steam.receive(-bled, -bled * steam.enthalpy());
        drain.receive(bled, bled * steam.enthalpy() - heat);
        steamFlow.set(bled);
    }

    @Override
    protected void equations() {
        energy.set(holdup.value() * enthalpy.value(), inlet.energyInflow() + outlet.energyInflow() + heat);
        energy.slope(enthalpy, holdup.value());
    }

    /** The bled steam, kg/s. */
    @Override
    public double massFlow() {
        Evaluation.needFlows(this);
        return steamFlow.value();
    }

    @Override
    public double storedEnergy() {
        return energy.total();
    }
}
