package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.hosts.Tool;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What we write for MATLAB, in GNU Octave. Simulink's commands are stand-ins. */
class OctaveTest {
    @TempDir
    Path folder;

    private String octave(String script) throws IOException {
        Path dist = Dist.folderFor(Tool.OCTAVE);
        Dist.resource("simulink/stand_ins.m", folder);
        Files.writeString(
                Files.createDirectories(folder.resolve("+fmudialog")).resolve("createEnumType.m"),
                "function createEnumType(block)\n  disp('enumerations made');\nend\n");
        Files.writeString(folder.resolve("script.m"), "addpath('" + dist + "'); source('stand_ins.m');\n" + script);
        return Tool.OCTAVE.run(folder, "--no-init-file", "script.m").text();
    }

    @Test
    void everyPortOfEveryModelIsWiredInTheFmusOrder() throws IOException {
        StringBuilder script = new StringBuilder();
        ModelChoice.names().forEach(name -> script.append("show('" + name + "_simulink');\n"));
        String said = octave(script.toString());
        for (String name : ModelChoice.names()) {
            for (Causality side : List.of(Causality.INPUT, Causality.OUTPUT)) {
                List<ScalarVariable> ports = ModelChoice.named(name).describe().variables(side);
                for (int i = 0; i < ports.size(); i++) {
                    String word = side == Causality.INPUT ? "input" : "output";
                    assertThat(said)
                            .contains("%s_simulink %s %d %s "
                                    .formatted(name, word, i + 1, ports.get(i).name()));
                }
            }
        }
        assertThat(said).contains("preheaterOpening Constant 5\n", "dni Inport");
    }

    @Test
    @Tag("full")
    void inputsWithoutAPortGetTheirStartValues() throws IOException {
        Dist.withAwkward(Tool.OCTAVE);
        assertThat(octave("show('Awkward_simulink', 'm', 'Inputs', {'first'}, 'Outputs', {'block'}, "
                        + "'Start', struct('flow', 1/3));"))
                .contains(
                        "enumerations made",
                        "flow Constant 0.33333333333333331\n",
                        "first Inport\n",
                        "form Constant Law(1)\n",
                        "remark String Constant \"it's\"\n",
                        "block Outport\n",
                        "letters Terminator\n");
    }

    @Test
    void aNameThatIsNoInputIsRefusedWithTheChoices() throws IOException {
        assertThat(octave("show('GridArea_simulink', 'm', 'Inputs', {'lode'});"))
                .contains("There is no input 'lode'. The choices are:", "load");
    }

    @Test
    void theWeatherTableLoads() throws IOException {
        Dist.folderFor(Tool.OCTAVE);
        Path table = folder.resolve("day.mat");
        Cli.run("weather", "--synthetic", "--site=37.09,-2.36,1", "--date=2026-06-21", "-o", table)
                .succeeded();
        assertThat(octave("""
                load day.mat
                printf('%d %d %s\\n', time(end), isequal(weather(:, strcmp(columnNames, 'dni')), dni), columnUnits{2});
                disp(description);
                """)).contains("86400 1 W/m2").containsIgnoringCase("synthetic");
    }
}
