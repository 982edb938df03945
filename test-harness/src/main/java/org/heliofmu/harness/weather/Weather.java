package org.heliofmu.harness.weather;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliofmu.Internal;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.table.Epoch;
import org.heliofmu.harness.table.TableReader;
import org.jspecify.annotations.Nullable;

/** A weather file whose format, site and calendar are known. It is streamed at each use, from any number of threads. */
public final class Weather {
    /** The most that a run may take of the weather, s. */
    private static final double LONGEST_RUN = 100 * 366 * 86_400.0;

    /** With more of the DNI than this at night, the site or the clock is wrong. */
    private static final double NIGHT_SHARE = 0.02;

    private static final double JOULES_PER_KWH = 3.6e6;

    private final WeatherRequest request;
    private final String name;
    private final Format format;
    private final Survey survey;
    private final Timeline timeline;
    private final @Nullable Sky sky;
    private final List<String> doubts = new ArrayList<>();
    private @Nullable HumidityChoice humidityChoice;

    /** Reads the whole file, so that a fault in it shows before a run. */
    public Weather(WeatherRequest request) {
        this.request = request;
        name = request.file().name();
        format = spread(Formats.of(request.file(), request.columns()));
        survey = Survey.of(format);
        Site site = request.site() != null ? request.site() : format.site();
        timeline = new Timeline(format, survey, request, site);
        sky = site == null || timeline.epoch() == null ? null : new Sky(site, request.axis(), request.sunStep());
        try (var rows = new Intervals(format, null, survey, timeline, 0)) {
            Daylight light = sky == null ? null : new Daylight(sky.site());
            double brightest = 0;
            for (Interval row = rows.next(); row != null; row = rows.next()) {
                brightest = Math.max(brightest, row.values().getOrDefault(Quantity.DNI, 0.0));
                if (light != null) {
                    light.add(row);
                }
            }
            if (light != null) {
                light.objection().ifPresent(doubts::add);
            }
            doubtColumns(brightest);
        }
        if (!survey.present().contains(Quantity.DNI)) {
            throw new BadInputException(name + ": every value of the direct normal irradiance is missing");
        }
        if (request.columns().containsKey(Quantity.RELATIVE_HUMIDITY.input())) {
            // A column that the user names is checked at once, like the others.
            humidityChoice();
        }
    }

    /** Turns the energy of a row into its mean power, which needs the rows' length first. */
    private Format spread(Format found) {
        Field dni = requireNonNull(found.fields().get(Quantity.DNI));
        if (dni.reading() != Field.Reading.SUM) {
            return found;
        }
        Survey stamps = Survey.of(found.with(Map.of()));
        if (!stamps.even() && found.stamping() == null) {
            throw new BadInputException(name + " gives its DNI as the energy of a row, but its rows differ in length;"
                    + " if the values are means, give --column 'dni="
                    + dni.column().name() + "[W/m2]'");
        }
        Map<Quantity, Field> fields = new EnumMap<>(found.fields());
        fields.put(Quantity.DNI, dni.spreadOver(stamps.spacing()));
        return found.with(fields);
    }

    private void doubtColumns(double brightest) {
        if (brightest > 0.2
                && brightest < 2
                && requireNonNull(format.fields().get(Quantity.DNI)).reading() == Field.Reading.ASSUMED) {
            doubts.add("the DNI never passes 2 W/m2; if it is in kW/m2, give --column 'dni=COLUMN[kW/m2]'");
        }
        try (TableReader table = format.rows().get()) {
            for (Quantity quantity : Quantity.MEASURED) {
                List<String> near = Fields.doubtful(table, quantity);
                if (!format.fields().containsKey(quantity) && !near.isEmpty()) {
                    doubts.add(quantity.input() + " is not taken from " + Names.list(near) + ", since the name does not"
                            + " say for certain what that holds; --column '" + quantity.input()
                            + "=COLUMN[UNIT]' takes it");
                }
            }
        }
    }

    /** What messages call the file. */
    public String name() {
        return name;
    }

    /** The first time that a run has by default, s. */
    public double start() {
        return timeline.isWholeYear() || timeline.begin() < 0 && timeline.end() > 0 && epoch().isPresent()
                ? 0
                : timeline.begin();
    }

    /** The last time that a run has by default, s. A whole year repeats beyond it. */
    public double stop() {
        return timeline.isWholeYear() ? timeline.year() : timeline.end();
    }

    /** The usual time between its rows, s. */
    public double spacing() {
        return survey.spacing();
    }

    /** The midnight of time 0, if the file or the user gives a date. */
    public Optional<Epoch> epoch() {
        return Optional.ofNullable(timeline.epoch());
    }

    /** False for a measured quantity of which the file has no value, and for humidity that cannot be used. */
    public boolean offers(Quantity quantity) {
        if (quantity == Quantity.RELATIVE_HUMIDITY) {
            return humidityChoice().taken() != null;
        }
        return !quantity.isMeasured() || survey.present().contains(quantity);
    }

    /** Why columns of humidity are passed over, as notes for the user. */
    @Internal
    public List<String> humidityWarnings() {
        return humidityChoice().warnings();
    }

    /** Made at its first use, so that a bad column means nothing to a model that takes no humidity. */
    private synchronized HumidityChoice humidityChoice() {
        if (humidityChoice == null) {
            Site site = request.site() != null ? request.site() : format.site();
            humidityChoice = HumidityChoice.of(
                    format,
                    request.columns().get(Quantity.RELATIVE_HUMIDITY.input()),
                    site == null ? 0 : site.elevation(),
                    this::gapOf);
        }
        return humidityChoice;
    }

    /** Reads the whole column. A gap that the DNI or the air shares does not count, since a run must avoid it anyway. */
    private Optional<String> gapOf(Humidity humidity) {
        Set<Quantity> others = EnumSet.copyOf(survey.present());
        others.remove(Quantity.WIND_SPEED);
        String gap = null;
        boolean any = false;
        try (var pass = new Pass(others, humidity, start())) {
            for (Interval row = pass.nextRow(); row != null && row.start() < stop(); row = pass.nextRow()) {
                boolean known = row.values().containsKey(Quantity.RELATIVE_HUMIDITY);
                any |= known;
                if (gap == null && !known && row.values().keySet().containsAll(others)) {
                    gap = name + ", line " + row.line() + ": " + humidity.heading() + " is missing around "
                            + label(row.start()) + " for more than " + duration(GapFiller.LONGEST);
                }
            }
        }
        if (!any) {
            throw new BadInputException(name + ": every value of " + humidity.heading() + " is missing");
        }
        return Optional.ofNullable(gap);
    }

    private @Nullable Humidity humidityFor(Set<Quantity> wanted) {
        return wanted.contains(Quantity.RELATIVE_HUMIDITY) ? humidityChoice().taken() : null;
    }

    /**
     * Refuses what the file cannot give between two times, and tells how it is read and what is filled in.
     *
     * @param wanted what is to be driven
     */
    public void check(Set<Quantity> wanted, double from, double to, Listener listener) {
        check(wanted, from, to, "give that input by --set or --input", listener);
    }

    /** The remedy says how to do without a quantity that the file cannot give. */
    void check(Set<Quantity> wanted, double from, double to, String remedy, Listener listener) {
        refuseBeyond(from, to);
        boolean sunny = wanted.stream().anyMatch(quantity -> !quantity.isMeasured());
        if (sunny && sky == null) {
            throw lacksTheSun(remedy);
        }
        Map<Quantity, Double> filled = new EnumMap<>(Quantity.class);
        double energy = 0;
        double atNight = 0;
        try (var pass = pass(wanted, from)) {
            for (Interval row = pass.nextRow(); row != null && row.start() <= to; row = pass.nextRow()) {
                double seconds = Math.min(row.end(), to) - Math.max(row.start(), from);
                if (seconds <= 0 && from < to) {
                    continue;
                }
                refuseGap(row, pass.measured, remedy);
                pass.filler.filled().forEach(quantity -> filled.merge(quantity, seconds, Double::sum));
                double light = row.values().getOrDefault(Quantity.DNI, 0.0) * seconds;
                energy += light;
                atNight += sunny && light > 0 && isNight(row) ? light : 0;
            }
        }
        describe(wanted, sunny, listener);
        if (wanted.contains(Quantity.DNI)) {
            listener.note("  DNI from " + label(from) + " to " + label(to) + ": "
                    + Numbers.rounded(energy / JOULES_PER_KWH, 5) + " kWh/m2");
        }
        if (!filled.isEmpty()) {
            listener.warning("  missing, and filled in by a straight line"
                    + (filled.containsKey(Quantity.DNI) && sky != null ? " (DNI at night by 0): " : ": ")
                    + filled.entrySet().stream()
                            .map(entry -> duration(entry.getValue()) + " of "
                                    + entry.getKey().input())
                            .collect(Collectors.joining(", ")));
        }
        doubts.forEach(doubt -> listener.warning("  warning: " + doubt));
        // An instrument's offset alone may be all of a night's light.
        if (atNight > NIGHT_SHARE * energy && atNight > 5 * (to - from)) {
            listener.warning("  warning: " + Math.round(100 * atNight / energy) + " % of the DNI comes while the sun is"
                    + " down, and is lost");
        }
    }

    /** Starts a pass at a time that has been {@linkplain #check checked}. */
    public Pass pass(Set<Quantity> wanted, double from) {
        return new Pass(wanted, humidityFor(wanted), from);
    }

    private void describe(Set<Quantity> wanted, boolean sunny, Listener listener) {
        listener.note(name + ": " + format.name() + ", " + survey.rows() + " rows of " + duration(survey.spacing())
                + ", stamped at their " + timeline.stamping().word()
                + (format.stamping() == null && request.stamping() == null ? " (--stamps changes that)" : ""));
        List<String> read = Stream.concat(
                        format.fields().values().stream()
                                .filter(field -> wanted.contains(field.quantity()))
                                .map(Field::describe),
                        Stream.ofNullable(humidityFor(wanted)).map(Humidity::describe))
                .toList();
        if (!read.isEmpty()) {
            listener.note("  reads " + String.join(", ", read));
        }
        epoch().ifPresent(epoch -> listener.note("  time 0 is " + epoch.label(0)
                + (epoch.anyYear() ? " of a typical year" : "")
                + (sky == null && format.clock() == null ? "" : " in " + timeline.zoneLabel())));
        if (sunny && sky != null) {
            boolean tracks = wanted.contains(Quantity.INCIDENCE_ANGLE) || wanted.contains(Quantity.TRACKING_ANGLE);
            listener.note("  the sun is that of " + sky.site().label()
                    + (tracks ? ", followed on " + sky.axis().label() : ""));
        }
    }

    private void refuseBeyond(double from, double to) {
        if (timeline.isWholeYear()) {
            if (Math.max(Math.abs(from), Math.abs(to)) > LONGEST_RUN) {
                throw new BadInputException("a year's weather repeats for 100 years at most");
            }
        } else if (from < timeline.begin() - spacing() || to > timeline.end() + spacing() || from >= timeline.end()) {
            throw new BadInputException(name + " covers " + both(start()) + " to " + both(stop())
                    + ", but the run goes from " + both(from) + " to " + both(to));
        } else if (to - from > LONGEST_RUN) {
            throw new BadInputException(name + " covers more than the limit of 100 years");
        }
    }

    private void refuseGap(Interval row, Set<Quantity> measured, String remedy) {
        for (Quantity quantity : measured) {
            if (!row.values().containsKey(quantity)) {
                throw new BadInputException(name + ", line " + row.line() + ": " + quantity.input()
                        + " is missing around " + label(row.start()) + " for more than " + duration(GapFiller.LONGEST)
                        + ", which is too long to fill in; mend the file, leave the gap out with --start and --stop,"
                        + (sky == null ? " give --site if it is a night," : "")
                        + " or " + remedy);
            }
        }
    }

    private BadInputException lacksTheSun(String remedy) {
        boolean noSite = request.site() == null && format.site() == null;
        String site = noSite ? "--site LATITUDE,LONGITUDE[,ZONE[,ELEVATION]]" : "";
        String date = epoch().isEmpty() ? "--date YYYY-MM-DD" : "";
        return new BadInputException(name + " does not tell where the sun is; give " + site
                + (site.isEmpty() || date.isEmpty() ? "" : " and ") + date + ", or " + remedy);
    }

    private boolean isNight(Interval row) {
        return sky != null && sky.isNight(row);
    }

    private String label(double time) {
        return epoch().map(epoch -> epoch.label(time)).orElse(Numbers.exact(time) + " s");
    }

    private String both(double time) {
        return label(time) + (epoch().isEmpty() ? "" : " (" + Numbers.exact(time) + " s)");
    }

    static String duration(double seconds) {
        int unit = seconds >= 3600 ? 3600 : seconds >= 60 ? 60 : 1;
        return Numbers.rounded(seconds / unit, 3) + (unit == 1 ? " s" : unit == 60 ? " min" : " h");
    }

    /**
     * Values that apply from a time until the next change.
     *
     * @param values in the quantities' units; one that is missing for too long has no entry
     */
    public record Change(double time, Map<Quantity, Double> values) {}

    /** One reading of the weather. That of a whole year has no end: hours that UTC cuts off come from its other end. */
    public final class Pass implements AutoCloseable {
        private final Set<Quantity> measured = EnumSet.noneOf(Quantity.class);
        private final @Nullable Humidity humidity;
        private final boolean sunny;
        private final double from;
        private final GapFiller filler;
        private final Deque<Interval> parts = new ArrayDeque<>();
        private Intervals rows;
        private double shift;

        private Pass(Set<Quantity> wanted, @Nullable Humidity humidity, double from) {
            this.humidity = humidity;
            this.from = from;
            wanted.stream().filter(Quantity.MEASURED::contains).forEach(measured::add);
            if (humidity != null) {
                measured.add(Quantity.RELATIVE_HUMIDITY);
            }
            sunny = !wanted.stream().allMatch(Quantity::isMeasured);
            if (timeline.isWholeYear()) {
                shift = Math.floor((from - timeline.begin()) / timeline.year()) * timeline.year();
            }
            rows = new Intervals(format, humidity, survey, timeline, shift);
            filler = new GapFiller(this::read, measured, Weather.this::isNight);
        }

        /** Empty after the last. The first applies at the pass's start, and may begin before it. */
        public Optional<Change> next() {
            while (parts.isEmpty()) {
                Interval row = nextRow();
                if (row == null) {
                    return Optional.empty();
                }
                if (sunny && sky != null) {
                    parts.addAll(sky.divide(row));
                } else {
                    parts.add(row);
                }
            }
            Interval part = parts.remove();
            return Optional.of(new Change(part.start(), part.values()));
        }

        @Override
        public void close() {
            rows.close();
        }

        private @Nullable Interval nextRow() {
            Interval row = filler.next();
            while (row != null && row.end() <= from) {
                row = filler.next();
            }
            return row;
        }

        private @Nullable Interval read() {
            Interval row = rows.next();
            if (row != null || !timeline.isWholeYear()) {
                return row;
            }
            rows.close();
            shift += timeline.year();
            rows = new Intervals(format, humidity, survey, timeline, shift);
            return rows.next();
        }
    }
}
