package org.heliofmu.builder;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.example.Ball;
import org.example.Calculator;
import org.example.Heater;
import org.example.Leaky;
import org.example.Ramp;
import org.heliofmu.description.DescriptionXml;
import org.heliofmu.description.fmi2.Fmi2ScalarVariable;
import org.heliofmu.description.fmi2.FmiModelDescription;
import org.heliofmu.model.Settings;
import org.heliofmu.plants.Catalogue;

/**
 * An FMU of the one export that all tests of a build share, with its library unpacked. The first process to need the
 * export makes it, and the tests of the commands take their library from it too.
 */
public record PackedFmu(Path file, Path library, FmiModelDescription description) {
    static final Path FOLDER = Path.of("target", "test fmus").toAbsolutePath();
    static final ExportRequest HEATER_REQUEST = ExportRequest.of(Heater.class)
            .withSettings(Map.of("elements", "2", "capacity", "400"))
            .withExtraFiles(Map.of("org.example/note.txt", "hello".getBytes(StandardCharsets.UTF_8)));

    /** As for --platform; none unless the property names some. */
    static final List<String> PLATFORMS = Stream.of(
                    System.getProperty("heliofmu.platforms", "").split(",", -1))
            .filter(name -> !name.isEmpty())
            .toList();

    private static final Path SHARED = Path.of(System.getProperty("heliofmu.sharedExport", "target/shared export"));
    private static final Pattern NAME_IN_SCRIPT = Pattern.compile("<([^<>\\s]+)>");
    private static final List<PackedFmu> ALL = exportAll();

    static final PackedFmu HEATER = named("Heater");
    static final PackedFmu CALCULATOR = named("Calculator");
    static final PackedFmu BALL = named("Ball");
    static final PackedFmu DISS_LOOP = named("DissLoop");

    /** The heater under another name, since one export holds each model once. */
    public static final class FewPorts extends Heater {
        public FewPorts(Settings settings) {
            super(settings);
        }
    }

    /** The same. */
    public static final class Variant extends Heater {
        public Variant(Settings settings) {
            super(settings);
        }
    }

    private static List<PackedFmu> exportAll() {
        List<ExportRequest> requests = new ArrayList<>(List.of(
                HEATER_REQUEST,
                ExportRequest.of(Calculator.class),
                ExportRequest.of(Ball.class),
                ExportRequest.of(Ramp.class),
                ExportRequest.of(FewPorts.class).withPorts(new Ports(List.of("stage", "power"), List.of("excess"))),
                ExportRequest.of(Variant.class).asOpenModelicaVariant(),
                ExportRequest.of(Leaky.class)));
        Catalogue.entries().forEach(entry -> requests.add(ExportRequest.of(entry.type())));
        try {
            exportOnce(requests);
            List<PackedFmu> all = new ArrayList<>();
            for (ExportRequest request : requests) {
                String name = request.model().getSimpleName() + ".fmu";
                all.add(unpack(Files.copy(
                        SHARED.resolve(name),
                        Files.createDirectories(FOLDER).resolve(name),
                        StandardCopyOption.REPLACE_EXISTING)));
            }
            return all;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void exportOnce(List<ExportRequest> requests) throws IOException {
        String build = System.getProperty("heliofmu.build", UUID.randomUUID().toString());
        Path stamp = Files.createDirectories(SHARED).resolve("build");
        try (var lock = FileChannel.open(SHARED.resolve("lock"), CREATE, WRITE)) {
            lock.lock();
            if (!Files.exists(stamp) || !Files.readString(stamp).equals(build)) {
                String level = System.getProperty("heliofmu.catalogueOptimisation", "");
                // Leaky is there to fail its trial, in TrialTest.
                new Exporter(ExportOptions.defaults()
                                .withCompilerOptions(level.isEmpty() ? List.of() : List.of(level))
                                .withPlatformsNamed(PLATFORMS)
                                .withoutTrial())
                        .export(requests, SHARED);
                Files.writeString(stamp, build);
            }
        }
    }

    static PackedFmu named(String name) {
        return ALL.stream().filter(fmu -> fmu.name().equals(name)).findFirst().orElseThrow();
    }

    private static PackedFmu unpack(Path file) {
        try {
            FmiModelDescription description = DescriptionXml.read(
                    new ByteArrayInputStream(entry(file, DescriptionXml.FILE_NAME)), file.toString());
            String name = description.getModelName() + Platform.ofThisMachine().extension();
            Path library = Files.write(
                    FOLDER.resolve(name), entry(file, Platform.ofThisMachine().entry(description.getModelName())));
            return new PackedFmu(file, library, description);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] entry(Path file, String name) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return zip.getInputStream(zip.getEntry(name)).readAllBytes();
        }
    }

    static Map<String, byte[]> entries(Path fmu) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        try (ZipFile zip = new ZipFile(fmu.toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        return entries;
    }

    /** By their names below {@code sources/}. */
    Map<String, String> sources() throws IOException {
        return sources(file);
    }

    static Map<String, String> sources(Path fmu) throws IOException {
        Map<String, String> sources = new TreeMap<>();
        entries(fmu).forEach((name, bytes) -> {
            if (name.startsWith("sources/")) {
                sources.put(name.substring("sources/".length()), new String(bytes, StandardCharsets.UTF_8));
            }
        });
        return sources;
    }

    String name() {
        return description.getModelName();
    }

    List<Fmi2ScalarVariable> variables() {
        return description.getModelVariables().getScalarVariable();
    }

    Fmi2ScalarVariable variable(String name) {
        return variables().stream()
                .filter(variable -> variable.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name));
    }

    /** Puts the GUID for {@code $GUID}, and the value reference for each {@code <name>}. */
    String fill(String script) {
        return NAME_IN_SCRIPT
                .matcher(script.replace("$GUID", description.getGuid()))
                .replaceAll(name -> Long.toString(variable(name.group(1)).getValueReference()));
    }

    /** Runs a script of the C host after loading the library. */
    Transcript load(String script) {
        return CHost.run(fill("load\n" + script), library);
    }

    /** Runs a script on a new co-simulation instance. The transcript starts after the instantiation. */
    Transcript run(String script) {
        return load("instantiate test $GUID\n" + script).after("instantiate OK");
    }

    /** As {@link #run}, on an instance for Model Exchange. */
    Transcript exchange(String script) {
        return load("instantiate test $GUID 0\n" + script).after("instantiate OK");
    }
}
