package org.heliofmu.harness.stress.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.stress.isolated.Extremes;

/** Changes a file in one to three places, and tells the trace what it did. Text is handled as bytes, one to a char. */
final class Mutator {
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])-?\\d+(\\.\\d+)?([eE]-?\\d+)?");
    private static final Pattern CELL = Pattern.compile("[^,;\\t\\n ]+");
    private static final Pattern LINE = Pattern.compile("(?m)^[^\\n]*\\n");
    private static final Pattern NAME = Pattern.compile("[A-Za-z]{2,}");

    /** No address of a namespace is ever moved to where it could be taken for a source. */
    private static final Pattern VALUE = Pattern.compile("(?<==\")[^\"/]{0,80}(?=\")");

    private static final Pattern ATTRIBUTE = Pattern.compile(" \\w+=\"[^\"/]*\"");
    private static final Pattern ELEMENT =
            Pattern.compile("(?s)<[\\w:]+[^<>]*/>|<([\\w:]+)(?: [^<>]*)?(?<!/)>(?=(.*?</\\1>))");
    private static final Pattern PROLOGUE = Pattern.compile("(?<=\\?>)\\n");

    private static final List<String> NUMBERS = List.of(
            "0",
            "-0",
            "-1",
            "1",
            "2",
            "13",
            "24",
            "31",
            "60",
            "61",
            "366",
            "367",
            "2400",
            "9999",
            "-9999",
            "100000",
            "2147483647",
            "2147483648",
            "-2147483648",
            "4294967296",
            "99999999999999999999",
            "1e9",
            "1e18",
            "1e308",
            "-1e308",
            "1e999",
            "1e-320",
            "1e-9",
            "0.5",
            "NaN",
            "INF",
            "-INF",
            "Infinity",
            "0x10",
            "1d",
            "");
    private static final List<String> WORDS = List.of(
            "",
            " ",
            "\"",
            "'",
            "[",
            "[]",
            "[m^99999999999]",
            "1/0",
            "a.b",
            ".",
            "..",
            "../x",
            "%",
            "%s%n",
            "$1\\",
            "#",
            "&#0;",
            "&amp;",
            "&big;",
            ":",
            "-",
            "true",
            "time",
            "24:00",
            "00:00:60",
            "02/30/2021",
            "0000-00-00",
            "+999999999-12-31T23:59",
            "2021-06-21T10:00+99:00",
            "\0",
            "\r",
            "\u00ff\u00fe",
            "\u00f0\u009f\u008c\u009e",
            "(".repeat(20_000),
            "9".repeat(100_000),
            "x".repeat(200_000),
            ",".repeat(100_000));
    private static final List<String> DOCTYPES = List.of(
            "<!DOCTYPE a SYSTEM \"missing.dtd\">",
            "<!DOCTYPE a [<!ENTITY x \"" + "x".repeat(9999) + "\"><!ENTITY big \"" + "&x;".repeat(9999) + "\">]>");

    private final SplittableRandom random;
    private final Consumer<String> trace;

    Mutator(SplittableRandom random, Consumer<String> trace) {
        this.random = random;
        this.trace = trace;
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    byte[] table(byte[] sound) {
        byte[] changed = repeatedly(sound, text -> switch (random.nextInt(10)) {
            case 0, 1, 2, 3 -> replace(text, NUMBER, old -> oneOf(NUMBERS));
            case 4, 5 -> replace(text, CELL, old -> oneOf(WORDS));
            case 6 -> replace(text, CELL, old -> another(text, CELL));
            case 7, 8 -> restructure(text, LINE);
            default -> damage(text);
        });
        return oneIn(25) ? reencoded(changed) : changed;
    }

    byte[] xml(byte[] sound) {
        byte[] changed = repeatedly(sound, text -> switch (random.nextInt(16)) {
            case 0, 1, 2, 3 -> replace(text, NUMBER, old -> oneOf(NUMBERS));
            case 4, 5 -> replace(text, VALUE, old -> oneOf(WORDS));
            case 6, 7, 8 -> replace(text, VALUE, old -> another(text, VALUE));
            case 9, 10 -> replace(text, ATTRIBUTE, old -> oneIn(3) ? another(text, ATTRIBUTE) : "");
            case 11, 12, 13 -> restructure(text, ELEMENT);
            case 14 -> oneIn(4) ? replace(text, PROLOGUE, old -> oneOf(DOCTYPES)) : nest(text);
            default -> oneIn(2) ? damage(text) : replace(text, NAME, old -> another(text, NAME));
        });
        return oneIn(40) ? reencoded(changed) : changed;
    }

    /** Mostly in the archive's directory, at its end, and in the header of its first entry. */
    byte[] zip(byte[] sound) {
        return repeatedly(sound, text -> {
            int at = oneIn(4) ? random.nextInt(64) : text.length() - 4 - random.nextInt(340);
            return oneIn(8) ? damage(text) : overwrite(text, at, integer(ByteOrder.LITTLE_ENDIAN));
        });
    }

    /** Mostly numbers that a state holds, and above all the first of the solver's memory, its times and step sizes. */
    byte[] state(byte[] sound) {
        int end = sound.length - Long.BYTES;
        int memory = end;
        ByteBuffer read = ByteBuffer.wrap(sound);
        for (int count = 1; end - 8 * count > 4; count++) {
            memory = read.getInt(end - 8 * count - 4) == count ? end - 8 * count : memory;
        }
        int firstOfMemory = memory;
        return repeatedly(sound, text -> {
            int at =
                    switch (random.nextInt(8)) {
                        case 0, 1 -> firstOfMemory + 8 * random.nextInt(12);
                        case 2 -> end - 8 * (1 + random.nextInt(6));
                        case 3 -> firstOfMemory + 8 * random.nextInt(1 + (end - firstOfMemory) / 8);
                        case 4, 5, 6 -> placeOfNumber(read, firstOfMemory);
                        default -> -1;
                    };
            if (at < 0 || at > end) {
                return oneIn(2) ? damage(text) : overwrite(text, random.nextInt(200), integer(ByteOrder.BIG_ENDIAN));
            }
            double number = Extremes.inPlaceOf(read.getDouble(at), random);
            trace.accept("the number " + read.getDouble(at) + " becomes " + number);
            return overwrite(text, at, ByteBuffer.allocate(8).putDouble(number).array());
        });
    }

    /** Read as a number, a piece of a name or a count is far smaller or larger than any value of a model. */
    private int placeOfNumber(ByteBuffer state, int before) {
        int at;
        do {
            at = random.nextInt(before - 8);
        } while (!(Math.abs(Math.log10(Math.abs(state.getDouble(at)))) < 12));
        return at;
    }

    private byte[] repeatedly(byte[] sound, UnaryOperator<String> change) {
        String text = new String(sound, ISO_8859_1);
        for (int left = oneOf(List.of(1, 1, 1, 2, 2, 3)); left > 0 && text.length() < sound.length + 50_000; left--) {
            text = change.apply(text);
        }
        return text.getBytes(ISO_8859_1);
    }

    private String restructure(String text, Pattern part) {
        return replace(text, part, old -> switch (random.nextInt(6)) {
            case 0, 1 -> "";
            case 2 -> old + old;
            case 3 -> old.repeat(1 + 300_000 / old.length());
            case 4 -> another(text, part);
            default -> another(text, part) + old;
        });
    }

    private String nest(String text) {
        return replace(text, ELEMENT, old -> {
            String name = old.substring(1).split("[ />]", 2)[0];
            int depth = oneOf(List.of(1, 90, 20_000));
            return ("<" + name + " name=\"n\">").repeat(depth) + old + ("</" + name + ">").repeat(depth);
        });
    }

    private String damage(String text) {
        int at = random.nextInt(text.length() + 1);
        int near = Math.min(text.length(), at + random.nextInt(1, 9));
        String stray = String.valueOf((char) random.nextInt(256));
        return switch (random.nextInt(4)) {
            case 0 -> splice(text, at, text.length(), "");
            case 1 -> splice(text, at, near, "");
            case 2 -> splice(text, at, at, stray);
            default -> splice(text, at, Math.min(near, at + 1), stray);
        };
    }

    private byte[] integer(ByteOrder order) {
        int value = oneOf(List.of(0, 1, 9, 255, 65_535, -1, Integer.MAX_VALUE, Integer.MIN_VALUE, random.nextInt()));
        return ByteBuffer.allocate(4).order(order).putInt(value).array();
    }

    private byte[] reencoded(byte[] bytes) {
        trace.accept("it is saved as UTF-16");
        return new String(bytes, ISO_8859_1).getBytes(oneIn(2) ? UTF_16 : UTF_16BE);
    }

    private String overwrite(String text, int at, byte[] bytes) {
        boolean fits = at >= 0 && at + bytes.length <= text.length();
        return fits ? splice(text, at, at + bytes.length, new String(bytes, ISO_8859_1)) : text;
    }

    private String replace(String text, Pattern part, UnaryOperator<String> by) {
        List<MatchResult> found = part.matcher(text).results().toList();
        if (found.isEmpty()) {
            return damage(text);
        }
        MatchResult match = oneOf(found);
        return splice(text, match.start(), end(match, part), by.apply(text.substring(match.start(), end(match, part))));
    }

    private String another(String text, Pattern part) {
        MatchResult match = oneOf(part.matcher(text).results().toList());
        return text.substring(match.start(), end(match, part));
    }

    /** An element's content is only looked ahead at, so that those within it are found too. */
    private static int end(MatchResult match, Pattern part) {
        return part.equals(ELEMENT) ? Math.max(match.end(), match.end(2)) : match.end();
    }

    private String splice(String text, int from, int to, String piece) {
        trace.accept(
                "at byte " + from + ", " + Names.quote(text.substring(from, to)) + " becomes " + Names.quote(piece));
        return text.substring(0, from) + piece + text.substring(to);
    }
}
