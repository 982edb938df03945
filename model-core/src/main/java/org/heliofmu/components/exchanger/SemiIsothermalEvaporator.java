package org.heliofmu.components.exchanger;

import static org.heliofmu.model.Unit.WATT;
import static org.heliofmu.model.Unit.WATT_PER_KELVIN;

import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Component;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;

/**
 * A stream that heats boiling water through a wall of one temperature (Altés Buch 2014, eqs. 26 to 29).
 *
 * <p>The water is in a volume of the owner's: a {@code SteamVolume} in a circulation loop, or the drum itself for a
 * kettle. The source takes it to be saturated; here it has the volume's own temperature, so it may also be cold or dry
 * out, and nothing is singular at zero flow. Heat goes either way.
 */
public final class SemiIsothermalEvaporator extends Component implements Accounted {
    private final Side hot;
    private final Film hotFilm;
    private final Partition wall;
    private final FluidPort pool;
    private final Signal poolTemperature;
    private final Parameter boilingConductance;
    private final Output heatFlow =
            output("heatFlow", WATT, "Heat flow into the water").nominal(1e5).local();

    /** The water's port and temperature in K, area times coefficient on its side in W/K, and the metal in J/K. */
    public SemiIsothermalEvaporator(
            Stream hot,
            Film hotFilm,
            FluidPort pool,
            Signal poolTemperature,
            double conductance,
            double metalHeatCapacity) {
        this.hot = add("hot", hot.side(2));
        this.hotFilm = add("hotFilm", hotFilm);
        wall = add("wall", new Partition(1, metalHeatCapacity));
        this.pool = pool;
        this.poolTemperature = poolTemperature;
        boilingConductance = parameter(
                        "boilingConductance",
                        WATT_PER_KELVIN,
                        conductance,
                        "Thermal conductance from the wall to the water")
                .range(0.1, 1e10);
    }

    @Override
    protected void guess() {
        wall.guessFrom(hot);
    }

    @Override
    protected void flows() {
        double conductance = hotFilm.conductance(hot, 0, 1);
        double moving = hot.moving(0);
        double given = moving
                * Effectiveness.parallelFlow(conductance, hot.warming(0), 0)
                * (hot.upstreamTemperature(0) - wall.temperature(0));
        hot.heatDownstream(0, -given);
        for (int end = 0; end <= 1; end++) {
            wall.touch(0, hot, end, (1 - moving) * conductance / 2);
        }
        double taken = boilingConductance.value() * (wall.temperature(0) - poolTemperature.value());
        wall.receive(0, given - taken);
        pool.receive(0, taken);
        heatFlow.set(taken);
    }

    /** The heating stream. */
    public Side hot() {
        return hot;
    }

    /** Into the water, W. */
    public double heatFlow() {
        return heatFlow.value();
    }

    /** Of the heating stream and the metal, J. */
    @Override
    public double storedEnergy() {
        return hot.storedEnergy() + wall.storedEnergy();
    }

    @Override
    public double storedMass() {
        return hot.storedMass();
    }
}
