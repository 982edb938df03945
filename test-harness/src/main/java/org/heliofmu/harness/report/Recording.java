package org.heliofmu.harness.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.heliofmu.description.Conversion;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.simulate.Recorder;
import org.heliofmu.harness.simulate.Watcher;
import org.heliofmu.harness.table.Epoch;
import org.heliofmu.harness.table.TableSource;
import org.jspecify.annotations.Nullable;

/** A run's inputs and outputs as plots, which may be thinned, and as figures, which are taken from every sample. */
final class Recording implements Watcher {
    private static final int MAX_VARIABLES = 1000;
    private static final int MAX_PLANTS = 10;
    private static final DisplayUnit MWH = new DisplayUnit("MWh", new Conversion(1 / Ledger.JOULES_PER_MWH, 0));

    private final ModelDescription model;
    private final Clock clock;
    private final int recorded;
    private final List<Track> tracks;
    private final Envelope envelope;
    private final Envelope closeups;
    private final int plants;
    private final List<Ledger> ledgers;
    private final List<Headline> headlines;
    private final @Nullable EarlierRun earlier;
    private long rows;
    private double start;
    private double end;
    private double lastRow;
    private double longestInterval;
    private boolean repeating;

    Recording(ModelDescription model, Clock clock, @Nullable TableSource compared) {
        this.model = model;
        this.clock = clock;
        List<ScalarVariable> variables = Recorder.inputsAndOutputs(model);
        recorded = variables.size();
        tracks = IntStream.range(0, Math.min(recorded, MAX_VARIABLES))
                .mapToObj(column -> new Track(column, variables.get(column)))
                .toList();
        envelope = new Envelope(tracks.size());
        closeups = new Envelope(tracks.size());
        Epoch epoch = clock.epoch();
        List<Ledger> found = Ledger.of(variables, epoch == null ? null : new Days(epoch));
        plants = found.size();
        ledgers = found.stream().limit(MAX_PLANTS).toList();
        headlines = ledgers.stream().map(ledger -> new Headline(ledger, tracks)).toList();
        earlier = compared == null
                ? null
                : new EarlierRun(compared, tracks, clock.experiment().resolution());
    }

    @Override
    public void add(double time, double[] values) {
        if (rows++ == 0) {
            start = time;
            end = time;
        }
        lastRow = time;
        between(time, values);
        ledgers.forEach(ledger -> ledger.add(time, values));
        if (earlier != null) {
            earlier.add(time, values);
        }
    }

    @Override
    public void between(double time, double[] values) {
        for (Track track : tracks) {
            track.add(time, time - end, values[track.column]);
        }
        longestInterval = Math.max(longestInterval, time - end);
        end = time;
        envelope.add(time, values);
        headlines.forEach(headline -> headline.add(time, values));
    }

    @Override
    public void repeating(boolean begins) {
        repeating = begins;
    }

    @Override
    public void repeated(double time, double[] values) {
        tracks.forEach(track -> track.glimpse(time, values[track.column]));
        closeups.add(time, values);
    }

    boolean isRepeating() {
        return repeating;
    }

    long rows() {
        return rows;
    }

    /** The time of the latest sample. */
    double end() {
        return end;
    }

    /** No row may follow. */
    void finish() {
        if (earlier != null) {
            earlier.close();
        }
    }

    /** Needs a row. Every plot marks the times of the warnings. */
    void writeTo(Page page, boolean failed, List<Double> warnings) {
        headlines.forEach(headline -> headline.writeTo(page, clock, this::unit));
        if (earlier != null) {
            earlier.writeTable(page, clock, this::unit);
        }
        if (writeEnergy(page, failed) || earlier != null) {
            page.heading("Inputs and outputs");
        }
        if (recorded > tracks.size()) {
            page.note("The page shows the first " + tracks.size() + " of " + recorded + " variables.");
        }
        if (envelope.thinned()) {
            page.note(
                    envelope.thinning() + " The summary is taken from all rows. For more detail, run a shorter time.");
        }
        List<Track> outputs = tracks.stream().filter(track -> !track.isInput()).toList();
        List<Track> inputs = tracks.stream().filter(Track::isInput).toList();
        var curves = new Curves(plot -> {
            plot.numberedMarks("warnings", Tone.WARNING, warnings);
            return failed ? plot.mark("last row before the failure", lastRow) : plot;
        });
        curves.plot(
                page,
                "Inputs that vary",
                inputs.stream().filter(this::isTelling).toList());
        curves.plot(
                page,
                "Outputs",
                outputs.stream()
                        .sorted(Comparator.comparing(track -> !isTelling(track)))
                        .toList());

        var table = new Table(
                "variable",
                "kind",
                "unit",
                "first",
                "last",
                "least",
                "greatest",
                "mean",
                "least at",
                "greatest at",
                "mean from",
                "description");
        var means = new Means(tracks, end - start);
        outputs.forEach(track -> addRow(table, track, means.of(track)));
        inputs.forEach(track -> addRow(table, track, means.of(track)));
        page.heading("Summary").note(sampling()).table(table);
    }

    private boolean isTelling(Track track) {
        return track.varies() || (earlier != null && earlier.differs(track));
    }

    private String sampling() {
        long splits = envelope.rows() - rows;
        return "The extremes and the plots are taken from the " + rows + (rows == 1 ? " row" : " rows")
                + (splits == 0
                        ? ""
                        : " and the " + splits + (splits == 1 ? " change" : " changes") + " of the inputs between them")
                + ", which are at most " + DisplayUnit.NONE.number(longestInterval) + " s apart"
                + (closeups.rows() == 0
                        ? ""
                        : ", and from " + closeups.rows() + " samples inside the steps next to the extremes, which"
                                + " were repeated in up to 30 parts of about 10 s or more")
                + ". A shorter peak elsewhere can be missed; a smaller --step finds it. A mean is that of a running"
                + " total where one is named, and else that of the samples.";
    }

    private boolean writeEnergy(Page page, boolean failed) {
        List<Ledger> shown = ledgers.stream().filter(Ledger::hasRun).toList();
        if (shown.isEmpty()) {
            return false;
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
        return true;
    }

    /** A plant's energies are in MWh, as at the top of the page. */
    private DisplayUnit unit(Track track) {
        boolean ofPlant = ledgers.stream().anyMatch(ledger -> ledger.prefix.equals(track.prefix()));
        return ofPlant && track.variable.unit().equals("J") ? MWH : DisplayUnit.of(model, track.variable);
    }

    private void addRow(Table table, Track track, Means.Mean mean) {
        DisplayUnit unit = unit(track);
        List<String> cells =
                new ArrayList<>(List.of(track.name(), track.isInput() ? "input" : "output", unit.symbol()));
        if (track.variable.items().isEmpty()) {
            for (double value : new double[] {track.first, track.last, track.least, track.greatest, mean.value()}) {
                cells.add(Double.isNaN(value) ? "" : unit.number(value));
            }
            cells.add(track.varies() ? clock.text(track.leastAt) : "");
            cells.add(track.varies() ? clock.text(track.greatestAt) : "");
        } else {
            // The items of an enumeration have no order.
            cells.addAll(List.of(unit.number(track.first), unit.number(track.last), "", "", "", "", ""));
        }
        cells.addAll(List.of(mean.source(), track.variable.description()));
        table.row(Tone.PLAIN, cells);
    }

    /** The run's samples and the close-ups, merged in the order of time. */
    private final class Curves {
        final UnaryOperator<Plot> marked;
        final int[] order;
        final double[] times;

        Curves(UnaryOperator<Plot> marked) {
            this.marked = marked;
            double[] all = joined(envelope.times(), closeups.times());
            order = IntStream.range(0, all.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> all[i]))
                    .mapToInt(i -> i)
                    .toArray();
            times = Arrays.stream(order).mapToDouble(i -> all[i]).toArray();
        }

        void plot(Page page, String heading, List<Track> plotted) {
            if (!plotted.isEmpty()) {
                page.subheading(heading);
            }
            for (Track track : plotted) {
                var axis = new Axis(track.name(), unit(track), Axis.Scale.LINEAR);
                Plot plot = plot(track, axis);
                if (earlier != null) {
                    earlier.drawOn(plot, track);
                }
                headlines.forEach(headline -> headline.mark(track, plot));
                page.plot(marked.apply(plot));
                if (earlier != null) {
                    earlier.difference(track, axis).map(marked).ifPresent(page::plot);
                }
            }
        }

        Plot plot(Track track, Axis axis) {
            String items = track.variable.items().entrySet().stream()
                    .map(item -> " " + item.getValue() + ": " + item.getKey())
                    .collect(Collectors.joining(","));
            var plot = new Plot(track.name(), Axis.time(), axis)
                    .describe(track.variable.description() + (items.isEmpty() ? "" : " (" + items.strip() + ")"));
            double[] all = joined(envelope.values(track.column), closeups.values(track.column));
            double[] values = Arrays.stream(order).mapToDouble(i -> all[i]).toArray();
            String label = earlier == null ? track.name() : "this run";
            return track.held ? plot.steps(label, times, values) : plot.line(label, times, values);
        }

        double[] joined(double[] first, double[] second) {
            return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second))
                    .toArray();
        }
    }
}
