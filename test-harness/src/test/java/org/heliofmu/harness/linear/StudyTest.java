package org.heliofmu.harness.linear;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.ejml.simple.SimpleMatrix;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.fmi.loader.FmuLibrary;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Meter;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.simulate.Scenario;
import org.heliofmu.harness.step.Stepper;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Trims and blocks of the foreign FMUs of kettle.c and tank.c, and margins of loops that are known in closed form. */
class StudyTest {
    private static final Targets WARM = new Targets(Map.of("temperature", "30"), List.of("power"), Map.of());

    @TempDir
    static Path folder;

    private static final Map<String, byte[]> LIBRARIES = new HashMap<>();

    @BeforeAll
    static void compile() throws Exception {
        LIBRARIES.put("kettle", Meter.compile(folder, "kettle.c"));
        LIBRARIES.put("tank", Meter.compile(folder, "tank.c", "-DVERSION=\"2.0\""));
    }

    /** At rest, 100 power = loss T^2, and above 60 degrees a fan doubles the loss. */
    @ParameterizedTest
    @CsvSource({"temperature, 30, 9", "temperature, 70, 98", "reading, 171, 9", "der(temperature), 1, 35"})
    void aTrimMeetsAStateAnOutputOrARate(String pin, String value, double power) throws Exception {
        Finding finding = find("kettle", new Targets(Map.of(pin, value), List.of("power"), Map.of()), xml -> xml);
        assertThat(finding.freed().get(0).value()).isCloseTo(power, within(1e-7));
        assertThat(finding.model().inputs().get(0).value()).isCloseTo(power, within(1e-7));
    }

    @Test
    void coSimulationAloneGivesTheTrimOfModelExchange() throws Exception {
        var level = new Targets(Map.of("level[1]", "225cm"), List.of("inflow"), Map.of());
        Finding exchanged = find("tank", level, xml -> xml);
        Finding restarted = find("tank", level, xml -> xml.replaceAll("<ModelExchange.*", ""));
        assertThat(restarted.model().states().get(0).value()).isCloseTo(2.25, within(1e-8));
        assertThat(restarted.model().rates()[0]).isCloseTo(0, within(1e-9));
        assertThat(restarted.freed().get(0).value())
                .isCloseTo(exchanged.freed().get(0).value(), within(1e-8));
    }

    @Test
    void anInputThatItsSwitchCutsOffIsNamed() throws Exception {
        UnaryOperator<String> asLoop = xml -> xml.replace("\"inflow\"", "\"pumpOffset\"")
                .replace("\"lit\"", "\"pumpManual\"")
                .replace(
                        "\"time\" valueReference=\"0\" causality=\"independent\"",
                        "\"clock\" valueReference=\"0\" causality=\"output\"");
        var study = new Study(
                new Linearizer(List.of(), List.of("clock"), true),
                Targets.NONE,
                Optional.empty(),
                OptionalInt.empty(),
                OptionalDouble.empty());
        assertThat(run("tank", study, asLoop).warnings())
                .contains("at this point no path leads from 'pumpOffset' to clock;"
                        + " pumpOffset does nothing while pumpManual is true");
    }

    /** The reading is 3 T + power^2, and so rises by 18 + 3 / 0.6 for each watt. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void aBlockKeepsTextAsTextAndHasTheSteadyGain(int order) throws Exception {
        var study = new Study(
                new Linearizer(List.of(), List.of(), false),
                WARM,
                Optional.empty(),
                OptionalInt.of(order),
                OptionalDouble.empty());
        Finding finding = run(
                        "kettle",
                        study,
                        xml -> xml.replace("\"reading\"", "\"x\" description=\"%s &quot;); \\u0022\"")
                                .replace("unit=\"W\"", "unit=\"kW\""))
                .only();
        assertThat(ModelicaBlock.text("Pot", finding)).contains("RealOutput x_(", "\"x: %s \\\"); \\\\u0022\"");

        Path source = Files.createTempDirectory(folder, "block").resolve("LinearBlock.java");
        try (Stepper block = ModelChoice.of(Files.writeString(source, FmuBlock.source("Pot", finding))
                        .toString())
                .onJvm()) {
            ScalarVariable reading = block.description().variable("x_").orElseThrow();
            assertThat(reading.description()).isEqualTo("x: %s \"); \\u0022");
            assertThat(block.description().variable("power").orElseThrow().description())
                    .isEqualTo("power, in kW");
            Scenario step = new Scenario().set(Map.of("power", "10")).stop(500.0);
            new Approach(step.plan(block.description(), Listener.SILENT)).run(block, Listener.SILENT);
            assertThat(Signal.read(block, List.of(reading)).get(0).value()).isCloseTo(171 + 23, within(1e-3));
        }
    }

    /** L = 2 / (s - 1) is unstable when open, and its loop fails if the gain is halved. */
    @Test
    void anUnstablePlantHasALowerGainMargin() {
        var open = new StateSpace(scalar(1), scalar(1), scalar(2), scalar(0));
        Margins margins = Margins.of(open, FrequencyResponse.frequencies(open.poles()));
        assertThat(margins.gain().value()).isInfinite();
        assertThat(margins.lowerGain().value()).isCloseTo(0.5, within(1e-12));
        assertThat(margins.phase().value()).isCloseTo(60, within(1e-9));
        assertThat(margins.delay().value()).isCloseTo(Math.PI / 3 / Math.sqrt(3), within(1e-9));
    }

    private static SimpleMatrix scalar(double value) {
        return Matrices.of(1, 1, (i, j) -> value);
    }

    private static Finding find(String name, Targets targets, UnaryOperator<String> editXml) throws Exception {
        var linearizer = new Linearizer(List.of(), List.of(), false);
        return run(
                        name,
                        new Study(linearizer, targets, Optional.empty(), OptionalInt.empty(), OptionalDouble.empty()),
                        editXml)
                .only();
    }

    private static Findings run(String name, Study study, UnaryOperator<String> editXml) throws Exception {
        byte[] xml =
                editXml.apply(Files.readString(Meter.resource(name + ".xml"))).getBytes(UTF_8);
        Path file =
                Meter.zip(folder, Map.of("modelDescription.xml", xml, FmuLibrary.entryName(name), LIBRARIES.get(name)));
        try (Fmu fmu = Fmu.open(file)) {
            return study.run(fmu, new Scenario().stop(0.0).plan(fmu.description(), Listener.SILENT), Listener.SILENT);
        }
    }
}
