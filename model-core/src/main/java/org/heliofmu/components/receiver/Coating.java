package org.heliofmu.components.receiver;

import static org.heliofmu.model.Unit.ONE;

import org.heliofmu.model.Choice;
import org.heliofmu.model.Component;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Unit;

/** An absorber's selective coating. */
public abstract class Coating extends Component {
    /** At a temperature in K. */
    abstract double emittance(double temperature);

    /** A coating whose emittance is c0 + c1 t + c2 t^2 with t in degC; the coefficients become parameters. */
    public static Coating quadratic(double c0, double c1, double c2) {
        return new Quadratic(c0, c1, c2);
    }

    /** The coatings of the LS-2 receivers, between which a parameter chooses. */
    public static Coating luz() {
        return new Luz();
    }

    private static final class Quadratic extends Coating {
        private static final Unit PER_KELVIN = Unit.of("1/K", 0, 0, 0, -1);
        private static final Unit PER_SQUARE_KELVIN = Unit.of("1/K2", 0, 0, 0, -2);

        private final Parameter constant;
        private final Parameter linear;
        private final Parameter square;

        Quadratic(double c0, double c1, double c2) {
            constant = parameter("emittance", ONE, c0, "Emittance of the coating at 0 degC")
                    .range(0, 1)
                    .tunable();
            linear = parameter(
                            "emittanceSlope",
                            PER_KELVIN,
                            c1,
                            "Coefficient of the temperature in degC in the coating's emittance")
                    .range(0, 1e-3)
                    .tunable();
            square = parameter(
                            "emittanceCurvature",
                            PER_SQUARE_KELVIN,
                            c2,
                            "Coefficient of the squared temperature in degC in the coating's emittance")
                    .range(0, 1e-6)
                    .tunable();
        }

        @Override
        double emittance(double temperature) {
            double t = temperature - 273.15;
            return constant.value() + t * (linear.value() + t * square.value());
        }
    }

    private static final class Luz extends Coating {
        private final Choice<Ls2Coating> coating = parameter("coating", Ls2Coating.CERMET, "Coating of the absorber");

        @Override
        double emittance(double temperature) {
            return coating.value().emittance(temperature);
        }
    }
}
