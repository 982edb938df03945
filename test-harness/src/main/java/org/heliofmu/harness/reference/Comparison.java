package org.heliofmu.harness.reference;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.reference.Verdict.Deviation;
import org.heliofmu.harness.table.Rows;

/** Takes the rows of a run, and keeps each variable's worst deviation from its reference. */
final class Comparison implements Rows {
    final List<ScalarVariable> variables;
    final List<Tube.Around> tubes;
    final Deviation[] worst;
    int instants;

    private final double[] times;
    private final double slack;
    private Rows watcher = (time, values) -> {};

    /** Rows whose time misses the reference's instants by more than the relative slack are passed over. */
    Comparison(Tube tube, Trajectory reference, int[] columns, double slack) {
        times = reference.times();
        this.slack =
                slack * Math.max(Double.MIN_NORMAL, Math.max(Math.abs(reference.start()), Math.abs(reference.stop())));
        variables = Arrays.stream(columns).mapToObj(reference.variables()::get).toList();
        tubes = Arrays.stream(columns).mapToObj(i -> tube.around(reference, i)).toList();
        worst = new Deviation[columns.length];
    }

    /** The watcher gets each row that is compared. */
    void watch(Rows rows) {
        watcher = rows;
    }

    @Override
    public void add(double time, double[] values) {
        int next = tubes.get(0).firstFrom(time - slack);
        if (next == times.length
                || times[next] > time + slack
                || time < times[0] - tubes.get(0).width()) {
            return;
        }
        for (int i = 0; i < values.length; i++) {
            if (instants == 0 || tubes.get(i).distance(time, values[i]) > worst[i].distance()) {
                worst[i] = deviation(i, time, values[i]);
            }
        }
        instants++;
        watcher.add(time, values);
    }

    Deviation deviation(int variable, double time, double value) {
        Tube.Around tube = tubes.get(variable);
        return new Deviation(
                variables.get(variable), time, value, tube.at(time), tube.distance(time, value), tube.height());
    }

    /** Needs an instant. */
    Verdict verdict() {
        Comparator<Deviation> worstFirst =
                Comparator.comparingDouble(Deviation::share).reversed();
        return new Verdict(instants, Arrays.stream(worst).sorted(worstFirst).toList());
    }
}
