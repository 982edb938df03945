package org.heliofmu.builder.modelica;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.heliofmu.builder.BuildFailedException;
import org.heliofmu.builder.Draft;
import org.heliofmu.builder.Platform;
import org.heliofmu.builder.describe.ModelicaNames;
import org.heliofmu.description.DescriptionXml;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.Reasons;

/**
 * The Modelica library {@code Heliofmu} in one folder. Like the FMUs beside it, it grows with each export: the blocks of
 * earlier ones stay, so that users' models which hold them keep working.
 */
public final class ModelicaLibrary {
    /** The library's name, and that of its folder. */
    public static final String NAME = "Heliofmu";

    private static final String WEATHER = "Resources/Weather/synthetic-cloudy-day.txt";
    private static final String LIBRARIES = "Resources/Library";
    private static final String LIBRARY_PREFIX = "heliofmu-";
    private static final List<String> PACKAGES = List.of("Examples", "Blocks", "Interfaces", "Internal");
    private static final List<String> FIXED_FILES = List.of(
            "package.mo",
            "Blocks.mo",
            "Interfaces.mo",
            "Internal.mo",
            "Examples/package.mo",
            "Resources/Include/heliofmu_file.h",
            "Resources/Include/heliofmu_fmu.c",
            "Resources/Include/heliofmu_weather.c");

    private final Path root;
    private final Consumer<String> notes;

    /** The library in {@code folder/Heliofmu}, which need not be there yet. */
    public ModelicaLibrary(Path folder, Consumer<String> notes) {
        root = folder.resolve(NAME);
        this.notes = notes;
    }

    /**
     * Writes a block for each of these FMUs, which heliofmu has exported, and the examples that they allow.
     *
     * @param weather gives the table for the example of a day
     * @return the file for a Modelica tool to load
     * @throws BuildFailedException if a file cannot be read or written
     */
    public Path add(List<Path> fmus, Supplier<byte[]> weather) {
        try {
            Map<String, Block> blocks = new LinkedHashMap<>();
            ModelicaNames names = new ModelicaNames(List.of());
            for (Path fmu : fmus) {
                Block block = unpack(fmu, names);
                blocks.put(block.name(), block);
                write(block.name() + ".mo", block.text());
                block.outputsLeftOut()
                        .forEach(output -> notes.accept(
                                NAME + "." + block.name() + " has no connector for " + output + ", which is a text"));
            }
            FIXED_FILES.forEach(name -> write(name, resource(name)));
            writeExamples(blocks, weather);
            // The examples come first, then the models, and then the other packages.
            writeOrder(root, Comparator.comparing(name -> name.equals("Examples") ? -2 : PACKAGES.indexOf(name)));
            writeOrder(root.resolve("Examples"), Comparator.comparing(Example.NAMES::indexOf));
            deleteUnusedLibraries();
            return root.resolve("package.mo");
        } catch (IOException e) {
            throw new BuildFailedException("Cannot write the Modelica library " + root + ": " + Reasons.of(e), e);
        }
    }

    /** The FMUs of one export share their libraries, so these are named by their contents and kept once. */
    private Block unpack(Path fmu, ModelicaNames names) throws IOException {
        try (ZipFile zip = new ZipFile(fmu.toFile())) {
            ModelDescription model =
                    ModelDescription.read(zip.getInputStream(zip.getEntry(DescriptionXml.FILE_NAME)), fmu.toString());
            Map<Platform, byte[]> libraries = new EnumMap<>(Platform.class);
            StringBuilder contents = new StringBuilder();
            for (Platform platform : Platform.values()) {
                ZipEntry entry = zip.getEntry(platform.entry(model.modelName()));
                if (entry != null) {
                    byte[] bytes = zip.getInputStream(entry).readAllBytes();
                    libraries.put(platform, bytes);
                    contents.append(UUID.nameUUIDFromBytes(bytes));
                }
            }
            String library = LIBRARY_PREFIX
                    + UUID.nameUUIDFromBytes(contents.toString().getBytes(UTF_8))
                            .toString()
                            .substring(24);
            libraries.forEach((platform, bytes) -> {
                Path file = root.resolve(platform.entry(library).replace("binaries", LIBRARIES));
                // Windows cannot replace one that a simulation has loaded.
                if (!Files.isRegularFile(file)) {
                    Draft.write(file, bytes);
                }
            });
            for (ZipEntry licence : zip.stream()
                    .filter(e -> e.getName().startsWith("documentation/licenses/"))
                    .toList()) {
                Path file = root.resolve("Resources/Licenses")
                        .resolve(Path.of(licence.getName()).getFileName());
                Draft.write(file, zip.getInputStream(licence).readAllBytes());
            }
            return new Block(blockName(model.modelName(), names), model, library);
        }
    }

    /** Each block has a file, and some file systems take no notice of case. */
    private static String blockName(String model, ModelicaNames names) {
        boolean taken = Stream.concat(PACKAGES.stream(), Stream.of(NAME, "Resources", "OpenModelica", "package"))
                .anyMatch(model::equalsIgnoreCase);
        return names.claim(taken ? model + "_" : model);
    }

    /** An example of an earlier export stays, unless a new block lacks a port that it needs. */
    private void writeExamples(Map<String, Block> blocks, Supplier<byte[]> weather) throws IOException {
        for (String name : Example.NAMES) {
            String file = "Examples/" + name + ".mo";
            Example example = new Example(name, resource(file));
            if (example.isBrokenBy(blocks)) {
                if (Files.deleteIfExists(root.resolve(file))) {
                    notes.accept(NAME + ".Examples." + name + " is removed, because its model now lacks a port of it");
                }
            } else if (example.hasAllIn(blocks)) {
                write(file, example.text(blocks));
                if (example.template().contains(WEATHER)) {
                    Draft.write(root.resolve(WEATHER), weather.get());
                }
            }
        }
    }

    /** Lists every class in a package's folder, also those that other exports or the user have put there. */
    private static void writeOrder(Path folder, Comparator<String> first) throws IOException {
        List<String> classes = new ArrayList<>();
        for (Path file : list(folder)) {
            String name = String.valueOf(file.getFileName());
            if (Files.isRegularFile(file.resolve("package.mo"))
                    || (name.endsWith(".mo") && !name.equals("package.mo"))) {
                classes.add(name.replaceFirst("\\.mo$", ""));
            }
        }
        classes.sort(first.thenComparing(Comparator.naturalOrder()));
        Draft.write(
                folder.resolve("package.order"),
                classes.stream()
                        .map(name -> name + "\n")
                        .reduce("", String::concat)
                        .getBytes(UTF_8));
    }

    private void deleteUnusedLibraries() throws IOException {
        StringBuilder blocks = new StringBuilder();
        for (Path file : list(root)) {
            if (file.toString().endsWith(".mo")) {
                blocks.append(new String(Files.readAllBytes(file), UTF_8));
            }
        }
        for (Path platform : list(root.resolve(LIBRARIES))) {
            for (Path file : list(platform)) {
                String stem = String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "");
                if (stem.startsWith(LIBRARY_PREFIX)
                        && blocks.indexOf(stem) < 0
                        && !file.toFile().delete()) {
                    notes.accept(file + " is no longer used, but cannot be deleted");
                }
            }
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    private void write(String file, String text) {
        Draft.write(root.resolve(file), text.getBytes(UTF_8));
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(ModelicaLibrary.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
