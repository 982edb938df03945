package org.heliofmu.description;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a unit expression: a product of symbols with powers, divided by any number of such products. */
final class UnitParser {
    private static final int MAX_LENGTH = 64;
    private static final Pattern FACTOR = Pattern.compile("([\\p{L}°%]+)\\^?([+-]?\\d)?");
    private static final Map<String, Double> PREFIXES =
            Map.of("G", 1e9, "M", 1e6, "k", 1e3, "h", 1e2, "d", 1e-1, "c", 1e-2, "m", 1e-3, "u", 1e-6, "µ", 1e-6);
    private static final Map<String, PhysicalUnit> SYMBOLS = new HashMap<>();

    static {
        String[] bases = {"kg", "m", "s", "A", "K", "mol", "cd", "rad"};
        for (int i = 0; i < bases.length; i++) {
            int[] exponents = new int[PhysicalUnit.BASE_UNITS];
            exponents[i] = 1;
            SYMBOLS.put(bases[i], new PhysicalUnit(exponents, 1, 0));
        }
        define("g", 1e-3, "kg");
        define("t", 1e3, "kg");
        define("min", 60, "s");
        define("h hr", 3600, "s");
        define("d", 86_400, "s");
        define("l L", 1e-3, "m3");
        define("mph", 0.44704, "m/s");
        define("kn", 1852.0 / 3600, "m/s");
        define("Hz", 1, "1/s");
        define("N", 1, "kg.m/s2");
        define("Pa", 1, "N/m2");
        define("bar", 1e5, "Pa");
        define("atm", 101_325, "Pa");
        define("psi", 6894.757293168361, "Pa");
        define("J", 1, "N.m");
        define("W", 1, "J/s");
        define("Wh", 3600, "J");
        define("V", 1, "W/A");
        define("deg ° degree degrees", Math.PI / 180, "rad");
        define("rpm", Math.PI / 30, "rad/s");
        define("%", 0.01, "1");
        for (String name : "g m s A mol rad l L Hz N Pa bar J W Wh V".split(" ")) {
            PhysicalUnit unit = known(name);
            PREFIXES.forEach((prefix, scale) -> SYMBOLS.putIfAbsent(prefix + name, unit.scaled(scale, 0)));
        }
        for (String degree : new String[] {"deg", "°", "º"}) {
            SYMBOLS.put(degree + "C", known("K").scaled(1, 273.15));
            SYMBOLS.put(degree + "F", known("K").scaled(5.0 / 9, 459.67 * 5 / 9));
        }
    }

    private UnitParser() {}

    static Optional<PhysicalUnit> parse(String text) {
        String plain = text.strip()
                .replace('²', '2')
                .replace('³', '3')
                .replace('¹', '1')
                .replace('⁻', '-');
        if (plain.isEmpty() || plain.equals("-")) {
            return Optional.of(PhysicalUnit.ONE);
        }
        if (plain.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        if (SYMBOLS.containsKey(plain)) {
            return Optional.of(SYMBOLS.get(plain));
        }
        PhysicalUnit unit = PhysicalUnit.ONE;
        int sign = 1;
        for (String product : plain.split("/", -1)) {
            for (String factor :
                    product.strip().replaceFirst("^\\((.*)\\)$", "$1").split("[.*· ]", -1)) {
                if (factor.equals("1")) {
                    continue;
                }
                Matcher parts = FACTOR.matcher(factor);
                PhysicalUnit symbol = parts.matches() ? SYMBOLS.get(parts.group(1)) : null;
                if (symbol == null) {
                    return Optional.empty();
                }
                unit = unit.times(symbol, sign * (parts.group(2) == null ? 1 : Integer.parseInt(parts.group(2))));
            }
            sign = -1;
        }
        return Optional.of(unit);
    }

    private static void define(String names, double scale, String base) {
        PhysicalUnit unit = parse(base).orElseThrow().scaled(scale, 0);
        for (String name : names.split(" ")) {
            SYMBOLS.put(name, unit);
        }
    }

    private static PhysicalUnit known(String name) {
        return Objects.requireNonNull(SYMBOLS.get(name));
    }
}
