package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.heliofmu.cli.options.ParameterOption;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.export.Pins;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParameterOptionTest {
    private final ParameterOption option = new ParameterOption();
    private final ModelChoice loop = ModelChoice.named("EuroTroughLoop");

    @BeforeEach
    void write(@TempDir Path folder) throws IOException {
        option.file = Files.writeString(folder.resolve("fit.ssv"), """
                <ssv:ParameterSet version="1.0" name="fit" description="Fitted on monday.csv &lt;10 h&gt;."
                    xmlns:ssv="http://ssp-standard.org/SSP1/SystemStructureParameterValues"><ssv:Parameters>
                  <ssv:Parameter name="cells"><ssv:Integer value="20"/></ssv:Parameter>
                  <ssv:Parameter name="opticalEfficiency"><ssv:Real value="0.5"/></ssv:Parameter>
                </ssv:Parameters></ssv:ParameterSet>""");
    }

    @Test
    void aDescriptionSaysWhereTheExportedValueComesFrom() {
        assertThat(description(loop)).endsWith("; its default is fitted to the day 2016-07-01");
        assertThat(exported(Map.of(), List.of()))
                .endsWith("at normal incidence; its value is from fit.ssv, which says: Fitted on monday.csv <10 h>.");
        assertThat(exported(Map.of("opticalEfficiency", "0.6"), List.of())).endsWith("at normal incidence");
        assertThat(exported(Map.of(), List.of("opticalEfficiency"))).endsWith("at normal incidence");
    }

    @Test
    void aTypedStructureWinsOverTheFiles() {
        Map<String, String> typed = Map.of("cells", "3");
        assertThat(option.withStructure("EuroTroughLoop", Map.of())).isEqualTo(Map.of("cells", "20"));
        assertThat(option.withStructure("EuroTroughLoop", typed)).isEqualTo(typed);
        assertThat(option.rest(loop.with(typed).describe(), typed)).containsOnlyKeys("opticalEfficiency");
    }

    @Test
    @Tag("full")
    void pinsAreMetWithTheFilesValues() {
        Cli run = Cli.run(
                "simulate",
                "EuroTroughLoop",
                "--pin=outletTemperature=230degC",
                "--free=inletFlow",
                "--stop=1",
                "--parameters",
                option.file);
        assertThat(ResultTable.of(run.succeeded()).column("outletTemperature")[0])
                .isCloseTo(503.15, within(0.01));
    }

    @Test
    @Tag("full")
    void aFitTakesAFileWithStructureAndKeepsItsStatement() throws IOException {
        Path data = Files.writeString(
                option.file.resolveSibling("day.csv"), "time,outletTemperature\n0,505\n10,505.1\n20,504.9\n");
        Path next = data.resolveSibling("next.ssv");
        Cli.run("calibrate", "EuroTroughLoop", "--fit=dni", "--data", data, "--parameters", option.file, "-o", next)
                .succeeded();
        assertThat(next)
                .content()
                .contains("Fitted on day.csv", "started from fit.ssv, which says: Fitted on monday.csv");
    }

    private String exported(Map<String, String> typed, List<String> freed) {
        return description(
                loop.with(option.all(loop, typed)).withOrigins(option.origins(typed, new Pins(Map.of(), freed))));
    }

    private static String description(ModelChoice model) {
        return model.describe().variable("opticalEfficiency").orElseThrow().description();
    }
}
