package org.heliofmu.plants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.heliofmu.media.water.If97Water;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Model;
import org.heliofmu.model.Settings;
import org.heliofmu.model.StateVector;
import org.heliofmu.rig.Balances;
import org.heliofmu.simulation.ExplicitForm;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The smallest cases of what hostile hours have done to moving boundaries. */
class MovingBoundaryLimitsTest {
    /** A run whose balances are checked after each stretch. */
    private static final class Run {
        final Simulation tube;
        private final Balances balances;

        Run(Model model) {
            tube = new Simulation(model);
            tube.start();
            balances = new Balances(tube);
        }

        Run with(String input, double value) {
            tube.set(input, value);
            return this;
        }

        Run hold(int seconds) {
            tube.advanceTo(tube.time() + seconds);
            assertThat(balances.massError()).isLessThan(2e-4);
            assertThat(balances.energyError()).isLessThan(2e-4);
            return this;
        }

        void warns(String... expected) {
            assertThat(Stream.of("suctionLost", "safetyValveLifted", "overheated", "frozen")
                            .filter(warning -> tube.get(warning) != 0))
                    .containsExactlyInAnyOrder(expected);
        }
    }

    private static Run condenser() {
        return new Run(new MovingBoundaryCondenser(Settings.NONE));
    }

    private static Run evaporator() {
        return new Run(new MovingBoundaryEvaporator(Settings.NONE));
    }

    @Test
    void aCondenserWhoseSteamCollapsesFillsWithWater() {
        Run run = condenser()
                .with("coolantTemperature", 278.15)
                .with("inletEnthalpy", 25e3)
                .hold(435);
        double full = 1003 * Math.PI / 4 * 0.05 * 0.05 * 50;
        assertThat(run.tube.get("storedMass")).isCloseTo(full, withinPercentage(0.5));
        run.with("inletFlow", 0).hold(1880).warns();
    }

    /** The moment of the hammer is chaotic, so it takes many coolants to meet its hard cases. */
    static DoubleStream coolants() {
        return DoubleStream.iterate(278.15, t -> t < 290, t -> t + 0.15);
    }

    @ParameterizedTest
    @MethodSource("coolants")
    void waterThatIsSuckedBackHammersIntoACondenser(double coolant) {
        Run run = condenser().with("outletPressure", 1e5).hold(1078);
        run.with("inletFlow", 0).with("coolantTemperature", coolant).hold(70).warns("suctionLost");
        assertThat(run.tube.get("subcooledLength")).isCloseTo(50, withinPercentage(0.01));
    }

    /** As when it flashes in the pause after a flood. At a low pressure too little would be left for a second zone. */
    @Test
    void waterThatBoilsAsAWholeBecomesAMixture() {
        var tube = new Simulation(new MovingBoundaryEvaporator(Settings.NONE));
        tube.set("heatInput", 0);
        tube.start();
        assertThat(tube.get("subcooledLength")).isCloseTo(500, withinPercentage(1e-6));
        var form = new ExplicitForm(tube);
        form.setState(tube.slot("pause").stateIndex(), 1);
        form.setState(tube.slot("subcooled.enthalpy").stateIndex(), 1.4e6);
        form.handleEvent();
        assertThat(tube.get("twoPhaseLength")).isCloseTo(500, withinPercentage(1e-6));
    }

    /** Else the Newton matrix changes its sign, and the solver can take no further step. */
    @Test
    void aZoneThatAStepHasOverdrawnStillStoresHeatInItsWall() {
        Simulation tube = condenser().tube;
        tube.slot("superheated.filling").store(-0.005);
        tube.assembly().evaluate(0);
        StateVector states = tube.assembly().states();
        double[] slopes = new double[states.slopePattern().entries()];
        states.slopes(slopes);
        int wall = tube.slot("superheated.wallTemperature").stateIndex();
        assertThat(slopes[states.slopePattern().find(wall, wall)]).isPositive();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.7, 1.73, 1.76, 1.79, 1.82, 1.85})
    void noStepPassesOverTheMomentWhenTheTubeIsFull(double step) {
        Run run = condenser()
                .with("coolantTemperature", 278.15)
                .with("inletEnthalpy", 25e3)
                .with("outletPressure", 1e5);
        for (int k = 1; k <= 29; k++) {
            run.tube.advanceTo(k * step);
        }
        run.hold(1);
    }

    /** Where in its step the event falls depends on the last digits. */
    @ParameterizedTest
    @ValueSource(doubles = {6e6, 6.0006e6, 6.0012e6, 6.0018e6, 6.0024e6, 6.003e6})
    void waterThatFlashesAtTheStartOfALongStepKeepsItsMass(double pressure) {
        Run run = evaporator().with("outletPressure", 1e5).hold(309).with("outletPressure", pressure);
        for (int k = 1; k <= 300; k++) {
            run.tube.advanceTo(309 + k * 0.11);
        }
        run.tube.advanceTo(476);
        run.with("inletFlow", -3).with("outletPressure", 1e5).hold(344);
    }

    @Test
    void aZoneThatATrickleFeedsIsNotOverdrawn() {
        condenser().with("inletFlow", 0.0012).hold(36).warns();
    }

    @Test
    void aZoneBetweenTwoOthersIsNotOverdrawn() {
        Run run = evaporator()
                .with("ambientTemperature", 213.15)
                .with("heatInput", 0)
                .with("inletEnthalpy", 25e3);
        run.hold(1016).with("inletFlow", 0).hold(904).with("outletPressure", 1e5);
        for (int k = 0; k < 25; k++) {
            assertThat(run.hold(16).tube.get("twoPhase.filling")).isPositive();
        }
    }

    @Test
    void steamThatFlowsBackAndCondensesDoesNotHeatTheMixture() {
        Simulation loop = new Simulation(new DissLoopMovingBoundary(Settings.NONE));
        loop.start();
        loop.set("inletEnthalpy", 25e3);
        loop.set("outletPressure", 1e5);
        // The front has just left the evaporator, and the superheater still holds steam.
        loop.advanceTo(1040);
        loop.set("outletPressure", 6e6);
        Water water = new If97Water();
        Saturation line = new Saturation();
        for (int second = 1041; second < 1100; second++) {
            loop.advanceTo(second);
            water.saturation(loop.get("inletPressure"), line);
            assertThat(loop.get("evaporator.twoPhase.enthalpy")).isBetween(1e6, line.vapourEnthalpy);
        }
    }

    @Test
    void aCondenserWithoutFlowGivesItsCoolantWhatItLoses() {
        condenser().with("inletFlow", 0).hold(130).hold(425).warns();
        condenser().with("inletFlow", 0.00141).hold(1053).warns();
    }

    @Test
    void theSafetyValveVentsWaterThatFlashesOnAHotWall() {
        Run run = evaporator()
                .with("heatInput", 4.83e6)
                .with("outletPressure", 15e6)
                .hold(1568);
        run.warns("overheated");
        run.with("inletEnthalpy", 3.6e6).hold(1516).warns("overheated", "safetyValveLifted");
        assertThat(run.tube.get("inletPressure")).isLessThan(16e6);
    }

    @Test
    void coldSprayThatFlowsBackDoesNotChillTheWallWithoutBound() {
        Simulation loop = new Simulation(new DissLoopMovingBoundary(Settings.NONE));
        loop.start();
        loop.set("focus", 0);
        loop.set("injectionEnthalpy", 25e3);
        for (int second = 1; second < 200; second++) {
            loop.advanceTo(second);
            assertThat(loop.get("superheater.subcooled.wallTemperature")).isGreaterThan(273);
        }
    }

    @Test
    void aDrawFadesBeforeAVacuum() {
        Run run = evaporator()
                .with("heatInput", 0)
                .with("outletPressure", 1e5)
                .with("inletFlow", -3)
                .hold(600);
        run.warns("suctionLost");
        assertThat(run.tube.get("inletPressure")).isBetween(1e4, 5e4);
    }

    @Test
    void stagnantWaterFreezes() {
        evaporator()
                .with("heatInput", 0)
                .with("emissivity", 1)
                .with("ambientTemperature", 213.15)
                .with("inletEnthalpy", 25e3)
                .hold(10_000)
                .with("inletFlow", 0)
                .hold(10_000)
                .warns("frozen");
    }
}
