package org.heliofmu.harness.report;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.heliofmu.harness.table.Epoch;

/** Dates of the days that count from an epoch. A typical year follows upon itself, and so never gains a leap day. */
record Days(Epoch epoch) {
    LocalDate date(long day) {
        LocalDate first = epoch.day();
        return epoch.anyYear()
                ? first.withDayOfYear(1 + Math.floorMod(intoYear(day), first.lengthOfYear()))
                : first.plusDays(day);
    }

    /** Such as "Jan 2024"; in a typical year "Jan", and after it "Jan, year 2". */
    String month(long day) {
        if (!epoch.anyYear()) {
            return print("MMM uuuu", day);
        }
        long year = 1 + Math.floorDiv(intoYear(day), epoch.day().lengthOfYear());
        return print("MMM", day) + (year == 1 ? "" : ", year " + year);
    }

    /** Such as "21 Jun". */
    String label(long day) {
        return print("d MMM", day);
    }

    private long intoYear(long day) {
        return epoch.day().getDayOfYear() - 1L + day;
    }

    private String print(String pattern, long day) {
        return date(day).format(DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH));
    }
}
