package org.heliofmu.harness.weather;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.table.Stamp;

/**
 * Holds a file's light against the sun of its site. Clouds only take light away, so the evidence is light that the low sun
 * of that hour cannot give, and the shift in time that explains it.
 *
 * <p>To detect a wrong time zone, the DNI is compared with a generous bound: zero below an elevation of -1.5°, 400 W/m²
 * on the horizon, and 80 W/m² more for each degree. If over 0.1 % of the DNI exceeds the bound, a warning gives the
 * smallest shift in time that would explain it.
 */
final class Daylight {
    private static final int MOST_SAMPLES = 4000;
    private static final double SHIFT_STEP = 300;
    private static final int POINTS_IN_ROW = 6;

    /** W/m2. Less may be an instrument's offset. */
    private static final double FAINT = 30;

    /** The share of a file's light, and the least of it in J/m2, that must be impossible for a warning. */
    private static final double TELLING_SHARE = 1e-3;

    private static final double TELLING_ENERGY = 5e4;

    private final Site site;
    private final List<Sample> samples = new ArrayList<>();
    private final Random chooser = new Random(1);
    private long seen;

    /** Times are seconds from solar noon. */
    private record Sample(double from, double length, double declination, double dni) {}

    Daylight(Site site) {
        this.site = site;
    }

    /** Of a long file, an even random choice of the rows is kept. */
    void add(Interval row) {
        double dni = row.values().getOrDefault(Quantity.DNI, 0.0);
        double length = row.end() - row.start();
        if (dni < FAINT || length > 3 * 3600) {
            return;
        }
        double utc = row.start() + row.toUtc();
        // J. W. Spencer, Search 2 (1971) 172: good to a minute and a fifth of a degree, and far cheaper than the SPA.
        double year = 2 * Math.PI * utc / Stamp.DAY / 365.2422;
        double declination = 0.006918
                - 0.399912 * Math.cos(year)
                + 0.070257 * Math.sin(year)
                - 0.006758 * Math.cos(2 * year)
                + 0.000907 * Math.sin(2 * year);
        double ahead = 13_751
                * (0.001868 * Math.cos(year)
                        - 0.032077 * Math.sin(year)
                        - 0.014615 * Math.cos(2 * year)
                        - 0.040849 * Math.sin(2 * year));
        var sample = new Sample(
                (utc + 240 * site.longitude() + ahead) % Stamp.DAY - Stamp.DAY / 2.0, length, declination, dni);
        long place = seen++ < MOST_SAMPLES ? -1 : chooser.nextLong(seen);
        if (place < 0) {
            samples.add(sample);
        } else if (place < MOST_SAMPLES) {
            samples.set((int) place, sample);
        }
    }

    /** Empty if the light fits the sun. */
    Optional<String> objection() {
        double impossible = excess(0);
        double all = samples.stream().mapToDouble(one -> one.dni * one.length).sum();
        if (impossible <= TELLING_SHARE * all || impossible * seen / samples.size() < TELLING_ENERGY) {
            return Optional.empty();
        }
        int most = (int) (Stamp.DAY / 2 / SHIFT_STEP);
        double[] left = IntStream.rangeClosed(-most, most)
                .mapToDouble(k -> excess(k * SHIFT_STEP))
                .toArray();
        double least = Arrays.stream(left).min().orElseThrow();
        String remedy = "; check the site (west and south are negative), its zone, the date, summer time and --stamps";
        if (least > impossible / 4) {
            return Optional.of(Numbers.rounded(100 * impossible / all, 2)
                    + " % of the file's DNI is more than the sun of that site and time can give" + remedy);
        }
        int nearest = IntStream.range(0, left.length)
                .filter(k -> left[k] <= least + (impossible - least) / 200)
                .boxed()
                .min(Comparator.comparingInt(k -> Math.abs(k - most)))
                .orElseThrow();
        return Optional.of("the file's light comes at least " + Weather.duration(Math.abs(nearest - most) * SHIFT_STEP)
                + (nearest > most ? " earlier" : " later") + " than the sun" + remedy);
    }

    /** The light that is too much if all rows come so many seconds later, J/m2. */
    private double excess(double shift) {
        double latitude = Math.toRadians(site.latitude());
        double sum = 0;
        for (Sample sample : samples) {
            int points = sample.length > 600 ? POINTS_IN_ROW : 1;
            double bound = 0;
            for (int k = 0; k < points; k++) {
                double hourAngle = 2 * Math.PI * (sample.from + shift + (k + 0.5) / points * sample.length) / Stamp.DAY;
                double height = Math.sin(latitude) * Math.sin(sample.declination)
                        + Math.cos(latitude) * Math.cos(sample.declination) * Math.cos(hourAngle);
                bound += clearest(Math.toDegrees(Math.asin(height))) / points;
            }
            sum += Math.max(0, sample.dni - bound) * sample.length;
        }
        return sum;
    }

    /** A generous bound of our own, W/m2: 400 on the horizon, 800 at 5 degrees, and no limit from 15 on. */
    private static double clearest(double degrees) {
        return degrees < 0 ? Math.max(0, 400 + 270 * degrees) : 400 + 80 * degrees;
    }
}
