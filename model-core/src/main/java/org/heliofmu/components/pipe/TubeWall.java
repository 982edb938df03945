package org.heliofmu.components.pipe;

import static org.heliofmu.model.Unit.KELVIN;

import java.util.Arrays;
import org.heliofmu.InBounds;
import org.heliofmu.model.Balance;
import org.heliofmu.model.Component;
import org.heliofmu.model.StateArray;

/**
 * A tube's wall, heated evenly from outside: one temperature for each cell of the pipe, and no conduction along it or
 * through it (Bonilla et al. 2013, eq. 5.2).
 */
@InBounds("All its arrays have one element for each cell")
public final class TubeWall extends Component {
    private final HeatPort inside;
    private final Wall wall;
    private final StateArray temperature;
    private final Balance energy;

    /** The temperatures for which the balance has its stored heat. */
    private final double[] storedAt;

    private double heatLoss;

    /** Add it after the pipe that gives the surface. */
    public TubeWall(Wall wall, HeatPort inside) {
        this.wall = wall;
        this.inside = inside;
        temperature = states("wallTemperature", inside.heatFlow.length, KELVIN, 550, "Temperature of the wall")
                .range(HeatedTube.COLDEST_WALL, HeatedTube.HOTTEST_WALL);
        energy = balance(temperature);
        storedAt = new double[inside.heatFlow.length];
    }

    /** Takes the temperatures that the pipe has guessed for its surface. */
    public void guessFromSurface() {
        System.arraycopy(inside.wallTemperature, 0, temperature.values(), 0, inside.wallTemperature.length);
    }

    @Override
    protected void prepare() {
        Arrays.fill(storedAt, Double.NaN);
    }

    @Override
    protected void properties() {
        double[] t = temperature.values();
        double[] surface = inside.wallTemperature;
        boolean hasMoved = false;
        for (int i = 0; i < t.length; i++) {
            surface[i] = t[i];
            hasMoved |= storedAt[i] != t[i];
            storedAt[i] = t[i];
        }
        if (hasMoved) {
            double cellMass = wall.tube().massPerLength() * (wall.length().value() / t.length);
            wall.metal().store(t, cellMass, energy.stored(), energy.slopes(temperature));
        }
    }

    @Override
    protected void equations() {
        double[] t = temperature.values();
        double[] toFluid = inside.heatFlow;
        double[] inflow = energy.inflow();
        HeatLoss loss = wall.loss();
        double cellLength = wall.length().value() / t.length;
        double cellHeating = wall.heating().value() / t.length;
        double lostInAll = 0;
        for (int i = 0; i < t.length; i++) {
            double lost = cellLength * loss.perLength(t[i]);
            inflow[i] = cellHeating - lost - toFluid[i];
            lostInAll += lost;
        }
        heatLoss = lostInAll;
    }

    /** To the surroundings, W. */
    public double heatLoss() {
        return heatLoss;
    }

    /** Counted from 273.15 K, J. */
    public double storedEnergy() {
        return energy.total();
    }
}
