package org.heliofmu.components.exchanger;

import static org.heliofmu.model.Unit.WATT;

import org.heliofmu.model.Accounted;
import org.heliofmu.model.Component;
import org.heliofmu.model.Evaluation;
import org.heliofmu.model.Output;

/**
 * Two sides in counter-flow, each with its film, and the metal between them. The hot side's inlet faces the cold side's
 * outlet. The names tell the design point only: heat goes from whichever is hotter.
 */
public abstract class Exchanger extends Component implements Accounted {
    final Side hot;
    final Side cold;
    final Film hotFilm;
    final Film coldFilm;
    final Partition wall;
    final Output heatFlow = output("heatFlow", WATT, "Heat flow into the cold side")
            .nominal(1e5)
            .local();

    Exchanger(Side hot, Film hotFilm, Side cold, Film coldFilm, double metalHeatCapacity) {
        this.hot = add("hot", hot);
        this.cold = add("cold", cold);
        this.hotFilm = add("hotFilm", hotFilm);
        this.coldFilm = add("coldFilm", coldFilm);
        wall = add("wall", new Partition(hot.heat.length, metalHeatCapacity));
    }

    @Override
    protected final void guess() {
        startMetal();
    }

    /** Starts the metal as warm as the hot side. For the owner's {@code guess()}, after {@link Side#startFrom}. */
    public final void startMetal() {
        wall.guessFrom(hot);
    }

    /** Lets the owner's {@code guess()} start at rest: at a pressure in Pa, with one enthalpy a side in J/kg. */
    public final void startFrom(double pressure, double hotEnthalpy, double coldEnthalpy) {
        hot.startFrom(pressure, hotEnthalpy, hotEnthalpy);
        cold.startFrom(pressure, coldEnthalpy, coldEnthalpy);
        wall.guessFrom(hot);
    }

    /** The side that gives heat at the design point. */
    public final Side hot() {
        return hot;
    }

    /** The side that takes it. */
    public final Side cold() {
        return cold;
    }

    /** Into the cold side, W. */
    public final double heatFlow() {
        Evaluation.needFlows(this);
        return heatFlow.value();
    }

    /** Of water and steam, kg. */
    @Override
    public final double storedMass() {
        return hot.storedMass() + cold.storedMass();
    }

    /** Of both fluids and the metal, J. */
    @Override
    public final double storedEnergy() {
        return hot.storedEnergy() + cold.storedEnergy() + wall.storedEnergy();
    }
}
