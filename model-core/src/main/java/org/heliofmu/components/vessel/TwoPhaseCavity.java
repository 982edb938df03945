package org.heliofmu.components.vessel;

import static org.heliofmu.model.Unit.JOULE_PER_KELVIN;
import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM;
import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.METRE;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;
import static org.heliofmu.model.Unit.WATT;
import static org.heliofmu.model.Unit.WATT_PER_SQUARE_METRE_KELVIN;
import static org.heliofmu.numerics.Constants.GRAVITY;
import static org.heliofmu.numerics.Constants.ZERO_CELSIUS;

import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Passage;
import org.heliofmu.components.flow.Vessel;
import org.heliofmu.media.water.RoundedSaturation;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Balance;
import org.heliofmu.model.Component;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.model.State;
import org.heliofmu.numerics.Decimal;
import org.heliofmu.numerics.OutOfRangeException;
import org.heliofmu.numerics.Smooth;

/**
 * A drum, a pressurizer or a heater's shell, whose water and steam share a pressure but not a temperature (El Hefni and Bouskela
 * 2019, sections 14.2 to 14.4). The water may be subcooled or hold bubbles, and the steam superheated or foggy.
 *
 * <p>The states are the level, the pressure, both enthalpies and the wall's temperature. Bubbles rise and fog falls out
 * in proportion to their excess over a threshold, unless the layers {@link CavityData#relaxing() relax}.
 * Condensate leaves the steam as liquid; the book's drum takes it away
 * as steam, and loses energy.
 *
 * <p>The book needs both phases at all times. Here a layer that shrinks to 1 % of the volume is topped up from the other:
 * a dry cavity gives steam at the bottom, a full one water at the top, and both conserve mass and energy.
 */
public final class TwoPhaseCavity extends Component implements Vessel, Accounted {
    /** The range of quality over which a transfer sets in. */
    private static final double ONSET = 0.00025;

    /** The quality that a drum's water holds as bubbles, and the wetness that its steam holds as fog. */
    private static final double THRESHOLD = 0.0025;

    private final boolean relaxing;
    private final Parameter evaporationRate;
    private final Parameter condensationRate;
    private final Parameter surfaceCoefficient;
    private final Parameter wetCoefficient;
    private final Parameter dryCoefficient;
    private final Parameter lossCoefficient;
    private final Parameter metalHeatCapacity;
    private final Parameter initialPressure;
    private final Parameter initialLevel;
    private final State level;
    private final State pressure;
    private final State wallTemperature;
    private final Output heatLoss;

    private final Water water;
    private final RoundedSaturation rounded;
    private final Cylinder shape;
    private final Signal ambientTemperature;
    private final Layer lower;
    private final Layer upper;
    private final FluidPort mixture = new FluidPort();
    private final FluidPort spray = new FluidPort();
    private final Saturation line = new Saturation();

    /** Start values of the metal in J/K, of the pressure in Pa and of the level in m. The air's temperature is in K. */
    public TwoPhaseCavity(
            Water water, Cylinder shape, double metal, Signal ambient, double startPressure, double startLevel) {
        this(water, shape, CavityData.DRUM, metal, ambient, startPressure, startLevel);
    }

    /** The same with other laws of transfer than a drum's. */
    public TwoPhaseCavity(
            Water water,
            Cylinder shape,
            CavityData data,
            double metal,
            Signal ambient,
            double startPressure,
            double startLevel) {
        relaxing = data.relaxing();
        evaporationRate = rate("evaporationRate", data.evaporationRate(), "Share of the excess bubbles that rises");
        condensationRate = rate("condensationRate", data.condensationRate(), "Share of the excess fog that falls out");
        surfaceCoefficient = coefficient(
                "surfaceCoefficient", data.surfaceCoefficient(), "Heat transfer coefficient from steam to water");
        wetCoefficient =
                coefficient("wetCoefficient", data.wetCoefficient(), "Heat transfer coefficient from water to wall");
        dryCoefficient =
                coefficient("dryCoefficient", data.dryCoefficient(), "Heat transfer coefficient from steam to wall");
        lossCoefficient =
                coefficient("lossCoefficient", data.lossCoefficient(), "Heat transfer coefficient from wall to air");
        wallTemperature = state("wallTemperature", KELVIN, 500, "Temperature of the wall");
        heatLoss = output("heatLoss", WATT, "Heat lost to the air").nominal(1e4).local();
        this.water = water;
        rounded = new RoundedSaturation(water);
        this.shape = include(shape);
        ambientTemperature = ambient;
        metalHeatCapacity = parameter("metalHeatCapacity", JOULE_PER_KELVIN, metal, "Heat capacity of the wall")
                .range(1, 1e10);
        initialPressure = parameter("initialPressure", PASCAL, startPressure, "Pressure at the start, or a guess at it")
                .range(700, 21e6);
        initialLevel = parameter("initialLevel", METRE, startLevel, "Level at the start, or a guess at it")
                .positive();
        level = state("level", METRE, startLevel, "Level of the water, with its bubbles, above the bottom");
        pressure = state("pressure", PASCAL, startPressure, "Pressure of the steam")
                .nominal(Math.min(startPressure, 1e5))
                .resolution(0.1);
        State liquid = state("liquidEnthalpy", JOULE_PER_KILOGRAM, 1e6, "Enthalpy below the level")
                .nominal(1e5)
                .resolution(0.1);
        State steam = state("steamEnthalpy", JOULE_PER_KILOGRAM, 2.7e6, "Enthalpy above the level");
        Balance liquidMass = balance(level, pressure, liquid, steam);
        Balance steamMass = balance(level, pressure, liquid, steam);
        lower = new Layer(liquid, liquidMass, balance(level, pressure, liquid, steam));
        upper = new Layer(steam, steamMass, balance(level, pressure, liquid, steam));
        upper.port.inVessel(this, water);
        lower.port.inVessel(this, water);
        mixture.inVessel(this, water);
        spray.inVessel(this, water);
        upper.port.expect(startPressure, steam.value());
        lower.port.expect(startPressure, liquid.value());
        mixture.expect(startPressure, liquid.value());
        spray.expect(startPressure, liquid.value());
    }

    private Parameter rate(String name, double start, String description) {
        return parameter(name, ONE.perSecond(), start, description + " in a second")
                .range(1e-4, 1e3);
    }

    private Parameter coefficient(String name, double start, String description) {
        return parameter(name, WATT_PER_SQUARE_METRE_KELVIN, start, description).range(0, 1e6);
    }

    /** Starts at {@code initialLevel}, as it must unless a controller or the static head settles the level. */
    public TwoPhaseCavity holdLevel() {
        level.fixedAtStart();
        return this;
    }

    /** Starts at {@code initialPressure}, as it must unless the flows or the heat depend on the pressure. */
    public TwoPhaseCavity holdPressure() {
        pressure.fixedAtStart();
        return this;
    }

    @Override
    protected void prepare() {
        if (initialLevel.value() >= shape.height()) {
            throw new ModelException("The cavity's initialLevel, " + Decimal.of(initialLevel.value(), "m")
                    + ", must be below its top, " + Decimal.of(shape.height(), "m"));
        }
        water.saturation(initialPressure.value(), line);
        lower.datum = line.liquidEnthalpy;
        upper.datum = line.vapourEnthalpy;
    }

    @Override
    protected void guess() {
        level.set(initialLevel.value());
        pressure.set(initialPressure.value());
        water.saturation(pressure.value(), line);
        lower.enthalpy.set(lower.datum);
        upper.enthalpy.set(upper.datum);
        wallTemperature.set(line.temperature);
    }

    @Override
    protected void properties() {
        double p = pressure.value();
        double z = level.value();
        if (!(z > 0 && z < shape.height())) {
            throw new OutOfRangeException("The cavity's level", z, "m", 0, shape.height());
        }
        shape.fill(z);
        water.saturation(p, line);
        findState(p, lower);
        findState(p, upper);
        lower.store(shape.liquidVolume, shape.surface, level, pressure);
        upper.store(shape.volume() - shape.liquidVolume, -shape.surface, level, pressure);
        lower.port.publish(p + lower.fluid.density * GRAVITY * z, lower.enthalpy.value(), 0);
        upper.port.publish(p, upper.enthalpy.value(), 0);
        mixture.publish(p, lower.enthalpy.value(), 0);
        spray.publish(p, lower.enthalpy.value(), 0);
    }

    /** Layers that relax stay within the band that rounding blurs, and would lose their swell to it. */
    private void findState(double p, Layer layer) {
        if (relaxing) {
            water.state(p, layer.enthalpy.value(), layer.fluid);
        } else {
            rounded.state(p, layer.enthalpy.value(), layer.fluid);
        }
    }

    @Override
    protected void equations() {
        lower.gain(lower.port.massInflow(), lower.port.energyInflow());
        upper.gain(upper.port.massInflow(), upper.port.energyInflow());
        separate(mixture.massInflow(), mixture.energyInflow());
        if (spray.isJoined()) {
            warmSpray(spray.massInflow(), spray.energyInflow());
        }
        if (relaxing) {
            relax();
        } else {
            changePhase();
        }
        lower.topUp(upper);
        upper.topUp(lower);
        passHeat();
        // The work of a rising level. That of the water's own expansion stays with the water.
        lower.pass(upper, 0, pressure.value() * lower.growth());
        lower.close();
        upper.close();
    }

    /** Sends the steam of an inflow up, with any superheat, and the rest down. */
    private void separate(double mass, double energy) {
        double latent = line.vapourEnthalpy - line.liquidEnthalpy;
        double entering = Smooth.positivePart(mass, Passage.REVERSAL_FLOW);
        double boiled = Smooth.positivePart((energy - mass * line.liquidEnthalpy) / latent, Passage.REVERSAL_FLOW);
        double beyond = Smooth.positivePart(boiled - entering, Passage.REVERSAL_FLOW);
        double superheat = beyond * latent * Smooth.step(mass - Passage.REVERSAL_FLOW, Passage.REVERSAL_FLOW);
        lower.gain(mass, energy);
        lower.pass(upper, boiled - beyond, (boiled - beyond) * line.vapourEnthalpy + superheat);
    }

    /** The drops reach saturation on their way down, or the enthalpy of the upper layer if that is colder water. */
    private void warmSpray(double mass, double energy) {
        double latent = line.vapourEnthalpy - line.liquidEnthalpy;
        double reached = line.liquidEnthalpy - latent * Smooth.positivePart(-upper.fluid.quality, ONSET);
        double heat = latent
                * Smooth.positivePart(
                        (mass * reached - energy) / latent - Passage.REVERSAL_FLOW, Passage.REVERSAL_FLOW);
        upper.gain(0, -heat);
        separate(mass, energy + heat);
    }

    /** A layer that is all of the other phase passes on its own enthalpy, so that it cannot run away. */
    private void changePhase() {
        double latent = line.vapourEnthalpy - line.liquidEnthalpy;
        double bubbles = lower.fluid.quality;
        double superheat = Smooth.positivePart(bubbles - 1, ONSET);
        double rising =
                evaporationRate.value() * lower.mass() * (Smooth.positivePart(bubbles - THRESHOLD, ONSET) - superheat);
        lower.pass(upper, rising, rising * (line.vapourEnthalpy + superheat * latent));

        double fog = 1 - upper.fluid.quality;
        double subcooling = Smooth.positivePart(fog - 1, ONSET);
        double falling =
                condensationRate.value() * upper.mass() * (Smooth.positivePart(fog - THRESHOLD, ONSET) - subcooling);
        upper.pass(lower, falling, falling * (line.liquidEnthalpy - subcooling * latent));
    }

    /** Each layer tends to saturation from either side, but takes nothing from a layer that lacks the phase. */
    private void relax() {
        double latent = line.vapourEnthalpy - line.liquidEnthalpy;
        double bubbles = lower.fluid.quality;
        double fog = 1 - upper.fluid.quality;
        double superheat = Smooth.positivePart(bubbles - 1, ONSET);
        double subcooling = Smooth.positivePart(fog - 1, ONSET);
        double rising = evaporationRate.value()
                * lower.mass()
                * (bubbles - superheat + Smooth.positivePart(-bubbles, ONSET) * lacking(fog));
        lower.pass(upper, rising, rising * (line.vapourEnthalpy + superheat * latent));
        double falling = condensationRate.value()
                * upper.mass()
                * (fog - subcooling + Smooth.positivePart(-fog, ONSET) * lacking(bubbles));
        upper.pass(lower, falling, falling * (line.liquidEnthalpy - subcooling * latent));
    }

    /** Rises from 0 to 1 as the other phase grows from half of a layer's mass to all of it. */
    private static double lacking(double otherPhase) {
        return Smooth.step(otherPhase - 0.75, 0.5);
    }

    private void passHeat() {
        double wall = wallTemperature.value();
        upper.pass(lower, 0, surfaceCoefficient.value() * shape.surface * (steamTemperature() - liquidTemperature()));
        double wet = wetCoefficient.value() * shape.wettedWall * (liquidTemperature() - wall);
        double dry = dryCoefficient.value() * (shape.wall() - shape.wettedWall) * (steamTemperature() - wall);
        lower.gain(0, -wet);
        upper.gain(0, -dry);
        wallTemperature.rate((wet + dry - heatLoss()) / metalHeatCapacity.value());
        heatLoss.set(heatLoss());
    }

    /** Above the level. Heat may be passed to it, as energy without mass. */
    public FluidPort steam() {
        return upper.port;
    }

    /** At the bottom, under the static head. Heat may be passed to it too. */
    public FluidPort liquid() {
        return lower.port;
    }

    /** For risers and flashing drains, whose steam goes up and whose water goes down. What flows back is water. */
    public FluidPort mixture() {
        return mixture;
    }

    /** For a spray, which takes heat from the steam as it falls, or flashes. What flows back is water. */
    public FluidPort spray() {
        return spray;
    }

    /** The level as a share of the height. */
    public double filling() {
        return level.value() / shape.height();
    }

    /** The same of {@code initialLevel}. */
    public double initialFilling() {
        return initialLevel.value() / shape.height();
    }

    /** Of the steam, Pa. */
    @Override
    public double pressure() {
        return pressure.value();
    }

    /** m above the bottom. */
    public double level() {
        return level.value();
    }

    /** K. */
    public double steamTemperature() {
        return upper.fluid.temperature;
    }

    /** K. */
    public double liquidTemperature() {
        return lower.fluid.temperature;
    }

    /** To the air, W. */
    public double heatLoss() {
        return lossCoefficient.value() * shape.wall() * (wallTemperature.value() - ambientTemperature.value());
    }

    /** kg. */
    @Override
    public double storedMass() {
        return lower.mass() + upper.mass();
    }

    /** Internal energy of fluid and wall, from 0 degC, J. */
    @Override
    public double storedEnergy() {
        return lower.energy() + upper.energy() + metalHeatCapacity.value() * (wallTemperature.value() - ZERO_CELSIUS);
    }

    /** Of the liquid, K. */
    @Override
    public double temperature() {
        return liquidTemperature();
    }

    @Override
    public FluidPort heatPort() {
        return lower.port;
    }

    @Override
    public void account(Accounts accounts) {
        accounts.lose(heatLoss());
    }
}
