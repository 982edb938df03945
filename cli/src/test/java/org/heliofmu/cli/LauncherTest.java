package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The shell launcher, with stand-ins: Maven makes a "jar" of the one source, and Java runs it as a script. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private Path root;

    @BeforeEach
    void layOutASourceTree(@TempDir Path folder) throws IOException {
        root = folder.resolve("my clone");
        write("heliofmu", Files.readString(Path.of("../heliofmu")));
        for (String file : List.of("pom.xml", "cli/pom.xml", "examples/A.ssd")) {
            write(file, "");
        }
        write("bin/mvn", """
                #!/bin/sh
                case "$*" in *-Pspark*) echo spark >>builds; exec cp spark/src/main/source spark/target/heliofmu-spark.jar ;; esac
                echo build >>builds
                if grep broken cli/src/main/source; then exit 1; fi
                cat cli/src/main/source >cli/target/heliofmu.jar
                """);
        write("bin/java", """
                #!/bin/sh
                [ "$1" != -version ] || exit 0
                until [ "$1" = -jar ]; do shift; done
                shift
                exec sh "$@"
                """);
    }

    private void write(String name, String text) throws IOException {
        Path file = root.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text).toFile().setExecutable(true);
    }

    private ProcessBuilder launcher(String source, String... arguments) throws IOException {
        write("cli/src/main/source", source);
        List<String> command =
                new ArrayList<>(List.of("sh", root.resolve("heliofmu").toString()));
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command);
        builder.environment().remove("HELIOFMU_SPARK");
        builder.environment().put("JAVA_HOME", root.toString());
        builder.environment().put("PATH", root.resolve("bin") + ":" + System.getenv("PATH"));
        return builder;
    }

    @Test
    void buildsOnlyWhenASourceHasChangedAndPassesOnArgumentsAndStatus() throws Exception {
        String source = "printf '<%s>' \"$@\"; exit 2";
        assertThat(Program.run(launcher(source, "a b", "*")).out()).isEqualTo("<a b><*>");
        assertThat(Program.run(launcher(source, "c"))).isEqualTo(new Program(2, "<c>", ""));
        assertThat(Program.run(launcher("echo new")).succeeded()).isEqualTo("new\n");
        assertThat(Files.readAllLines(root.resolve("builds"))).hasSize(2);
        assertThat(root.resolve("cli/target/runs").toFile().list()).hasSize(1);
    }

    @Test
    void buildsSparkOnlyForASweepThatAsksForItAndThenOnce() throws Exception {
        write("spark/pom.xml", "");
        write("spark/src/main/source", "module");
        String source = "cat \"${HELIOFMU_SPARK:-/dev/null}\"";
        assertThat(Program.run(launcher(source, "sweep", "A")).succeeded()).isEmpty();
        assertThat(Program.run(launcher(source, "sweep", "A", "--spark")).succeeded())
                .isEqualTo("module");
        assertThat(Program.run(launcher(source, "sweep", "--spark=local", "A")).succeeded())
                .isEqualTo("module");
        assertThat(Files.readAllLines(root.resolve("builds"))).containsExactly("build", "spark");
        write("spark/src/main/source", "changed");
        assertThat(Program.run(launcher(source, "sweep", "A", "--spark")).succeeded())
                .isEqualTo("changed");
    }

    @Test
    void aFailedBuildShowsItsLogAndDoesNotRunTheOldJar() throws Exception {
        Program.run(launcher("echo old")).succeeded();
        Program failed = Program.run(launcher("broken source"));
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.out()).isEmpty();
        assertThat(failed.err()).contains("broken source", "the build failed");
    }

    @Test
    void aRebuildLeavesTheJarOfARunInProgress() throws Exception {
        String waits = "echo started; read -r go; cat \"$0\"";
        Process first = launcher(waits).start();
        try (BufferedReader said = first.inputReader()) {
            assertThat(said.readLine()).isEqualTo("started");
            assertThat(Program.run(launcher("echo new")).succeeded()).isEqualTo("new\n");
            first.getOutputStream().close();
            assertThat(said.readLine()).isEqualTo(waits);
        } finally {
            first.destroy();
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void givesJavaALocaleThatCanSpellAccents() throws Exception {
        ProcessBuilder posix = launcher("locale charmap");
        posix.environment().put("LC_ALL", "POSIX");
        assertThat(Program.run(posix).succeeded()).isEqualTo("UTF-8\n");
    }
}
