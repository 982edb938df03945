package org.heliofmu.harness.linear;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.step.Stepper;

/**
 * A state, input or output, and its value at the operating point.
 *
 * @param size the larger of its magnitude and its nominal value, by which it is scaled
 */
public record Signal(ScalarVariable variable, double value, double size) {
    static Signal of(ScalarVariable variable, double value, double nominal) {
        double size = Math.max(Math.abs(value), Math.abs(nominal));
        return new Signal(variable, value, size > 0 ? size : 1);
    }

    public String name() {
        return variable.name();
    }

    public String unit() {
        return variable.unit();
    }

    /** As they are now in a stepper. */
    static List<Signal> read(Stepper stepper, List<ScalarVariable> variables) {
        double[] values = new double[variables.size()];
        stepper.channel(variables).get(values);
        return IntStream.range(0, values.length)
                .mapToObj(i -> of(variables.get(i), values[i], variables.get(i).nominal()))
                .toList();
    }

    /** As in "dni = 700 W/m2, inletFlow = 2 kg/s". */
    static String describe(List<Signal> signals) {
        return signals.stream()
                .map(signal -> signal.name() + " = " + Numbers.quantity(signal.value, signal.unit()))
                .collect(joining(", "));
    }

    static List<ScalarVariable> variables(List<Signal> signals) {
        return signals.stream().map(Signal::variable).toList();
    }

    static double[] sizes(List<Signal> signals) {
        return signals.stream().mapToDouble(Signal::size).toArray();
    }

    static double[] values(List<Signal> signals) {
        return signals.stream().mapToDouble(Signal::value).toArray();
    }
}
