package org.heliofmu.components.pipe;

import static org.heliofmu.model.Unit.METRE;
import static org.heliofmu.model.Unit.ONE;

import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.FrictionLaw;
import org.heliofmu.components.flow.Passage;
import org.heliofmu.correlations.DarcyFactor;
import org.heliofmu.correlations.TwoPhaseMultiplier;
import org.heliofmu.media.water.SaturatedTransport;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.Transport;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Component;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Parameter;
import org.heliofmu.numerics.Decimal;
import org.heliofmu.numerics.Smooth;
import org.jspecify.annotations.Nullable;

/**
 * The friction of water in a tube, which any number of pipes may share. Add it after the tube and before them.
 *
 * <p>A stretch has a resistance, the R of dp = R m |m|, and a laminar one, the L of dp = L m; both add up in series.
 * Under a correlation R is that at a Darcy factor of 1, and under a constant factor L is not used.
 */
public final class Friction extends Component {
    /** Within this quality of each saturation line the multiplier, which is infinitely steep at 1, fades out. */
    private static final double FADING = 0.02;

    private final Water water;
    private final Tube tube;
    private final @Nullable FrictionLaw law;
    private final boolean multiplied;

    /** The constant factor, or else the roughness. */
    private final Parameter setting;

    private final Transport phase = new Transport();
    private final Saturation line = new Saturation();
    private final SaturatedTransport phases = new SaturatedTransport();
    private double resistancePerVolume;
    private double laminarPerViscosity;
    private double resistance;
    private double laminarResistance;

    /** The note says where the constant factor comes from. */
    public Friction(Water water, Tube tube, FrictionCorrelation correlation, TwoPhaseFriction twoPhase, String note) {
        this.water = water;
        this.tube = tube;
        multiplied = twoPhase == TwoPhaseFriction.MULLER_STEINHAGEN_HECK;
        DarcyFactor factor = correlation.law();
        Parameter declared = factor == null
                ? parameter("frictionFactor", ONE, 0.02284, "Darcy factor" + note)
                        .range(1e-6, 1)
                : parameter("roughness", METRE, 3e-5, "Roughness of the bore").range(1e-8, 0.01);
        setting = declared;
        law = factor == null ? null : new FrictionLaw(factor, () -> declared.value() / tube.innerDiameter());
    }

    @Override
    protected void prepare() {
        double diameter = tube.innerDiameter();
        double area = tube.flowArea();
        if (law != null && setting.value() > DarcyFactor.ROUGHEST * diameter) {
            throw new ModelException("The roughness, " + Decimal.of(setting.value(), "m")
                    + ", must be at most a twentieth of the tube's innerDiameter, " + Decimal.of(diameter, "m"));
        }
        resistancePerVolume = (law == null ? setting.value() : 1) / (2 * diameter * area * area);
        laminarPerViscosity = DarcyFactor.POISEUILLE / (2 * diameter * diameter * area);
    }

    /** Whether the resistance of a metre is {@link #resistancePerVolume()} over the density, and no more is needed. */
    public boolean followsDensityAlone() {
        return law == null && !multiplied;
    }

    /** See {@link #followsDensityAlone()}. */
    public double resistancePerVolume() {
        return resistancePerVolume;
    }

    /** Works out both resistances of a metre that holds this fluid, whose specific volume is in m3/kg. */
    public void evaluate(double pressure, double enthalpy, double quality, double volume) {
        double effectiveVolume = volume;
        double viscosity = 0;
        if (quality > 0 && quality < 1 && !followsDensityAlone()) {
            water.saturation(pressure, line);
            double liquid = 1 / line.liquidDensity;
            double vapour = 1 / line.vapourDensity;
            double mixed = mix(pressure, quality, liquid, vapour);
            effectiveVolume *= mixed / (liquid + quality * (vapour - liquid));
            if (law != null) {
                water.saturatedTransport(pressure, phases);
                viscosity = mix(pressure, quality, liquid * phases.liquid.viscosity, vapour * phases.vapour.viscosity)
                        / mixed;
            }
        } else if (law != null) {
            water.transport(pressure, enthalpy, phase);
            viscosity = phase.viscosity;
        }
        resistance = resistancePerVolume * effectiveVolume;
        laminarResistance = laminarPerViscosity * effectiveVolume * viscosity;
    }

    private double mix(double pressure, double quality, double liquid, double vapour) {
        double homogeneous = liquid + quality * (vapour - liquid);
        if (!multiplied) {
            return homogeneous;
        }
        double share = Smooth.step((quality < 0.5 ? quality : 1 - quality) - FADING / 2, FADING)
                * (1 - NearCritical.share(pressure));
        return homogeneous + share * (TwoPhaseMultiplier.mullerSteinhagenHeck(quality, liquid, vapour) - homogeneous);
    }

    /** R of a metre, as last evaluated. */
    public double resistance() {
        return resistance;
    }

    /** L of a metre, as last evaluated. */
    public double laminarResistance() {
        return laminarResistance;
    }

    /** Through a stretch, kg/s. */
    public double massFlow(double drop, double quadratic, double laminar) {
        return law == null ? Passage.massFlow(drop, quadratic) : law.massFlow(drop, 0, quadratic, laminar);
    }

    /** Along a stretch, Pa. */
    public double drop(double flow, double quadratic, double laminar) {
        return law == null ? quadratic * flow * Math.abs(flow) : law.drop(flow, quadratic, laminar);
    }

    /** Publishes a volume with a stretch between it and the port. */
    public void publish(FluidPort port, double pressure, double enthalpy, double quadratic, double laminar) {
        if (law == null) {
            port.publish(pressure, enthalpy, quadratic);
        } else {
            port.publish(pressure, enthalpy, law, quadratic, laminar);
        }
    }
}
