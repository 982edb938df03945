package org.heliofmu.harness.linear;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.heliofmu.fmi.loader.FmuLibrary;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Meter;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.simulate.Scenario;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;

/** On the foreign FMU of kettle.c, whose derivatives are known. */
class LinearizerTest {
    private static final Linearizer DEFAULTS = new Linearizer(List.of(), List.of(), false);

    @TempDir
    static Path folder;

    private static byte[] library;

    @BeforeAll
    static void compile() throws Exception {
        library = Meter.compile(folder, "kettle.c");
    }

    @Test
    void takesDifferencesAndLeavesOutTheRunningTotal() throws Exception {
        LinearModel model = linearize(DEFAULTS, new Scenario().stop(0.0), xml -> xml);
        assertThat(model.states()).extracting(Signal::name).containsExactly("temperature");
        assertThat(model.outputs()).extracting(Signal::name).containsExactly("reading");
        StateSpace system = model.system();
        assertThat(new double[] {
                    system.a().get(0),
                    system.b().get(0),
                    system.c().get(0),
                    system.d().get(0)
                })
                .containsExactly(new double[] {-0.1, 0.1, 3, 50}, within(1e-7));
        assertThat(model.warnings()).isEmpty();
    }

    @Test
    void staysInsideTheLimitOfAnInputAndWarns() throws Exception {
        LinearModel model =
                linearize(DEFAULTS, new Scenario().set(Map.of("power", "100")).stop(0.0), xml -> xml);
        assertThat(model.system().d().get(0)).isCloseTo(200, within(1e-3));
        assertThat(model.rates()).containsExactly(7.5);
        assertThat(String.join("\n", model.warnings()))
                .contains("not at rest", "temperature is 50 and changes by 7.5", "power is at its upper limit, 100 W");
    }

    @ParameterizedTest
    @CsvSource({"25, 99, 1", "25, 1000, 2", "50, 1000, 4"})
    void reachesThePointThroughTimeAndStateEvents(double power, double time, int loss) throws Exception {
        var run = new Scenario()
                .set(Map.of("power", String.valueOf(power)))
                .stop(time)
                .step(70.0);
        LinearModel model = linearize(DEFAULTS, run, xml -> xml);
        double temperature = Math.sqrt(100 * power / loss);
        assertThat(model.states().get(0).value()).isCloseTo(temperature, within(1e-3));
        assertThat(model.system().a().get(0)).isCloseTo(-2 * loss * temperature / 1000, within(1e-5));
    }

    @Test
    void saysWhatCannotBeDone() throws Exception {
        assertThatThrownBy(() -> linearize(DEFAULTS, new Scenario().stop(9000.0), xml -> xml))
                .isInstanceOf(RunFailedException.class)
                .hasMessageContaining("does not reach the operating point at 9000 s");
        assertThatThrownBy(() -> linearize(
                        DEFAULTS,
                        new Scenario(),
                        xml -> xml.replace("ModelExchange", "CoSimulation")
                                .replaceAll("(?s)<Derivatives>.*</Derivatives>", "")))
                .hasMessageContaining("has no Model Exchange interface");
        assertThatThrownBy(() -> linearize(DEFAULTS, new Scenario(), xml -> xml.replace(" derivative=\"2\"", "")))
                .hasMessageContaining("belongs to no state");
        assertThatThrownBy(
                        () -> linearize(new Linearizer(List.of("powr"), List.of(), false), new Scenario(), xml -> xml))
                .hasMessageContaining("did you mean 'power'");
        assertThatThrownBy(() -> LinearFile.of(Path.of("a.csv"))).hasMessageContaining(".mat, .m or .json");
        assertThatThrownBy(() -> LinearFile.of(Path.of("my-plant.m"))).hasMessageContaining("cannot run a script");
    }

    @Test
    void writesTheSameModelInEveryFormatWithNamesAsText() throws Exception {
        String name = "x'; quit % <b>\u00e9";
        var linearizer = new Linearizer(List.of(), List.of("energy", name), false);
        Analysis analysis = analyse(linearize(
                linearizer,
                new Scenario().stop(0.0),
                xml -> xml.replace("\"reading\"", "\"x'; quit % &lt;b>\u00e9\"").replace("Kettle", "it's")));
        double a = analysis.model().system().a().get(0, 0);
        double c = analysis.model().system().c().get(1, 0);

        JsonNode json = new ObjectMapper().readTree(write(analysis, "k.json").toFile());
        assertThat(json.at("/formatVersion").asInt()).isEqualTo(1);
        assertThat(json.at("/outputNames/1").asText()).isEqualTo(name);
        assertThat(json.at("/C/1/0").asDouble()).isEqualTo(c);
        assertThat(json.at("/steadyGain/0/0").isNull()).isTrue();
        assertThat(json.at("/steadyGain/1/0").asDouble()).isCloseTo(53, within(1e-6));
        assertThat(json.at("/channelZeros/1/0/0/0").asDouble()).isCloseTo(-0.106, within(1e-8));

        try (MatFile mat = Mat5.readFromFile(write(analysis, "k.mat").toFile())) {
            assertThat(mat.getMatrix("C").getDouble(1, 0)).isEqualTo(c);
            assertThat(mat.getMatrix("steadyGain").getDouble(0, 0)).isInfinite();
            assertThat(mat.getCell("outputNames").getChar(1).getString()).isEqualTo(name);
        }
        assertThat(Files.readString(write(analysis, "k.m")))
                .contains(
                        "A = [" + a + ", 0;", "modelName = 'it''s';", "uint8([120 39 59 32 113", "steadyGain = [Inf; ")
                .doesNotContain("quit");
        assertThat(new ScriptFormat().text("a\nb")).doesNotContain("\n");
        assertThat(LinearPage.of(analysis, OptionalDouble.empty()).html())
                .contains("Step responses", "Bode plots")
                .doesNotContain("% <b>");
    }

    @Test
    void givesThePolesOfAModelWithNoInputsAndNoOutputs() throws Exception {
        Analysis analysis = analyse(
                linearize(DEFAULTS, new Scenario().stop(0.0), xml -> xml.replaceAll(" causality=\"(in|out)put\"", "")));
        assertThat(analysis.poles())
                .singleElement()
                .satisfies(pole -> assertThat(pole.getReal()).isCloseTo(-0.1, within(1e-8)));
        assertThat(Files.readString(write(analysis, "free.m"))).contains("B = zeros(1, 0);");
        assertThat(write(analysis, "free.mat")).isNotEmptyFile();
        assertThat(LinearPage.of(analysis, OptionalDouble.empty()).html()).doesNotContain("Bode plots");
    }

    private static Analysis analyse(LinearModel model) {
        return Analysis.of(model, OptionalInt.empty(), Listener.SILENT);
    }

    private static Path write(Analysis analysis, String name) {
        Path file = folder.resolve(name);
        LinearFile.of(file).write(file, analysis);
        return file;
    }

    private static LinearModel linearize(Linearizer linearizer, Scenario run, UnaryOperator<String> editXml)
            throws Exception {
        byte[] xml =
                editXml.apply(Files.readString(Meter.resource("kettle.xml"))).getBytes(UTF_8);
        Path file = Meter.zip(folder, Map.of("modelDescription.xml", xml, FmuLibrary.entryName("kettle"), library));
        try (Fmu fmu = Fmu.open(file)) {
            return linearizer.linearize(fmu, run.plan(fmu.description(), Listener.SILENT), Listener.SILENT);
        }
    }
}
