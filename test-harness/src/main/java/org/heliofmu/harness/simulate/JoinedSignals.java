package org.heliofmu.harness.simulate;

import java.util.List;
import java.util.stream.Stream;
import org.heliofmu.description.ScalarVariable;

/** Two sets of signals as one. As in each alone, the first values also hold before their time. */
final class JoinedSignals implements Signals {
    private final Signals first;
    private final Signals second;
    private final double[] firstValues;
    private final double[] secondValues;
    private boolean begun;

    JoinedSignals(Signals first, Signals second) {
        this.first = first;
        this.second = second;
        firstValues = new double[first.variables().size()];
        secondValues = new double[second.variables().size()];
    }

    @Override
    public List<ScalarVariable> variables() {
        return Stream.concat(first.variables().stream(), second.variables().stream())
                .toList();
    }

    @Override
    public double nextTime() {
        return Math.min(first.nextTime(), second.nextTime());
    }

    @Override
    public void take(double[] values) {
        double time = nextTime();
        if (!begun || first.nextTime() == time) {
            first.take(firstValues);
        }
        if (!begun || second.nextTime() == time) {
            second.take(secondValues);
        }
        begun = true;
        System.arraycopy(firstValues, 0, values, 0, firstValues.length);
        System.arraycopy(secondValues, 0, values, firstValues.length, secondValues.length);
    }

    @Override
    public void close() {
        first.close();
        second.close();
    }
}
