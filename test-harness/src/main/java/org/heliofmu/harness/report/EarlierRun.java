package org.heliofmu.harness.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.table.Column;
import org.heliofmu.harness.table.TableReader;
import org.heliofmu.harness.table.TableSource;

/**
 * The result file of another run, to lay over this one. Differences are taken only where both have a row, because a
 * line between coarse rows would show as a difference. The file is streamed beside the run, so it may be of any size.
 */
final class EarlierRun implements AutoCloseable {
    private final String name;
    private final List<Pair> pairs = new ArrayList<>();
    private final Envelope curves;
    private final Envelope differences;
    private final TableReader reader;
    private final double resolution;
    private boolean rowWaits;

    private static final class Pair {
        final int index;
        final Track track;
        final Column column;
        long count;
        double squares;
        double largest;
        double largestAt;
        double lastHere;
        double lastThere;

        Pair(int index, Track track, Column column) {
            this.index = index;
            this.track = track;
            this.column = column;
        }

        void add(double time, double here, double there) {
            count++;
            squares += (here - there) * (here - there);
            if (Math.abs(here - there) > Math.abs(largest)) {
                largest = here - there;
                largestAt = time;
            }
            lastHere = here;
            lastThere = there;
        }
    }

    /** Reads the whole file first, so that a fault in it is found before the run. */
    EarlierRun(TableSource source, List<Track> tracks, double resolution) {
        name = source.name();
        this.resolution = resolution;
        try (TableReader table = TableReader.open(source)) {
            tracks.forEach(track -> table.columns().stream()
                    .filter(column -> column.heading().equals(track.name())
                            || column.name().equals(track.name()))
                    .findFirst()
                    .ifPresent(column -> pair(track, column)));
            if (pairs.isEmpty()) {
                throw new BadInputException("--compare: " + name + " has no column that is named like an input or an"
                        + " output of this model; it has " + Names.list(table.headings()));
            }
            curves = new Envelope(pairs.size());
            while (table.next()) {
                curves.add(table.time(), values(table));
            }
            if (table.epoch().isPresent()) {
                throw new BadInputException(
                        "--compare: " + name + " has dates, but a result counts its time in seconds");
            }
        }
        differences = new Envelope(pairs.size());
        reader = TableReader.open(source);
        rowWaits = reader.next();
    }

    private void pair(Track track, Column column) {
        if (!column.unit().isEmpty() && !column.unit().equals(track.variable.unit())) {
            throw new BadInputException("--compare: " + name + " has " + track.name() + " in " + column.unit()
                    + ", but a result has it in the model's unit, " + Names.quote(track.variable.unit()));
        }
        pairs.add(new Pair(pairs.size(), track, column));
    }

    private double[] values(TableReader table) {
        return pairs.stream()
                .mapToDouble(pair -> table.isGap(pair.column) ? Double.NaN : table.number(pair.column))
                .toArray();
    }

    /** A row of this run. */
    void add(double time, double[] values) {
        while (rowWaits && reader.time() < time - resolution) {
            rowWaits = reader.next();
        }
        if (rowWaits && reader.time() <= time + resolution) {
            double[] there = values(reader);
            double[] gaps = new double[there.length];
            for (Pair pair : pairs) {
                gaps[pair.index] = values[pair.track.column] - there[pair.index];
                if (!Double.isNaN(there[pair.index])) {
                    pair.add(time, values[pair.track.column], there[pair.index]);
                }
            }
            differences.add(time, gaps);
        }
    }

    void writeTable(Page page, Clock clock, Function<Track, DisplayUnit> units) {
        page.heading("Differences from " + name);
        if (differences.rows() == 0) {
            page.verdict(
                            Tone.WARNING,
                            name + " has no row at any time of this run's rows, so no differences are taken.")
                    .note("The runs are only drawn together. Give both the same --start and --step.");
            return;
        }
        var table =
                new Table("variable", "unit", "largest difference", "at", "RMS difference", "last here", "last there");
        List<Pair> differing = pairs.stream().filter(pair -> pair.largest != 0).toList();
        for (Pair pair : differing) {
            DisplayUnit unit = units.apply(pair.track);
            table.row(
                    pair.track.name(),
                    unit.symbol(),
                    unit.ofDifferences().number(pair.largest, 4),
                    clock.text(pair.largestAt),
                    unit.ofDifferences().number(Math.sqrt(pair.squares / pair.count), 4),
                    unit.number(pair.lastHere),
                    unit.number(pair.lastThere));
        }
        double[] times = differences.times();
        page.note(differing.size() + " of the "
                + pairs.stream().filter(pair -> pair.count > 0).count()
                + " variables that both runs have differ. A difference is this run less the earlier one, at the "
                + differences.rows() + " times at which both have a row, from " + clock.text(times[0]) + " to "
                + clock.text(times[times.length - 1]) + ".");
        if (!differing.isEmpty()) {
            page.table(table);
        }
    }

    /** Whether the variable is worth a plot even if it is constant in this run. */
    boolean differs(Track track) {
        return pairOf(track).filter(pair -> pair.largest != 0).isPresent();
    }

    void drawOn(Plot plot, Track track) {
        pairOf(track).ifPresent(pair -> {
            double[] values = curves.values(pair.index);
            if (track.held) {
                plot.steps("earlier", curves.times(), values);
            } else {
                plot.dashed("earlier", curves.times(), values);
            }
        });
    }

    Optional<Plot> difference(Track track, Axis axis) {
        return pairOf(track).filter(pair -> differences.rows() > 0).map(pair -> {
            var plot = new Plot(track.name(), Axis.time(), axis.ofDifferences()).describe("This run less the earlier");
            double[] values = differences.values(pair.index);
            return track.held
                    ? plot.steps("difference", differences.times(), values)
                    : plot.line("difference", differences.times(), values);
        });
    }

    private Optional<Pair> pairOf(Track track) {
        return pairs.stream().filter(pair -> pair.track.equals(track)).findFirst();
    }

    @Override
    public void close() {
        rowWaits = false;
        reader.close();
    }
}
