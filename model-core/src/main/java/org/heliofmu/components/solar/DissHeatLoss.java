package org.heliofmu.components.solar;

import static org.heliofmu.model.Unit.ONE;

import org.heliofmu.components.pipe.HeatLoss;
import org.heliofmu.components.pipe.Tube;
import org.heliofmu.model.Component;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.numerics.Smooth;

/**
 * The loss of the DISS receivers, U pi d dT, with U quadratic in the wall's excess dT over the air, as fitted to tests
 * at the plant (Bonilla et al. 2013, chapter 3). There is one fit below 200 degC, one up to 300 degC and one above.
 */
public final class DissHeatLoss extends Component implements HeatLoss {
    private static final double FIRST_LIMIT = 473.15;
    private static final double SECOND_LIMIT = 573.15;

    /** The fits miss each other by 1.6 %; they are blended over this range of the wall's temperature, K. */
    private static final double BLEND = 10;

    private final Parameter factor = parameter("heatLossFactor", ONE, 1, "Multiplies the published heat loss")
            .range(0, 100)
            .tunable();
    private final Tube tube;
    private final Signal ambientTemperature;

    /** The temperature of the air is in K. */
    public DissHeatLoss(Tube tube, Signal ambientTemperature) {
        this.tube = tube;
        this.ambientTemperature = ambientTemperature;
    }

    @Override
    public double perLength(double wallTemperature) {
        double dT = wallTemperature - ambientTemperature.value();
        return factor.value() * coefficient(wallTemperature, dT) * Math.PI * tube.outerDiameter() * dT;
    }

    private static double coefficient(double wallTemperature, double dT) {
        double u = 1.433242 + dT * (-0.00566 + dT * 0.000046);
        if (wallTemperature < FIRST_LIMIT + BLEND / 2) {
            double cool = 0.687257 + dT * (0.001941 + dT * 0.000026);
            return u + (cool - u) * Smooth.step(FIRST_LIMIT - wallTemperature, BLEND);
        }
        if (wallTemperature > SECOND_LIMIT - BLEND / 2) {
            double hot = 2.895474 + dT * (-0.0164 + dT * 0.000065);
            return u + (hot - u) * Smooth.step(wallTemperature - SECOND_LIMIT, BLEND);
        }
        return u;
    }
}
