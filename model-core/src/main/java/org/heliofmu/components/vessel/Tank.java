package org.heliofmu.components.vessel;

import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.METRE;
import static org.heliofmu.model.Unit.PASCAL;
import static org.heliofmu.model.Unit.SQUARE_METRE;
import static org.heliofmu.numerics.Constants.GRAVITY;

import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Vessel;
import org.heliofmu.components.flow.Volume;
import org.heliofmu.media.Medium;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterState;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Balance;
import org.heliofmu.model.Component;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.State;
import org.heliofmu.numerics.Decimal;
import org.heliofmu.numerics.OutOfRangeException;
import org.heliofmu.numerics.Smooth;

/**
 * A well-mixed liquid under gas at a given pressure (El Hefni and Bouskela 2019, section 14.5). The states are the level and
 * the enthalpy.
 *
 * <p>What rises above the rim spills. As it runs dry the pressure at its bottom port collapses, so that a valve or a
 * centrifugal pump loses its supply, and a {@link TankNozzle} is uncovered. A flow that is forced out regardless ends
 * the run with an error, as does water that boils.
 */
public final class Tank extends Component implements Volume, Vessel, Accounted {
    /** The share of the height over which the bottom port loses its pressure. As much again lies below the port. */
    private static final double HEEL = 0.005;

    /** The share of the pressure that is left there, so that the port's fluid keeps its properties. */
    private static final double SUCTION = 0.01;

    /** The share of the water above the rim that spills in a second. */
    private static final double SPILLING = 10;

    /** A leak of 0.3 ppm a year, which shows the probe for a model's sparsity what a spill depends on. */
    private static final double TRACE = 1e-15;

    /** Pa. */
    private static final double ATMOSPHERE = 1e5;

    private final Parameter area;
    private final Parameter height;
    private final Parameter gasPressure = parameter(
                    "gasPressure", PASCAL, ATMOSPHERE, "Pressure of the gas over the liquid")
            .range(1e4, 2e7);
    private final Parameter initialLevel;
    private final Parameter initialEnthalpy;
    private final State level;
    private final State enthalpy;
    private final Balance mass;
    private final Balance energy;
    private final Output spill =
            output("spill", KILOGRAM_PER_SECOND, "Flow over the rim").local();

    private final Medium medium;
    private final WaterState fluid = new WaterState();
    private final FluidPort bottom = new FluidPort();

    /** Start values in m2, m, m and J/kg. A run starts from that level and enthalpy. */
    public Tank(Water water, double crossSection, double rim, double startLevel, double startEnthalpy) {
        this(water, new TankData().area(crossSection).height(rim).level(startLevel), startEnthalpy);
    }

    /** One of water, oil or salt, from named data. */
    public Tank(Medium medium, TankData data) {
        this(
                medium,
                data,
                Double.isNaN(data.temperature()) ? Double.NaN : medium.enthalpy(ATMOSPHERE, data.temperature()));
    }

    private Tank(Medium medium, TankData data, double startEnthalpy) {
        this.medium = medium;
        double rim = data.height();
        double startLevel = data.level();
        area = parameter("area", SQUARE_METRE, data.area(), "Cross-section of the tank")
                .range(1e-4, 1e5);
        height = parameter("height", METRE, rim, "Height of the rim").range(0.01, 200);
        initialLevel = parameter("initialLevel", METRE, startLevel, "Level at the start")
                .range(0, 200);
        initialEnthalpy = parameter("initialEnthalpy", JOULE_PER_KILOGRAM, startEnthalpy, "Enthalpy at the start")
                .range(medium instanceof Water ? 1e3 : -1e6, 1.8e6);
        level = state("level", METRE, startLevel, "Level above the bottom port")
                .nominal(rim > 0 ? HEEL * rim : HEEL)
                .fixedAtStart();
        enthalpy = state("enthalpy", JOULE_PER_KILOGRAM, startEnthalpy, "Specific enthalpy")
                .fixedAtStart();
        mass = balance(level, enthalpy);
        energy = balance(level, enthalpy);
        bottom.inVessel(this, medium);
        bottom.expect(ATMOSPHERE, startEnthalpy);
    }

    @Override
    protected void prepare() {
        if (initialLevel.value() > height.value()) {
            throw new ModelException("The tank's initialLevel, " + Decimal.of(initialLevel.value(), "m")
                    + ", must not be above its height, " + Decimal.of(height.value(), "m"));
        }
    }

    @Override
    protected void guess() {
        level.set(initialLevel.value());
        enthalpy.set(initialEnthalpy.value());
    }

    @Override
    protected void properties() {
        if (level.value() <= -heel()) {
            throw new OutOfRangeException(
                    "the tank has run dry, and " + medium.title() + " is still being drawn from it");
        }
        medium.state(gasPressure.value(), enthalpy.value(), fluid);
        if (fluid.quality > 0) {
            throw new OutOfRangeException("the " + medium.title() + " in the tank boils at its gasPressure of "
                    + Decimal.of(gasPressure.value(), "Pa") + ": its enthalpy is "
                    + Decimal.of(enthalpy.value(), "J/kg"));
        }
        bottom.publish(pressureAt(0) * (SUCTION + (1 - SUCTION) * covered()), enthalpy.value(), 0);
    }

    @Override
    protected void equations() {
        double h = enthalpy.value();
        double perHeight = area.value() * fluid.density;
        double over = Smooth.positivePart(level.value() - height.value() - heel() / 10, heel() / 10);
        spill.set(SPILLING * perHeight * (over + TRACE * (level.value() + heel())));
        double depth = level.value() + heel();
        double byEnthalpy = area.value() * depth * fluid.densityByEnthalpy;
        mass.set(perHeight * depth, bottom.massInflow() - spill.value());
        mass.slope(level, perHeight);
        mass.slope(enthalpy, byEnthalpy);
        energy.set(perHeight * depth * h, bottom.energyInflow() - spill.value() * h);
        energy.slope(level, perHeight * h);
        energy.slope(enthalpy, perHeight * depth + byEnthalpy * h);
    }

    private double heel() {
        return HEEL * height.value();
    }

    /** From 0 when dry to 1. */
    double covered() {
        return Smooth.step(level.value() - heel() / 2, heel());
    }

    /** Pa, at a height in m above the bottom port. */
    double pressureAt(double elevation) {
        return gasPressure.value()
                + fluid.density * GRAVITY * Smooth.positivePart(level.value() - elevation, heel() / 10);
    }

    /** kg/m3. */
    double density() {
        return fluid.density;
    }

    /** For inlets and outlets that lose no pressure. Heat may be passed to it, as energy without mass. */
    public FluidPort bottom() {
        return bottom;
    }

    /** m above the bottom port. */
    public double level() {
        return level.value();
    }

    /** Lost over the rim, kg/s, with the enthalpy of the port. */
    public double spill() {
        return spill.value();
    }

    /** kg. */
    @Override
    public double storedMass() {
        return mass.total();
    }

    /** The enthalpy held, J: it includes the work done on the gas. */
    @Override
    public double storedEnergy() {
        return energy.total();
    }

    /** Of the gas, Pa. */
    @Override
    public double pressure() {
        return gasPressure.value();
    }

    @Override
    public double temperature() {
        return fluid.temperature;
    }

    @Override
    public FluidPort inlet() {
        return bottom;
    }

    @Override
    public FluidPort outlet() {
        return bottom;
    }

    @Override
    public FluidPort heatPort() {
        return bottom;
    }

    @Override
    public void account(Accounts accounts) {
        accounts.supply(-spill.value(), -spill.value() * enthalpy.value());
    }

    @Override
    public boolean exchangesMass() {
        return true;
    }
}
