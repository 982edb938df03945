package org.heliofmu.components.exchanger;

import static org.heliofmu.model.Unit.JOULE_PER_KELVIN;
import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.numerics.Constants.ZERO_CELSIUS;

import org.heliofmu.InBounds;
import org.heliofmu.model.Balance;
import org.heliofmu.model.Component;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.StateArray;

/** The metal of an exchanger, in cells of equal mass that do not conduct to each other. */
@InBounds("Its exchanger asks only for the cells that it has given it")
final class Partition extends Component {

    private final Parameter heatCapacity;
    private final StateArray temperature;
    private final Balance energy;

    /** The heat capacity is that of all cells, J/K. */
    Partition(int cells, double capacity) {
        heatCapacity = parameter(
                        "heatCapacity", JOULE_PER_KELVIN, capacity, "Heat capacity of all the exchanger's metal")
                .range(1, 1e10);
        temperature = states("temperature", cells, KELVIN, 400, "Temperature of the metal");
        energy = balance(temperature);
    }

    @Override
    protected void properties() {
        double[] t = temperature.values();
        double capacity = heatCapacity.value() / t.length;
        double[] stored = energy.stored();
        double[] slopes = energy.slopes(temperature);
        double[] gain = energy.inflow();
        for (int i = 0; i < t.length; i++) {
            stored[i] = capacity * (t[i] - ZERO_CELSIUS);
            slopes[i] = capacity;
            gain[i] = 0;
        }
    }

    /** Guesses that each cell is as warm as the same cell of a side, whose own guess is made. */
    void guessFrom(Side side) {
        side.guessTemperatures();
        System.arraycopy(side.temperatures(), 0, temperature.values(), 0, temperature.values().length);
    }

    /** K. */
    double temperature(int cell) {
        return temperature.values()[cell];
    }

    /** Adds heat, W, in {@code flows()}. */
    void receive(int cell, double power) {
        energy.inflow()[cell] += power;
    }

    /** Joins a cell to one of a side through a conductance in W/K, and gives the heat that the fluid gains. */
    double touch(int cell, Side side, int fluidCell, double conductance) {
        double power = conductance * (temperature(cell) - side.temperatures()[fluidCell]);
        side.heat[fluidCell] += power;
        receive(cell, -power);
        return power;
    }

    /** From 0 degC, J. */
    double storedEnergy() {
        return energy.total();
    }
}
