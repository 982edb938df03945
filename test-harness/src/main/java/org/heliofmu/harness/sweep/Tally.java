package org.heliofmu.harness.sweep;

import java.util.List;
import java.util.stream.IntStream;
import org.heliofmu.harness.simulate.Recorder;
import org.heliofmu.harness.table.Rows;

/** Sums up the rows of one run as they come. A row has a value for each measure. */
final class Tally implements Rows {
    private final List<Measure> measures;
    private final double[] last;
    private final double[] figures;
    private double start = Double.NaN;
    private double time;

    Tally(List<Measure> measures) {
        this.measures = measures;
        last = new double[measures.size()];
        figures = new double[last.length];
    }

    @Override
    public void add(double now, double[] values) {
        boolean first = Double.isNaN(start);
        start = first ? now : start;
        for (int i = 0; i < last.length; i++) {
            double value = values[i];
            figures[i] = switch (measures.get(i).statistic()) {
                case FINAL -> value;
                case MIN -> first ? value : Math.min(figures[i], value);
                case MAX -> first ? value : Math.max(figures[i], value);
                case MEAN, INTEGRAL -> first ? 0 : figures[i] + (now - time) * between(i, value);
            };
            last[i] = value;
        }
        time = now;
    }

    double[] figures() {
        return IntStream.range(0, figures.length)
                .mapToDouble(i -> measures.get(i).statistic() != Statistic.MEAN
                        ? figures[i]
                        : time > start ? figures[i] / (time - start) : last[i])
                .toArray();
    }

    private double between(int i, double next) {
        return Recorder.isHeld(measures.get(i).variable()) ? last[i] : (last[i] + next) / 2;
    }
}
