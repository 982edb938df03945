package org.heliofmu.components.vessel;

import static org.heliofmu.model.Unit.CUBIC_METRE;
import static org.heliofmu.model.Unit.JOULE_PER_KELVIN;
import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.METRE;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;
import static org.heliofmu.numerics.Constants.GRAVITY;
import static org.heliofmu.numerics.Constants.ZERO_CELSIUS;

import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Vessel;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterState;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Balance;
import org.heliofmu.model.Component;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.State;

/**
 * Water under its own steam, both at saturation: a drum, a deaerator, a hot well or a flash tank (Altés Buch 2014, eqs.
 * 17 to 23). Whatever enters, by either port, mixes at once. There is no air, and no shrink or swell.
 *
 * <p>The states are the pressure and the filling, which from 0 to 1 is the liquid's share of the volume. As the vessel
 * runs dry its liquid port passes over to steam, and below 0 the filling measures superheat. As it runs over its steam
 * port passes over to water, and above 1 the filling measures subcooling. Mass and energy are conserved throughout.
 * The metal is at the saturation temperature, and in a dry or a full vessel about as hot as the contents.
 */
public final class EquilibriumVessel extends Component implements Vessel, Accounted {
    /** The superheat, J/kg, at a filling of -1. */
    private static final double SUPERHEAT_SCALE = 1e6;

    /** K of the metal at that filling. At saturation, its heat would drive a little steam to any temperature. */
    private static final double METAL_SUPERHEAT = 400;

    /** Pa. */
    private static final double LOWEST_START = 700;

    private static final double HIGHEST_START = 21e6;

    private final Parameter volume;
    private final Parameter height;
    private final Parameter metalHeatCapacity;
    private final Parameter initialPressure;
    private final Parameter initialLevel;
    private final State filling;
    private final State pressure;
    private final Balance mass;
    private final Balance energy;
    private final Output level =
            output("level", ONE, "The liquid's share of the volume").local();
    private final Output temperature = output("temperature", KELVIN, "Temperature of the vessel's contents")
            .nominal(500)
            .local();

    private final Water water;
    private final Nozzles nozzles = new Nozzles();
    private final Saturation line = new Saturation();
    private final WaterState single = new WaterState();
    private final Portion content = new Portion();

    /**
     * Energy is balanced above this enthalpy, that of boiling water at the start. A surplus of mass beside a held level
     * then counts as such water, and does not shift the steady pressure.
     */
    private double datum;

    /**
     * The start values of a vessel's own parameters.
     *
     * @param volume m3
     * @param height m of liquid over the liquid port when full; 0 for no static head
     * @param metalHeatCapacity J/K
     */
    public record Size(double volume, double height, double metalHeatCapacity) {}

    /** One from named data. */
    public EquilibriumVessel(Water water, VesselData data) {
        this(water, new Size(data.volume(), data.height(), data.metalHeatCapacity()), data.pressure(), data.level());
    }

    /** Starts from a pressure in Pa, and from a level as a share of the volume. */
    public EquilibriumVessel(Water water, Size size, double startPressure, double startLevel) {
        this.water = water;
        volume = parameter("volume", CUBIC_METRE, size.volume, "Volume of the vessel")
                .range(1e-4, 1e5);
        height = parameter("height", METRE, size.height, "Liquid over the outlet when full")
                .range(0, 100);
        metalHeatCapacity = parameter(
                        "metalHeatCapacity",
                        JOULE_PER_KELVIN,
                        size.metalHeatCapacity,
                        "Heat capacity of all the vessel's metal")
                .range(0, 1e10);
        initialPressure = parameter("initialPressure", PASCAL, startPressure, "Pressure at the start, or a guess at it")
                .range(LOWEST_START, HIGHEST_START);
        initialLevel = parameter("initialLevel", ONE, startLevel, "Level at the start, or a guess at it")
                .range(0, 1);
        filling = state("filling", ONE, startLevel, "The level; below 0 if dry and above 1 if full")
                .nominal(1);
        pressure = state("pressure", PASCAL, startPressure, "Pressure of the steam")
                .nominal(startPressure < 1e5 ? startPressure : 1e5)
                .resolution(0.1);
        mass = balance(filling, pressure);
        energy = balance(filling, pressure);
        nozzles.top.inVessel(this, water);
        nozzles.bottom.inVessel(this, water);
        if (startPressure >= LOWEST_START && startPressure <= HIGHEST_START) {
            water.saturation(startPressure, line);
            nozzles.top.expect(startPressure, line.vapourEnthalpy);
            nozzles.bottom.expect(startPressure, line.liquidEnthalpy);
        }
    }

    /** Starts at {@code initialLevel}, as it must unless a controller or the static head settles the level. */
    public EquilibriumVessel holdLevel() {
        filling.fixedAtStart();
        return this;
    }

    /** Starts at {@code initialPressure}, as it must unless the flows or the heat depend on the pressure. */
    public EquilibriumVessel holdPressure() {
        pressure.fixedAtStart();
        return this;
    }

    @Override
    protected void prepare() {
        water.saturation(initialPressure.value(), line);
        datum = line.liquidEnthalpy;
    }

    @Override
    protected void guess() {
        startFrom(initialPressure.value(), initialLevel.value());
    }

    /** Lets the owner's {@code guess()} give a better start than the parameters. */
    public void startFrom(double startPressure, double startLevel) {
        pressure.set(startPressure);
        filling.set(startLevel);
    }

    @Override
    protected void properties() {
        double p = pressure.value();
        double f = filling.value();
        water.saturation(p, line);
        double liquid = line.liquidEnthalpy;
        double steam = line.vapourEnthalpy;
        if (f < 0) {
            steam -= f * SUPERHEAT_SCALE;
            water.state(p, steam, single);
            content.set(single, p, steam, line.vapourEnthalpySlope, -SUPERHEAT_SCALE);
        } else if (f > 1) {
            liquid *= 2 - f;
            water.state(p, liquid, single);
            content.set(single, p, liquid, (2 - f) * line.liquidEnthalpySlope, -line.liquidEnthalpy);
        } else {
            single.temperature = line.temperature;
            content.setSaturated(line, p, f);
        }
        nozzles.publish(p, line.liquidDensity * GRAVITY * height.value() * level(), level(), liquid, steam);
    }

    @Override
    protected void equations() {
        double size = volume.value();
        double metal = metalHeatCapacity.value();
        double f = filling.value();
        double boiling = line.temperature - ZERO_CELSIUS;
        // At saturation, the metal of a full vessel would draw its water down to 4 degC as the pressure rises.
        double warmth = f > 1 ? 2 - f : 1;
        double metalByFilling = f < 0 ? -metal * METAL_SUPERHEAT : f > 1 ? -metal * boiling : 0;
        Portion c = content;
        mass.set(size * c.mass, nozzles.massInflow());
        mass.slope(filling, size * c.massByOther);
        mass.slope(pressure, size * c.massByPressure);
        energy.set(
                size * (c.energy - datum * c.mass) + metal * boiling * warmth + (f < 0 ? metalByFilling * f : 0),
                nozzles.energyInflow() - datum * nozzles.massInflow());
        energy.slope(filling, size * (c.energyByOther - datum * c.massByOther) + metalByFilling);
        energy.slope(
                pressure,
                size * (c.energyByPressure - datum * c.massByPressure) + metal * warmth * line.temperatureSlope);
    }

    @Override
    protected void outputs() {
        level.set(level());
        temperature.set(temperature());
    }

    /** At the top. Heat may be passed to either port, as energy without mass. */
    public FluidPort steam() {
        return nozzles.top;
    }

    /** At the bottom, under the static head. */
    public FluidPort liquid() {
        return nozzles.bottom;
    }

    /** Of the steam, Pa. */
    @Override
    public double pressure() {
        return pressure.value();
    }

    /** The liquid's share of the volume, from 0 to 1. */
    public double level() {
        return Math.max(0, Math.min(1, filling.value()));
    }

    /** K: that of saturation, unless the vessel is dry or full. */
    @Override
    public double temperature() {
        return single.temperature;
    }

    /** Both phases at the present pressure, to be read and not changed. */
    public Saturation saturation() {
        return line;
    }

    /** kg. */
    @Override
    public double storedMass() {
        return mass.total();
    }

    /** Internal energy of fluid and metal, from 0 degC, J. */
    @Override
    public double storedEnergy() {
        return energy.total() + datum * mass.total();
    }

    @Override
    public FluidPort heatPort() {
        return nozzles.bottom;
    }
}
