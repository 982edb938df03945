package org.heliofmu.components.flow;

import static org.heliofmu.model.Unit.CUBIC_METRE;
import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;

import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterState;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Balance;
import org.heliofmu.model.Component;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.State;
import org.heliofmu.numerics.Smooth;

/**
 * An insulated vessel in which water and steam part perfectly and stay in equilibrium; its wall stores no heat. It may
 * flood, and then passes water at the top, or run dry, and then passes superheated steam.
 */
public final class Separator extends Component implements Vessel, Accounted {
    /** From this level up to the top, the steam carries ever more water. */
    public static final double CARRY_OVER_LEVEL = 0.85;

    /** From this level down, the bottom passes ever more steam. */
    private static final double UNCOVERING_LEVEL = 0.01;

    /** Within this of saturation, J/kg, what leaves passes from the saturated phase to the vessel's content. */
    private static final double LEAVING_WIDTH = 100;

    /** Saturated at the pressure that is declared, J/kg. */
    private static final double TYPICAL_STEAM = 2.78e6;

    private final Parameter volume;
    private final State pressure = state("pressure", PASCAL, 6e6, "Pressure in the separator")
            .nominal(1e5)
            .resolution(0.1);
    private final State enthalpy = state("enthalpy", JOULE_PER_KILOGRAM, 1.25e6, "Mean enthalpy of the content");
    private final Balance mass = balance(pressure, enthalpy);
    private final Balance energy = balance(pressure, enthalpy);
    private final Output level = output("level", ONE, "Share of the volume that water fills");

    private final Water water;
    private final FluidPort top = new FluidPort();
    private final FluidPort bottom = new FluidPort();
    private final WaterState content = new WaterState();
    private final WaterState leaving = new WaterState();
    private final Holdup held = new Holdup();
    private final Saturation line = new Saturation();

    /** The volume is in m3. */
    public Separator(Water water, double size) {
        this.water = water;
        volume = parameter("volume", CUBIC_METRE, size, "Volume of the vessel").range(0.01, 100);
        top.inVessel(this, water);
        bottom.inVessel(this, water);
        top.expect(pressure.value(), TYPICAL_STEAM);
        bottom.expect(pressure.value(), enthalpy.value());
    }

    /** Pa. */
    @Override
    public double pressure() {
        return pressure.value();
    }

    /** Where the mixture enters and the steam leaves. */
    public FluidPort top() {
        return top;
    }

    /** Where the water leaves. */
    public FluidPort bottom() {
        return bottom;
    }

    /** The share of the volume that water fills; known after {@code properties()}. */
    public double level() {
        return level.value();
    }

    /** Guesses the pressure, Pa, and gives the saturation line there. */
    public Saturation guessPressure(double guess) {
        pressure.set(guess);
        water.saturation(guess, line);
        return line;
    }

    /** Guesses a level, once the pressure is guessed. */
    public void guessLevel(double share) {
        double liquid = share * line.liquidDensity;
        double vapour = (1 - share) * line.vapourDensity;
        enthalpy.set((liquid * line.liquidEnthalpy + vapour * line.vapourEnthalpy) / (liquid + vapour));
    }

    /** Guesses a content, J/kg, that passes through unparted. */
    public void guessEnthalpy(double guess) {
        enthalpy.set(guess);
    }

    @Override
    protected void properties() {
        double p = pressure.value();
        double h = enthalpy.value();
        water.state(p, h, content);
        water.saturation(p, line);
        double share = (content.density - line.vapourDensity) / (line.liquidDensity - line.vapourDensity);
        level.set(Math.max(0, Math.min(1, share)));
        double parting = 1 - Smooth.step(share - (1 + CARRY_OVER_LEVEL) / 2, 1 - CARRY_OVER_LEVEL);
        top.publish(p, h + parting * Smooth.positivePart(line.vapourEnthalpy - h, LEAVING_WIDTH), 0);
        double covered = Smooth.step(share - UNCOVERING_LEVEL / 2, UNCOVERING_LEVEL);
        bottom.publish(p, h - covered * Smooth.positivePart(h - line.liquidEnthalpy, LEAVING_WIDTH), 0);
    }

    @Override
    protected void equations() {
        double v = volume.value();
        held.set(content, pressure.value(), enthalpy.value(), 0, 1);
        mass.set(v * held.mass, top.massInflow() + bottom.massInflow());
        mass.slope(pressure, v * held.massByPressure);
        mass.slope(enthalpy, v * held.massByOther);
        energy.set(v * held.energy, top.energyInflow() + bottom.energyInflow());
        energy.slope(pressure, v * held.energyByPressure);
        energy.slope(enthalpy, v * held.energyByOther);
    }

    /** kg. */
    @Override
    public double storedMass() {
        return mass.total();
    }

    /** The internal energy, J. */
    @Override
    public double storedEnergy() {
        return energy.total();
    }

    /** Of what leaves at the top, K. */
    @Override
    public double temperature() {
        water.state(pressure.value(), top.enthalpy(), leaving);
        return leaving.temperature;
    }

    @Override
    public FluidPort heatPort() {
        return bottom;
    }
}
