package org.heliofmu.harness.weather;

import java.time.LocalDate;
import java.util.Map;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.table.TableSource;
import org.jspecify.annotations.Nullable;

/**
 * A weather file, and what the user adds to it.
 *
 * @param site in place of the file's
 * @param date the day whose midnight is time 0, for a file with no dates
 * @param stamping in place of the format's
 * @param sunStep seconds for which the sun stands still within a longer row
 * @param columns for {@code time} or a measured quantity's input: {@code COLUMN} or {@code COLUMN[UNIT]}
 */
public record WeatherRequest(
        TableSource file,
        @Nullable Site site,
        @Nullable LocalDate date,
        Axis axis,
        @Nullable Stamping stamping,
        double sunStep,
        Map<String, String> columns) {
    /** Seconds. Each move of the sun restarts a model's solver. */
    public static final double DEFAULT_SUN_STEP = 600;

    public WeatherRequest {
        if (!(sunStep >= 1 && sunStep <= 3600)) {
            throw new BadInputException(
                    "--sun-step is " + Numbers.exact(sunStep) + " s, but must lie between 1 s and 3600 s");
        }
    }

    /** A file that says all by itself, for collectors on a north-south axis. */
    public static WeatherRequest of(TableSource file) {
        return new WeatherRequest(file, null, null, Axis.NORTH_SOUTH, null, DEFAULT_SUN_STEP, Map.of());
    }

    /** A made-up day, for collectors on a north-south axis. */
    public static WeatherRequest of(SyntheticDay day) {
        return new WeatherRequest(
                day.table(), day.site(), day.date(), Axis.NORTH_SOUTH, null, DEFAULT_SUN_STEP, Map.of());
    }

    public WeatherRequest withColumns(Map<String, String> choices) {
        return new WeatherRequest(file, site, date, axis, stamping, sunStep, choices);
    }
}
