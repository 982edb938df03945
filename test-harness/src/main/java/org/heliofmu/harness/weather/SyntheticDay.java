package org.heliofmu.harness.weather;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.SplittableRandom;
import org.heliofmu.harness.table.TableSource;
import org.jspecify.annotations.Nullable;

/**
 * A made-up day of weather, for trying a model where no measurements are at hand. Only the sun's path and the clear sky
 * follow from the site and the date; the air, the wind and the clouds are our own choice.
 *
 * <p>Its DNI is the clear sky of Meinel and Meinel (1976), the air swings between 15 and 29 °C, and the wind is 2 m/s.
 * Clouds last 8 minutes and sunny spells 30 minutes on average, and a cloud passes up to 70 % of the beam.
 *
 * @param cloudSeed null for a clear sky
 */
public record SyntheticDay(
        Site site, LocalDate date, @Nullable Long cloudSeed) {
    private static final int MINUTES = 1440;

    /** The mean lengths of a sunny spell and of a cloud, in minutes. */
    private static final double SUNNY_SPELL = 30;

    private static final double CLOUD = 8;

    /** The most of the beam that a cloud lets through. */
    private static final double THINNEST = 0.7;

    /** The air's mean and its swing about that, degC, and the hour at which it is warmest. */
    private static final double MEAN_AIR = 22;

    private static final double AIR_SWING = 7;
    private static final double WARMEST_HOUR = 15;

    /** m/s. */
    private static final double WIND = 2;

    /** As a weather file with one row a minute, whose name says what it is. */
    public TableSource table() {
        ZoneOffset zone = Objects.requireNonNullElse(site.zone(), site.nominalZone());
        double midnight = date.atStartOfDay().toEpochSecond(zone);
        double[] passed = throughClouds();
        StringBuilder csv = new StringBuilder("time,dni [W/m2],ambientTemperature [degC],windSpeed [m/s]\n");
        for (int minute = 0; minute < MINUTES; minute++) {
            double middle = 60 * (minute + 0.5);
            double dni = passed[minute] * clearSky(Sun.at(site, midnight + middle));
            double air = MEAN_AIR + AIR_SWING * StrictMath.cos(Math.PI * (middle / 3600 - WARMEST_HOUR) / 12);
            csv.append(String.format(Locale.ROOT, "%d,%.1f,%.2f,%.1f\n", 60 * minute, dni, air, WIND));
        }
        String sky = cloudSeed == null ? "clear day" : "cloudy day (seed " + cloudSeed + ")";
        return TableSource.of(
                "synthetic " + sky + ", not measured", csv.toString().getBytes(UTF_8));
    }

    /** W/m2, by the clear sky of Meinel and Meinel (1976), at sea level and with the air mass of a flat atmosphere. */
    private static double clearSky(Sun sun) {
        return sun.isUp() ? 1353 * StrictMath.pow(0.7, StrictMath.pow(1 / StrictMath.sin(sun.elevation()), 0.678)) : 0;
    }

    /** The share of the beam that passes in each minute. A cloud's edge takes the first and the last of its minutes. */
    private double[] throughClouds() {
        double[] passed = new double[MINUTES];
        Arrays.fill(passed, 1);
        if (cloudSeed == null) {
            return passed;
        }
        SplittableRandom random = new SplittableRandom(cloudSeed);
        for (int from = minutes(random, SUNNY_SPELL); from < MINUTES; from += minutes(random, SUNNY_SPELL)) {
            int to = from + 2 + minutes(random, CLOUD - 2);
            double share = THINNEST * random.nextDouble();
            for (int minute = from; minute < Math.min(to, MINUTES); minute++) {
                passed[minute] = minute == from || minute == to - 1 ? (1 + share) / 2 : share;
            }
            from = to;
        }
        return passed;
    }

    /** Exponentially distributed, and at least 1. */
    private static int minutes(SplittableRandom random, double mean) {
        return 1 + (int) (-mean * StrictMath.log(1 - random.nextDouble()));
    }
}
