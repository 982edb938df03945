package org.heliofmu.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.heliofmu.harness.Listener.SILENT;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.heliofmu.builder.ExportOptions;
import org.heliofmu.builder.Platform;
import org.heliofmu.harness.Sample;
import org.heliofmu.harness.cvode.Cvode;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.reference.LayeredReferences;
import org.heliofmu.harness.reference.ReferenceRun;
import org.heliofmu.harness.simulate.Scenario;
import org.heliofmu.harness.step.FmuStepper;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.model.Settings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The packed FMUs' equations, integrated by a solver that is not ours. */
class ModelExchangeTest {
    /** Tight, because a flow follows from a small difference of large pressures. */
    private static final double TOLERANCE = 1e-10;

    /** Of an output's largest value. */
    private static final double AGREEMENT = 1e-4;

    /** CVODE's Jacobian is dense here, so its time grows with the cube of their number. */
    private static final int MOST_STATES = 200;

    private static final String SAWTOOTH = """
            <fmiModelDescription fmiVersion="2.0" modelName="Sawtooth" guid="g" numberOfEventIndicators="1">
              <ModelExchange modelIdentifier="Sawtooth"/>
              <ModelVariables>
                <ScalarVariable name="x" valueReference="0"><Real/></ScalarVariable>
                <ScalarVariable name="rate" valueReference="1"><Real derivative="1"/></ScalarVariable>
                <ScalarVariable name="drops" valueReference="2"><Real/></ScalarVariable>
              </ModelVariables>
              <ModelStructure><Derivatives><Unknown index="2"/></Derivatives></ModelStructure>
            </fmiModelDescription>
            """;

    static Stream<String> models() {
        return Sample.of(ModelChoice.names(), "DrumBoiler", "MovingBoundaryEvaporator", "SteamTurbine").stream()
                .filter(name -> ModelChoice.named(name)
                                .entry()
                                .assemble(Settings.NONE)
                                .states()
                                .size()
                        <= MOST_STATES);
    }

    @BeforeEach
    void needsCvode() {
        assumeTrue(Cvode.isInstalled(), Cvode.MISSING);
    }

    @ParameterizedTest
    @MethodSource("models")
    void cvodeGivesWhatCoSimulationGivesOnTheInputsOfTheReferenceRun(String model) {
        try (Fmu fmu = Fmu.open(Cli.fmu(model))) {
            ReferenceRun reference = LayeredReferences.in(fmu).get(0);
            ResultTable stepped = run(FmuStepper.of(fmu, SILENT), reference);
            ResultTable integrated = run(new CvodeImporter(fmu), reference);
            for (String name : stepped.names()) {
                double[] expected = stepped.column(name);
                double size = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
                assertThat(integrated.column(name)).as(name).containsExactly(expected, within(AGREEMENT * size));
            }
        }
    }

    private static ResultTable run(Stepper stepper, ReferenceRun run) {
        return CatalogueTest.replay(stepper, run, new Scenario().tolerance(TOLERANCE));
    }

    @Test
    void theImporterOfTheseTestsHandlesStateTimeAndStepEvents(@TempDir Path folder) throws Exception {
        try (Fmu fmu = Fmu.open(sawtooth(folder));
                Stepper stepper = new CvodeImporter(fmu)) {
            Stepper.Channel all = stepper.channel(fmu.description().variables());
            double[] values = new double[3];
            stepper.beginInitialization(0, OptionalDouble.of(TOLERANCE));
            stepper.endInitialization();
            stepper.step(0, 3);
            all.get(values);
            assertThat(values).containsExactly(new double[] {0.5, 2, 3}, within(1e-6));
            stepper.step(3, 3.2);
            all.get(values);
            assertThat(values[1]).isEqualTo(4);
        }
    }

    private static Path sawtooth(Path folder) throws IOException, InterruptedException {
        try (InputStream in = ModelExchangeTest.class.getResourceAsStream("sawtooth.c")) {
            Files.copy(in, folder.resolve("sawtooth.c"));
        }
        Platform here = Platform.ofThisMachine();
        List<String> command = new ArrayList<>(ExportOptions.defaults().compiler(here));
        command.addAll(List.of("-Wall", "-Wextra", "-Werror", "-shared", "-fPIC", "-o", "saw.bin", "sawtooth.c"));
        assertThat(new ProcessBuilder(command)
                        .directory(folder.toFile())
                        .start()
                        .waitFor())
                .isZero();
        Path file = folder.resolve("Sawtooth.fmu");
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("modelDescription.xml"));
            zip.write(SAWTOOTH.getBytes(UTF_8));
            zip.putNextEntry(new ZipEntry(here.entry("Sawtooth")));
            Files.copy(folder.resolve("saw.bin"), zip);
        }
        return file;
    }
}
