package org.heliofmu.builder.modelica;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.List;

/** Values as Modelica text. */
public final class Literals {
    private Literals() {}

    /** In quotes. */
    public static String string(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    /** For text within the HTML of a documentation string. */
    static String html(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    /** With every digit. A whole number has no point only while it fits an Integer. */
    public static String number(double value) {
        boolean plain = Math.abs(value) >= 1e-3 && Math.abs(value) < 1e9;
        return value == 0
                ? "0"
                : plain ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() : "" + value;
    }

    /** Braces cannot hold nothing, so an empty array is the given expression. */
    public static String array(List<String> elements, String empty) {
        return elements.isEmpty() ? empty : elements.stream().collect(joining(", ", "{", "}"));
    }
}
