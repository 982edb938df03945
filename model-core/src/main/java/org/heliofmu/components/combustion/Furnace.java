package org.heliofmu.components.combustion;

import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM_KELVIN;
import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.SQUARE_METRE;
import static org.heliofmu.model.Unit.WATT;
import static org.heliofmu.model.Unit.WATT_PER_SQUARE_METRE_KELVIN;
import static org.heliofmu.numerics.Constants.ZERO_CELSIUS;

import org.heliofmu.media.gas.FlueGas;
import org.heliofmu.media.gas.Fuel;
import org.heliofmu.model.Balance;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.State;

/**
 * A furnace for solid fuel, whose gas has one temperature and radiates to the cells of a wall (El Hefni and Bouskela 2019,
 * section 8.2). The ash leaves here, with its heat and its unburnt carbon.
 *
 * <p>The book's gas stores nothing; here it has a heat capacity, which leaves every steady state as it is. The book spends
 * oxygen and the gas's enthalpy on the unburnt carbon too, and this furnace does not.
 */
public final class Furnace extends FiredPart {
    /** W/(m2 K4). */
    private static final double STEFAN_BOLTZMANN = 5.670374e-8;

    /** Of unburnt carbon, J/kg. */
    private static final double CARBON_HEATING_VALUE = 32.8e6;

    /** Of hot gas in a furnace that is four times as high as it is wide, J/(m3 K). */
    private static final double GAS_CAPACITY = 4 * 310;

    private final FurnaceWall wall;
    private final Parameter[] areas;
    private final Parameter emissivity;
    private final Parameter convection;
    private final Parameter section;
    private final Parameter lossCoefficient;
    private final Parameter fallingAsh;
    private final Parameter inFlyAsh;
    private final Parameter inFallingAsh;
    private final Parameter ashCapacity = parameter(
                    "ashHeatCapacity", JOULE_PER_KILOGRAM_KELVIN, 500, "Specific heat capacity of the ash")
            .range(0, 2000);
    private final Parameter hopperTemperature = parameter(
                    "hopperTemperature", KELVIN, 500, "Temperature at which the falling ash leaves")
            .range(280, 1800);
    private final State temperature = state("temperature", KELVIN, 1500, "Temperature of the gas");
    private final Balance energy = balance(temperature);
    private final Output heatFlow =
            output("heatFlow", WATT, "Heat flow into the wall").nominal(1e8).local();
    private double ashLoss;

    /** One whose {@link #fuelFlow()} is connected later. */
    public Furnace(Fuel fuel, FurnaceData data, FurnaceWall wall) {
        super(fuel);
        if (data.areas().size() != wall.cells()) {
            throw new ModelException(
                    "A furnace has " + data.areas().size() + " areas for a wall of " + wall.cells() + " cells");
        }
        this.wall = wall;
        areas = new Parameter[wall.cells()];
        for (int i = 0; i < areas.length; i++) {
            areas[i] = parameter(
                            "area" + (i + 1),
                            SQUARE_METRE,
                            data.areas().get(i),
                            "Surface that the flame sees of the wall's cell " + (i + 1))
                    .range(0, 1e5);
        }
        emissivity = parameter("emissivity", ONE, data.emissivity(), "Emissivity between flame and wall")
                .range(0, 1)
                .tunable();
        convection = parameter(
                        "convection",
                        WATT_PER_SQUARE_METRE_KELVIN,
                        data.convection(),
                        "Coefficient of convection to the wall")
                .range(0, 1e3);
        section = parameter("section", SQUARE_METRE, data.section(), "Mean cross-section")
                .range(0.01, 1e4);
        lossCoefficient = parameter("lossCoefficient", ONE, data.lossCoefficient(), "Pressure drop in velocity heads")
                .range(0, 1e3);
        fallingAsh = parameter("fallingAsh", ONE, data.fallingAsh(), "Share of the ash that falls into the hopper")
                .range(0, 1);
        inFlyAsh = parameter("carbonInFlyAsh", ONE, data.carbonInFlyAsh(), "Unburnt carbon's share of the fly ash")
                .range(0, 0.5);
        inFallingAsh = parameter(
                        "carbonInFallingAsh",
                        ONE,
                        data.carbonInFallingAsh(),
                        "Unburnt carbon's share of the falling ash")
                .range(0, 0.5);
    }

    /** Lets the owner's {@code guess()} start from a temperature in K. */
    public void startFrom(double kelvins) {
        temperature.set(kelvins);
    }

    @Override
    protected void flows() {
        double t = temperature.value();
        double falling = fallingAsh.value() / (1 - inFallingAsh.value());
        double flying = (1 - fallingAsh.value()) / (1 - inFlyAsh.value());
        burner.burn(entering(), falling + flying - 1, 0);
        leaving.setAt(burner.products, burner.gasFlow(), t);
        double warmth = flying * (t - FlueGas.DATUM) + falling * (hopperTemperature.value() - FlueGas.DATUM);
        ashLoss = burner.ashFlow() * ashCapacity.value() * warmth + burner.carbonInAsh() * CARBON_HEATING_VALUE;
        double total = 0;
        for (int i = 0; i < areas.length; i++) {
            double w = wall.temperature(i);
            double radiation = STEFAN_BOLTZMANN * emissivity.value() * (t * t + w * w) * (t + w);
            double power = areas[i].value() * (radiation + convection.value()) * (t - w);
            wall.receive(i, power);
            total += power;
        }
        heatFlow.set(total);
    }

    @Override
    protected void equations() {
        double capacity = GAS_CAPACITY * section.value() * Math.sqrt(section.value());
        double gain = entering().energyFlow() + burner.energyFlow() - leaving.energyFlow() - ashLoss - heatFlow.value();
        energy.set(capacity * (temperature.value() - ZERO_CELSIUS), gain);
        energy.slope(temperature, capacity);
    }

    @Override
    public double inletPressure() {
        return pressureBeforeHeads(lossCoefficient.value(), section.value());
    }

    @Override
    double heatLoss() {
        return ashLoss;
    }

    @Override
    public double storedEnergy() {
        return energy.total();
    }
}
