package org.heliofmu.harness.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.FilenameUtils;
import org.heliofmu.builder.Exporter;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.fmi.loader.FmuLibrary;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.plants.Catalogue;

/** A name for the code that makes FMUs, which changes whenever any of it does. A GUID would miss a new equation. */
public final class CodeFingerprint {
    private static final List<Class<?>> ONE_OF_EACH_MODULE =
            List.of(Catalogue.class, ModelDescription.class, FmuLibrary.class, Exporter.class, Exports.class);

    private CodeFingerprint() {}

    static UUID ofThisBuild() {
        Set<Path> places = new LinkedHashSet<>();
        ONE_OF_EACH_MODULE.forEach(type -> places.add(place(type)));
        return of(places);
    }

    /** The same files give the same fingerprint, whether they lie in jars or in folders. */
    public static UUID of(Set<Path> jarsAndFolders) {
        Map<String, Long> checksums = new TreeMap<>();
        for (Path place : jarsAndFolders) {
            try {
                if (Files.isDirectory(place)) {
                    addFolder(place, checksums);
                } else {
                    addJar(place, checksums);
                }
            } catch (IOException e) {
                throw new BadInputException("cannot read " + place, e);
            }
        }
        checksums.keySet().removeIf(name -> name.startsWith("META-INF/"));
        return UUID.nameUUIDFromBytes(checksums.toString().getBytes(UTF_8));
    }

    private static void addFolder(Path folder, Map<String, Long> checksums) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name =
                        FilenameUtils.separatorsToUnix(folder.relativize(file).toString());
                checksums.put(name, FileUtils.checksumCRC32(file.toFile()));
            }
        }
    }

    private static void addJar(Path jar, Map<String, Long> checksums) throws IOException {
        try (var zip = new ZipFile(jar.toFile())) {
            zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .forEach(entry -> checksums.put(entry.getName(), entry.getCrc()));
        }
    }

    private static Path place(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("cannot tell where " + type + " was loaded from", e);
        }
    }
}
