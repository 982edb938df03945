package org.heliofmu.builder.translate;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heliofmu.Internal;

/**
 * Joins the translated classes, two files each, into the few files that library.c names. Hundreds of files would be
 * slow to unpack, and their names too long for Windows or alike but for their case.
 */
@Internal
public final class SourceBundle {
    private static final String TRANSLATED = "java/";
    private static final String ONCE = "#pragma once";
    private static final Pattern INCLUDE = Pattern.compile("\\s*#include \"([^\"]+)\"\\s*");

    private final Map<String, String> files;
    private final Set<String> included = new HashSet<>();

    private SourceBundle(Map<String, String> files) {
        this.files = files;
    }

    /** Takes and gives the text of each file by its relative path. */
    public static Map<String, String> of(Map<String, String> translated) {
        Map<String, String> bundle = new TreeMap<>(translated);
        bundle.keySet().removeIf(name -> name.startsWith(TRANSLATED));
        SourceBundle joiner = new SourceBundle(translated);
        for (String line : joiner.text(Translator.MAIN_FILE).split("\n", -1)) {
            Matcher include = INCLUDE.matcher(line);
            if (include.matches() && include.group(1).startsWith(TRANSLATED)) {
                StringBuilder joined = new StringBuilder();
                joiner.append(include.group(1), joined);
                bundle.put(include.group(1), withoutLocale(joined.toString()));
            }
        }
        return bundle;
    }

    /** TeaVM changes a name's case in the default locale, and reads one comment's dash in the default charset. */
    private static String withoutLocale(String text) {
        return text.replace("teavm_tmp_ınt", "teavm_tmp_int")
                .replace("BOX_İNT", "BOX_INT")
                .replaceAll("\\(U\\+0000[^)]+\\)", "(U+0000 to U+FFFF)");
    }

    /** TeaVM indents just those includes that stand under a condition, and here these conditions are all false. */
    private void append(String name, StringBuilder joined) {
        if (!included.add(name)) {
            return;
        }
        text(name).lines().filter(line -> !line.equals(ONCE)).forEach(line -> {
            Matcher include = INCLUDE.matcher(line);
            if (line.startsWith("#") && include.matches()) {
                append(resolve(name, include.group(1)), joined);
            } else {
                joined.append(line).append('\n');
            }
        });
    }

    private String text(String name) {
        return Objects.requireNonNull(files.get(name), name);
    }

    /** Not by Path, whose separator and case depend on the machine. */
    private static String resolve(String file, String relative) {
        Deque<String> parts = new ArrayDeque<>();
        for (String part : (file + "/../" + relative).split("/", -1)) {
            if (part.equals("..")) {
                parts.removeLast();
            } else {
                parts.addLast(part);
            }
        }
        return String.join("/", parts);
    }
}
