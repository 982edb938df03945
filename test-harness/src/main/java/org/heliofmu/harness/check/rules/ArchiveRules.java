package org.heliofmu.harness.check.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.heliofmu.harness.Names.quote;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.FilenameUtils;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.Reasons;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.check.finding.Findings;
import org.heliofmu.harness.check.finding.Rule;
import org.heliofmu.harness.fmu.Unpacked;

/** The zip file, and what must be in it (section 2.3). */
public final class ArchiveRules {
    private static final int HIGHEST_ZIP_VERSION = 20;
    private static final Map<String, String> LIBRARY_EXTENSIONS = Map.of(
            "win32",
            ".dll",
            "win64",
            ".dll",
            "linux32",
            ".so",
            "linux64",
            ".so",
            "darwin32",
            ".dylib",
            "darwin64",
            ".dylib",
            "aarch64-windows",
            ".dll",
            "aarch64-linux",
            ".so",
            "aarch64-darwin",
            ".dylib");

    private ArchiveRules() {}

    /** Reads the archive's directory, and gives the names of its files. */
    public static Set<String> checkEntries(Path archive, Findings findings) {
        Set<String> files = new LinkedHashSet<>();
        Set<String> folded = new HashSet<>();
        if (Files.isDirectory(archive)) {
            return namesIn(archive);
        }
        try (ZipFile zip = ZipFile.builder()
                .setPath(archive)
                .setIgnoreLocalFileHeader(true)
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                // The library's own getName() would already have turned backslashes round.
                String name = new String(entry.getRawName(), UTF_8);
                String place = "the entry " + quote(name);
                if (name.contains("\\") || name.matches("(?s)(.*/)?\\.\\.?/.*|/.*|[A-Za-z]:.*")) {
                    findings.error(
                            Rule.ENTRY_NAME, place + " must be a plain relative path with / between its folders");
                } else if (!folded.add(name.toLowerCase(Locale.ROOT))) {
                    findings.warning(Rule.ENTRY_NAME, place + " is the same as another where letter case is ignored");
                }
                checkFormat(entry, place, findings);
                if (!entry.isDirectory()) {
                    files.add(name.replace('\\', '/').replaceFirst("^\\./", ""));
                }
            }
        } catch (IOException e) {
            findings.error(Rule.ARCHIVE, "the archive's directory cannot be read: " + Reasons.of(e));
        }
        return files;
    }

    /** Each interface needs a library for every platform that has a folder, or else sources. */
    public static void checkImplementation(ModelDescription model, Set<String> files, Findings findings) {
        for (Interface declared : Interface.allOf(model)) {
            LIBRARY_EXTENSIONS.keySet().stream().sorted().forEach(platform -> {
                String folder = "binaries/" + platform + "/";
                String library = folder + declared.modelIdentifier() + LIBRARY_EXTENSIONS.get(platform);
                if (hasBelow(folder, files) && !files.contains(library)) {
                    findings.error(Rule.IMPLEMENTATION, quote(library) + " is missing, though its folder is there");
                }
            });
            for (String source : declared.sourceFiles()) {
                if (!files.contains("sources/" + source)) {
                    findings.error(Rule.IMPLEMENTATION, "the source file " + quote(source) + " is not in sources/");
                }
            }
        }
        if (!hasBelow("binaries/", files) && !hasBelow("sources/", files)) {
            findings.error(Rule.IMPLEMENTATION, "there are neither binaries nor sources");
        }
    }

    private static void checkFormat(ZipArchiveEntry entry, String place, Findings findings) {
        if (entry.getMethod() != ZipEntry.STORED && entry.getMethod() != ZipEntry.DEFLATED) {
            findings.error(
                    Rule.ENTRY_FORMAT, place + " must be stored or deflated, but has method " + entry.getMethod());
        }
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            findings.error(Rule.ENTRY_FORMAT, place + " is encrypted");
        }
        if (entry.isUnixSymlink()) {
            findings.error(Rule.ENTRY_FORMAT, place + " is a link");
        }
        if ((entry.getVersionRequired() & 0xff) > HIGHEST_ZIP_VERSION) {
            findings.error(Rule.ENTRY_FORMAT, place + " needs a zip version above 2.0");
        }
        if (entry.getMethod() == ZipEntry.STORED && entry.getGeneralPurposeBit().usesDataDescriptor()) {
            findings.error(Rule.ENTRY_FORMAT, place + " sets flag bit 3 without being deflated");
        }
    }

    private static boolean hasBelow(String folder, Set<String> files) {
        return files.stream().anyMatch(name -> name.startsWith(folder));
    }

    /** A folder has no entries whose form could be wrong. */
    private static Set<String> namesIn(Path folder) {
        try {
            return Unpacked.filesOf(folder).stream()
                    .map(file -> FilenameUtils.separatorsToUnix(
                            folder.relativize(file).toString()))
                    .collect(Collectors.toCollection(LinkedHashSet::new));
        } catch (IOException e) {
            throw new BadInputException("cannot read " + folder, e);
        }
    }
}
