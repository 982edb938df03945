package org.heliofmu.harness.weather;

import java.time.Instant;
import java.time.ZoneOffset;
import net.e175.klaus.solarpositioning.SPA;
import net.e175.klaus.solarpositioning.SolarPosition;

/**
 * Where the sun appears, by NREL's Solar Position Algorithm.
 *
 * @param azimuth rad from north through east
 * @param elevation rad above the horizon, refraction included
 */
record Sun(double azimuth, double elevation) {
    /** Terrestrial less universal time in the 2020s, s. A minute's error moves the sun by under 0.001 degrees. */
    private static final double DELTA_T = 69;

    /** The air that refracts is a standard one, so that the sun does not depend on the file. */
    private static final double AIR_CELSIUS = 15;

    private static final double SEA_LEVEL_MILLIBAR = 1013.25;
    private static final double SCALE_HEIGHT = 8434;

    /** At so many seconds from the beginning of 1970, UTC. */
    static Sun at(Site site, double utc) {
        SolarPosition position = SPA.calculateSolarPosition(
                Instant.ofEpochMilli(Math.round(utc * 1000)).atZone(ZoneOffset.UTC),
                site.latitude(),
                site.longitude(),
                site.elevation(),
                DELTA_T,
                SEA_LEVEL_MILLIBAR * Math.exp(-site.elevation() / SCALE_HEIGHT),
                AIR_CELSIUS);
        return new Sun(Math.toRadians(position.azimuth()), Math.toRadians(90 - position.zenithAngle()));
    }

    boolean isUp() {
        return elevation > 0;
    }
}
