package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive's launcher and the jar, laid out as the archive has them. .ci/check-release tries the archive itself. */
@Tag("full")
@DisabledOnOs(OS.WINDOWS)
class ArchiveLauncherIT {
    @TempDir
    Path folder;

    @BeforeEach
    void unpack() throws IOException {
        Path bin = Files.createDirectories(folder.resolve("my tools/bin"));
        Files.copy(Path.of("src/archive/bin/heliofmu"), bin.resolve("heliofmu"));
        Path lib = Files.createDirectories(bin.resolveSibling("lib"));
        Files.createSymbolicLink(
                lib.resolve("heliofmu.jar"), Path.of("target/heliofmu.jar").toAbsolutePath());
        Files.createSymbolicLink(folder.resolve("link"), Path.of("my tools/bin/heliofmu"));
    }

    private Program bash(String script) throws Exception {
        return Program.run(new ProcessBuilder("bash", "-c", script).directory(folder.toFile()));
    }

    @Test
    void runsThroughALinkAndPassesOnArgumentsAndStatus() throws Exception {
        Program refused = bash("./link check 'no such *.fmu'");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("cannot read no such *.fmu");
        assertThat(bash("JAVA_HOME=none ./link list").err()).contains("correct JAVA_HOME");
    }

    @Test
    void bashCompletesCommandsOptionsAndModels() throws Exception {
        Program completed = bash("""
                ./link completion -o heliofmu.bash && source heliofmu.bash || exit 1
                offer() {
                    COMP_WORDS=(heliofmu "$@") COMP_CWORD=$# COMP_LINE="heliofmu $*"
                    _complete_heliofmu 2>/dev/null
                    echo "${COMPREPLY[@]}"
                }
                offer sim
                offer verify --value
                offer simulate Drum
                offer export DissLoop Coal
                """);
        assertThat(completed.succeeded().lines())
                .containsExactly("simulate", "--value-tolerance", "DrumBoiler", "CoalPlant");
        assertThat(folder.resolve("heliofmu.bash"))
                .content()
                .as("files are offered where nothing else fits")
                .contains("-o default heliofmu")
                .doesNotContain("+o default");
    }
}
