package org.heliofmu.harness.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.heliofmu.Internal;
import org.heliofmu.description.Conversion;
import org.heliofmu.description.PhysicalUnit;

/** Mends units as people write them, such as {@code DEG C} or {@code W_m2}. */
public final class UnitSpelling {
    /** None of these has a twin in another letter case, as mW has in MW. */
    private static final List<String> SAFE = List.of(
            "degC degF K W/m2 kW/m2 Wh/m2 kWh/m2 J/m2 kJ/m2 J/cm2 m/s km/h mph kn bar Pa kPa hPa psi kg/s kg/h t/h J/kg kJ/kg W kW J kJ kWh Hz deg rad m m2 m3 kg s min h d"
                    .split(" "));

    private static final PhysicalUnit SECOND = PhysicalUnit.parse("s");

    private UnitSpelling() {}

    /** The way to seconds, if it is a unit of time in any spelling. */
    public static Optional<Conversion> toSeconds(String unit) {
        return meaning(unit).filter(SECOND::measuresSameAs).map(known -> known.to(SECOND));
    }

    /** The unit, in any spelling. */
    @Internal
    public static Optional<PhysicalUnit> meaning(String unit) {
        return Optional.of(mended(unit)).filter(PhysicalUnit::isKnown).map(PhysicalUnit::parse);
    }

    /** The unit that is surely meant; the text itself if that is known already, or if nothing fits. */
    public static String mended(String unit) {
        if (PhysicalUnit.isKnown(unit)) {
            return unit;
        }
        String meant =
                switch (folded(unit)) {
                    case "c", "celsius", "degcelsius" -> "degc";
                    case "f", "fahrenheit", "degfahrenheit" -> "degf";
                    case "degk", "kelvin" -> "k";
                    case "knot", "knots", "kt", "kts" -> "kn";
                    case "kmh", "kph", "kmph", "km/hr" -> "km/h";
                    case "mp/h", "mi/h", "miles/hour" -> "mph";
                    case "mps", "m/sec", "meters/second", "metres/second" -> "m/s";
                    case "wm2", "wm-2", "w/m-2", "watt/m2", "watts/m2" -> "w/m2";
                    case "kwm2" -> "kw/m2";
                    case "whm2" -> "wh/m2";
                    case "kgs" -> "kg/s";
                    case "sec", "secs", "second", "seconds" -> "s";
                    case "mins", "minute", "minutes" -> "min";
                    case "hrs", "hour", "hours" -> "h";
                    case "day", "days" -> "d";
                    default -> folded(unit);
                };
        return SAFE.stream()
                .filter(safe -> folded(safe).equals(meant))
                .findFirst()
                .orElse(unit);
    }

    /** In a name, an underscore or a space stands for the stroke. */
    private static String folded(String unit) {
        return unit.toLowerCase(Locale.ROOT)
                .replace('\u00b2', '2')
                .replace("^", "")
                .replaceFirst("^([^(]*)\\)$", "$1")
                .replaceFirst("^(?:degrees?|deg\\.?|\u00b0)[_ ]?(?=[a-z])", "deg")
                .replaceAll("[_ ](?:per[_ ])?", "/");
    }
}
