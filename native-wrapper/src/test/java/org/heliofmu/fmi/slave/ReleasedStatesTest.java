package org.heliofmu.fmi.slave;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Role;
import org.heliofmu.model.Settings;
import org.heliofmu.model.Slot;
import org.heliofmu.plants.Catalogue;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * States that released FMUs wrote at 25 s, after a step of their inputs. The text beside each gives each real output as
 * that FMU gave it at once and 60 s later. The states are never regenerated, and an output only where a wrong
 * result has been corrected.
 *
 * <p>Those of format 1 have the solver's memory cut out if they are large, and their text begins with the variables that
 * they hold. Those of format 2 are whole, in a folder named after their release.
 */
class ReleasedStatesTest {
    private static final Set<Role> SAVED = EnumSet.of(Role.PARAMETER, Role.INPUT, Role.STATE, Role.MODE);
    private static final int FIRST_DIGIT_OF_GUID = 19;

    private final List<String> doubts = new ArrayList<>();

    private static byte[] file(String name) throws IOException {
        try (InputStream in = ReleasedStatesTest.class.getResourceAsStream("released/" + name)) {
            return in.readAllBytes();
        }
    }

    private static Assembly assemble(String model, Settings settings) {
        return Catalogue.find(model).orElseThrow().assemble(settings);
    }

    private SavedState read(byte[] bytes, Assembly assembly) {
        return new StateBytes("{a later GUID}", assembly).read(bytes, doubts::add);
    }

    /** As if the FMU had been exported with settings. */
    private static byte[] withOtherGuid(byte[] state) {
        state[FIRST_DIGIT_OF_GUID] = 'x';
        return StateFrame.sealed(state);
    }

    static List<String> models() {
        return List.of(
                "BoilingPipe",
                "DirectSteamPlant",
                "DissLoop",
                "DissLoopMovingBoundary",
                "DrumBoiler",
                "EuroTroughLoop",
                "FiniteVolumeEvaporator",
                "FresnelField",
                "GridArea",
                "Ls2Module",
                "MovingBoundaryCondenser",
                "MovingBoundaryEvaporator",
                "OneMegawattPlant",
                "PowerBlock",
                "RankinePlant",
                "SteamTurbine",
                "SurfaceCondenser",
                "TroughField");
    }

    @ParameterizedTest
    @MethodSource("models")
    void aStateOfFormat1GoesOnAsInTheFmuThatSavedIt(String model) throws IOException {
        Assembly assembly = assemble(model, Settings.NONE);
        assertThat(assembly.slots().stream()
                        .filter(slot -> SAVED.contains(slot.role()) && !slot.isAfterFormat1())
                        .map(slot -> slot.name().replaceAll("\\[\\d+]", ""))
                        .distinct())
                .as("the variables that are not marked with afterFormat1(...)")
                .containsExactly(lines(model).get(0).split(" "));
        assertGoesOn(model, file(model + ".bin"), assembly);
        assertThat(doubts).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("models")
    void soDoesOneOfFormat2(String model) throws IOException {
        String name = "5d66bb2/" + model;
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(file(name + ".bin.gz")))) {
            assertGoesOn(lines(name), in.readAllBytes(), assemble(model, Settings.NONE));
        }
        assertThat(doubts).isEmpty();
    }

    @Test
    void bothFormatsOfOneStateGoOnAlike() throws IOException {
        assertGoesOn("DrumBoiler", file("DrumBoiler-2.bin"), assemble("DrumBoiler", Settings.NONE));
        assertThat(doubts).isEmpty();
    }

    @Test
    void oneFromAnExportWithSettingsLoadsWithAWarningAndBringsItsValues() throws IOException {
        Assembly assembly = assemble("Ls2Module", Settings.NONE.with("inletTemperature", "400"));
        assertGoesOn("Ls2Module", withOtherGuid(file("Ls2Module.bin")), assembly);
        assertThat(doubts).singleElement().asString().contains("cannot be confirmed that Ls2Module");
    }

    @Test
    void oneOfAnotherModelOrStructureIsRefused() throws IOException {
        byte[] known = file("Ls2Module.bin");
        byte[] unknown = withOtherGuid(known.clone());
        Settings finer = Settings.NONE.with("cells", "7");
        assertThatThrownBy(() -> read(known, assemble("GridArea", Settings.NONE)))
                .hasMessageEndingWith("it is Ls2Module's, and this is GridArea");
        assertThatThrownBy(() -> read(known, assemble("Ls2Module", finer)))
                .hasMessageEndingWith("its cells is the default, and here it is 7");
        assertThatThrownBy(() -> read(unknown, assemble("Ls2Module", finer)))
                .hasMessageContaining("where one of this Ls2Module holds");
        assertThat(doubts).isEmpty();
    }

    private static List<String> lines(String model) throws IOException {
        return new String(file(model + ".txt"), UTF_8).lines().toList();
    }

    private void assertGoesOn(String model, byte[] bytes, Assembly assembly) throws IOException {
        assertGoesOn(lines(model).stream().skip(1).toList(), bytes, assembly);
    }

    private void assertGoesOn(List<String> outputs, byte[] bytes, Assembly assembly) {
        Simulation simulation = new Simulation(assembly);
        SavedState state = read(bytes, assembly);
        assertThat(state.phase()).isEqualTo(Phase.STEPPING);
        assertThat(state.stopTime()).isEqualTo(1000);
        simulation.restore(state.snapshot());
        assertThat(simulation.time()).isEqualTo(25);
        assertOutputs(outputs, simulation, 1);
        simulation.advanceTo(85);
        assertOutputs(outputs, simulation, 2);
    }

    /** Within the models' own tolerance: at least a hundred times that of the saved runs, and far below what the step does. */
    private static void assertOutputs(List<String> outputs, Simulation simulation, int column) {
        assertThat(outputs).isNotEmpty();
        for (String line : outputs) {
            String[] words = line.split(" ");
            Slot output = simulation.slot(words[0]);
            double expected = Double.parseDouble(words[column]);
            assertThat(simulation.get(output))
                    .as("%s at %s s", output.name(), simulation.time())
                    .isCloseTo(expected, within(1e-4 * Math.max(Math.abs(expected), output.nominal())));
        }
    }
}
