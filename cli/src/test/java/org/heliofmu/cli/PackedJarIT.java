package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The jar, alone with the tutorial's model in a folder whose path has a space and an accent. */
class PackedJarIT {
    private static final Path JAR = Path.of("target", "heliofmu.jar").toAbsolutePath();

    private Path folder;

    @BeforeEach
    void copyJarAndModel(@TempDir Path above) throws IOException {
        assumeTrue(
                !System.getProperty("sun.jnu.encoding").matches("ANSI_X3.4-1968|US-ASCII"),
                "this locale cannot spell an accent");
        folder = Files.createDirectory(above.resolve("centrale solaire à Almería"));
        Files.createDirectory(folder.resolve("temp"));
        Files.copy(JAR, folder.resolve("heliofmu.jar"));
        Files.copy(TutorialTest.SOURCE, folder.resolve("SolarHeater.java"));
    }

    private ProcessBuilder java(String words) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + folder.resolve("temp")));
        command.addAll(List.of(words.split(" ")));
        var builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("HELIOFMU_CACHE", folder.resolve("cache").toString());
        return builder;
    }

    private Program heliofmu(String words) throws IOException, InterruptedException {
        return Program.run(java("-jar heliofmu.jar " + words));
    }

    /** The first command exports into the cache, as {@code export} does into its folder. */
    @Test
    void exportsChecksAndSimulatesTheTutorialsModel() throws Exception {
        Program check = heliofmu("check --strict SolarHeater.java");
        assertThat(check.succeeded()).doesNotContain("not tried");
        assertThat(check.err()).contains("Ran the FMU against the JVM: equal to the last bit");

        String simulate = "simulate SolarHeater.java --set setpoint=310degC --stop 60 --step 60";
        Program run = heliofmu(simulate + " --native");
        assertThat(run.err()).doesNotContain("Exporting");
        assertThat(ResultTable.of(run.succeeded()).column("outletTemperature"))
                .containsExactly(new double[] {583.15, 583.15}, within(0.01));
        assertThat(heliofmu(simulate)).isEqualTo(run);
        assertThat(folder.resolve("temp")).isEmptyDirectory();
    }

    @Test
    void aJavaWithoutACompilerSaysSo() throws Exception {
        Program export =
                Program.run(java("--limit-modules java.base,java.xml -jar heliofmu.jar export SolarHeater.java"));
        assertThat(export.status()).isEqualTo(2);
        assertThat(export.err()).contains("has no compiler. Install a JDK").hasLineCount(1);
    }

    @Test
    void aModelThatNeverReturnsEndsTheExportAtItsLine() throws Exception {
        Files.writeString(folder.resolve("Stuck.java"), """
                public class Stuck extends org.heliofmu.model.Model {
                    public Stuck() { System.out.println("begun"); while (true) {} }
                }""");
        ProcessBuilder command = java("-jar heliofmu.jar export Stuck.java");
        command.environment().put("HELIOFMU_TIME_LIMIT", "2");
        Program export = Program.run(command);
        assertThat(export.status()).isEqualTo(2);
        assertThat(export.out()).isEmpty();
        assertThat(export.err()).contains("begun", "Stuck did not return at Stuck.java:2");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aLocaleThatCannotSpellTheFolderIsNamed() throws Exception {
        // From a folder of this name, Java would not even open the jar.
        ProcessBuilder command = java("-jar");
        command.command().addAll(List.of(JAR.toString(), "export", "SolarHeater.java"));
        command.environment().put("LC_ALL", "C");
        Program export = Program.run(command);
        assertThat(export.status()).isEqualTo(2);
        assertThat(export.err()).contains("LC_ALL=C.UTF-8").hasLineCount(1);
    }
}
