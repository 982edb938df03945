package org.heliofmu.harness.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.harness.simulate.Recorder;
import org.heliofmu.harness.table.Epoch;
import org.heliofmu.harness.table.Rows;
import org.jspecify.annotations.Nullable;

/** A run's inputs and outputs as plots, which may be thinned, and as figures, which are taken from every row. */
final class Recording implements Rows {
    private static final int MAX_VARIABLES = 1000;
    private static final int MAX_PLANTS = 10;

    private final ModelDescription model;
    private final int recorded;
    private final List<Track> tracks;
    private final Envelope envelope;
    private final int plants;
    private final List<Ledger> ledgers;
    private double start;
    private double end;

    Recording(ModelDescription model, @Nullable Epoch epoch) {
        this.model = model;
        List<ScalarVariable> variables = Recorder.inputsAndOutputs(model);
        recorded = variables.size();
        tracks = IntStream.range(0, Math.min(recorded, MAX_VARIABLES))
                .mapToObj(column -> new Track(column, variables.get(column)))
                .toList();
        envelope = new Envelope(tracks.size());
        List<Ledger> found = Ledger.of(variables, epoch == null ? null : new Days(epoch));
        plants = found.size();
        ledgers = found.stream().limit(MAX_PLANTS).toList();
    }

    @Override
    public void add(double time, double[] values) {
        if (rows() == 0) {
            start = time;
            end = time;
            tracks.forEach(track -> track.first = values[track.column]);
        }
        for (Track track : tracks) {
            track.add(time - end, values[track.column]);
        }
        end = time;
        envelope.add(time, values);
        ledgers.forEach(ledger -> ledger.add(time, values));
    }

    long rows() {
        return envelope.rows();
    }

    double end() {
        return end;
    }

    /** Needs a row. */
    void writeTo(Page page, boolean failed) {
        writeEnergy(page, failed);
        if (recorded > tracks.size()) {
            page.note("The page shows the first " + tracks.size() + " of " + recorded + " variables.");
        }
        if (envelope.thinned()) {
            page.note(
                    envelope.thinning() + " The summary is taken from all rows. For more detail, run a shorter time.");
        }
        List<Track> outputs = tracks.stream().filter(track -> !track.isInput()).toList();
        List<Track> inputs = tracks.stream().filter(Track::isInput).toList();
        double[] times = envelope.times();
        plot(page, "Inputs that vary", inputs.stream().filter(Track::varies).toList(), times, failed);
        plot(
                page,
                "Outputs",
                outputs.stream()
                        .sorted(Comparator.comparing(track -> !track.varies()))
                        .toList(),
                times,
                failed);

        var table = new Table("variable", "kind", "unit", "first", "last", "least", "greatest", "mean", "description");
        outputs.forEach(track -> table.row(Tone.PLAIN, track.cells()));
        inputs.forEach(track -> table.row(Tone.PLAIN, track.cells()));
        page.heading("Summary").table(table);
    }

    private void writeEnergy(Page page, boolean failed) {
        List<Ledger> shown = ledgers.stream().filter(Ledger::hasRun).toList();
        if (shown.isEmpty()) {
            return;
        }
        if (failed) {
            page.note("The energies end at the last row before the failure.");
        }
        if (plants > ledgers.size()) {
            page.note("The page shows the energy of the first " + ledgers.size() + " of " + plants + " plants.");
        }
        for (Ledger ledger : shown) {
            new BalanceSheet(ledger).writeTo(page);
            Diary diary = ledger.diary();
            if (diary != null) {
                new YieldSheet(ledger, diary).writeTo(page);
            }
        }
        page.heading("Inputs and outputs");
    }

    private void plot(Page page, String heading, List<Track> plotted, double[] times, boolean failed) {
        if (!plotted.isEmpty()) {
            page.subheading(heading);
        }
        for (Track track : plotted) {
            Plot plot = track.plot(times);
            page.plot(failed ? plot.mark("last row before the failure", end) : plot);
        }
    }

    private final class Track {
        final int column;
        final ScalarVariable variable;
        final boolean held;
        double first;
        double last;
        double least = Double.POSITIVE_INFINITY;
        double greatest = Double.NEGATIVE_INFINITY;
        double integral;

        Track(int column, ScalarVariable variable) {
            this.column = column;
            this.variable = variable;
            held = Recorder.isHeld(variable);
        }

        void add(double interval, double value) {
            integral += interval * (held ? last : (last + value) / 2);
            last = value;
            least = Math.min(least, value);
            greatest = Math.max(greatest, value);
        }

        boolean isInput() {
            return variable.causality() == Causality.INPUT;
        }

        boolean varies() {
            return least < greatest;
        }

        Plot plot(double[] times) {
            String items = variable.items().entrySet().stream()
                    .map(item -> " " + item.getValue() + ": " + item.getKey())
                    .collect(Collectors.joining(","));
            var plot = new Plot(variable.name(), Axis.time(), Axis.of(model, variable))
                    .describe(variable.description() + (items.isEmpty() ? "" : " (" + items.strip() + ")"));
            double[] values = envelope.values(column);
            return held ? plot.steps(variable.name(), times, values) : plot.line(variable.name(), times, values);
        }

        List<String> cells() {
            DisplayUnit unit = DisplayUnit.of(model, variable);
            double mean = varies() && end > start ? integral / (end - start) : last;
            return List.of(
                    variable.name(),
                    isInput() ? "input" : "output",
                    unit.symbol(),
                    unit.number(first),
                    unit.number(last),
                    unit.number(least),
                    unit.number(greatest),
                    unit.number(mean),
                    variable.description());
        }
    }
}
