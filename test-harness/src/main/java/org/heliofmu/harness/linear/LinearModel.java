package org.heliofmu.harness.linear;

import java.util.List;
import java.util.stream.Stream;
import org.heliofmu.description.ModelDescription;

/**
 * An FMU's equations near an operating point, for deviations from it and in the FMU's own units.
 *
 * @param time of the operating point, s
 * @param states those of the FMU's that can move, and that the outputs depend on
 * @param rates of those states at the operating point; zero if it is at rest
 * @param method how the derivatives were found, in words
 * @param warnings reasons to distrust the model
 */
public record LinearModel(
        ModelDescription description,
        double time,
        List<Signal> states,
        List<Signal> inputs,
        List<Signal> outputs,
        double[] rates,
        StateSpace system,
        String method,
        List<String> warnings) {

    /** The system with every variable counted in its size, and balanced: the form in which it is safe to compute. */
    StateSpace normalized() {
        return system.scaled(Signal.sizes(states), Signal.sizes(inputs), Signal.sizes(outputs))
                .balanced();
    }

    /** Brings the inputs and outputs of a normalised system back to the FMU's units. */
    StateSpace inOwnUnits(StateSpace normalized) {
        return normalized.scaled(StateSpace.inverses(Signal.sizes(inputs)), StateSpace.inverses(Signal.sizes(outputs)));
    }

    LinearModel withWarning(String warning) {
        List<String> all = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
        return new LinearModel(description, time, states, inputs, outputs, rates, system, method, all);
    }
}
