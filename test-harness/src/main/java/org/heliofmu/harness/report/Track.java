package org.heliofmu.harness.report;

import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.harness.simulate.Recorder;

/** The statistics of one variable over a run. */
final class Track {
    final int column;
    final ScalarVariable variable;
    final boolean held;
    double first;
    double last;
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    double leastAt;
    double greatestAt;
    double integral;

    Track(int column, ScalarVariable variable) {
        this.column = column;
        this.variable = variable;
        held = Recorder.isHeld(variable);
    }

    /** The next sample, so long after the last. */
    void add(double time, double interval, double value) {
        first = least > greatest ? value : first;
        integral += interval * (held ? last : (last + value) / 2);
        last = value;
        glimpse(time, value);
    }

    /** A value at any time, which counts only for the extremes. */
    void glimpse(double time, double value) {
        if (value < least) {
            least = value;
            leastAt = time;
        }
        if (value > greatest) {
            greatest = value;
            greatestAt = time;
        }
    }

    String name() {
        return variable.name();
    }

    /** In a system, the name of its component and a dot. */
    String prefix() {
        return name().substring(0, name().lastIndexOf('.') + 1);
    }

    boolean isInput() {
        return variable.causality() == Causality.INPUT;
    }

    /** Whether it is a running total, by the words with which every model of ours ends a total's description. */
    boolean isTotal() {
        return !isInput() && variable.description().endsWith(" since the start");
    }

    boolean varies() {
        return least < greatest;
    }
}
