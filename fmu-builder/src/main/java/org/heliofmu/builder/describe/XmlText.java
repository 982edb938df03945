package org.heliofmu.builder.describe;

import java.util.regex.Pattern;
import org.heliofmu.builder.InvalidExportException;
import org.jspecify.annotations.Nullable;

/** Users' text for XML attributes. Markup is escaped by the writer; some characters, though, XML cannot hold at all. */
final class XmlText {
    private static final Pattern UNFIT = Pattern.compile("[\\x00-\\x1f\\p{Cs}\\x{fffe}\\x{ffff}]+");

    private XmlText() {}

    /** A description on one line, or null if it says nothing. */
    static @Nullable String orNull(String description) {
        String line = UNFIT.matcher(description).replaceAll(" ").strip();
        return line.isEmpty() ? null : line;
    }

    /** Text that must reach the importer unchanged. */
    static String exact(String text, String subject) {
        if (UNFIT.matcher(text).find()) {
            throw new InvalidExportException(subject + " holds a control character, which XML cannot carry");
        }
        return text;
    }
}
