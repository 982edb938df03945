package org.heliofmu.components.drum;

import static org.heliofmu.model.Unit.KILOGRAM;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.SQUARE_METRE;
import static org.heliofmu.numerics.Constants.GRAVITY;

import org.heliofmu.components.control.Protection;
import org.heliofmu.media.water.MeanVoidFraction;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.model.Component;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.model.State;
import org.heliofmu.numerics.Bisection;
import org.heliofmu.numerics.Smooth;

/**
 * The heated tubes of a natural circulation, with quality rising evenly from 0 to that at the outlet (Eborn 2001, eqs.
 * 4.3 to 4.5). A quality below 0, which the source does not treat, is water that lags behind a rising pressure;
 * one above 1 is steam that leaves superheated, and mixes with the water in the drum.
 */
final class Risers extends Component {
    private static final int HALVINGS = 50;

    /** Added to the void that drives the circulation, whose root is infinitely steep at zero. */
    private static final double STAGNANT_VOID = 1e-6;

    /** Within this quality of zero, boiling sets in gradually. */
    private static final double ONSET = 1e-7;

    final Parameter metalMass = parameter("riserMetalMass", KILOGRAM, 1.6e5, "The risers' part of metalMass")
            .range(0, 1e8);
    private final Parameter downcomerArea = parameter(
                    "downcomerArea", SQUARE_METRE, 0.355, "Cross-section of all downcomers")
            .range(1e-4, 100);
    private final Parameter friction = parameter("circulationFriction", ONE, 25, "Loss coefficient of the circuit, k")
            .range(0.1, 1e4);

    private final State quality = state("riserQuality", ONE, 0.051, "Steam quality at the risers' outlet")
            .nominal(1e-3)
            .fixedAtStart()
            .output();
    final Output voidFraction = output("riserVoid", ONE, "Share of the risers that steam fills");
    final Output circulation = output("circulationFlow", KILOGRAM_PER_SECOND, "Flow through the downcomers")
            .nominal(1e3);

    private final SaturatedVessel vessel;
    private final Signal volume;
    private final MeanVoidFraction mean = new MeanVoidFraction();
    private double outflow;

    Risers(SaturatedVessel vessel, Signal volume) {
        this.vessel = vessel;
        this.volume = volume;
        afterFormat1(include(new Protection(
                "risersDry",
                "The risers have boiled dry: the circulation cannot carry so much heat",
                () -> quality.value() - 1)));
    }

    @Override
    protected void guess() {
        quality.set(
                Bisection.root(x -> x * vessel.latentHeat() * circulate(x) - vessel.heat.value(), 0, 1.01, HALVINGS));
        circulate(steamShare());
    }

    /** Finds the void at this outlet quality, and gives the flow that its buoyancy drives. */
    private double circulate(double x) {
        Saturation s = vessel.line;
        mean.evaluate(s, s.liquidEnthalpy, s.liquidEnthalpy + x * vessel.latentHeat());
        double buoyancy = (s.liquidDensity - s.vapourDensity) * GRAVITY * (mean.value + STAGNANT_VOID) * volume.value();
        voidFraction.set(mean.value);
        circulation.set(Math.sqrt(2 * s.liquidDensity * downcomerArea.value() * buoyancy / friction.value()));
        return circulation.value();
    }

    @Override
    protected void properties() {
        circulate(steamShare());
    }

    @Override
    protected void equations() {
        Saturation s = vessel.line;
        double x = steamShare();
        double latent = vessel.latentHeat();
        double inflow = circulation.value();
        double vapour = mean.value * volume.value();
        double liquid = volume.value() - vapour;

        // How the steam's volume changes with quality, and with pressure at a constant quality.
        double vapourByQuality = volume.value() * mean.byEndEnthalpy * latent;
        double vapourByPressure = volume.value()
                * (mean.byPressure
                        + mean.byStartEnthalpy * s.liquidEnthalpySlope
                        + mean.byEndEnthalpy * ((1 - x) * s.liquidEnthalpySlope + x * s.vapourEnthalpySlope));

        // Energy balance, less the mass balance times the outlet's enthalpy, which removes the unknown outflow.
        double heatPerVapour = latent * ((1 - x) * s.vapourDensity + x * s.liquidDensity);
        double heatPerPressure = vessel.heatPerPressure(liquid, vapour, metalMass.value())
                + latent * ((1 - x) * vapour * s.vapourDensitySlope - x * liquid * s.liquidDensitySlope)
                + heatPerVapour * vapourByPressure;
        double surplus =
                vessel.heatTaken() - quality.value() * latent * inflow - heatPerPressure * vessel.pressureRate();
        double qualityRate = surplus / (heatPerVapour * vapourByQuality);
        quality.rate(qualityRate);

        // Mass balance.
        double vapourRate = vapourByQuality * qualityRate + vapourByPressure * vessel.pressureRate();
        outflow = inflow
                + (s.liquidDensity - s.vapourDensity) * vapourRate
                - (liquid * s.liquidDensitySlope + vapour * s.vapourDensitySlope) * vessel.pressureRate();
    }

    /** The share of steam in what leaves. */
    double steamShare() {
        return Smooth.positivePart(quality.value(), ONSET);
    }

    /** Into the drum while they boil, kg/s, after {@link #equations()}. */
    double outflow() {
        return outflow;
    }
}
