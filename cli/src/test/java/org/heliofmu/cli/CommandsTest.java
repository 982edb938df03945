package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.heliofmu.builder.Platform;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.fmu.Fmu;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    @TempDir
    Path folder;

    @Test
    void listsModelsAndVariables() {
        assertThat(Cli.run("list").succeeded().lines().map(line -> line.split(" ")[0]))
                .startsWith(ModelChoice.names().toArray(String[]::new))
                .endsWith("SteamChain", "PlantOnGrid")
                .hasSize(ModelChoice.names().size() + 2);
        assertThat(Cli.run("list", "DissLoop").succeeded()).contains("cellsPerCollector", "if97", "outletTemperature");
        assertThat(Cli.run("list", Cli.fmu("DissLoop")).succeeded()).containsPattern("dni +\\d+ +W/m2");
    }

    @Test
    void simulatesWithInputsHeldAndConverted() throws IOException {
        Path table = Files.writeString(folder.resolve("in.csv"), "minutes;sun;air\n0;800;20\n1,5;700;25\n3;700;25\n");
        Cli run = Cli.run(
                "simulate",
                "DissLoop",
                "--input",
                table,
                "--step",
                60,
                "--set",
                "outletPressure=65bar",
                "--column",
                "time=minutes[min]",
                "--column",
                "dni=sun",
                "--column",
                "ambientTemperature=air[degC]");
        ResultTable result = ResultTable.of(run.succeeded());
        assertThat(result.column("time")).containsExactly(0, 60, 120, 180);
        assertThat(result.column("dni")).containsExactly(800, 800, 700, 700);
        assertThat(result.column("ambientTemperature")).containsExactly(293.15, 293.15, 298.15, 298.15);
        assertThat(result.column("outletPressure")).containsOnly(6.5e6);
        assertThat(result.column("absorbedPower")[2]).isLessThan(result.column("absorbedPower")[1]);
        assertThat(run.err().strip())
                .isEqualTo(table + " drives dni from 'sun' in W/m2, ambientTemperature from 'air' in degC");
    }

    @Test
    void drawsProgressOnlyOnATerminal() {
        Object[] command = {"simulate", "DissLoop", "--stop", 100, "--output", folder.resolve("out.csv")};
        assertThat(Cli.onTerminal(command).err()).contains("\r", "%");
        assertThat(Cli.run(command).err()).startsWith("Wrote").doesNotContain("%");
    }

    @Test
    void neverOverwritesItsInput() throws IOException {
        Path table = Files.writeString(folder.resolve("in.csv"), "time,dni\n0,800\n");
        assertThat(Cli.run("simulate", "DissLoop", "--input", table, "--output", table)
                        .status())
                .isEqualTo(2);
        assertThat(table).hasContent("time,dni\n0,800\n");
    }

    @ParameterizedTest
    @CsvSource({"0.98", "1.02"})
    void verifyNoticesTwoPerCentInOneCollector(double factor) {
        String name = "collector[3].opticalEfficiency";
        double standard = (Double) ModelChoice.named("DissLoop")
                .describe()
                .variable(name)
                .orElseThrow()
                .start();
        Cli verify = Cli.run("verify", "DissLoop", "--set", name + "=" + factor * standard);
        assertThat(verify.status()).isEqualTo(1);
        assertThat(verify.out()).startsWith("FAIL DissLoop").containsPattern("worst: \\w+ at [\\d.]+ s");
    }

    @Test
    void aResultServesAsAReference() {
        Path result = folder.resolve("run.csv");
        Cli.run("simulate", "DissLoop", "--set", "dni=750", "--stop", 60, "-o", result)
                .succeeded();
        assertThat(Cli.run("verify", "DissLoop", "--reference", result).succeeded())
                .startsWith("PASS");
    }

    @Test
    @Tag("full")
    void exportsWithAnotherStructureAndStartValue() {
        Cli.run(
                        "export",
                        "DissLoop",
                        "--set",
                        "cellsPerCollector=2",
                        "--set",
                        "outletPressure=50bar",
                        "--platform",
                        Platform.ofThisMachine(),
                        "-o",
                        folder)
                .succeeded();
        Path file = folder.resolve("DissLoop.fmu");
        try (Fmu fmu = Fmu.open(file)) {
            assertThat(fmu.description()
                            .variable("cellsPerCollector")
                            .orElseThrow()
                            .start())
                    .isEqualTo(2);
            assertThat(fmu.description()
                            .variable("outletPressure")
                            .orElseThrow()
                            .start())
                    .isEqualTo(5e6);
        }
        Cli verify = Cli.run("verify", file);
        assertThat(verify.err()).contains("compared with that of the standard DissLoop");
        assertThat(verify.status()).isEqualTo(1);
    }

    @Test
    void regeneratesAReferenceThatVerifies() throws IOException {
        Files.writeString(folder.resolve("DissLoop-in.csv"), "time,dni\n0,800\n5,790\n15,790\n");
        Cli.run("regenerate-references", "DissLoop", "--folder", folder).succeeded();
        Path reference = folder.resolve("DissLoop-ref.csv");
        assertThat(reference).content().contains("water=if97");
        assertThat(Cli.run("verify", "DissLoop", "--reference", reference, "--tolerance", 1e-7)
                        .succeeded())
                .contains("151 instants");
    }

    @Test
    void checkReportsOnEveryFmuAndFailsIfOneDoes() {
        Path report = folder.resolve("check.xml");
        Cli check = Cli.run("check", "pom.xml", "DissLoop", "--no-run", "--junit", "--output", report);
        assertThat(check.status()).isEqualTo(1);
        assertThat(check.out()).contains("FAIL pom.xml", "section 2.3", "PASS DissLoop", "not tried: running the FMU");
        assertThat(report).content().contains("<testsuite name=\"DissLoop\"", "<failure");
        assertThat(Cli.run("check", "DissLoop", "--no-run", "--json").succeeded())
                .startsWith("{");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            simulate DisLoop                              | did you mean 'DissLoop'?
            simulate missing.fmu                          | cannot read missing.fmu
            simulate pom.xml                              | not a zip archive
            simulate DissLoop --set dni=9e3               | dni = 9000 W/m2 is outside its range
            simulate DissLoop --set dni=NaN               | is not a number
            simulate DissLoop --set dni=5bar              | bar measures something else
            simulate DissLoop --step 1f                   | '1f' is not a number
            simulate DissLoop --input missing.csv         | cannot read missing.csv
            simulate DissLoop --column dni=sun            | --column needs a table
            simulate                                      | Missing required parameter
            simulte                                       | Did you mean
            export DissLoop --set cellsPerCollector=0     | cellsPerCollector = 0 is outside its range
            export DissLoop --set water=steam             | tables, if97
            export DissLoop --set cellsPerColector=3      | did you mean 'cellsPerCollector'?
            stress hours DissLoop --set dni=5             | DissLoop has no structural option dni
            stress hours DissLoop --set water=steam       | tables, if97
            stress hours pom.xml --set cells=3            | pom.xml is not one
            check missing.fmu                             | cannot read missing.fmu
            check DissLoop --json --junit                 | either --json or --junit
            check DissLoop --time-limit 0                 | must be above 0
            verify DissLoop --value-tolerance 0           | must be positive
            regenerate-references DissLoop --folder src   | DissLoop-in.csv is missing
            """)
    void badUsageIsExplained(String line, String message) {
        Cli run = Cli.run((Object[]) line.split(" "));
        assertThat(run.err()).startsWith("heliofmu: ").contains(message).doesNotContain("Exception");
        assertThat(run.status()).isEqualTo(2);
    }
}
