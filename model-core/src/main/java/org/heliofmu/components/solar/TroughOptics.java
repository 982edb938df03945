package org.heliofmu.components.solar;

import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.SQUARE_METRE;

import org.heliofmu.model.Component;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;

/** A trough's mirror. Its value is the power that the receiver absorbs, W (Bonilla et al. 2013, eq. 5.1). */
public final class TroughOptics extends Component implements Signal {
    private final Signal beam;
    private final Parameter apertureArea;
    private final Parameter opticalEfficiency;

    /** Takes the usable irradiance in W/m2, and start values for the area in m2 and the peak efficiency. */
    public TroughOptics(Signal beam, double area, double efficiency, String efficiencyOrigin) {
        this.beam = beam;
        apertureArea = parameter("apertureArea", SQUARE_METRE, area, "Aperture of the mirrors")
                .range(0, 1e5);
        opticalEfficiency = parameter(
                        "opticalEfficiency",
                        ONE,
                        efficiency,
                        "Optical efficiency at normal incidence; its default is " + efficiencyOrigin)
                .range(0, 1)
                .tunable();
    }

    /** The efficiency at normal incidence of a clean trough, from its four factors. */
    public static double peakEfficiency(
            double reflectivity, double interceptFactor, double transmissivity, double absorptivity) {
        return reflectivity * interceptFactor * transmissivity * absorptivity;
    }

    /** The geometric concentration ratio: the aperture's width over the absorber's circumference. */
    public static double concentration(double apertureWidth, double absorberDiameter) {
        return apertureWidth / (Math.PI * absorberDiameter);
    }

    /** The aperture times the peak efficiency, m2. */
    public double effectiveArea() {
        return apertureArea.value() * opticalEfficiency.value();
    }

    @Override
    public double value() {
        return beam.value() * apertureArea.value() * opticalEfficiency.value();
    }
}
