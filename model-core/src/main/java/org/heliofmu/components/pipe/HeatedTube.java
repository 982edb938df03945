package org.heliofmu.components.pipe;

import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Volume;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Component;

/** Water in a tube with its wall, by finite volumes or by moving boundaries. Both ends are volumes. */
public abstract class HeatedTube extends Component implements Volume, Accounted {
    /** The range of a guessed temperature, K: just inside that of the water properties. */
    public static final double COLDEST_GUESS = 274;

    /** See {@link #COLDEST_GUESS}. */
    public static final double HOTTEST_GUESS = 1060;

    /** The range of a wall's temperature, K. In the sun of any model's inputs, a dry tube stays below 1700 K. */
    public static final double COLDEST_WALL = 150;

    /** See {@link #COLDEST_WALL}. */
    public static final double HOTTEST_WALL = 3000;

    private final Wall wall;

    /** For subclasses. */
    protected HeatedTube(Wall wall) {
        this.wall = wall;
    }

    /** The tube from outside. */
    public final Wall wall() {
        return wall;
    }

    /** Where the flow normally enters. */
    @Override
    public abstract FluidPort inlet();

    /** Where the flow normally leaves. */
    @Override
    public abstract FluidPort outlet();

    /** Guesses the steady pressures for the enthalpies guessed so far, and gives that at the inlet. */
    public abstract double guessPressure(double outletPressure, double flow);

    /** Guesses the steady enthalpies and the wall for the pressures guessed so far, and gives that at the outlet. */
    public abstract double guessEnthalpy(double inletEnthalpy, double flow);

    /** The lowest temperature of the fluid, K, after the tube's equations. By default that at the outlet. */
    public double coldest() {
        return outletTemperature();
    }

    /** The highest temperature of fluid and wall, likewise. */
    public double hottest() {
        return outletTemperature();
    }

    /** K, after the tube's equations. */
    public abstract double outletTemperature();

    /** How much of the tube holds a phase, m. This and the two stored amounts are only for outputs. */
    public abstract double lengthOf(Phase phase);

    /** kg. */
    @Override
    public abstract double storedMass();

    /** The internal energy of fluid and wall, J. */
    @Override
    public abstract double storedEnergy();

    /** To the surroundings, W; known after the tube's equations. */
    public abstract double heatLoss();

    @Override
    public void account(Accounts accounts) {
        accounts.absorb(wall.heating().value());
        accounts.lose(heatLoss());
    }
}
