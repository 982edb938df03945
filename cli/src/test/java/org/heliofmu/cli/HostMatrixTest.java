package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.heliofmu.harness.hosts.Host;
import org.heliofmu.harness.hosts.Tool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A part of the table of hosts, with every host and each kind of model. {@code heliofmu hosts} runs the whole. */
class HostMatrixTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "DirectSteamPlant.fmu,         omc-library",
        "MovingBoundaryEvaporator.fmu, omc-library",
        "BoilingPipe.fmu,              omc-import",
        "Ls2Module.fmu,                omc-import",
        "DissLoop.fmu,                 omsimulator-cs",
        "PlantOnGrid.ssp,              omsimulator-cs",
        "SteamChain.ssp,               omsimulator-cs",
        "SteamTurbine.fmu,             omsimulator-me",
        "DrumBoiler.fmu,               fmpy-cs",
        "DirectSteamPlant.fmu,         fmpy-me",
        "TroughField.fmu,              pyfmi-cs",
        "DissLoopMovingBoundary.fmu,   pyfmi-me"
    })
    void aHostFollowsAStepAsWeDo(String file, String name) {
        Host host = Host.named(name);
        Path dist = host == Host.OMC_IMPORT ? Dist.withVariants() : Dist.folderFor(host.tool());
        assertThat(Cli.run("hosts", dist.resolve(file), "--host", name).succeeded())
                .containsPattern(file.replaceFirst("\\..*", "") + " .* 0\\.\\d\\d\\s*$");
    }

    @Test
    void thePageNamesTheVersionAndADifferenceThatTheHostsToleranceMakes() throws IOException {
        Path page = folder.resolve("hosts.md");
        Path boiler = Dist.folderFor(Tool.OMSIMULATOR).resolve("DrumBoiler.fmu");
        Cli.run("hosts", boiler, "--host", "omsimulator-cs", "--page", page).succeeded();
        assertThat(Files.readString(page))
                .contains("| OMSimulator | " + Tool.OMSIMULATOR.version().orElseThrow())
                .containsPattern("\\| DrumBoiler \\| steamFlow.* \\| [\\d.]+ \\(0\\.\\d\\d\\) \\|");
    }

    @Test
    void aRunThatTheHostCannotMakeFailsTheCommand() throws IOException {
        Path alone = Files.copy(Dist.folderFor(Tool.OMC).resolve("GridArea.fmu"), folder.resolve("GridArea.fmu"));
        Cli run = Cli.run("hosts", alone, "--host", "omc-library");
        assertThat(run.status()).isOne();
        assertThat(run.out()).contains("failed");
        assertThat(run.err()).contains("package.mo", "heliofmu export");
    }

    @Test
    void anUnknownHostIsRefusedWithTheNearestName() {
        Cli run = Cli.run("hosts", Cli.fmu("GridArea"), "--host", "fmpy-mx");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("there is no host 'fmpy-mx'", "fmpy-me");
    }
}
