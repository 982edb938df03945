package org.heliofmu.cli.options;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Map;
import org.heliofmu.Internal;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.table.TableSource;
import org.heliofmu.harness.weather.Axis;
import org.heliofmu.harness.weather.Site;
import org.heliofmu.harness.weather.Stamping;
import org.heliofmu.harness.weather.SyntheticDay;
import org.heliofmu.harness.weather.WeatherRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where and when a weather file is, and how the sun is followed. */
@Internal
public final class SunOptions {
    @Option(
            names = "--site",
            paramLabel = "LAT,LON[,ZONE[,M]]",
            description = "Degrees north and east, hours from UTC and elevation, as in 39.742,-105.179,-7,1829."
                    + " Default: the weather file's.")
    private @Nullable String site;

    @Option(names = "--date", paramLabel = "YYYY-MM-DD", description = "The day of a weather file that has no dates.")
    private @Nullable String date;

    @Option(
            names = "--axis",
            paramLabel = "AXIS",
            description = "The collectors' axis: north-south, east-west, or AZIMUTH[,TILT] in degrees."
                    + " Default: north-south.")
    private @Nullable String axis;

    @Option(
            names = "--stamps",
            paramLabel = "WHERE",
            description = "Whether a weather row is stamped at its start, middle or end. Default: as its format does.")
    private @Nullable String stamps;

    @Option(
            names = "--sun-step",
            paramLabel = "DT",
            converter = Seconds.class,
            description = "How long the sun stands still within a longer weather row. Default: 10min.")
    private @Nullable Double sunStep;

    boolean areGiven() {
        return site != null || date != null || axis != null || stamps != null || sunStep != null;
    }

    public WeatherRequest synthetic(@Nullable Long cloudSeed) {
        if (site == null || date == null) {
            throw new BadInputException(
                    "--synthetic needs --site and --date, as in --site 37.09,-2.36,1 --date 2026-06-21");
        }
        if (stamps != null) {
            throw new BadInputException("--stamps needs a weather file");
        }
        return request(new SyntheticDay(Site.parse(site), day(date), cloudSeed).table());
    }

    public WeatherRequest request(TableSource file) {
        return new WeatherRequest(
                file,
                site == null ? null : Site.parse(site),
                date == null ? null : day(date),
                axis == null ? Axis.NORTH_SOUTH : Axis.parse(axis),
                stamps == null ? null : Stamping.parse(stamps),
                requireNonNullElse(sunStep, WeatherRequest.DEFAULT_SUN_STEP),
                Map.of());
    }

    private static LocalDate day(String text) {
        try {
            return LocalDate.parse(text.matches("[12]\\d{3}-.*") ? text : "");
        } catch (DateTimeParseException e) {
            throw new BadInputException("--date " + Names.quote(text) + " is not a day like 2012-05-17");
        }
    }
}
