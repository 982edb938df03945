package org.heliofmu.harness.table;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Time zones as headings and stamps name them, and their changes of summer time. */
final class Zones {
    private static final Pattern OFFSET =
            Pattern.compile("(?i)(?:(?:UTC|GMT|Z)\\h*+)?(?:([+-])\\h*+(\\d\\d?)(?::?([0-5]\\d))?h?)?");

    /** Hours from UTC. CST, IST and BST are left out, since each stands for several zones. */
    private static final Map<String, Integer> SHORT_NAMES = Arrays.stream(
                    ("WET=0 WEST=1 CET=1 MEZ=1 CEST=2 MESZ=2 EET=2 EEST=3 SAST=2 JST=9 AWST=8 AEST=10 AEDT=11"
                                    + " EST=-5 EDT=-4 CDT=-5 MST=-7 MDT=-6 PST=-8 PDT=-7 AKST=-9 HST=-10")
                            .split(" "))
            .map(pair -> pair.split("="))
            .collect(Collectors.toMap(pair -> pair[0], pair -> Integer.valueOf(pair[1])));

    private Zones() {}

    /** An offset, as in UTC+2, a usual abbreviation, or a region such as Europe/Madrid. */
    static Optional<ZoneId> named(String text) {
        Optional<ZoneId> fixed = offset(text).map(ZoneId.class::cast);
        return fixed.isPresent() || !text.contains("/")
                ? fixed
                : ZoneId.getAvailableZoneIds().stream()
                        .filter(text::equalsIgnoreCase)
                        .findAny()
                        .map(ZoneId::of);
    }

    static Optional<ZoneOffset> offset(String text) {
        Matcher parts = OFFSET.matcher(text);
        if (text.isEmpty() || !parts.matches()) {
            return Optional.ofNullable(SHORT_NAMES.get(text.toUpperCase(Locale.ROOT)))
                    .map(ZoneOffset::ofHours);
        }
        if (parts.group(1) == null) {
            return Optional.of(ZoneOffset.UTC);
        }
        int minutes =
                60 * Integer.parseInt(parts.group(2)) + (parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3)));
        return minutes > 18 * 60
                ? Optional.empty()
                : Optional.of(ZoneOffset.ofTotalSeconds((parts.group(1).equals("-") ? -60 : 60) * minutes));
    }

    /** People write CET all year, but UTC+1 only if they mean it. */
    static boolean isAbbreviation(String text) {
        return SHORT_NAMES.containsKey(text.toUpperCase(Locale.ROOT));
    }

    /** Whether the clocks of any region skipped this local time, or else showed it twice. */
    static boolean anyChanged(LocalDateTime time, boolean forwards) {
        return ZoneId.getAvailableZoneIds().stream()
                .map(id -> ZoneId.of(id).getRules().getTransition(time))
                .anyMatch(change -> change != null && change.isGap() == forwards);
    }
}
