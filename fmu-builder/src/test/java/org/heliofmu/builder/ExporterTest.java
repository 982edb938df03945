package org.heliofmu.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.heliofmu.builder.PackedFmu.BALL;
import static org.heliofmu.builder.PackedFmu.HEATER;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.example.Ball;
import org.example.Heater;
import org.heliofmu.builder.describe.PreparedModel;
import org.heliofmu.builder.pack.FmuContents;
import org.heliofmu.description.DescriptionXml;
import org.heliofmu.description.fmi2.Fmi2ScalarVariable;
import org.heliofmu.description.fmi2.Fmi2Unit;
import org.heliofmu.description.fmi2.FmiModelDescription;
import org.heliofmu.model.Model;
import org.heliofmu.model.Output;
import org.heliofmu.model.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archive, the description, and exports that cannot be made. */
class ExporterTest {
    private final Exporter exporter = new Exporter(ExportOptions.defaults());

    @TempDir
    Path folder;

    /** Java that no FMU can run. */
    public static final class Spawner extends Model {
        private final Output process = output("process", Unit.ONE, "Its number");

        @Override
        protected void outputs() {
            process.set(ProcessHandle.current().pid());
        }
    }

    private static List<String> names(List<Long> positions) {
        return positions.stream()
                .map(position -> HEATER.variables().get(position.intValue() - 1).getName())
                .toList();
    }

    private static String guid(Map<String, String> settings) {
        return Exporter.describe(ExportRequest.of(Heater.class).withSettings(settings))
                .getGuid();
    }

    @Test
    void withoutSourcesNothingSpeaksOfThem() {
        Map<String, byte[]> entries = new FmuContents(Map.of(Platform.LINUX64, new byte[1]), Map.of(), List.of())
                .of(PreparedModel.of(PackedFmu.HEATER_REQUEST, false));
        assertThat(entries.keySet()).noneMatch(name -> name.startsWith("sources/"));
        assertThat(new String(entries.get("modelDescription.xml"), StandardCharsets.UTF_8))
                .contains(HEATER.description().getGuid())
                .doesNotContain("SourceFiles");
        assertThat(new String(entries.get("documentation/index.html"), StandardCharsets.UTF_8))
                .doesNotContain("model.c");
    }

    @Test
    void theArchiveIsAPlainZipWithShortNames() throws IOException {
        try (ZipFile zip = new ZipFile(HEATER.file().toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName))
                    .contains("modelDescription.xml", "binaries/linux64/Heater.so", "extra/org.example/note.txt")
                    .allMatch(name -> name.matches("\\w[\\w./-]{0,118}") && !name.contains("./"));
            ByteBuffer bytes =
                    ByteBuffer.wrap(Files.readAllBytes(HEATER.file())).order(ByteOrder.LITTLE_ENDIAN);
            // The central directory, whose place is the last but one field of the file.
            int at = bytes.getInt(bytes.limit() - 6);
            for (int entry = 0; entry < zip.size(); entry++) {
                assertThat(bytes.getShort(at + 6)).as("version needed").isLessThanOrEqualTo((short) 20);
                assertThat(bytes.getShort(at + 8) & 1).as("encrypted").isZero();
                assertThat(bytes.getShort(at + 10)).as("method").isEqualTo((short) ZipEntry.DEFLATED);
                at += 46 + bytes.getShort(at + 28) + bytes.getShort(at + 30) + bytes.getShort(at + 32);
            }
        }
        assertThat(PackedFmu.entry(HEATER.file(), DescriptionXml.FILE_NAME))
                .asString()
                .startsWith("<?xml");
    }

    @Test
    void variablesCarryUnitsLimitsAndTheChosenStartValues() {
        Fmi2ScalarVariable.Real power = HEATER.variable("power").getReal();
        assertThat(List.of(power.getStart(), power.getMin(), power.getMax())).containsExactly(100.0, 0.0, 1000.0);
        assertThat(HEATER.variable("capacity").getReal().getStart()).isEqualTo(400);
        assertThat(HEATER.variable("elements").getVariability()).isEqualTo("constant");
        assertThat(HEATER.variable("conductance").getVariability()).isEqualTo("tunable");
        assertThat(HEATER.variable("label").getString().getStart()).isEqualTo("a<b&\"c\"");
        assertThat(HEATER.variable("excess").getReal().isRelativeQuantity()).isTrue();
        assertThat(HEATER.variable("rating").getReal().getUnit()).isNull();
        assertThat(HEATER.description().getUnitDefinitions().getUnit())
                .allMatch(unit -> unit.getBaseUnit() != null)
                .extracting(Fmi2Unit::getName)
                .containsExactlyInAnyOrder("W", "K", "K/s", "J/K", "W/K", "s");
        assertThat(BALL.description().getNumberOfEventIndicators()).isEqualTo(1);
    }

    @Test
    void outputsAndRatesListJustWhatTheyRead() throws IOException {
        FmiModelDescription.ModelStructure structure = HEATER.description().getModelStructure();
        assertThat(structure.getOutputs().getUnknown())
                .map(output -> names(List.of(output.getIndex())) + " " + names(output.getDependencies()))
                .contains("[temperature] [temperature]", "[excess] [ambient, temperature]", "[rating] []");
        assertThat(names(structure.getDerivatives().getUnknown().get(0).getDependencies()))
                .containsExactly("power", "ambient", "enabled", "stage", "temperature");
        // A missing attribute would mean "all".
        assertThat(PackedFmu.entry(HEATER.file(), DescriptionXml.FILE_NAME))
                .asString()
                .contains("dependencies=\"\"");
    }

    @Test
    void theGuidFollowsTheStructure() {
        assertThat(guid(Map.of())).isEqualTo(guid(Map.of("elements", "1"))).isNotEqualTo(guid(Map.of("elements", "2")));
    }

    @Test
    void aMissingCompilerSaysWhatToInstallAndLeavesAnEarlierFmu() throws IOException {
        Path earlier = Files.writeString(folder.resolve("Ball.fmu"), "earlier");
        Exporter without = new Exporter(ExportOptions.defaults()
                .withCompiler(Platform.ofThisMachine(), folder.resolve("cc").toString()));
        assertThatThrownBy(() -> without.export(List.of(ExportRequest.of(Ball.class)), folder))
                .isInstanceOf(BuildFailedException.class)
                .hasMessageContainingAll("needs a C compiler", "apt install gcc", "CC");
        assertThat(earlier).hasContent("earlier");
    }

    @Test
    void javaThatCannotBeTranslatedIsNamedWithItsLine() {
        assertThatThrownBy(() -> exporter.export(List.of(ExportRequest.of(Spawner.class)), folder))
                .isInstanceOf(InvalidExportException.class)
                .hasMessageFindingMatch("ExporterTest.java:\\d+: .* was not found");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({
        "elements, 10, elements = 10 is outside",
        "power, lots, is not a number",
        "watts, 1, no variable named watts"
    })
    void aWrongSettingIsNamed(String name, String value, String reason) {
        assertThatThrownBy(() -> guid(Map.of(name, value)))
                .isInstanceOf(InvalidExportException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void refusesTwoModelsOfOneNameAndFilesOutsideExtra() {
        ExportRequest ball = ExportRequest.of(Ball.class);
        assertThatThrownBy(() -> exporter.export(List.of(ball, ball), folder)).hasMessageContaining("Ball.fmu");
        assertThatThrownBy(() -> ball.withExtraFiles(Map.of("../a", new byte[0])))
                .hasMessageContaining("'../a'");
    }
}
