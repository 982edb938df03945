package org.heliofmu.components.pipe;

import java.util.function.ToDoubleFunction;
import org.heliofmu.correlations.Nusselt;
import org.heliofmu.correlations.TwoPhaseFlow;
import org.heliofmu.media.water.SaturatedTransport;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.Transport;
import org.heliofmu.media.water.Water;
import org.heliofmu.numerics.Elementary;
import org.heliofmu.numerics.Smooth;
import org.jspecify.annotations.Nullable;

/**
 * Heat transfer to water by a choice of correlations for one phase, boiling and condensation, joined so that the heat
 * has a continuous slope in every state and at any flow.
 *
 * <p>Correlations of the heat flux get the wall's net heating from outside, which at rest is the same. The flux itself
 * would make them implicit, and Gungor and Winterton's then has two solutions or none.
 *
 * <p>The Nusselt number blends from the laminar 48/11 between Re = 2300 and 1e4, with no natural convection. The Darcy
 * factor blends from 64/Re between 2300 and 4000.
 *
 * <p>Within 0.05 of quality 0 or 1, the heat transfer coefficient blends between the phases. This stands in for
 * subcooled boiling and dry-out. The two-phase multiplier fades out within 0.02.
 *
 * <p>A switch or maximum within a law blends over +-10 % of its threshold, which adds up to 2.5 %.
 *
 * <p>A mixture at rest counts as 1 kg/(m2 s), and gets at least the coefficient of laminar water. Where the wall is
 * within 0.1 K of the mixture, boiling and condensation meet at the smaller coefficient.
 *
 * <p>Laws that need the heat flux get the wall's net heating from outside, and at least 50 W/m2. Heat that the wall
 * releases from storage does not count.
 *
 * <p>A coefficient follows the flow with a lag of 2 s. Without that lag, stagnant steam under a hot wall is driven out
 * by the heat transfer of its own outflow.
 *
 * <p>Moving boundaries evaluate each law halfway along each zone, at the mean of the flows at the tube's ends. A
 * mixture's viscosity is the mean by volume.
 */
public final class CorrelatedHeatTransfer extends HeatTransfer {
    /** A mixture at rest counts as this mass flux, kg/(m2 s): the boiling number divides by it. */
    private static final double LEAST_MASS_FLUX = 1;

    /** The heat flux is kept above this, W/m2, because its powers are infinitely steep at zero. */
    private static final double LEAST_HEAT_FLUX = 50;

    /** The quality is kept this far from 0 and 1, where the correlations are singular. */
    private static final double QUALITY_MARGIN = 0.01;

    /** Within this difference of temperature, K, boiling and condensation meet at the lesser coefficient. */
    private static final double TURNING = 0.1;

    private static final double MOLAR_MASS = 18.015;

    private final Water water;
    private final ZoneCoefficients constants;
    private final @Nullable Nusselt convection;
    private final @Nullable ToDoubleFunction<TwoPhaseFlow> boiling;
    private final @Nullable ToDoubleFunction<TwoPhaseFlow> condensation;
    private final Transport phase = new Transport();
    private final Saturation line = new Saturation();
    private final SaturatedTransport phases = new SaturatedTransport();
    private final TwoPhaseFlow mixture = new TwoPhaseFlow();

    /** What is chosen as constant is a parameter. */
    public CorrelatedHeatTransfer(
            Water water, ConvectionCorrelation single, BoilingCorrelation heated, CondensationCorrelation cooled) {
        this.water = water;
        convection = single.law();
        boiling = heated.law();
        condensation = cooled.law();
        constants = include(new ZoneCoefficients(convection == null, boiling == null || condensation == null));
    }

    @Override
    public boolean followsFlow() {
        return true;
    }

    @Override
    public double at(double quality) {
        return constants.at(quality);
    }

    @Override
    public double at(Station place) {
        double near = NearCritical.share(place.pressure);
        return (near < 1 ? (1 - near) * byPhase(place) : 0) + (near > 0 ? near * oneFluid(place) : 0);
    }

    private double byPhase(Station place) {
        double share = ZoneCoefficients.mixtureShare(place.quality);
        return (share < 1 ? (1 - share) * onePhase(place) : 0) + (share > 0 ? share * twoPhases(place) : 0);
    }

    private double onePhase(Station place) {
        if (convection == null) {
            return constants.single(place.quality);
        }
        water.transport(place.pressure, place.enthalpy, phase);
        return convected(convection, place, phase);
    }

    /** Convection alone. What is left of the dome is bridged from one saturated phase to the other. */
    private double oneFluid(Station place) {
        if (convection == null) {
            return constants.oneFluid(place.enthalpy);
        }
        if (place.quality <= 0 || place.quality >= 1) {
            return onePhase(place);
        }
        water.saturatedTransport(place.pressure, phases);
        double liquid = convected(convection, place, phases.liquid);
        return liquid + place.quality * (convected(convection, place, phases.vapour) - liquid);
    }

    private static double convected(Nusselt law, Station place, Transport fluid) {
        double reynolds = Math.sqrt(place.massFluxSquared) * place.diameter / fluid.viscosity;
        double prandtl = fluid.viscosity * fluid.heatCapacity / fluid.conductivity;
        return law.at(reynolds, prandtl) * fluid.conductivity / place.diameter;
    }

    private double twoPhases(Station place) {
        if (boiling == null && condensation == null) {
            return constants.mixture();
        }
        describe(place);
        boolean heated = place.wallSuperheat > 0;
        double own = coefficient(heated ? boiling : condensation);
        double away = Smooth.step(Math.abs(place.wallSuperheat) - TURNING / 2, TURNING);
        if (away == 1) {
            return own;
        }
        // Raising the lesser one instead would let the heat fall as the wall warms.
        double other = coefficient(heated ? condensation : boiling);
        return own - (1 - away) * Smooth.positivePart(own - other, own * other / (own + other) / 10);
    }

    /** The correlations are for turbulent flow, and are kept above the value for laminar liquid. */
    private double coefficient(@Nullable ToDoubleFunction<TwoPhaseFlow> law) {
        if (law == null) {
            return constants.mixture();
        }
        double laminar = Nusselt.LAMINAR * mixture.liquidConductivity / mixture.diameter;
        return atLeast(law.applyAsDouble(mixture), laminar);
    }

    private void describe(Station place) {
        double p = place.pressure;
        water.saturation(p, line);
        water.saturatedTransport(p, phases);
        TwoPhaseFlow flow = mixture;
        flow.diameter = place.diameter;
        flow.massFlux = Math.sqrt(place.massFluxSquared + LEAST_MASS_FLUX * LEAST_MASS_FLUX);
        flow.quality = 1 - atLeast(1 - atLeast(place.quality, QUALITY_MARGIN), QUALITY_MARGIN);
        flow.heatFlux = atLeast(place.heatFlux, LEAST_HEAT_FLUX);
        flow.wallSuperheat = Smooth.positivePart(place.wallSuperheat, TURNING);
        // Clausius and Clapeyron's curve, which unlike the true one does not end at the critical point.
        double rise = flow.wallSuperheat * line.temperature / (line.temperature + flow.wallSuperheat);
        flow.excessPressure = p * (Elementary.exp(rise / (p * line.temperatureSlope)) - 1);
        flow.reducedPressure = p / Water.CRITICAL_PRESSURE;
        flow.molarMass = MOLAR_MASS;
        flow.latentHeat = line.vapourEnthalpy - line.liquidEnthalpy;
        flow.surfaceTension = phases.surfaceTension;
        flow.liquidDensity = line.liquidDensity;
        flow.liquidViscosity = phases.liquid.viscosity;
        flow.liquidConductivity = phases.liquid.conductivity;
        flow.liquidHeatCapacity = phases.liquid.heatCapacity;
        flow.vapourDensity = line.vapourDensity;
        flow.vapourViscosity = phases.vapour.viscosity;
    }

    /** Exact from twice the bound on. */
    private static double atLeast(double value, double bound) {
        return bound + Smooth.positivePart(value - bound, bound);
    }
}
