package org.heliofmu.harness.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.simulate.Scenario;
import org.heliofmu.harness.table.TableSource;
import org.heliofmu.harness.weather.WeatherRequest;
import org.jspecify.annotations.Nullable;

/**
 * The weather through which two FMUs of a plant are run by turns, a day at a time.
 *
 * @param weather null if the user has none
 * @param days from the first of the file
 */
public record Years(@Nullable Path weather, int days) {
    /** The name of the ratio. */
    public static final String RATIO = "yearOverRelease";

    public static final int WHOLE = 365;

    /** Below the data folder. */
    public static final String DAGGETT = "weather/sam_daggett.csv";

    static final List<String> PLANTS = List.of("RankinePlant", "OneMegawattPlant", "DirectSteamPlant");

    private static final double TIGHT_TOLERANCE = 1e-6;
    private static final double LARGEST_ERROR = 1e-3;

    public Years {
        if (days < Rounds.COUNT || days > WHOLE) {
            throw new BadInputException(
                    "--days is " + days + ", but must lie between " + Rounds.COUNT + " and " + WHOLE);
        }
        if (weather != null && !Files.isRegularFile(weather)) {
            throw new BadInputException("cannot read " + weather + ": there is no such file");
        }
    }

    /** Their time over ours. It qualifies if our yield is close to that of our own tight run. */
    Measurement compare(Fmu ours, Fmu theirs, Listener listener) {
        try (var our = new DailyRun(ours, scenario(ours), days);
                var their = new DailyRun(theirs, scenario(theirs), days);
                var tight = new DailyRun(ours, scenario(ours).tolerance(TIGHT_TOLERANCE), days)) {
            listener.note("Running " + ours.description().modelName() + " for " + days + " days");
            List<Rounds> times = Turns.deal(days, their::nextDay, our::nextDay);
            for (int day = 0; day < days; day++) {
                listener.progress((double) day / days);
                tight.nextDay();
            }
            double error = Math.abs(our.electricity() / tight.electricity() - 1);
            String remark = "for a day of " + days + ", yield " + Measurement.percent(error) + " from a tight run";
            return Measurement.ofTimes(times.get(0), times.get(1), remark).provided(error <= LARGEST_ERROR);
        }
    }

    private Scenario scenario(Fmu fmu) {
        if (weather == null) {
            throw new RunFailedException(
                    "it needs a year of weather: give --weather, or let HELIOFMU_DATA name a folder with " + DAGGETT);
        }
        var scenario = new Scenario().weather(WeatherRequest.of(TableSource.of(weather)));
        var whole = scenario.plan(fmu.description(), Listener.SILENT).experiment();
        double stop = whole.start() + days * DailyRun.DAY;
        if (whole.stop() <= stop - DailyRun.DAY) {
            throw new BadInputException(weather + " has less than " + days + " days; give fewer with --days");
        }
        return scenario.stop(Math.min(stop, whole.stop()));
    }
}
