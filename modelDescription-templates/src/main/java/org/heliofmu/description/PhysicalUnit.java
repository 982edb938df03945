package org.heliofmu.description;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heliofmu.description.fmi2.Fmi2Unit;

/** A unit as FMI defines one: exponents of kg, m, s, A, K, mol, cd and rad, and the way from it to SI. */
public final class PhysicalUnit {
    static final int BASE_UNITS = 8;
    static final PhysicalUnit ONE = new PhysicalUnit(new int[BASE_UNITS], 1, 0);

    private final int[] exponents;
    private final double factor;
    private final double offset;

    PhysicalUnit(int[] exponents, double factor, double offset) {
        this.exponents = exponents;
        this.factor = factor;
        this.offset = offset;
    }

    /** The unit that a definition describes. */
    public static PhysicalUnit of(Fmi2Unit.BaseUnit b) {
        int[] exponents = {b.getKg(), b.getM(), b.getS(), b.getA(), b.getK(), b.getMol(), b.getCd(), b.getRad()};
        return new PhysicalUnit(exponents, b.getFactor(), b.getOffset());
    }

    /**
     * Understands SI units with their prefixes, the usual engineering ones (degC, degF, bar, psi, deg, min, h, t, l, %,
     * rpm, Wh), and products, quotients and powers such as {@code kJ/kg}, {@code W/m^2} and {@code W/(m2.K)}.
     *
     * @throws DescriptionException if the text is not such a unit
     */
    public static PhysicalUnit parse(String text) {
        return UnitParser.parse(text)
                .orElseThrow(() -> new DescriptionException("'" + text + "' is not a known unit; units are written"
                        + " like K, degC, bar, deg, kW, kJ/kg, t/h or W/m2, and letter case counts"));
    }

    /** Whether {@link #parse} understands the text. */
    public static boolean isKnown(String text) {
        return UnitParser.parse(text).isPresent();
    }

    /** What it measures, in base units, as in {@code kg.m-1.s-2}. */
    public String dimension() {
        String[] bases = {"kg", "m", "s", "A", "K", "mol", "cd", "rad"};
        String product = IntStream.range(0, BASE_UNITS)
                .filter(i -> exponents[i] != 0)
                .mapToObj(i -> bases[i] + (exponents[i] == 1 ? "" : exponents[i]))
                .collect(Collectors.joining("."));
        return product.isEmpty() ? "1" : product;
    }

    public boolean measuresSameAs(PhysicalUnit other) {
        return Arrays.equals(exponents, other.exponents);
    }

    /** The conversion into a unit that {@linkplain #measuresSameAs measures the same}. */
    public Conversion to(PhysicalUnit other) {
        if (!measuresSameAs(other)) {
            throw new IllegalArgumentException("the units measure different things");
        }
        return new Conversion(factor / other.factor, (offset - other.offset) / other.factor);
    }

    PhysicalUnit scaled(double scale, double newOffset) {
        return new PhysicalUnit(exponents, factor * scale, newOffset);
    }

    /** Offsets drop out: in a compound unit, a degree is a difference. */
    PhysicalUnit times(PhysicalUnit other, int power) {
        int[] sum = new int[BASE_UNITS];
        Arrays.setAll(sum, i -> exponents[i] + power * other.exponents[i]);
        double scale = StrictMath.pow(other.factor, Math.abs(power));
        return new PhysicalUnit(sum, power < 0 ? factor / scale : factor * scale, 0);
    }
}
