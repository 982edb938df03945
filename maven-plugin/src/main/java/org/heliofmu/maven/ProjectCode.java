package org.heliofmu.maven;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.maven.plugin.MojoFailureException;
import org.heliofmu.harness.export.ModelChoice;

/**
 * A project's classes and libraries, as the jars that the commands take.
 *
 * @param places folders of classes and jars, the project's own first
 * @param folder where folders are packed
 */
record ProjectCode(List<Path> places, Path folder) {
    /** The commands' words for these models; none means every public model among the project's classes. */
    List<String> words(List<String> models) throws IOException, MojoFailureException {
        List<String> words = new ArrayList<>();
        for (String model : models) {
            words.add(word(model));
        }
        if (models.isEmpty()) {
            words.add(ownJar().toString());
        }
        return words;
    }

    /** Packs the folders, and gives all the jars. */
    List<Path> pack() throws IOException, MojoFailureException {
        Files.createDirectories(folder);
        List<Path> jars = new ArrayList<>();
        for (int i = 0; i < places.size(); i++) {
            if (Files.isDirectory(places.get(i))) {
                pack(places.get(i), jar(i));
            }
            if (Files.exists(places.get(i))) {
                jars.add(jar(i));
            }
        }
        return jars;
    }

    /** The project's own class wins over a model of the catalogue that has its name. */
    private String word(String model) throws IOException, MojoFailureException {
        if (!model.contains(".") && ModelChoice.names().contains(model) && !hasOwn(model + ".class")) {
            return model;
        }
        String entry = model.replace('.', '/') + ".class";
        for (int i = 0; i < places.size(); i++) {
            if (holds(places.get(i), entry)) {
                return jar(i) + ":" + model;
            }
        }
        // The command takes a simple name too, and suggests the nearest for one that is misspelt.
        return ownJar() + ":" + model;
    }

    private boolean hasOwn(String fileName) throws IOException {
        try (Stream<Path> files = Files.isDirectory(places.get(0)) ? Files.walk(places.get(0)) : Stream.empty()) {
            return files.anyMatch(file -> file.endsWith(fileName));
        }
    }

    private static boolean holds(Path place, String entry) throws IOException {
        if (!Files.isRegularFile(place)) {
            return Files.exists(place.resolve(entry));
        }
        try (var jar = new ZipFile(place.toFile())) {
            return jar.getEntry(entry) != null;
        }
    }

    private Path ownJar() throws MojoFailureException {
        if (!Files.isDirectory(places.get(0))) {
            throw new MojoFailureException("There are no classes in " + places.get(0)
                    + ": compile first, as 'mvn package' does, or name models of the catalogue or of a dependency");
        }
        return jar(0);
    }

    private Path jar(int index) {
        return Files.isDirectory(places.get(index))
                ? folder.resolve(index == 0 ? "classes.jar" : "dependency-" + index + ".jar")
                : places.get(index);
    }

    private static void pack(Path classes, Path jar) throws MojoFailureException {
        ToolProvider packer = ToolProvider.findFirst("jar")
                .orElseThrow(() -> new MojoFailureException("Maven must run on a full JDK, 17 or later"));
        var said = new StringWriter();
        var out = new PrintWriter(said, true);
        if (packer.run(out, out, "--create", "--no-manifest", "--file=" + jar, "-C", classes.toString(), ".") != 0) {
            throw new MojoFailureException("Cannot pack " + classes + ": " + said);
        }
    }
}
