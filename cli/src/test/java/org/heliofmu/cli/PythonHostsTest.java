package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.hosts.Tool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What users of FMPy and PyFMI do besides a plain run. */
class PythonHostsTest {
    @TempDir
    Path folder;

    private String python(Tool tool, String... arguments) {
        Tool.Output said = tool.run(Dist.folderFor(tool), arguments);
        assertThat(said.status()).as(said.text()).isZero();
        return said.text();
    }

    @ParameterizedTest
    @CsvSource({"PlantOnGrid, load=16e6, electricalPower", "SteamChain, dni=800, shaftPower"})
    void theExampleMasterGivesOurOwnMastersResult(String system, String change, String output) {
        String script = Path.of("../examples/fmpy_system.py").toAbsolutePath().toString();
        ResultTable theirs = ResultTable.of(python(Tool.FMPY, script, system + ".ssp", "--set", change));
        Path file = Dist.folderFor(Tool.FMPY).resolve(system + ".ssp");
        ResultTable ours = ResultTable.of(
                Cli.run("simulate", file, "--stop=60", "--set", change).succeeded());
        assertThat(theirs.last("time")).isEqualTo(60);
        assertThat(theirs.last(output)).isCloseTo(ours.last(output), withinPercentage(0.01));
    }

    @Test
    void fmpyFindsNoFaultInADescription() {
        assertThat(python(Tool.FMPY, "-c", """
                import glob
                from fmpy.validation import validate_fmu
                files = glob.glob("*.fmu")
                print(len(files) >= 18, [problem for file in files for problem in validate_fmu(file)])
                """)).isEqualToIgnoringNewLines("True []");
    }

    @Test
    void fmpyReadsTheWeatherTableAsWeReadTheWeather() {
        Path dist = Dist.folderFor(Tool.FMPY);
        Path table = folder.resolve("noon.csv");
        Cli.run("weather", "--synthetic", "--clouds=1", "--site=37.09,-2.36,1", "--date=2026-06-21", "-o", table)
                .succeeded();
        String theirs = python(Tool.FMPY, "-W", "ignore", "-c", """
                import sys
                from fmpy import simulate_fmu
                from fmpy.util import read_csv
                run = simulate_fmu("Ls2Module.fmu", input=read_csv(sys.argv[1]), start_time=36000, stop_time=43200, output_interval=10)
                print(run["outletTemperature"][-1])
                """, table.toString());
        ResultTable ours = ResultTable.of(
                Cli.run("simulate", dist.resolve("Ls2Module.fmu"), "--input", table, "--start=10h", "--stop=12h")
                        .succeeded());
        assertThat(Double.parseDouble(
                        theirs.lines().reduce((first, last) -> last).orElseThrow()))
                .isCloseTo(ours.last("outletTemperature"), within(0.02));
    }

    @Test
    void pyfmiGetsTheMatricesOfEveryModel() {
        String said = python(Tool.PYFMI, "-c", """
                import sys
                import numpy as np
                from pyfmi import load_fmu
                for name in sys.argv[1].split():
                    model = load_fmu(name + ".fmu", kind="ME")
                    model.initialize()
                    model.event_update()
                    model.enter_continuous_time_mode()
                    matrices = [matrix.toarray() for matrix in model.get_state_space_representation()]
                    print(name, all(np.isfinite(m).all() for m in matrices) and all(m.any() for m in matrices[:3]))
                """, String.join(" ", ModelChoice.names()));
        ModelChoice.names().forEach(name -> assertThat(said.lines()).contains(name + " True"));
    }
}
