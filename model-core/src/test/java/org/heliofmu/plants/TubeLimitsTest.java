package org.heliofmu.plants;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.heliofmu.model.Model;
import org.heliofmu.model.Settings;
import org.heliofmu.rig.Balances;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;

/** Tubes by finite volumes beyond the limits of a real plant: each run goes on, warns and keeps its balances. */
class TubeLimitsTest {
    private Balances balances;

    private Simulation started(Model model) {
        return started(new Simulation(model));
    }

    private Simulation started(Simulation run) {
        run.start();
        balances = new Balances(run);
        assertWarns(run);
        return run;
    }

    private void advance(Simulation run, double seconds) {
        run.advanceTo(run.time() + seconds);
        assertThat(balances.massError()).isLessThan(1e-3);
        assertThat(balances.energyError()).isLessThan(1e-3);
    }

    private static void assertWarns(Simulation run, String... expected) {
        assertThat(Stream.of("suctionLost", "feedStalled", "overheated", "frozen")
                        .filter(warning -> run.get(warning) != 0))
                .containsExactlyInAnyOrder(expected);
    }

    @Test
    void aDrawFadesBeforeTheTubeIsEmpty() {
        Simulation run = started(new FiniteVolumeEvaporator(Settings.NONE));
        run.set("heatInput", 0);
        run.set("outletPressure", 1e5);
        run.set("inletFlow", -3);
        advance(run, 600);
        assertWarns(run, "suctionLost");
        assertThat(run.get("inletPressure")).isBetween(1e4, 5e4);
        assertThat(run.get("suppliedMass")).isBetween(-3 * 600 / 2.0, 0.0);
    }

    @Test
    void aWarningIsRaisedUnderAControllersShortSteps() {
        Simulation run = new Simulation(new FiniteVolumeEvaporator(Settings.NONE.with("cells", "1")));
        run.set("inletFlow", 0);
        run.set("heatInput", 8.1e5);
        started(run);
        run.set("heatInput", 8.3e5);
        for (int k = 1; run.get("wallTemperature[1]") < 1073.151; k++) {
            if (run.get("wallTemperature[1]") < 1073.149) {
                assertWarns(run);
            }
            run.set("ambientTemperature", 290 + 0.01 * (k % 2));
            run.advanceTo(k * 0.01);
        }
        assertWarns(run, "overheated");
    }

    @Test
    void aFeedFadesBeforeTheCriticalPressure() {
        Simulation run = started(new FresnelField(Settings.NONE));
        run.set("focus", 0);
        run.set("inletEnthalpy", 3.5e6);
        run.set("inletFlow", 12);
        advance(run, 600);
        assertWarns(run, "feedStalled");
        assertThat(run.get("inletPressure")).isBetween(18e6, 21e6);
        assertThat(run.get("outletFlow")).isLessThan(10);
    }

    @Test
    void aDryTubeHeatsUntilItRadiatesAllThatItGets() {
        Simulation run = started(new FiniteVolumeEvaporator(Settings.NONE));
        run.set("heatInput", 5e6);
        run.set("inletFlow", 0);
        advance(run, 3600);
        assertWarns(run, "overheated");
        double radiating = Math.pow(5e6 / (0.1 * 5.670374e-8 * Math.PI * 0.07 * 500) + Math.pow(290, 4), 0.25);
        assertThat(run.get("outletTemperature")).isCloseTo(radiating, within(1.0));
    }

    @Test
    void aPumpTripInFullSunOverheatsTheLine() {
        Simulation run = started(new FresnelField(Settings.NONE));
        run.set("inletFlow", 0);
        advance(run, 3600);
        assertWarns(run, "overheated");
    }

    /** Without damping at the front, the spray alone takes over 300,000 evaluations. */
    @Test
    void coldSprayOnStagnantSteamDoesNotChug() {
        Simulation run = started(new DissLoop(Settings.NONE));
        run.set("ambientTemperature", 213.15);
        run.set("focus", 0);
        run.set("injectionEnthalpy", 25_000);
        run.set("inletFlow", -3);
        advance(run, 312);
        run.set("inletFlow", 0);
        advance(run, 476);
        long before = run.work().evaluations();
        run.set("outletPressure", 1e5);
        advance(run, 900);
        assertThat(run.work().evaluations() - before).isLessThan(20_000);
    }

    @Test
    void stagnantWaterFreezesOnAColdNightAndThaws() {
        Simulation run = new Simulation(new FresnelField(Settings.NONE));
        run.set("dni", 0);
        run.set("inletEnthalpy", 1e5);
        started(run);
        run.set("ambientTemperature", 213.15);
        run.set("inletFlow", 0);
        advance(run, 2 * 3600);
        assertWarns(run, "frozen");
        assertThat(run.get("outletTemperature")).isBetween(272.15, 273.15);
        advance(run, 24 * 3600);
        assertThat(run.get("outletTemperature")).isLessThan(220);
        run.set("dni", 900);
        run.set("inletFlow", 2.5);
        advance(run, 2 * 3600);
        assertThat(run.get("outletTemperature")).isGreaterThan(500);
    }
}
