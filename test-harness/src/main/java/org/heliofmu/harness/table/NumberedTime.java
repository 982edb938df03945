package org.heliofmu.harness.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.heliofmu.harness.Numbers;
import org.jspecify.annotations.Nullable;

/** Times that are written as numbers: what each unit means, and which numbers cannot be taken for seconds. */
final class NumberedTime {
    /** The day 1970-01-01 in the counts of spreadsheets and of MATLAB. */
    private static final int SPREADSHEET_1970 = 25_569;

    private static final int DATENUM_1970 = 719_529;

    private static final String DAY = "(?:19|20)\\d\\d(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\\d|3[01])";
    private static final String HOUR = "(?:[01]\\d|2[0-4])";

    private NumberedTime() {}

    /** Empty if it is no unit of time. The function throws a {@link DateTimeException} with a message for the user. */
    static Optional<DoubleFunction<Stamp>> inUnit(String unit) {
        String word = unit.toLowerCase(Locale.ROOT).replaceAll("[ _-]", "");
        DoubleFunction<Stamp> known =
                switch (word) {
                    case "unix" -> seconds -> since1970(seconds, ZoneOffset.UTC);
                    case "unixms" -> millis -> since1970(millis / 1000, ZoneOffset.UTC);
                    // Days are saved with too few digits for more than whole seconds.
                    case "excel" -> days -> since1970(Math.rint((days - SPREADSHEET_1970) * Stamp.DAY), null);
                    case "datenum" -> days -> since1970(Math.rint((days - DATENUM_1970) * Stamp.DAY), null);
                    case "hhmm", "hhmmss", "yyyymmdd", "yyyymmddhh", "yyyymmddhhmm", "yyyymmddhhmmss" ->
                        digits -> packed(digits, word);
                    default -> null;
                };
        return known != null
                ? Optional.of(known)
                : UnitSpelling.toSeconds(unit).map(way -> number -> new Stamp(null, way.apply(number), null));
    }

    /** The unit that the first cell shows for certain; empty if it shows none. */
    static String evidentUnit(String first) {
        return first.matches(DAY + HOUR + "([0-5]\\d){1,2}") ? "yyyymmddhhmmss".substring(0, first.length()) : "";
    }

    /** Why a column's first times, which state no unit, may be no seconds, and the unit that they may have. */
    static Optional<Doubt> doubt(double[] times) {
        double first = times[0];
        double step = Arrays.stream(times)
                .map(time -> Math.abs(time - first))
                .filter(distance -> distance > 0)
                .findFirst()
                .orElse(0);
        String digits = Numbers.exact(first);
        if (digits.matches(DAY + HOUR) || digits.matches(DAY) && step == 1) {
            return Optional.of(new Doubt("a packed date", "yyyymmddhh".substring(0, digits.length())));
        }
        if (first >= TableReader.LONGEST_RUN) {
            return Optional.of(new Doubt("a Unix time", first < 1e11 ? "unix" : "unix-ms"));
        }
        boolean spreadsheet = first > 25_000 && first < 70_000;
        boolean datenum = first > 690_000 && first < 790_000;
        boolean wholeMillis = isWhole(1000 * step, 0.01);
        boolean wholeMinutes = step > 5e-4 && isWhole(1440 * step, 0.02);
        boolean fine = step < 0.05 && (first != Math.rint(first) || !wholeMillis);
        if (step > 0 && step < 1 && ((spreadsheet || datenum) && fine || first >= 1 && wholeMinutes && !wholeMillis)) {
            return Optional.of(new Doubt(
                    "a count of days, as a spreadsheet's dates are",
                    spreadsheet ? "excel" : datenum ? "datenum" : "d"));
        }
        return skipsLikeAClock(times)
                ? Optional.of(new Doubt(
                        "a clock time without its colons", times[times.length - 1] > 2400 ? "hhmmss" : "hhmm"))
                : Optional.empty();
    }

    /** What the numbers may be, in words, and the unit that says so. */
    record Doubt(String meaning, String unit) {}

    /** Even steps, but for those over the numbers 60 to 99. */
    private static boolean skipsLikeAClock(double[] times) {
        double least = Double.POSITIVE_INFINITY;
        int skips = 0;
        for (int i = 1; i < times.length; i++) {
            double step = times[i] - times[i - 1];
            least = step > 0 ? Math.min(least, step) : least;
        }
        for (int i = 1; i < times.length; i++) {
            double step = times[i] - times[i - 1];
            boolean skip = step == least + 40 && times[i] % 100 < least;
            if (times[i] % 100 >= 60 || !skip && step != least && step != least + 4040 && step >= 0) {
                return false;
            }
            skips += skip ? 1 : 0;
        }
        return least <= 30 && skips > 0 && times.length > 3;
    }

    private static boolean isWhole(double number, double within) {
        return Math.abs(number - Math.rint(number)) < within;
    }

    private static Stamp since1970(double seconds, @Nullable ZoneOffset offset) {
        double day = Math.floor(seconds / Stamp.DAY);
        if (Math.abs(day) > 300_000) {
            throw new DateTimeException("in that unit, it is no date between the years 1200 and 2700");
        }
        return new Stamp(LocalDate.ofEpochDay((long) day), seconds - day * Stamp.DAY, offset);
    }

    private static Stamp packed(double number, String pattern) {
        String digits = String.format(Locale.ROOT, "%0" + pattern.length() + "d", (long) number);
        var unlike = new DateTimeException(Numbers.exact(number) + " is not written as " + pattern);
        if (number != Math.rint(number) || digits.length() != pattern.length()) {
            throw unlike;
        }
        String day = pattern.startsWith("y") ? digits.substring(0, 8) : "";
        String clock = (digits.substring(day.length()) + "000000").replaceFirst("(..)(..)(..).*", "$1:$2:$3");
        return Stamp.parse(day.replaceFirst("(....)(..)(..)", "$1-$2-$3 ") + clock, () -> true)
                .orElseThrow(() -> unlike);
    }
}
