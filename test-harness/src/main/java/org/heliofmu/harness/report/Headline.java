package org.heliofmu.harness.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What is asked first of a plant's run: its energy, its peak and its starts. */
final class Headline {
    private static final int STARTS_NAMED = 4;
    private static final int STARTS_MARKED = 40;

    private final Ledger ledger;
    private final @Nullable Track power;
    private final @Nullable Track mode;
    private final int onLine;
    private final List<Double> firstStarts = new ArrayList<>();
    private long starts;
    private boolean wasOnLine = true;

    Headline(Ledger ledger, List<Track> tracks) {
        this.ledger = ledger;
        power = find(tracks, "electricalPower").orElse(null);
        mode = find(tracks, "generatorMode")
                .filter(track -> track.variable.items().containsKey("onLine"))
                .orElse(null);
        onLine = mode == null ? 0 : mode.variable.items().getOrDefault("onLine", 0);
    }

    void add(double time, double[] values) {
        if (mode != null) {
            boolean isOnLine = values[mode.column] == onLine;
            if (isOnLine && !wasOnLine && starts++ < STARTS_MARKED) {
                firstStarts.add(time);
            }
            wasOnLine = isOnLine;
        }
    }

    void writeTo(Page page, Clock clock, Function<Track, DisplayUnit> units) {
        if (!ledger.hasRun()) {
            return;
        }
        String plant = ledger.suffix();
        double gross = ledger.rise(Total.ELECTRICAL);
        double own = ledger.rise(Total.AUXILIARY);
        double scale = Math.max(Math.abs(gross), Math.abs(own));
        page.keyFigure("Gross electricity" + plant, BalanceSheet.energy(gross, scale) + " MWh", "")
                .keyFigure(
                        "Net electricity" + plant,
                        BalanceSheet.energy(gross - own, scale) + " MWh",
                        "after " + BalanceSheet.energy(own, scale) + " MWh of own use");
        if (power != null) {
            DisplayUnit unit = units.apply(power);
            page.keyFigure(
                    "Peak gross power" + plant,
                    unit.number(power.greatest, 5) + " " + unit.symbol(),
                    power.varies() ? "at " + clock.text(power.greatestAt) : "throughout");
        }
        if (mode != null) {
            String times =
                    firstStarts.stream().limit(STARTS_NAMED).map(clock::text).collect(Collectors.joining(", "));
            String more = starts > STARTS_NAMED ? ", and " + (starts - STARTS_NAMED) + " more" : "";
            page.keyFigure(
                    "Starts" + plant,
                    Long.toString(starts),
                    starts > 0
                            ? "on line by " + times + more
                            : mode.first == onLine ? "began on line" : "never on line");
        }
    }

    /** Marks the peak and the starts in the plot of the power. */
    void mark(Track track, Plot plot) {
        if (track.equals(power) && track.varies()) {
            plot.points("peak", new double[] {track.greatestAt}, new double[] {track.greatest});
            if (starts <= STARTS_MARKED) {
                plot.marks("starts", Tone.PLAIN, firstStarts);
            }
        }
    }

    private Optional<Track> find(List<Track> tracks, String name) {
        return tracks.stream()
                .filter(track -> track.name().equals(ledger.prefix + name))
                .findFirst();
    }
}
