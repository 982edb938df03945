package org.heliofmu.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.heliofmu.builder.CHost.INITIALIZE;
import static org.heliofmu.builder.PackedFmu.BALL;
import static org.heliofmu.builder.PackedFmu.HEATER;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.example.Ball;
import org.example.Heater;
import org.heliofmu.builder.compile.CCompiler;
import org.heliofmu.builder.pack.MachO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An FMU holds the same each time that it is exported, and can be built again from its sources. */
@Tag("full")
class RepeatedExportTest {
    @TempDir
    static Path folder;

    private static Path heater;

    /** Exports in a process of its own, with the requests the other way round. */
    static final class Elsewhere {
        public static void main(String[] arguments) {
            exporter().export(List.of(ExportRequest.of(Ball.class), request()), Path.of(""));
        }

        static Exporter exporter() {
            return new Exporter(ExportOptions.defaults().withPlatformsNamed(List.of(ExportOptions.ALL_PLATFORMS)));
        }

        static ExportRequest request() {
            return ExportRequest.of(Heater.class).withSettings(Map.of("elements", "2", "capacity", "400"));
        }
    }

    @BeforeAll
    static void exportTwice() throws IOException {
        Path other = Files.createDirectories(folder.resolve("an other"));
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Duser.language=tr",
                "-Duser.country=TR",
                "-Duser.timezone=Pacific/Kiritimati",
                "-Dfile.encoding=ISO-8859-9",
                "-Dline.separator=\r\n",
                "-Djava.io.tmpdir=" + other,
                "-cp",
                System.getProperty("java.class.path"),
                Elsewhere.class.getName());
        java.environment().put("TZ", "Pacific/Kiritimati");
        var elsewhere = CompletableFuture.supplyAsync(() -> CHost.output(java.directory(other.toFile()), 10));
        heater = Elsewhere.exporter()
                .export(List.of(Elsewhere.request(), ExportRequest.of(Ball.class)), folder)
                .get(0);
        elsewhere.join();
    }

    @Test
    void anotherProcessFolderTimeZoneLocaleAndLineEndGiveTheSameBytes() throws IOException {
        Path other = folder.resolve("an other").resolve("Heater.fmu");
        Map<String, byte[]> there = PackedFmu.entries(other);
        PackedFmu.entries(heater)
                .forEach((name, bytes) -> assertThat(Arrays.mismatch(there.get(name), bytes))
                        .as("first difference in %s", name)
                        .isNegative());
        assertThat(Files.mismatch(heater, other)).isNegative();
    }

    @Test
    void otherModelsInTheExportChangeOnlyTheCode() throws IOException {
        Map<String, byte[]> withAll = PackedFmu.entries(BALL.file());
        Map<String, byte[]> withOne = PackedFmu.entries(folder.resolve("Ball.fmu"));
        for (String name : List.of("modelDescription.xml", "model.png")) {
            assertThat(withOne.get(name)).as(name).isEqualTo(withAll.get(name));
        }
        assertThat(apartFromPlatforms(withOne)).isEqualTo(apartFromPlatforms(withAll));
    }

    private static String apartFromPlatforms(Map<String, byte[]> fmu) {
        return new String(fmu.get("documentation/index.html"), StandardCharsets.UTF_8)
                .replaceAll("(?m)^.*(Binaries|for macOS|runtime, by the (Zig|mingw)).*\n", "");
    }

    @Test
    void withZigThereAreFivePlatformsAndThoseForMacsAreSound() throws IOException, NoSuchAlgorithmException {
        assumeTrue(
                new CCompiler(Platform.DARWIN64.zig(), List.of(), Platform.DARWIN64)
                        .fault()
                        .isEmpty(),
                "zig is not installed");
        Map<String, byte[]> entries = PackedFmu.entries(heater);
        Arrays.stream(Platform.values()).forEach(platform -> assertThat(entries).containsKey(platform.entry("Heater")));
        List<MachO> slices = MachO.slicesOf(entries.get(Platform.DARWIN64.entry("Heater")));
        assertThat(slices).extracting(MachO::processor).containsExactly(MachO.X86, MachO.ARM);
        assertThat(slices.get(1).bytes()).isEqualTo(entries.get(Platform.AARCH64_DARWIN.entry("Heater")));
        for (MachO slice : slices) {
            assertThat(slice.isSigned()).isTrue();
            assertThat(slice.needs()).containsExactly("/usr/lib/libSystem.B.dylib");
            // zig's linker adds two names of its own for the library's start.
            assertThat(slice.exports())
                    .filteredOn(name ->
                            !List.of("__mh_dylib_header", "___dso_handle").contains(name))
                    .hasSize(44)
                    .allMatch(name -> name.startsWith("_fmi2"));
        }
    }

    @Test
    void theSourcesCompileAloneWithTheCommandThatTheyGiveAndTakeAPrefix() throws IOException {
        Path here = Files.createDirectories(folder.resolve("sources"));
        Map<String, String> sources = PackedFmu.sources(heater);
        CCompiler.write(sources, here);
        assertThat(new String(PackedFmu.entry(heater, "modelDescription.xml"), StandardCharsets.UTF_8)
                        .split("<File name=\"model.c\"/>", -1))
                .hasSize(3);

        String command = sources.get("model.c")
                .lines()
                .filter(line -> line.contains(" cc "))
                .findFirst()
                .orElseThrow();
        CHost.output(CHost.compiler(command.split(" cc ", 2)[1].split(" ")).directory(here.toFile()));
        String script = INITIALIZE + "setReal <power> 700\nstep 0 5 20\ngetReal <temperature>\nsetReal <power> nan";
        assertThat(CHost.run(HEATER.fill("load\ninstantiate test $GUID\n" + script), here.resolve("Heater.so"))
                        .after("instantiate OK"))
                .isEqualTo(HEATER.run(script));

        assertThat(functionsIn(here, "-DNDEBUG")).hasSize(88).contains("Heater_fmi2DoStep", "fmi2DoStep");
        assertThat(functionsIn(here, "-DFMI2_FUNCTION_PREFIX=My_"))
                .hasSize(44)
                .allMatch(name -> name.startsWith("My_"));
        assertThat(functionsIn(here, "-DFMI2_OVERRIDE_FUNCTION_PREFIX"))
                .hasSize(44)
                .allMatch(name -> name.startsWith("fmi2"));
        assertThat(sources.get("buildDescription.xml"))
                .contains("modelIdentifier=\"Heater\"", "-fwrapv", "name=\"model.c\"");
    }

    private static List<String> functionsIn(Path sources, String option) throws IOException {
        CHost.output(CHost.compiler("-S", option, "model.c").directory(sources.toFile()));
        return Pattern.compile("\\.globl\\s+_?(\\w*fmi2\\w+)")
                .matcher(Files.readString(sources.resolve("model.s")))
                .results()
                .map(found -> found.group(1))
                .toList();
    }
}
