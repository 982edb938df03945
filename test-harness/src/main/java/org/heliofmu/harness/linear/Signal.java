package org.heliofmu.harness.linear;

import java.util.List;
import org.heliofmu.description.ScalarVariable;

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

    static double[] sizes(List<Signal> signals) {
        return signals.stream().mapToDouble(Signal::size).toArray();
    }

    static double[] values(List<Signal> signals) {
        return signals.stream().mapToDouble(Signal::value).toArray();
    }
}
