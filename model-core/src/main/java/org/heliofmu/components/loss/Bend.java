package org.heliofmu.components.loss;

import static org.heliofmu.model.Unit.METRE;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.RADIAN;

import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.media.water.SaturatedTransport;
import org.heliofmu.media.water.Transport;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Parameter;
import org.heliofmu.numerics.Elementary;
import org.heliofmu.numerics.Smooth;

/**
 * A level bend, either way, by Idelchik's laws as El Hefni and Bouskela (2019, section 13.6) give them. They hold for a
 * radius of 0.5 to 1.5 bores and above a Reynolds number of 2e5; slower flow keeps the friction factor of that number.
 */
public final class Bend extends Fitting {
    private static final double LOWEST_REYNOLDS = 2e5;

    /** A wall whose roughness is below this share of the bore counts as smooth. */
    private static final double SMOOTH = 5e-5;

    private final Parameter radius;
    private final Parameter angle;
    private final Parameter roughness =
            parameter("roughness", ONE, 0, "Roughness as a share of the bore").range(0, 0.05);
    private final Transport phase = new Transport();
    private final SaturatedTransport phases = new SaturatedTransport();
    private double turningHeads;
    private double lengthInBores;

    /** The bore and the radius of the centre line in m, and the angle in rad. */
    public Bend(double bore, double bendRadius, double bendAngle) {
        super(bore);
        radius = parameter("radius", METRE, bendRadius, "Radius of the centre line")
                .range(1e-3, 100);
        angle = parameter("angle", RADIAN, bendAngle, "Change of direction").range(0.01, Math.PI);
    }

    /** The same between two ports of water. */
    public Bend(Water water, FluidPort from, FluidPort to, double bore, double bendRadius, double bendAngle) {
        this(bore, bendRadius, bendAngle);
        connect(water, from, to);
    }

    @Override
    protected void prepare() {
        double degrees = angle.value() * 180 / Math.PI;
        double ratio = radius.value() / diameter.value();
        double e = roughness.value();
        double byAngle =
                degrees < 70 ? 0.9 * Elementary.sin(angle.value()) : degrees <= 100 ? 1 : 0.7 + 0.35 * degrees / 90;
        double byRadius = 0.21 / Elementary.pow(ratio, ratio < 1 ? 2.5 : 0.5);
        double byRoughness = e >= 1e-3 ? 2 : ratio < 1.5 ? 1 + 1e3 * e : 1 + 1e6 * e * e;
        turningHeads = byRoughness * byAngle * byRadius;
        lengthInBores = 0.0175 * ratio * degrees;
    }

    @Override
    protected void flows() {
        double flow = flowLosing(heads(0));
        if (roughness.value() <= SMOOTH) {
            // Friction is a small part of the loss and hardly follows the flow: each turn gains two digits.
            double reynoldsPerFlow = diameter.value() / (section() * viscosity(flow >= 0 ? from : to));
            flow = flowLosing(heads(Math.abs(flow) * reynoldsPerFlow));
            flow = flowLosing(heads(Math.abs(flow) * reynoldsPerFlow));
        }
        pass(flow, 1);
    }

    private double heads(double reynolds) {
        double held = LOWEST_REYNOLDS + Smooth.positivePart(reynolds - LOWEST_REYNOLDS, LOWEST_REYNOLDS / 10);
        double root = roughness.value() > SMOOTH
                ? 2 * Elementary.log10(3.7 / roughness.value())
                : 1.8 * Elementary.log10(held) - 1.64;
        return turningHeads + lengthInBores / (root * root);
    }

    /** In a mixture the fluidities add by mass. */
    private double viscosity(FluidPort port) {
        density(port);
        double x = fluid.quality;
        if (water != null && x > 0 && x < 1) {
            water.saturatedTransport(port.pressure(), phases);
            return 1 / (x / phases.vapour.viscosity + (1 - x) / phases.liquid.viscosity);
        }
        medium.transport(port.pressure(), port.enthalpy(), phase);
        return phase.viscosity;
    }
}
