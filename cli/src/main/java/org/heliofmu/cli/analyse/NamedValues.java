package org.heliofmu.cli.analyse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;

/** Reads options of the form NAME=VALUES. A map of picocli's would let the second of two equal names win in silence. */
final class NamedValues {
    private NamedValues() {}

    /** What {@code --vary} gave, beside what {@code --set} gave. */
    static Map<String, String> varied(List<String> texts, Map<String, String> set) {
        return read(
                "--vary",
                "NAME=VALUES, as in dni=500..900:5",
                texts,
                set.keySet(),
                "varied, and may not be given by another --vary or --set");
    }

    static Map<String, String> pinned(List<String> texts) {
        return read("--pin", "NAME=VALUE, as in pressure=60bar", texts, Set.of(), "pinned twice");
    }

    private static Map<String, String> read(
            String option, String form, List<String> texts, Set<String> taken, String repeated) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String text : texts) {
            String[] parts = text.split("=", 2);
            if (parts.length < 2) {
                throw new BadInputException(option + " needs " + form + ", not " + Names.quote(text));
            }
            if (values.put(parts[0], parts[1]) != null || taken.contains(parts[0])) {
                throw new BadInputException(parts[0] + " is " + repeated);
            }
        }
        return values;
    }
}
