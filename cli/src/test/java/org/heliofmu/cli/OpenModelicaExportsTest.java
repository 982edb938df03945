package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.heliofmu.harness.hosts.Tool;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** FMUs that OpenModelica exports, whose answers are known in closed form. */
class OpenModelicaExportsTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void export() throws IOException {
        if (Tool.OMC.version().isEmpty()) {
            return;
        }
        Files.writeString(folder.resolve("export.mos"), """
                loadString("model Lag input Real u(start = 1); output Real y = 3*x; output Real h(start = 1, fixed = true);
                  Real x(start = 0, fixed = true); Real v(start = 0, fixed = true); discrete Real g(start = 1, fixed = true);
                equation
                  der(x) = g*u - 2*x; der(h) = v; der(v) = -10;
                  when h < 0 then reinit(v, -0.9*pre(v)); end when;
                  when time > 0.5 then g = 2; end when;
                end Lag;
                model Gain input Real u(start = 1); output Real y = if time^2 > 0.3 then 4*u else 2*u; end Gain;");
                buildModelFMU(Lag, fmuType = "me_cs"); buildModelFMU(Gain, fmuType = "me"); getErrorString();
                """);
        assertThat(Tool.OMC.run(folder, "export.mos").text()).contains("Lag.fmu", "Gain.fmu");
    }

    @BeforeEach
    void needOmc() {
        assumeTrue(Tool.OMC.version().isPresent(), Tool.OMC.absence());
    }

    /** Its co-simulation takes Euler's steps, and is only as good as they are short. */
    @ParameterizedTest
    @CsvSource({"--model-exchange, 1e-5", "--step=1e-4, 2e-3"})
    void statesAndEventsGiveTheirKnownCourse(String option, double allowed) {
        ResultTable run = ResultTable.of(Cli.run("simulate", folder.resolve("Lag.fmu"), "--stop=1", option)
                .succeeded());
        double flight = 1 - Math.sqrt(0.2);
        assertThat(run.last("y")).isCloseTo(3 - 1.5 * Math.exp(-1) - 1.5 * Math.exp(-2), within(allowed));
        assertThat(run.last("h")).isCloseTo(0.9 * Math.sqrt(20) * flight - 5 * flight * flight, within(allowed));
    }

    @ParameterizedTest
    @CsvSource({"Lag, 0.1, 1.5", "Lag, 0.6, 3", "Gain, 0.1, 2", "Gain, 0.6, 4"})
    void theGainIsThatOfTheModeAtThePoint(String model, double time, String gain) {
        assertThat(Cli.run("linearize", folder.resolve(model + ".fmu"), "--outputs=y", "--at", time)
                        .succeeded())
                .containsPattern("y +u +" + gain + " ");
    }

    @Test
    void aSwitchJustAheadOfThePointIsAWarning() {
        assertThat(Cli.run("linearize", folder.resolve("Gain.fmu")).err()).contains("the FMU itself differs");
        assertThat(Cli.run("linearize", folder.resolve("Gain.fmu"), "--at=1").err())
                .doesNotContain("differs");
    }

    @Test
    void modelExchangeAloneRunsInASweepAndInASystem() throws IOException {
        assertThat(Cli.run("sweep", folder.resolve("Gain.fmu"), "--vary=u=1,5", "--stop=1")
                        .succeeded())
                .contains(",20");
        Path system = Files.writeString(folder.resolve("both.ssd"), """
                <SystemStructureDescription version="1.0" name="Both"><System name="top"><Elements>
                <Component name="lag" source="Lag.fmu" implementation="ModelExchange"/><Component name="gain" source="Gain.fmu"/>
                </Elements><Connections><Connection startElement="lag" startConnector="y" endElement="gain" endConnector="u"/>
                </Connections></System></SystemStructureDescription>
                """);
        ResultTable run = ResultTable.of(Cli.run("simulate", system, "--stop=1").succeeded());
        assertThat(run.last("gain.y")).isCloseTo(12 - 6 * Math.exp(-1) - 6 * Math.exp(-2), within(1e-4));
    }
}
