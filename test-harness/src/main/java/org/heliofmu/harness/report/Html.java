package org.heliofmu.harness.report;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;

/** Writes elements. All text and all values of attributes are escaped here, and nowhere else. */
final class Html {
    private final StringBuilder out = new StringBuilder();
    private final Deque<String> unclosed = new ArrayDeque<>();

    /** A constant as a class or the value of an attribute. */
    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** Attributes are names and values by turns. One with an empty value is left out. */
    Html open(String tag, String... attributes) {
        unclosed.push(tag);
        return single(tag, attributes);
    }

    Html close() {
        return raw("</" + unclosed.pop() + ">\n");
    }

    /** An element that has no end tag. */
    Html single(String tag, String... attributes) {
        out.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            if (!attributes[i + 1].isEmpty()) {
                raw(" " + attributes[i] + "=\"").text(attributes[i + 1]).raw("\"");
            }
        }
        return raw(">");
    }

    Html element(String tag, String text, String... attributes) {
        return open(tag, attributes).text(text).close();
    }

    /** For what we wrote ourselves. */
    Html raw(String markup) {
        out.append(markup);
        return this;
    }

    private Html text(String text) {
        cleaned(text).codePoints().forEach(c -> {
            switch (c) {
                case '&', '<', '>', '"' -> out.append("&#").append(c).append(';');
                default -> out.appendCodePoint(c);
            }
        });
        return this;
    }

    static String cleaned(String text) {
        var clean = new StringBuilder();
        text.codePoints().forEach(c -> clean.appendCodePoint(isWritable(c) ? c : 0xFFFD));
        return clean.toString();
    }

    /** Half a surrogate pair has no UTF-8, and HTML forbids control characters. */
    private static boolean isWritable(int c) {
        return Character.getType(c) != Character.SURROGATE && (!Character.isISOControl(c) || "\t\n\r".indexOf(c) >= 0);
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
