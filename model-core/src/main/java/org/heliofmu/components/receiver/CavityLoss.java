package org.heliofmu.components.receiver;

import static org.heliofmu.model.Unit.METRE;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.WATT_PER_SQUARE_METRE_KELVIN;

import org.heliofmu.components.pipe.HeatLoss;
import org.heliofmu.model.Component;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;

/**
 * The loss of a Fresnel receiver, whose tube lies in a cavity that is open below: half of it radiates to the sky (El
 * Hefni and Bouskela 2019, section 16.2, whose figures are the start values).
 */
public final class CavityLoss extends Component implements HeatLoss {
    private final Signal ambientTemperature;
    private final Parameter diameter = parameter(
                    "receiverDiameter", METRE, 0.07, "Diameter of the surface that loses heat")
            .range(1e-3, 1);
    private final Parameter emittance = parameter("emittance", ONE, 0.8, "Emittance of the tube")
            .range(0, 1)
            .tunable();
    private final Parameter viewFactor = parameter(
                    "viewFactor", ONE, 0.6366, "View factor from the tube's lower half to the surroundings")
            .range(0, 1);
    private final Parameter convection;

    /** The air's temperature is in K; the coefficient, W/(m2 K), is a start value. */
    public CavityLoss(Signal ambientTemperature, double coefficient) {
        convection = parameter(
                        "convection", WATT_PER_SQUARE_METRE_KELVIN, coefficient, "Coefficient from the tube to the air")
                .range(0, 1e3)
                .tunable();
        this.ambientTemperature = ambientTemperature;
    }

    @Override
    public double perLength(double wallTemperature) {
        double air = ambientTemperature.value();
        double radiated = viewFactor.value()
                / 2
                * emittance.value()
                * Envelope.radiation(wallTemperature, SimpleEnvelope.skyTemperature(air));
        return Math.PI * diameter.value() * (radiated + convection.value() * (wallTemperature - air));
    }
}
