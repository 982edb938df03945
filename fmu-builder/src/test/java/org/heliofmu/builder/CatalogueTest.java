package org.heliofmu.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.heliofmu.builder.CHost.INITIALIZE;
import static org.heliofmu.builder.PackedFmu.HEATER;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import maestro.MaestroCheckFMI2;
import no.ntnu.ihb.fmi4j.FmiStatus;
import no.ntnu.ihb.fmi4j.importer.fmi2.CoSimulationSlave;
import no.ntnu.ihb.fmi4j.importer.fmi2.Fmu;
import no.ntnu.ihb.fmi4j.importer.fmi2.ModelExchangeInstance;
import org.heliofmu.builder.describe.PreparedModel;
import org.heliofmu.description.DescriptionXml;
import org.heliofmu.description.fmi2.Fmi2ScalarVariable;
import org.heliofmu.model.Role;
import org.heliofmu.model.Settings;
import org.heliofmu.model.Slot;
import org.heliofmu.model.ValueType;
import org.heliofmu.plants.Catalogue;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every FMU that comes with heliofmu, by our own host and by two tools that others wrote. */
class CatalogueTest {
    private static final int STEPS = 20;

    /** Its time grows with the square of their number. */
    private static final int MOST_VARIABLES_FOR_VDM_CHECK = Integer.getInteger("heliofmu.vdmCheckVariables", 250);

    static Stream<String> shipped() {
        return Catalogue.entries().stream().map(Catalogue.Entry::name);
    }

    private static Simulation onJvm(String name) {
        return new Simulation(Catalogue.find(name).orElseThrow().assemble(Settings.NONE));
    }

    private static byte[] onCoarsestGrid(String name) {
        Catalogue.Entry entry = Catalogue.find(name).orElseThrow();
        Map<String, String> least = entry.assemble(Settings.NONE).slots().stream()
                .filter(slot -> slot.role() == Role.STRUCTURE && slot.type() == ValueType.INTEGER)
                .collect(Collectors.toMap(Slot::name, slot -> Integer.toString((int) slot.min())));
        return PreparedModel.of(ExportRequest.of(entry.type()).withSettings(least))
                .xml();
    }

    private static List<Slot> reals(Simulation simulation) {
        return simulation.assembly().slots().stream()
                .filter(slot -> slot.type() == ValueType.REAL && slot.isOutput())
                .toList();
    }

    private static void assertAgree(double[] found, Simulation jvm) {
        List<Slot> outputs = reals(jvm);
        assertThat(found).hasSize(outputs.size());
        for (int i = 0; i < found.length; i++) {
            double expected = jvm.get(outputs.get(i));
            assertThat(found[i]).as(outputs.get(i).name()).isCloseTo(expected, within(1e-9 * Math.abs(expected)));
        }
    }

    @ParameterizedTest
    @MethodSource("shipped")
    @Tag("full")
    void everyShippedDescriptionMeetsTheSchemaAndVdmCheck(String name) throws Exception {
        theDescriptionMeetsTheSchemaAndTheRulesOfVdmCheck(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Heater", "Ball", "Calculator"})
    void theDescriptionMeetsTheSchemaAndTheRulesOfVdmCheck(String name) throws Exception {
        byte[] xml = PackedFmu.entry(PackedFmu.named(name).file(), DescriptionXml.FILE_NAME);
        assertThat(DescriptionXml.validate(new ByteArrayInputStream(xml), name)).isEmpty();
        boolean large = PackedFmu.named(name).variables().size() > MOST_VARIABLES_FOR_VDM_CHECK;
        assertThat(new MaestroCheckFMI2().check(new ByteArrayInputStream(large ? onCoarsestGrid(name) : xml)))
                .isEmpty();
    }

    @Test
    void noFmuCarriesTheCodeOfAnotherFamily() throws IOException {
        assertThat(sources("StoragePlant"))
                .contains("SolarField")
                .doesNotContain("FlueGas", "Burner", "CoalPlant", "Pressurizer");
        assertThat(sources("CoalPlant")).contains("FlueGas").doesNotContain("SolarField");
    }

    /** {@link TranslatedJavaTest} shows that a user's classes keep theirs. */
    @Test
    void onlyTheMarkedClassesGoWithoutChecksOfTheirIndices() throws IOException {
        String sources = sources("DissLoop");
        assertThat(function(sources, "SparseLu_solve"))
                .contains("unrolled_solve")
                .doesNotContain("Bound");
        assertThat(function(sources, "DenseSystem_solve")).contains("Bound");
    }

    private static String function(String sources, String name) {
        Matcher head = Pattern.compile("_" + name + "\\(.*\\{\n").matcher(sources);
        assertThat(head.find()).as(name).isTrue();
        return sources.substring(head.end(), sources.indexOf("\n}\n", head.end()));
    }

    private static String sources(String name) throws IOException {
        var text = new StringBuilder();
        try (var fmu = new ZipFile(PackedFmu.named(name).file().toFile())) {
            for (var entry : fmu.stream()
                    .filter(file -> file.getName().startsWith("sources/java/"))
                    .toList()) {
                text.append(new String(fmu.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return text.toString();
    }

    @Test
    void vdmCheckWouldNoticeAFault() throws Exception {
        String xml = new String(PackedFmu.entry(HEATER.file(), DescriptionXml.FILE_NAME), StandardCharsets.UTF_8);
        byte[] faulty = xml.replace("start=\"290.0\"", "").getBytes(StandardCharsets.UTF_8);
        assertThat(new MaestroCheckFMI2().check(new ByteArrayInputStream(faulty)))
                .isNotEmpty();
    }

    @ParameterizedTest
    @MethodSource("shipped")
    void fmi4jStepsItAndReadsItsStates(String name) throws IOException {
        Simulation jvm = onJvm(name);
        double size = jvm.assembly().model().experiment().stepSize();
        long[] outputs = reals(jvm).stream().mapToLong(Slot::index).toArray();
        double[] found = new double[outputs.length];
        try (Fmu fmu = Fmu.from(PackedFmu.named(name).file().toFile())) {
            ModelExchangeInstance equations = fmu.asModelExchangeFmu().newInstance("equations");
            assertThat(equations.simpleSetup()).isTrue();
            double[] states = new double[jvm.assembly().states().size()];
            assertThat(equations.getContinuousStates(states)).isEqualTo(FmiStatus.OK);
            for (int i = 0; i < states.length; i++) {
                assertThat(states[i]).isCloseTo(jvm.get(jvm.assembly().states().slot(i)), withinPercentage(1e-7));
            }

            CoSimulationSlave slave = fmu.asCoSimulationFmu().newInstance();
            assertThat(slave.simpleSetup()).isTrue();
            jvm.start();
            for (int k = 0; k < STEPS; k++) {
                assertThat(slave.doStep(k * size, size)).isTrue();
                jvm.advanceTo(k * size + size);
            }
            assertThat(slave.readReal(outputs, found)).isEqualTo(FmiStatus.OK);
        }
        assertAgree(found, jvm);
    }

    @ParameterizedTest
    @MethodSource("shipped")
    void followsTheJvmThroughMovingInputsWithoutAllocating(String name) {
        Simulation jvm = onJvm(name);
        double size = jvm.assembly().model().experiment().stepSize();
        StringBuilder script = new StringBuilder("logging 1\n" + INITIALIZE);
        jvm.start();
        for (int k = 0; k < STEPS; k++) {
            for (Slot slot : jvm.assembly().slots()) {
                if (slot.role() == Role.INPUT && slot.type() == ValueType.REAL) {
                    double value = slot.start() * (1 + 1e-3 * Math.sin(k + slot.index()));
                    jvm.set(slot, Math.max(slot.min(), Math.min(slot.max(), value)));
                    script.append("setReal " + slot.index() + " " + jvm.get(slot) + "\n");
                }
            }
            jvm.advanceTo(k * size + size);
            script.append("step " + k * size + " " + size + "\ngetReal");
            reals(jvm).forEach(output -> script.append(" " + output.index()));
            script.append("\n");
        }
        Transcript run = PackedFmu.named(name).run(script + "terminate").clean();
        assertAgree(run.rows("getReal").get(STEPS - 1), jvm);
        assertThat(run.lines()).anyMatch(line -> line.endsWith(" 0 bytes allocated while stepping"));
    }

    @ParameterizedTest
    @MethodSource("shipped")
    void holdsTheStartValuesThatItDeclares(String name) {
        PackedFmu fmu = PackedFmu.named(name);
        List<Fmi2ScalarVariable> declared = fmu.variables().stream()
                .filter(variable ->
                        variable.getReal() != null && variable.getReal().getStart() != null)
                .toList();
        String read = declared.stream()
                .map(variable -> "getReal " + variable.getValueReference() + "\n")
                .collect(Collectors.joining());
        assertThat(fmu.run(INITIALIZE + read).clean().values("getReal"))
                .containsExactly(declared.stream()
                        .mapToDouble(variable -> variable.getReal().getStart())
                        .toArray());
    }

    @ParameterizedTest
    @MethodSource("shipped")
    void isSmallOnDiskAndInMemory(String name) throws IOException {
        PackedFmu fmu = PackedFmu.named(name);
        String start = "instantiate a $GUID\n" + INITIALIZE + "step 0 1\n";
        double[] resident = CHost.run(
                        fmu.fill("memory\nload\n" + start + "memory\nrepeat 40\n" + start + "end\nmemory"),
                        fmu.library())
                .clean()
                .values("memory");
        assertThat(Files.size(fmu.file())).isLessThan(8_000_000);
        assertThat(sizeForThisPlatformAlone(fmu)).isLessThan(2_000_000);
        assertThat(resident[1] - resident[0]).isLessThan(25e6);
        assertThat((resident[2] - resident[1]) / 40).isLessThan(1e6);
    }

    private static long sizeForThisPlatformAlone(PackedFmu fmu) throws IOException {
        String own = Platform.ofThisMachine().entry(fmu.name());
        try (ZipFile zip = new ZipFile(fmu.file().toFile())) {
            return zip.stream()
                    .filter(entry ->
                            entry.getName().equals(own) || !entry.getName().matches("(sources|binaries)/.*"))
                    .mapToLong(ZipEntry::getCompressedSize)
                    .sum();
        }
    }
}
