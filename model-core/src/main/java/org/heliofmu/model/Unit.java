package org.heliofmu.model;

/**
 * A coherent SI unit, and the unit in which engineers prefer to see it.
 *
 * @param symbol as in Modelica, such as {@code J/(kg.K)}; empty for a pure number
 * @param difference whether values are differences, to which a display offset does not apply
 */
public record Unit(String symbol, Dimension dimension, Display display, boolean difference) {
    public static final Unit ONE = of("", 0, 0, 0, 0);
    public static final Unit SECOND = of("s", 0, 0, 1, 0);
    public static final Unit HERTZ = of("Hz", 0, 0, -1, 0);
    public static final Unit METRE = of("m", 0, 1, 0, 0);
    public static final Unit PER_QUARTIC_METRE = of("1/m4", 0, -4, 0, 0);
    public static final Unit METRE_PER_SECOND = of("m/s", 0, 1, -1, 0);
    public static final Unit SQUARE_METRE = of("m2", 0, 2, 0, 0);
    public static final Unit CUBIC_METRE = of("m3", 0, 3, 0, 0);
    public static final Unit CUBIC_METRE_PER_SECOND = of("m3/s", 0, 3, -1, 0);
    public static final Unit KILOGRAM = of("kg", 1, 0, 0, 0);
    public static final Unit KILOGRAM_PER_SECOND = of("kg/s", 1, 0, -1, 0);
    public static final Unit KILOGRAM_PER_CUBIC_METRE = of("kg/m3", 1, -3, 0, 0);
    public static final Unit KELVIN = of("K", 0, 0, 0, 1).shownAs("degC", 1, -273.15);
    public static final Unit KELVIN_DIFFERENCE = new Unit("K", KELVIN.dimension, KELVIN.display, true);
    public static final Unit PASCAL = of("Pa", 1, -1, -2, 0).shownAs("bar", 1e-5, 0);
    public static final Unit JOULE = of("J", 1, 2, -2, 0).shownAs("MJ", 1e-6, 0);
    public static final Unit JOULE_PER_KELVIN = of("J/K", 1, 2, -2, -1);
    public static final Unit JOULE_PER_KILOGRAM = of("J/kg", 0, 2, -2, 0).shownAs("kJ/kg", 1e-3, 0);
    public static final Unit JOULE_PER_KILOGRAM_KELVIN = of("J/(kg.K)", 0, 2, -2, -1);
    public static final Unit WATT = of("W", 1, 2, -3, 0).shownAs("kW", 1e-3, 0);
    public static final Unit WATT_PER_METRE = of("W/m", 1, 1, -3, 0);
    public static final Unit WATT_PER_METRE_KELVIN = of("W/(m.K)", 1, 1, -3, -1);
    public static final Unit WATT_PER_SQUARE_METRE = of("W/m2", 1, 0, -3, 0);
    public static final Unit WATT_PER_SQUARE_METRE_KELVIN = of("W/(m2.K)", 1, 0, -3, -1);
    public static final Unit WATT_PER_KELVIN = of("W/K", 1, 2, -3, -1);
    public static final Unit RADIAN_PER_SECOND =
            new Unit("rad/s", new Dimension(0, 0, -1, 0, 1), new Display("rev/min", 30 / Math.PI, 0), false);
    public static final Unit RADIAN =
            new Unit("rad", new Dimension(0, 0, 0, 0, 1), new Display("deg", 180 / Math.PI, 0), false);

    /** Exponents of the base units. */
    public record Dimension(int kilogram, int metre, int second, int kelvin, int radian) {}

    /** Shown value = factor * SI value + offset. The symbol is the unit's own if it is shown as it is. */
    public record Display(String symbol, double factor, double offset) {}

    /** A unit from the exponents of its base units. */
    public static Unit of(String symbol, int kilogram, int metre, int second, int kelvin) {
        return new Unit(symbol, new Dimension(kilogram, metre, second, kelvin, 0), new Display(symbol, 1, 0), false);
    }

    /** This unit, shown as factor * value + offset under another symbol. */
    public Unit shownAs(String displaySymbol, double factor, double offset) {
        return new Unit(symbol, dimension, new Display(displaySymbol, factor, offset), difference);
    }

    /** The unit of this quantity's rate of change. */
    public Unit perSecond() {
        int slash = symbol.indexOf('/');
        String rate;
        if (slash < 0) {
            rate = (symbol.isEmpty() ? "1" : symbol) + "/s";
        } else {
            String below = symbol.substring(slash + 1).replace("(", "").replace(")", "");
            rate = symbol.substring(0, slash) + (below.equals("s") ? "/s2" : "/(" + below + ".s)");
        }
        Dimension d = dimension;
        return new Unit(
                rate,
                new Dimension(d.kilogram, d.metre, d.second - 1, d.kelvin, d.radian),
                new Display(rate, 1, 0),
                false);
    }
}
