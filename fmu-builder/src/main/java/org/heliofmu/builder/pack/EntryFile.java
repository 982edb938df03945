package org.heliofmu.builder.pack;

import java.util.Map;
import org.heliofmu.builder.Resources;
import org.heliofmu.builder.compile.CCompiler;

/** The two files in {@code sources/} that name their FMU: the one that an importer compiles, and how to compile it. */
final class EntryFile {
    private static final String BUILD_DESCRIPTION = "buildDescription.xml";

    private EntryFile() {}

    /** The text of each by its name. The identifier is a name in C, and so needs no escaping. */
    static Map<String, String> of(String modelIdentifier) {
        String options = String.join(" ", CCompiler.SEMANTICS);
        return Map.of(
                Resources.ENTRY_FILE,
                Resources.read(Resources.ENTRY_FILE).replace("MODEL", modelIdentifier),
                BUILD_DESCRIPTION,
                Resources.read(BUILD_DESCRIPTION).replace("OPTIONS", options).replace("MODEL", modelIdentifier));
    }
}
