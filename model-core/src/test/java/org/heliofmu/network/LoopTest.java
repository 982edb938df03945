package org.heliofmu.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.heliofmu.model.Role;
import org.heliofmu.model.Settings;
import org.heliofmu.model.Slot;
import org.heliofmu.plants.Catalogue;
import org.heliofmu.simulation.Simulation;
import org.heliofmu.simulation.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The one kind of loop, in every plant. */
class LoopTest {
    private static Simulation plant(String name, Settings settings) {
        Simulation run = new Simulation(Catalogue.find(name).orElseThrow().assemble(settings));
        run.setUp(0, 1e-6);
        return run;
    }

    private static List<String> loopsOf(Simulation run) {
        return run.assembly().slots().stream()
                .map(Slot::name)
                .filter(name -> name.endsWith("Manual"))
                .map(name -> name.replace("Manual", ""))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"RankinePlant, 7", "PowerBlock, 5", "OneMegawattPlant, 7", "DirectSteamPlant, 8"})
    void everyLoopGoesToManualAtItsCommandWithoutABump(String name, int count) {
        Simulation run = plant(name, Settings.NONE);
        assertThat(loopsOf(run)).hasSize(count);
        run.start();
        double power = run.get("electricalPower");
        double pressure = run.get("liveSteamPressure");
        for (String loop : loopsOf(run)) {
            run.set(loop, run.get(loop + "Command"));
            run.set(loop + "Manual", 1);
        }
        run.advanceTo(30);
        assertThat(run.get("electricalPower")).isCloseTo(power, withinPercentage(0.05));
        assertThat(run.get("liveSteamPressure")).isCloseTo(pressure, withinPercentage(0.05));
    }

    @Test
    void aLevelLoopIsManualFromTheStart() {
        Simulation run = plant("PowerBlock", Settings.NONE);
        double steady = run.get("feedPump.massFlow");
        double command = run.get("feedPumpSpeedCommand");
        run.set("feedPumpSpeed", command / 2);
        run.set("feedPumpSpeedManual", 1);
        run.start();
        assertThat(run.get("drumLevel")).isCloseTo(0.6, within(1e-5));
        assertThat(run.get("feedPump.massFlow")).isCloseTo(steady / 2, withinPercentage(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"RankinePlant", "OneMegawattPlant", "DirectSteamPlant"})
    void anOffsetEntersWhereTheManualInputDoes(String name) {
        assertThat(plant(name, Settings.NONE).assembly().find("valveOpeningOffset"))
                .isEmpty();
        Simulation run = plant(name, Settings.NONE.with("analysisPoints", "true"));
        run.start();
        Snapshot steady = run.save();
        for (String loop : loopsOf(run)) {
            run.restore(steady);
            double command = run.get(loop + "Command");
            double offset = (command > run.slot(loop).max() / 2 ? -0.02 : 0.02)
                    * run.slot(loop).max();
            double[] before = rates(run);
            run.set(loop + "Offset", offset);
            double[] byOffset = rates(run);
            run.restore(steady);
            run.set(loop, command + offset);
            run.set(loop + "Manual", 1);
            double[] byHand = rates(run);
            assertThat(byOffset).as(loop).isNotEqualTo(before).containsExactly(byHand, within(1e-9));
        }
    }

    /** Of the plant's own states, each over its typical size: a controller's integral does know of the switch. */
    private static double[] rates(Simulation run) {
        return run.assembly().slots().stream()
                .filter(slot -> slot.role() == Role.STATE && !slot.name().matches(".*integral|control\\.heat\\..*"))
                .mapToDouble(slot -> run.get("der(" + slot.name() + ")") / slot.nominal())
                .toArray();
    }
}
