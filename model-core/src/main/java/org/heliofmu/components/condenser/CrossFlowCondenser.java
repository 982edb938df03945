package org.heliofmu.components.condenser;

import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM_KELVIN;
import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.KILOGRAM_PER_CUBIC_METRE;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.METRE;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;
import static org.heliofmu.model.Unit.WATT_PER_SQUARE_METRE_KELVIN;
import static org.heliofmu.numerics.Constants.ZERO_CELSIUS;

import org.heliofmu.InBounds;
import org.heliofmu.components.flow.Conduit;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Passage;
import org.heliofmu.components.flow.Volume;
import org.heliofmu.components.vessel.EquilibriumVessel;
import org.heliofmu.components.vessel.VesselData;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Balance;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.model.StateArray;
import org.heliofmu.numerics.Decimal;
import org.heliofmu.numerics.Elementary;
import org.heliofmu.numerics.Smooth;

/**
 * A surface condenser whose pressure follows its coolant (Altés Buch 2014, eqs. 11 to 15). The coolant passes cells in
 * series, either way, each with a temperature of its own and one of the wall. Its film coefficient goes as the flow to
 * the power 0.8; that of the steam is constant.
 *
 * <p>Air that the ejectors cannot draw off sets a lowest pressure. Near it the tubes stop condensing, so a frost with no
 * steam does not freeze the hot well.
 */
@InBounds("All its arrays have one element for each cell")
public final class CrossFlowCondenser extends Condenser {
    /** Free convection: at rest the film is that of this share of the nominal flow. */
    private static final double LEAST_FLOW = 0.005;

    /** K within which air takes over. */
    private static final double AIR_BAND = 0.2;

    private final Water water;
    private final Liquid coolant;
    private final Conduit flow;
    private final Parameter tubeCount;
    private final Parameter innerDiameter;
    private final Parameter outerDiameter;
    private final Parameter length;
    private final Parameter nominalFlow;
    private final Parameter wallDensity = parameter(
                    "wallDensity", KILOGRAM_PER_CUBIC_METRE, 7680, "Density of the tubes' metal")
            .range(100, 2e4);
    private final Parameter wallHeatCapacity = parameter(
                    "wallHeatCapacity", JOULE_PER_KILOGRAM_KELVIN, 500, "Specific heat capacity of the tubes' metal")
            .range(1, 1e4);
    private final Parameter steamCoefficient = parameter(
                    "steamCoefficient", WATT_PER_SQUARE_METRE_KELVIN, 9250, "Film coefficient of the steam")
            .range(1, 1e6)
            .tunable();
    private final Parameter coolantCoefficient = parameter(
                    "coolantCoefficient",
                    WATT_PER_SQUARE_METRE_KELVIN,
                    769,
                    "Film coefficient of the coolant at its nominal flow")
            .range(1, 1e6)
            .tunable();
    private final Parameter lowestPressure = parameter(
                    "lowestPressure", PASCAL, 1100, "The best vacuum that the ejectors reach")
            .range(700, 1e5);
    private final StateArray wallTemperature;
    private final StateArray coolantTemperature;
    private final Balance coolantHeat;
    private final double[] coolantEnthalpy;
    private final FluidPort coolantInlet = new FluidPort();
    private final FluidPort coolantOutlet = new FluidPort();
    private final Saturation coldest = new Saturation();

    /**
     * The start values of the tubes' parameters, in m.
     *
     * @param nominalFlow of the coolant, kg/s
     */
    public record Bundle(int tubes, double innerDiameter, double outerDiameter, double length, double nominalFlow) {
        /** Data to be named one by one. All but tubes must be given. */
        public Bundle() {
            this(1, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        }

        public Bundle tubes(int value) {
            return new Bundle(value, innerDiameter, outerDiameter, length, nominalFlow);
        }

        public Bundle innerDiameter(double value) {
            return new Bundle(tubes, value, outerDiameter, length, nominalFlow);
        }

        public Bundle outerDiameter(double value) {
            return new Bundle(tubes, innerDiameter, value, length, nominalFlow);
        }

        public Bundle length(double value) {
            return new Bundle(tubes, innerDiameter, outerDiameter, value, nominalFlow);
        }

        public Bundle nominalFlow(double value) {
            return new Bundle(tubes, innerDiameter, outerDiameter, length, value);
        }
    }

    /** One whose {@link #tubes()} a circuit connects. */
    public CrossFlowCondenser(Water water, VesselData shell, Bundle bundle, int cells, Liquid coolant) {
        this(water, new EquilibriumVessel(water, shell), bundle, cells, coolant, new Conduit());
    }

    /** Takes a shell that has not been added anywhere, and the flow in kg/s of the coolant's circuit. */
    public CrossFlowCondenser(
            Water water, EquilibriumVessel shell, Bundle bundle, int cells, Liquid coolant, Signal flow) {
        super(shell);
        this.water = water;
        this.coolant = coolant;
        this.flow = Conduit.of(flow);
        this.flow.between(this, coolant, coolantInlet, coolantOutlet);
        tubeCount = parameter("tubes", ONE, bundle.tubes, "Number of tubes").range(1, 1e6);
        innerDiameter = parameter("innerDiameter", METRE, bundle.innerDiameter, "Inner diameter of a tube")
                .range(1e-3, 1);
        outerDiameter = parameter("outerDiameter", METRE, bundle.outerDiameter, "Outer diameter of a tube")
                .range(1e-3, 1);
        length = parameter("length", METRE, bundle.length, "Length of a tube").range(0.1, 100);
        nominalFlow = parameter("nominalFlow", KILOGRAM_PER_SECOND, bundle.nominalFlow, "Nominal flow of the coolant")
                .range(1e-3, 1e6);
        wallTemperature = states("wallTemperature", cells, KELVIN, 310, "Temperature of the tubes")
                .nominal(30);
        coolantTemperature = states("cellTemperature", cells, KELVIN, 295, "Temperature of the coolant")
                .nominal(30);
        coolantHeat = balance(coolantTemperature);
        coolantEnthalpy = new double[cells];
    }

    @Override
    protected void onAssembly() {
        flow.requireCarrying(this);
    }

    @Override
    protected void prepare() {
        if (!(innerDiameter.value() < outerDiameter.value())) {
            throw new ModelException("A condenser's innerDiameter, " + Decimal.of(innerDiameter.value(), "m")
                    + ", must be below its outerDiameter, " + Decimal.of(outerDiameter.value(), "m"));
        }
        water.saturation(lowestPressure.value(), coldest);
    }

    @Override
    protected void properties() {
        double[] t = coolantTemperature.values();
        double volume = volumeWithin(innerDiameter) / t.length;
        coolant.fill(t, volume, coolantEnthalpy, coolantHeat.stored(), coolantHeat.slopes(coolantTemperature));
        double p = flow.pressure();
        coolantInlet.publish(p, coolantEnthalpy[0], 0);
        coolantOutlet.publish(p, coolantEnthalpy[t.length - 1], 0);
    }

    @Override
    double cool() {
        double[] t = coolantTemperature.values();
        double[] wall = wallTemperature.values();
        int cells = t.length;
        double m = flow.value();
        double share = m / nominalFlow.value();
        double inside = coolantCoefficient.value()
                * Elementary.pow(share * share + LEAST_FLOW * LEAST_FLOW, 0.4)
                * coolantArea()
                / cells;
        double outside = steamCoefficient.value() * steamArea() / cells;
        double perCapacity = cells / wallCapacity();
        double steam = shell().temperature();
        double entering = coolantInlet.energyInflow();
        double[] h = coolantEnthalpy;
        double total = 0;
        for (int i = 0; i < cells; i++) {
            double leaving = i + 1 < cells ? Passage.energyFlow(m, h[i], h[i + 1]) : -coolantOutlet.energyInflow();
            double condensing = outside * difference(steam, wall[i]);
            double cooling = inside * (wall[i] - t[i]);
            wallTemperature.rates()[i] = (condensing - cooling) * perCapacity;
            coolantHeat.inflow()[i] = entering - leaving + cooling;
            entering = leaving;
            total += condensing;
        }
        return total;
    }

    /** Steam less wall, K; but air makes a colder wall condense no better than one at the lowest pressure's dew point. */
    private double difference(double steam, double wall) {
        double felt = wall + Smooth.positivePart(coldest.temperature - wall, AIR_BAND);
        return Smooth.positivePart(steam - felt, AIR_BAND) - Smooth.positivePart(wall - steam, AIR_BAND);
    }

    /** The tubes' outside, m2. */
    public double steamArea() {
        return tubeCount.value() * Math.PI * outerDiameter.value() * length.value();
    }

    /** The tubes' inside, m2. */
    public double coolantArea() {
        return tubeCount.value() * Math.PI * innerDiameter.value() * length.value();
    }

    /** The coolant's way. */
    public Volume tubes() {
        return Volume.between(coolantInlet, coolantOutlet);
    }

    /** Where the coolant enters while its flow is positive. */
    public FluidPort coolantInlet() {
        return coolantInlet;
    }

    /** The other end. */
    public FluidPort coolantOutlet() {
        return coolantOutlet;
    }

    /** K. */
    public double coolantOutletTemperature() {
        double[] t = coolantTemperature.values();
        return t[t.length - 1];
    }

    /** With tubes and coolant. */
    @Override
    public double storedEnergy() {
        double[] wall = wallTemperature.values();
        double sum = 0;
        for (double temperature : wall) {
            sum += temperature - ZERO_CELSIUS;
        }
        return super.storedEnergy() + coolantHeat.total() + wallCapacity() * sum / wall.length;
    }

    private double volumeWithin(Parameter diameter) {
        return tubeCount.value() * Math.PI / 4 * diameter.value() * diameter.value() * length.value();
    }

    private double wallCapacity() {
        return wallDensity.value()
                * wallHeatCapacity.value()
                * (volumeWithin(outerDiameter) - volumeWithin(innerDiameter));
    }
}
