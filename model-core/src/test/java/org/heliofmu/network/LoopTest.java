package org.heliofmu.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.heliofmu.model.Role;
import org.heliofmu.model.Settings;
import org.heliofmu.model.Slot;
import org.heliofmu.model.ValueType;
import org.heliofmu.plants.Catalogue;
import org.heliofmu.simulation.Simulation;
import org.heliofmu.simulation.Snapshot;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The one kind of loop, in every plant. */
class LoopTest {
    private static Simulation plant(String name, Settings settings) {
        Simulation run = new Simulation(Catalogue.find(name).orElseThrow().assemble(settings));
        run.setUp(0, 1e-5);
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
    @MethodSource("plants")
    void everyLoopGoesToManualAtItsCommandAndBackWithoutMovingAnOutput(String name) {
        Simulation run = plant(name, Settings.NONE);
        run.start();
        Snapshot steady = run.save();
        List<Slot> outputs = run.assembly().slots().stream()
                .filter(slot -> slot.isOutput() && slot.type() == ValueType.REAL)
                .toList();
        double[] times = {1, 10, 120, 121, 130, 240};
        double[][] untouched = new double[times.length][];
        for (int k = 0; k < times.length; k++) {
            run.advanceTo(times[k]);
            untouched[k] = outputs.stream().mapToDouble(run::get).toArray();
        }
        for (String loop : loopsOf(run)) {
            run.restore(steady);
            run.set(loop, run.get(loop + "Command"));
            for (int k = 0; k < times.length; k++) {
                run.set(loop + "Manual", times[k] <= 120 ? 1 : 0);
                run.advanceTo(times[k]);
                for (int i = 0; i < outputs.size(); i++) {
                    // An output that rests at nil is judged by a hundredth of its typical size.
                    double size =
                            Math.max(Math.abs(untouched[k][i]), outputs.get(i).nominal() / 100);
                    assertThat(run.get(outputs.get(i)))
                            .as("%s by %s at %s s", outputs.get(i).name(), loop, times[k])
                            .isCloseTo(untouched[k][i], within(1e-3 * size));
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("plants")
    @Tag("full")
    void noLoopBumpsAsItReturnsFromElsewhere(String name) {
        Simulation run = plant(name, Settings.NONE);
        run.start();
        Snapshot steady = run.save();
        // A governor's command is a step from its servo's position, which cannot jump.
        for (String loop : loopsOf(run).stream()
                .filter(each -> run.assembly().find(each + "Bias").isPresent())
                .toList()) {
            run.restore(steady);
            double[] before = rates(run);
            double command = run.get(loop + "Command");
            run.set(
                    loop,
                    command
                            + (command > run.slot(loop).max() / 2 ? -0.05 : 0.05)
                                    * run.slot(loop).max());
            run.set(loop + "Manual", 1);
            double byHand = largestChange(before, rates(run));
            run.advanceTo(60);
            before = rates(run);
            run.set(loop + "Manual", 0);
            assertThat(largestChange(before, rates(run))).as(loop).isLessThanOrEqualTo(byHand / 100);
            run.advanceTo(360);
            assertThat(run.get(loop + "Bias")).as(loop).isZero();
        }
    }

    private static double largestChange(double[] before, double[] after) {
        return IntStream.range(0, before.length)
                .mapToDouble(i -> Math.abs(after[i] - before[i]))
                .max()
                .orElseThrow();
    }

    static List<String> plants() {
        return Catalogue.entries().stream()
                .filter(entry -> NetworkModel.class.isAssignableFrom(entry.type()))
                .map(Catalogue.Entry::name)
                .filter(name -> !loopsOf(plant(name, Settings.NONE)).isEmpty())
                .toList();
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
                .filter(slot ->
                        slot.role() == Role.STATE && !slot.name().matches(".*integral|.*Bias|control\\.heat\\..*"))
                .mapToDouble(slot -> run.get("der(" + slot.name() + ")") / slot.nominal())
                .toArray();
    }
}
