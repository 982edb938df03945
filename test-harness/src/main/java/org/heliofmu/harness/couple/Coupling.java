package org.heliofmu.harness.couple;

import java.util.OptionalDouble;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Numbers;

/**
 * How a system's components are stepped together.
 *
 * @param step the longest time between two exchanges, s; empty leaves it to the system
 * @param tolerance the share of its size by which a signal may change within a step; empty for the default
 * @param fixedStep whether steps keep their length even where the components could take them back
 */
public record Coupling(Method method, OptionalDouble step, OptionalDouble tolerance, boolean fixedStep) {
    /** Gauss-Seidel, with a controlled step where the components allow it. */
    public static final Coupling DEFAULT =
            new Coupling(Method.GAUSS_SEIDEL, OptionalDouble.empty(), OptionalDouble.empty(), false);

    static final double DEFAULT_TOLERANCE = 1e-3;

    /** Which values a component holds during a step. */
    public enum Method {
        /** Those at the step's start. */
        JACOBI,
        /** The latest: those at the step's end, from the components that have already taken it. */
        GAUSS_SEIDEL
    }

    public Coupling {
        if (!(step.orElse(1) > 0) || !Double.isFinite(step.orElse(1))) {
            throw new BadInputException("the coupling step is " + Numbers.exact(step.getAsDouble())
                    + " s, but must be positive and finite");
        }
        if (tolerance.isPresent() && !(tolerance.getAsDouble() >= 1e-6 && tolerance.getAsDouble() < 1)) {
            throw new BadInputException("the coupling tolerance is " + Numbers.exact(tolerance.getAsDouble())
                    + ", but must lie between 1e-6 and 1");
        }
        if (fixedStep && tolerance.isPresent()) {
            throw new BadInputException("a fixed step cannot keep to a coupling tolerance; give one or the other");
        }
    }

    /** The method, and whatever else was chosen. */
    public String describe() {
        var text = new StringBuilder(method == Method.JACOBI ? "Jacobi" : "Gauss-Seidel");
        step.ifPresent(seconds -> text.append(", at most " + Numbers.exact(seconds) + " s"));
        tolerance.ifPresent(share -> text.append(", tolerance " + Numbers.exact(share)));
        return text + (fixedStep ? ", fixed step" : "");
    }

    /** Steps of this length, s. */
    public static Coupling fixed(Method method, double step) {
        return new Coupling(method, OptionalDouble.of(step), OptionalDouble.empty(), true);
    }
}
