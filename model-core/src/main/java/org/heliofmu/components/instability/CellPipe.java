package org.heliofmu.components.instability;

import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM;
import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.KILOGRAM_PER_CUBIC_METRE;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.WATT_PER_SQUARE_METRE_KELVIN;

import org.heliofmu.components.flow.Passage;
import org.heliofmu.components.flow.WaterWatch;
import org.heliofmu.media.water.RoundedSaturation;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterState;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Profile;
import org.heliofmu.model.StateArray;
import org.heliofmu.model.Unit;
import org.heliofmu.numerics.OutOfRangeException;

/**
 * What the two models with water share: equal cells, each with an enthalpy, which fluid carries from the cell that it
 * leaves. Fluid that flows back through the outlet is like that in the last cell.
 *
 * <p>The heat passes through a wall, which the source does not have. Without one, the gram of steam in a cell overheats
 * within a tenth of a second whenever its flow passes through zero. A {@link HeaterTrip} guards the wall.
 */
abstract class CellPipe extends HeatedPipe {
    /** The search for a steady pressure ends here, Pa. */
    static final double HIGHEST_START = 40e6;

    static final int HALVINGS = 50;

    final int cells;
    final StateArray enthalpy;
    final Profile density;
    private final WaterState scratch = new WaterState();
    private final WaterState[] fluid;

    private final Parameter wallHeatCapacity = parameter(
                    "wallHeatCapacity", Unit.of("J/(m.K)", 1, 1, -2, -1), 540, "Heat capacity of a metre of the tube")
            .range(0.01, 1e6);
    private final Parameter heatTransfer = parameter(
                    "heatTransferCoefficient",
                    WATT_PER_SQUARE_METRE_KELVIN,
                    1e4,
                    "Heat transfer coefficient from the wall to the fluid")
            .range(10, 1e7);

    private final StateArray wall;
    private final Profile temperature;
    private final Profile quality;
    private final RoundedSaturation water;
    private final HeaterTrip trip;

    CellPipe(Channel channel, int cells, Water water) {
        super(channel);
        this.cells = cells;
        this.water = new RoundedSaturation(water);
        fluid = new WaterState[cells];
        for (int i = 0; i < cells; i++) {
            fluid[i] = new WaterState();
        }
        enthalpy = states("enthalpy", cells, JOULE_PER_KILOGRAM, 1e6, "Specific enthalpy")
                .nominal(1e5);
        wall = states("wallTemperature", cells, KELVIN, 500, "Temperature of the wall");
        density = profile("density", cells, KILOGRAM_PER_CUBIC_METRE, "Density of the fluid");
        temperature = profile("temperature", cells, KELVIN, "Temperature of the fluid");
        quality = profile("quality", cells, ONE, "Steam quality: below 0 if subcooled, above 1 if superheated");
        trip = afterFormat1(include(new HeaterTrip(() -> highest(wall.values()))));
        afterFormat1(include(new WaterWatch(() -> lowest(temperature.values()), () -> highest(temperature.values()))));
    }

    private static double lowest(double[] values) {
        double lowest = values[0];
        for (double value : values) {
            lowest = Math.min(lowest, value);
        }
        return lowest;
    }

    private static double highest(double[] values) {
        double highest = values[0];
        for (double value : values) {
            highest = Math.max(highest, value);
        }
        return highest;
    }

    /** Sets the pressures and flows to rest once the enthalpies are, and gives the pressure after the valve. */
    abstract double startPressures(double flow);

    /** Pa. */
    abstract double pressureAfterValve();

    @Override
    public final double startAt(double flow) {
        double heat = channel.heat().value();
        if (flow == 0 && heat > 0) {
            throw new OutOfRangeException("a heated pipe without supply has no steady state to start from");
        }
        for (int i = 0; i < cells; i++) {
            enthalpy.values()[i] = channel.inletEnthalpy().value() + (heat > 0 ? heat / flow * (i + 1) / cells : 0);
        }
        double afterValve = startPressures(flow);
        for (int i = 0; i < cells; i++) {
            wall.values()[i] = temperature.values()[i] + heat / conductance();
        }
        return afterValve + channel.valveResistance().value() * flow;
    }

    @Override
    public final double inletFlow() {
        return (channel.inletPressure().value() - pressureAfterValve())
                / channel.valveResistance().value();
    }

    /** The state at a pressure and an enthalpy, valid until the next call. */
    final WaterState water(double p, double h) {
        water.state(p, h, scratch);
        return scratch;
    }

    /** The state of a cell, whose profiles it fills. */
    final WaterState evaluateCell(int i, double p) {
        WaterState state = fluid[i];
        water.state(p, enthalpy.values()[i], state);
        density.values()[i] = state.density;
        temperature.values()[i] = state.temperature;
        quality.values()[i] = state.quality;
        return state;
    }

    /** What {@link #evaluateCell} has last found. */
    final WaterState cell(int i) {
        return fluid[i];
    }

    /** Of the whole tube, W/K. */
    private double conductance() {
        return heatTransfer.value()
                * Math.PI
                * channel.diameter().value()
                * channel.length().value();
    }

    /** Gives the rate of an evaluated cell's wall, and then the energy that its fluid gains, W, under these flows. */
    final double exchangeEnergy(int i, double inflow, double outflow) {
        double heating = conductance() * (wall.values()[i] - temperature.values()[i]);
        wall.rates()[i] = ((trip.isOff() ? 0 : channel.heat().value()) - heating)
                / (wallHeatCapacity.value() * channel.length().value());
        double[] h = enthalpy.values();
        double before = i == 0 ? channel.inletEnthalpy().value() : h[i - 1];
        double after = h[Math.min(i + 1, cells - 1)];
        return Passage.energyFlow(inflow, before, h[i]) - Passage.energyFlow(outflow, h[i], after) + heating / cells;
    }
}
