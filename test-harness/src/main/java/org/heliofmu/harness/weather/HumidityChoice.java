package org.heliofmu.harness.weather;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.jspecify.annotations.Nullable;

/**
 * The column that gives a file's humidity.
 *
 * @param taken null if none can be used
 * @param warnings why others were passed over
 */
record HumidityChoice(@Nullable Humidity taken, List<String> warnings) {
    /**
     * Takes the first sound column of relative humidity, dew point and wet bulb. One that the user names is refused if it
     * is bad, and its gaps matter only to a run that meets them.
     *
     * @param elevation of the site, m
     * @param gapOf reads a whole column, refuses a bad value, and tells of the first gap that is too long to fill
     */
    static HumidityChoice of(
            Format format, @Nullable String named, double elevation, Function<Humidity, Optional<String>> gapOf) {
        if (named != null) {
            Humidity chosen = Humidity.chosen(format, named, elevation);
            gapOf.apply(chosen);
            return new HumidityChoice(chosen, List.of());
        }
        String input = Quantity.RELATIVE_HUMIDITY.input();
        String remedy = "; --column '" + input + "=COLUMN[UNIT]' takes it";
        List<String> warnings = new ArrayList<>();
        for (Humidity.Kind kind : Humidity.Kind.values()) {
            Optional<String> objection;
            try {
                Optional<Humidity> found = Humidity.find(format, kind, elevation);
                if (found.isPresent()) {
                    objection = gapOf.apply(found.get()).map(gap -> gap + remedy + " for a run that avoids the gap");
                    if (objection.isEmpty()) {
                        return new HumidityChoice(found.get(), List.copyOf(warnings));
                    }
                } else {
                    objection = Optional.of(Humidity.doubtful(format, kind))
                            .filter(near -> !near.isEmpty())
                            .map(near ->
                                    "the name does not say for certain what " + Names.list(near) + " holds" + remedy);
                }
            } catch (BadInputException e) {
                objection = Optional.ofNullable(e.getMessage());
            }
            objection.ifPresent(reason -> warnings.add("  warning: a column is not used for " + input + ": " + reason));
        }
        return new HumidityChoice(null, List.copyOf(warnings));
    }
}
