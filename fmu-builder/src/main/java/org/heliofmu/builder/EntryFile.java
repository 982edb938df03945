package org.heliofmu.builder;

import java.util.Map;

/** The two files in {@code sources/} that name their FMU: the one that an importer compiles, and how to compile it. */
final class EntryFile {
    static final String NAME = "model.c";

    private static final String BUILD_DESCRIPTION = "buildDescription.xml";

    private EntryFile() {}

    /** The text of each by its name. The identifier is a name in C, and so needs no escaping. */
    static Map<String, String> of(String modelIdentifier) {
        String options = String.join(" ", CCompiler.SEMANTICS);
        return Map.of(
                NAME,
                Translator.resource(NAME).replace("MODEL", modelIdentifier),
                BUILD_DESCRIPTION,
                Translator.resource(BUILD_DESCRIPTION)
                        .replace("OPTIONS", options)
                        .replace("MODEL", modelIdentifier));
    }
}
