package org.heliofmu.components;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.pump.FourQuadrantPump;
import org.heliofmu.components.pump.SuterCurves;
import org.heliofmu.components.valve.ClapperValve;
import org.heliofmu.components.valve.PlugData;
import org.heliofmu.components.valve.ReliefValve;
import org.heliofmu.components.valve.Trim;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterProperties;
import org.heliofmu.rig.Rig;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The valves and the pump that have inertia, between boundaries that jump. */
class MovingPartsTest {
    private static final double OVERSHOOT = 1e-5;

    private final Water water = WaterProperties.TABLES.create();

    private static FluidPort source(Rig rig) {
        return rig.source("a", 15e5, 30e5, 1e5, 6e5);
    }

    private static FluidPort sink(Rig rig) {
        return rig.sink("b", 15e5, 30e5, 1e5, 6e5);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aClapperKeepsBetweenItsStops(long seed) {
        Rig.check(seed, rig -> {
            rig.part("it", new ClapperValve(Trim.of(1000), new ClapperValve.Clapper(0.05, 5, 0.1, 2, 20, 1)))
                    .connect(water, source(rig), sink(rig));
            rig.always(run -> assertThat(run.get("it.clapper.position")).isBetween(-OVERSHOOT, 1 + OVERSHOOT));
        });
    }

    private void relief(Rig rig, double backArea) {
        rig.part(
                "it",
                new ReliefValve(water, source(rig), sink(rig), Trim.conical(0.01, 0.05), 20e5, 25e5)
                        .withPlug(new PlugData(5, 0.01, backArea, 0.05, 200)));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aPlugKeepsBetweenItsStopsAndPassesNothingBack(long seed) {
        Rig.check(seed, rig -> {
            relief(rig, 0);
            rig.always(run -> {
                assertThat(run.get("it.plug.position")).isBetween(-OVERSHOOT, 1 + OVERSHOOT);
                assertThat(run.get("it.massFlow")).isGreaterThan(-1e-3);
            });
        });
    }

    /** 10 bar above the setting, less 14 bar on half the area, over an accumulation of 5 bar. */
    @Test
    void backPressureHoldsAPlugDown() {
        Simulation run = Rig.simulation(rig -> {
            relief(rig, 0.005);
            rig.startSteady();
        });
        assertThat(run.get("it.plug.position")).isCloseTo(0.6, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void aPumpConservesEnergyAndGivesTheFluidNoMoreHeadThanWork(long seed) {
        Rig.check(seed, rig -> {
            var design = new FourQuadrantPump.Design(0.1, 100, 300, 1000, 0.8, 1);
            var pump = rig.accounted("it", new FourQuadrantPump(design, SuterCurves.radial()));
            FluidPort from = source(rig);
            FluidPort to = sink(rig);
            pump.connect(water, from, to);
            pump.torque().follow(rig.signal("torque", -1.5, 1.5));
            rig.always(run -> assertThat(from.energyInflow() + to.energyInflow())
                    .isGreaterThan(run.get("it.massFlow") * 9.80665 * run.get("it.head") - 1));
        });
    }

    @Test
    void curvesWithAGapAreRefused() {
        assertThatThrownBy(() -> new SuterCurves(new double[8], new double[7]))
                .hasMessageContaining("at least 8 angles");
    }
}
