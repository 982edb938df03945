package org.heliofmu.harness.simulate;

import org.heliofmu.Internal;
import org.heliofmu.harness.table.Rows;

/**
 * Takes a run's rows, and also what can be seen between them without changing the run. Its values begin with the
 * model's {@linkplain Recorder#inputsAndOutputs inputs and outputs}.
 */
@Internal
public interface Watcher extends Rows {
    /** The values where a change of the inputs has split a step. */
    void between(double time, double[] values);

    /** After the last row, some steps are repeated in parts. What the model logs meanwhile is no part of the run. */
    void repeating(boolean begins);

    /** The values inside a step that is repeated. Times ascend. */
    void repeated(double time, double[] values);

    /** The same watcher, with the rows going to this place instead. */
    default Watcher withRows(Rows rows) {
        Watcher watcher = this;
        return new Watcher() {
            @Override
            public void add(double time, double[] values) {
                rows.add(time, values);
            }

            @Override
            public void between(double time, double[] values) {
                watcher.between(time, values);
            }

            @Override
            public void repeating(boolean begins) {
                watcher.repeating(begins);
            }

            @Override
            public void repeated(double time, double[] values) {
                watcher.repeated(time, values);
            }
        };
    }
}
