package org.heliofmu.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.heliofmu.harness.export.CodeFingerprint;
import org.heliofmu.harness.table.ResultFile;

/**
 * Tells whether work would only repeat what has been done. It holds checksums of all that the work depends on, and of
 * what it wrote. Dates never count. A stamp that is damaged, or of another format, only makes the work run again.
 */
final class Stamp {
    private static final String FORMAT = "# heliofmu build stamp, format 1";

    private final Path file;
    private final Path output;
    private final Map<String, String> checksums = new LinkedHashMap<>();

    /** @param output the file or folder that the work writes */
    Stamp(Path file, Path output) {
        this.file = file;
        this.output = output;
    }

    Stamp fact(String name, Object value) {
        checksums.put(name, DigestUtils.sha256Hex(String.valueOf(value)));
        return this;
    }

    /** Jars and folders of classes, in their order. A jar that is packed anew from the same files stays the same. */
    Stamp code(String name, List<Path> places) {
        return fact(
                name,
                places.stream()
                        .filter(Files::exists)
                        .map(place -> CodeFingerprint.of(Set.of(place)))
                        .toList());
    }

    /** Files and whole folders, which need not exist. */
    Stamp files(String name, List<Path> places) throws IOException {
        return fact(name, contents(places));
    }

    /** Why the work must be done; empty if it need not. */
    Optional<String> reasonToWork() throws IOException {
        List<String> before = Files.isRegularFile(file)
                ? new String(Files.readAllBytes(file), UTF_8).lines().toList()
                : List.of();
        if (!before.contains(FORMAT)) {
            return Optional.of("no earlier result is known");
        }
        return withOutput().entrySet().stream()
                .filter(entry -> !before.contains(line(entry)))
                .map(entry -> "a change in " + entry.getKey())
                .findFirst();
    }

    /** Before the work, so that work which is cut short never passes for done. */
    void erase() throws IOException {
        Files.deleteIfExists(file);
    }

    /** After work that has succeeded. What it depends on stays as it was read before. */
    void save() throws IOException {
        var text = new StringBuilder(FORMAT).append('\n');
        withOutput().entrySet().forEach(entry -> text.append(line(entry)).append('\n'));
        ResultFile.write(file, text.toString());
    }

    private Map<String, String> withOutput() throws IOException {
        Map<String, String> all = new LinkedHashMap<>(checksums);
        all.put(
                "what was written",
                DigestUtils.sha256Hex(contents(List.of(output)).toString()));
        return all;
    }

    private static String line(Map.Entry<String, String> entry) {
        return entry.getValue() + " " + entry.getKey();
    }

    private static List<String> contents(List<Path> places) throws IOException {
        List<String> contents = new ArrayList<>();
        for (Path place : places) {
            contents.add(Files.exists(place) ? "present" : "absent");
            try (Stream<Path> files = Files.exists(place) ? Files.walk(place.toRealPath()) : Stream.empty()) {
                for (Path found : files.filter(Files::isRegularFile).sorted().toList()) {
                    try (InputStream in = Files.newInputStream(found)) {
                        contents.add(place.toRealPath().relativize(found) + " " + DigestUtils.sha256Hex(in));
                    }
                }
            }
        }
        return contents;
    }
}
