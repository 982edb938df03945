package org.heliofmu.components.pipe;

import static org.heliofmu.model.Unit.WATT_PER_SQUARE_METRE_KELVIN;

import org.heliofmu.model.Signal;
import org.heliofmu.numerics.Smooth;

/** One coefficient of heat transfer for each phase, starting at those of Bonilla et al. (2013), chapter 8. */
public final class ZoneCoefficients extends HeatTransfer {
    /** The range of quality, around each saturation line, over which two coefficients blend. */
    private static final double BLEND = 0.1;

    private final Signal subcooled;
    private final Signal twoPhase;
    private final Signal superheated;
    private double toWater;
    private double toMixture;
    private double toSteam;

    /** With a parameter for each phase. */
    public ZoneCoefficients() {
        this(true, true);
    }

    /** A coefficient that a correlation replaces serves only for guesses, and is no parameter. */
    ZoneCoefficients(boolean forOnePhase, boolean forTwoPhases) {
        subcooled = coefficient(forOnePhase, "subcooled", 2000, "subcooled water");
        twoPhase = coefficient(forTwoPhases, "twoPhase", 7500, "boiling water");
        superheated = coefficient(forOnePhase, "superheated", 2500, "superheated steam");
    }

    private Signal coefficient(boolean declared, String name, double start, String fluid) {
        if (!declared) {
            return () -> start;
        }
        return parameter(name, WATT_PER_SQUARE_METRE_KELVIN, start, "Heat transfer coefficient to " + fluid)
                .range(1, 1e6);
    }

    @Override
    protected void prepare() {
        toWater = subcooled.value();
        toMixture = twoPhase.value();
        toSteam = superheated.value();
    }

    /** How far the coefficient of the mixture holds, from 0 to 1. */
    static double mixtureShare(double quality) {
        return Smooth.step(quality < 0.5 ? quality : 1 - quality, BLEND);
    }

    /** That of the nearer single phase. */
    double single(double quality) {
        return quality < 0.5 ? toWater : toSteam;
    }

    /** Near and above the critical pressure, where water turns into steam without boiling. */
    double oneFluid(double enthalpy) {
        return toWater + (toSteam - toWater) * NearCritical.steamShare(enthalpy);
    }

    double mixture() {
        return toMixture;
    }

    @Override
    public double at(double quality) {
        double single = single(quality);
        return single + (toMixture - single) * mixtureShare(quality);
    }

    @Override
    public double at(Station place) {
        double byPhase = at(place.quality);
        double near = NearCritical.share(place.pressure);
        return near > 0 ? byPhase + near * (oneFluid(place.enthalpy) - byPhase) : byPhase;
    }

    @Override
    public boolean followsFlow() {
        return false;
    }
}
