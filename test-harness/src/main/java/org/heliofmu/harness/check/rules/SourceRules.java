package org.heliofmu.harness.check.rules;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import org.heliofmu.Internal;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.check.finding.Findings;
import org.heliofmu.harness.check.finding.Rule;

/** What an importer needs to build an FMU from the sources that it lists. */
@Internal
public final class SourceRules {
    private static final String FOLDER = "sources/";
    private static final Pattern PREFIX = Pattern.compile("#[ \\t]{0,40}define[ \\t]{1,40}FMI2_FUNCTION_PREFIX\\b");

    /** A file is searched in pieces, which overlap by more than the length of a match. */
    private static final int PIECE = 1 << 16;

    private static final int OVERLAP = 128;

    private SourceRules() {}

    /** The files are named as in the archive, which is unpacked in the folder. */
    public static void check(ModelDescription model, Set<String> files, Path folder, Findings findings) {
        if (Interface.allOf(model).stream()
                .allMatch(declared -> declared.sourceFiles().isEmpty())) {
            return;
        }
        // The standard's own header shows such a definition in a comment.
        boolean prefixed = files.stream()
                .filter(name -> name.startsWith(FOLDER) && !name.endsWith("fmi2Functions.h"))
                .map(folder::resolve)
                .anyMatch(file ->
                        file.normalize().startsWith(folder) && Files.isRegularFile(file) && definesPrefix(file));
        if (!prefixed) {
            findings.warning(
                    Rule.FUNCTION_PREFIX,
                    "no source file defines FMI2_FUNCTION_PREFIX, so an importer cannot link the sources into its program");
        }
        if (!files.contains(FOLDER + "buildDescription.xml")) {
            findings.warning(
                    Rule.BUILD_DESCRIPTION,
                    "there is no sources/buildDescription.xml to say which compiler and options the sources need");
        }
    }

    private static boolean definesPrefix(Path file) {
        try (Reader in = Files.newBufferedReader(file, ISO_8859_1)) {
            char[] piece = new char[PIECE];
            String before = "";
            for (int length = in.read(piece); length >= 0; length = in.read(piece)) {
                String text = before + new String(piece, 0, length);
                if (PREFIX.matcher(text).find()) {
                    return true;
                }
                before = text.substring(Math.max(0, text.length() - OVERLAP));
            }
            return false;
        } catch (IOException e) {
            throw new BadInputException("cannot read " + file, e);
        }
    }
}
