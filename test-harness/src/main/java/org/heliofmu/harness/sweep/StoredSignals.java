package org.heliofmu.harness.sweep;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.simulate.Experiment;
import org.heliofmu.harness.simulate.Signals;

/** A plan's inputs as plain numbers, so that every worker gets the same bits and none reads a table or follows the sun. */
final class StoredSignals implements Signals {
    private final List<ScalarVariable> variables;
    private final DataInputStream in;
    private double nextTime;

    StoredSignals(List<ScalarVariable> variables, InputStream stored) {
        this.variables = variables;
        in = new DataInputStream(new BufferedInputStream(stored));
        nextTime = read();
    }

    /** Gives the values and the time of each row that a run takes. */
    static void eachRow(Signals signals, Experiment experiment, ObjDoubleConsumer<double[]> row) {
        double[] values = new double[signals.variables().size()];
        // The first row holds even if it comes after the stop.
        double last = Math.max(signals.nextTime(), experiment.stop() + experiment.resolution());
        while (Double.isFinite(signals.nextTime()) && signals.nextTime() <= last) {
            double time = signals.nextTime();
            signals.take(values);
            row.accept(values, time);
        }
    }

    /** Leaves the stream open. */
    static void write(Signals signals, Experiment experiment, OutputStream stored) throws IOException {
        var out = new DataOutputStream(new BufferedOutputStream(stored));
        eachRow(
                signals,
                experiment,
                (values, time) -> Uncheck.run(() -> {
                    out.writeDouble(time);
                    for (double value : values) {
                        out.writeDouble(value);
                    }
                }));
        out.writeDouble(Double.POSITIVE_INFINITY);
        out.flush();
    }

    @Override
    public List<ScalarVariable> variables() {
        return variables;
    }

    @Override
    public double nextTime() {
        return nextTime;
    }

    @Override
    public void take(double[] values) {
        for (int i = 0; i < variables.size(); i++) {
            values[i] = read();
        }
        nextTime = read();
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(in);
    }

    private double read() {
        try {
            return in.readDouble();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
