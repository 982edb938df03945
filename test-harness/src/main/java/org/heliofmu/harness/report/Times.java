package org.heliofmu.harness.report;

import java.util.Locale;
import org.heliofmu.harness.Numbers;

/** Instants and durations as a page words them. */
public final class Times {
    private static final long HOUR = 3600;
    private static final long DAY = 24 * HOUR;

    private Times() {}

    /** Seconds, as commands take them, and beyond two hours also as the axes show them: 90000 s (1 d 01:00). */
    public static String text(double seconds) {
        String plain = Numbers.rounded(seconds, 12) + " s";
        if (seconds <= 2 * HOUR) {
            return plain;
        }
        long whole = Math.round(seconds);
        String days = whole < DAY ? "" : whole / DAY + " d ";
        String clock = String.format(Locale.ROOT, "%02d:%02d:%02d", whole % DAY / HOUR, whole % HOUR / 60, whole % 60);
        return plain + " (" + (days + clock.replaceFirst("^00:00:00$|:00$", "")).strip() + ")";
    }
}
