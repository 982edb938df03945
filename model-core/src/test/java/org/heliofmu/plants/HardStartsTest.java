package org.heliofmu.plants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.heliofmu.model.Component;
import org.heliofmu.model.Flag;
import org.heliofmu.model.Model;
import org.heliofmu.model.Settings;
import org.heliofmu.model.State;
import org.heliofmu.model.Unit;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;

/** Parameters with which the search for a steady state alone finds no start. */
class HardStartsTest {
    private static Simulation started(Model model, Map<String, Double> values) {
        var simulation = new Simulation(model);
        values.forEach(simulation::set);
        simulation.start();
        return simulation;
    }

    @Test
    void aZoneThatIsTooShortToLastStartsWhereFiniteVolumesDo() {
        Map<String, Double> dirty = Map.of(
                "collector[3].opticalEfficiency", 0.376,
                "collector[4].opticalEfficiency", 0.684,
                "collector[9].opticalEfficiency", 0.411);
        Simulation zones = started(new DissLoopMovingBoundary(Settings.NONE), dirty);
        double fine = started(new DissLoop(Settings.NONE), dirty).get("outletEnthalpy");
        assertThat(zones.startWarning()).contains("evaporator.outletPhase keeps switching");
        zones.advanceTo(600);
        assertThat(zones.get("outletEnthalpy")).isCloseTo(fine, withinPercentage(0.5));
    }

    @Test
    void aPlantThatWouldStartAndStopByTurnsBeginsOnThatCycle() {
        Simulation plant = started(
                new OneMegawattPlant(Settings.NONE),
                Map.of(
                        "generator.stopShare",
                        0.999,
                        "generator.nominalFrequency",
                        52.0,
                        "fieldControl.setpoint",
                        715.0));
        assertThat(plant.startWarning()).contains("generator.mode keeps switching among onLine, stopping");
        plant.advanceTo(3600);
        assertThat(plant.get("electricalEnergy")).isPositive();
    }

    @Test
    void aContradictionNamesItsPart() {
        assertThatThrownBy(() -> started(new OneMegawattPlant(Settings.NONE), Map.of("generator.startPressure", 1e4)))
                .hasMessageStartingWith("The parameters of generator do not fit together");
    }

    @Test
    void aStartThatCannotBeFoundNamesTheVariableAndItsMode() {
        assertThatThrownBy(() -> started(new Filling(), Map.of()))
                .hasMessageContainingAll("no steady state", "Farthest from rest is tank.level", "tank.open = true");
    }

    @Test
    void coldWaterUnderSteamLeavesThePressureWithinBounds() {
        Simulation loop = started(new DissLoopMovingBoundary(Settings.NONE), Map.of());
        Map.of("ambientTemperature", 213.15, "focus", 0.0, "injectionEnthalpy", 25e3, "inletEnthalpy", 25e3)
                .forEach(loop::set);
        loop.advanceTo(77);
        Map.of("injectionFlow", 1.0, "inletFlow", 0.0).forEach(loop::set);
        for (int second = 78; second < 600; second++) {
            loop.advanceTo(second);
            assertThat(loop.get("superheater.pressure")).isBetween(1e6, 1e7);
        }
    }

    private static final class Filling extends Model {
        Filling() {
            add("tank", new Component() {
                private final State level = state("level", Unit.METRE, 1, "Rises for ever");
                private final Flag open = mode("open", true, "Of its feed");

                @Override
                protected void equations() {
                    level.rate(open.value() ? 1 : 0);
                }
            });
        }
    }
}
