package org.heliofmu.harness;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.core.util.Separators.Spacing;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import org.jspecify.annotations.Nullable;

/** Writes records, maps, lists, strings and numbers as JSON, in ASCII and with the same line ends on every system. */
public final class Json {
    private static final ObjectMapper MAPPER =
            JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    private static final Separators COMPACT = Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Spacing.AFTER)
            .withArrayValueSpacing(Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator("");

    private Json() {}

    /** A string with its quotes. Slashes stay as they are, so that units and paths can be read. */
    public static String string(String text) {
        return line(text);
    }

    /** A value on one line, without a line end. */
    public static String line(Object value) {
        return write(value, COMPACT.withObjectEntrySpacing(Spacing.AFTER), null);
    }

    /** The text of a file, with each entry of an object on a line of its own. */
    public static String document(Object value) {
        return write(value, COMPACT, new DefaultIndenter("  ", "\n")) + "\n";
    }

    private static String write(Object value, Separators separators, @Nullable DefaultIndenter entries) {
        var layout =
                new DefaultPrettyPrinter(separators).withArrayIndenter(null).withObjectIndenter(entries);
        try {
            return MAPPER.writer(layout).writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("a " + value.getClass().getName() + " cannot be written as JSON", e);
        }
    }
}
