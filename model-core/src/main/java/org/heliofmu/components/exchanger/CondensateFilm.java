package org.heliofmu.components.exchanger;

import static org.heliofmu.model.Unit.METRE;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.numerics.Constants.GRAVITY;

import org.heliofmu.media.water.SaturatedTransport;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Component;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;

/**
 * Nusselt's laminar film of condensate on a column of level tubes, as El Hefni and Bouskela (2019, section 14.4) give it.
 * Its properties are those of saturated water.
 */
final class CondensateFilm extends Component {
    private static final double NUSSELT = 0.728;

    /** The coefficient ceases to grow below this difference, K. */
    private static final double LEAST_DIFFERENCE = 0.01;

    private final Parameter correction =
            parameter("correction", ONE, 1, "Factor on the correlation").range(0.01, 100);
    private final Parameter columnHeight;
    private final Water water;
    private final Signal pressure;
    private final Saturation line = new Saturation();
    private final SaturatedTransport saturated = new SaturatedTransport();
    private double group;

    /** The pressure is in Pa, and must follow from states. */
    CondensateFilm(Water water, Signal pressure, TubeBank bank) {
        this.water = water;
        this.pressure = pressure;
        columnHeight = parameter(
                        "columnHeight",
                        METRE,
                        bank.column() * bank.outerDiameter(),
                        "Sum of the outer diameters of the tubes in a column")
                .range(1e-3, 100);
    }

    @Override
    protected void properties() {
        water.saturation(pressure.value(), line);
        water.saturatedTransport(pressure.value(), saturated);
        double k = saturated.liquid.conductivity;
        double weight = GRAVITY * line.liquidDensity * (line.liquidDensity - line.vapourDensity);
        group = weight
                * k
                * k
                * k
                * (line.vapourEnthalpy - line.liquidEnthalpy)
                / (saturated.liquid.viscosity * columnHeight.value());
    }

    /** W/(m2 K) where the steam is warmer than the wall by so many K. */
    double coefficient(double difference) {
        double size = Math.sqrt(difference * difference + LEAST_DIFFERENCE * LEAST_DIFFERENCE);
        return correction.value() * NUSSELT * Math.sqrt(Math.sqrt(group / size));
    }
}
