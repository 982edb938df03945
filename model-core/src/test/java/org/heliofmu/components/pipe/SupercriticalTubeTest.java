package org.heliofmu.components.pipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.heliofmu.model.Unit.JOULE;
import static org.heliofmu.model.Unit.KILOGRAM;
import static org.heliofmu.model.Unit.PASCAL;
import static org.heliofmu.model.Unit.WATT;

import java.util.List;
import org.heliofmu.components.flow.Feed;
import org.heliofmu.components.flow.Joint;
import org.heliofmu.components.flow.Reservoir;
import org.heliofmu.components.vessel.SteamVolume;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterProperties;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Experiment;
import org.heliofmu.model.Input;
import org.heliofmu.model.Model;
import org.heliofmu.model.Settings;
import org.heliofmu.model.State;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A boiler's tube and its header above the critical pressure, and on the way through it. */
class SupercriticalTubeTest {
    private static final double FLOW = 0.5;
    private static final double FEED = 0.8e6;

    /** An outlet at 2087547 J/kg takes the header itself through the critical point. */
    @ParameterizedTest
    @CsvSource({
        "TABLES, CONSTANT, ROUNDED, 2087547",
        "TABLES, CONSTANT, PLAIN, 2.8e6",
        "TABLES, GUNGOR_WINTERTON, ROUNDED, 3.8e6",
        "IF97, CONSTANT, ROUNDED, 3.8e6",
        "IF97, CHEN, ROUNDED, 2087547"
    })
    void slidesFrom300BarTo130AndBackWithItsBalancesClosed(
            WaterProperties water, BoilingCorrelation boiling, PhaseChange phaseChange, double outlet) {
        Rig rig = new Rig(water, boiling, phaseChange);
        Simulation run = started(rig, 30e6, outlet);
        double mass = rig.mass();
        double energy = rig.energy();
        assertThat(rig.header.enthalpy()).isCloseTo(outlet, within(10.0));
        assertThat(rig.tube.lengthOf(Phase.TWO_PHASE)).isCloseTo(0, within(1e-6));
        assertThat(run.get("tube.quality[1]")).isEqualTo(-1e9);
        for (double[] leg : new double[][] {{30e6, 13e6}, {13e6, 30e6}}) {
            double start = run.time();
            for (int i = 0; i < 100; i++) {
                run.set("pressure", leg[0] + (leg[1] - leg[0]) * i / 100);
                run.setInputDerivative(run.slot("pressure"), 1, (leg[1] - leg[0]) / 1000);
                run.advanceTo(start + 10 * (i + 1));
                assertThat(mass + run.get("massGained")).isCloseTo(rig.mass(), withinPercentage(0.01));
                assertThat(energy + run.get("energyGained")).isCloseTo(rig.energy(), withinPercentage(0.01));
            }
            assertThat(rig.tube.lengthOf(Phase.TWO_PHASE) > 10).isEqualTo(leg[1] < Water.CRITICAL_PRESSURE);
        }
        run.set("pressure", 30e6);
        run.setInputDerivative(run.slot("pressure"), 1, 0);
        run.advanceTo(4000);
        assertThat(run.get("massGained")).isCloseTo(0, within(1e-4 * mass));
    }

    /** A step in the heat transfer there would leave the last cell no rest. */
    @ParameterizedTest
    @CsvSource({"TABLES, CONSTANT", "TABLES, CHEN", "IF97, CONSTANT"})
    void restsAtTheCriticalEnthalpy(WaterProperties water, BoilingCorrelation boiling) {
        for (double pressure : new double[] {Water.CRITICAL_PRESSURE - 2e3, Water.CRITICAL_PRESSURE, 25e6}) {
            Rig rig = new Rig(water, boiling, PhaseChange.ROUNDED);
            Simulation run = started(rig, pressure, 2.0e6);
            run.set("heat", FLOW * (2087547 - FEED));
            run.advanceTo(3000);
            assertThat(run.get("header.enthalpy")).isCloseTo(2087547, within(20.0));
            assertThat(run.work().steps()).isLessThan(60);
        }
    }

    private static Simulation started(Rig rig, double pressure, double outletEnthalpy) {
        Simulation run = new Simulation(rig);
        run.set("pressure", pressure);
        run.set("heat", FLOW * (outletEnthalpy - FEED));
        run.start();
        assertThat(run.startWarning()).isEmpty();
        return run;
    }

    /** A feed, 100 m of tube, a header and a nozzle to a given pressure. */
    private static final class Rig extends Model {
        private final Input pressure =
                input("pressure", PASCAL, 30e6, "Beyond the nozzle").range(1e6, 35e6);
        private final Input heat = input("heat", WATT, 1e6, "Into the wall").range(0, 2e6);
        private final State massGained = state("massGained", KILOGRAM, 0, "Net inflow so far")
                .nominal(10)
                .fixedAtStart();
        private final State energyGained = state("energyGained", JOULE, 0, "Net inflow so far")
                .nominal(1e8)
                .fixedAtStart();
        private final FiniteVolumeTube tube;
        private final SteamVolume header;
        private final Feed feed;
        private final Reservoir sink;

        Rig(WaterProperties properties, BoilingCorrelation boiling, PhaseChange phaseChange) {
            super(Settings.NONE);
            Water water = properties.create();
            boolean constant = boiling == BoilingCorrelation.CONSTANT;
            Tube bore = add("bore", new Tube(0.025, 0.038, 7780));
            Friction friction = include(new Friction(
                    water,
                    bore,
                    constant ? FrictionCorrelation.CONSTANT : FrictionCorrelation.HAALAND,
                    constant ? TwoPhaseFriction.HOMOGENEOUS : TwoPhaseFriction.MULLER_STEINHAGEN_HECK,
                    ""));
            HeatTransfer transfer = add(
                    "transfer",
                    constant
                            ? new ZoneCoefficients()
                            : new CorrelatedHeatTransfer(
                                    water, ConvectionCorrelation.GNIELINSKI, boiling, CondensationCorrelation.SHAH));
            Wall wall = new Wall(bore, () -> 100, new ConstantMetal(() -> 550), heat, temperature -> 0);
            tube = add("tube", new FiniteVolumeTube(10, phaseChange, water, wall, friction, transfer));
            header = add("header", new SteamVolume(water, 0.02, 30e6, 3e6));
            sink = add("sink", new Reservoir(pressure, header::enthalpy, 4e3));
            feed = include(new Feed(() -> FLOW, () -> FEED, tube.inlet()));
            include(new Joint(tube.outlet(), header.port()));
            include(new Joint(header.port(), sink.port()));
        }

        @Override
        protected void guess() {
            for (int turn = 0; turn < 3; turn++) {
                tube.guessPressure(pressure.value() + 1e3, FLOW);
                header.startFrom(pressure.value() + 1e3, tube.guessEnthalpy(FEED, FLOW));
            }
        }

        @Override
        protected void equations() {
            massGained.rate(feed.massFlow() - sink.port().massInflow());
            energyGained.rate(feed.energyFlow() + heat.value() - sink.port().energyInflow());
        }

        double mass() {
            return tube.storedMass() + header.storedMass();
        }

        double energy() {
            return tube.storedEnergy() + header.storedEnergy();
        }

        @Override
        public Documentation documentation() {
            return new Documentation("A supercritical tube", List.of(), List.of());
        }

        @Override
        public Experiment experiment() {
            return new Experiment(2000, 10, 1e-5);
        }
    }
}
