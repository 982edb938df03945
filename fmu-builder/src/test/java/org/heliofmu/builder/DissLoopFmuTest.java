package org.heliofmu.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.heliofmu.builder.CHost.INITIALIZE;
import static org.heliofmu.builder.PackedFmu.DISS_LOOP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heliofmu.description.fmi2.Fmi2ScalarVariable;
import org.heliofmu.description.fmi2.Fmi2VariableDependency;
import org.heliofmu.model.Settings;
import org.heliofmu.plants.Catalogue;
import org.heliofmu.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The FMI functions on a real plant: stiff, with two phases and some 170 states. */
class DissLoopFmuTest {
    private static final String READ = "getReal <outletTemperature> <outletFlow> <inletPressure> <storedEnergy>\n";
    private static final String INTO_CLOUD = INITIALIZE + "step 0 10\nsetReal <dni> 150\nstep 10 10 9\n";
    private static final String STAGNANT = INITIALIZE + "setReal <inletFlow> 0 <injectionFlow> 0 ";
    private static final String OUT_OF_CLOUD = "step 100 7 20\n" + READ + "setReal <dni> 1000\nstep 240 30 20\n" + READ;

    private static final List<Fmi2VariableDependency.Unknown> RATES =
            DISS_LOOP.description().getModelStructure().getDerivatives().getUnknown();

    private static Fmi2ScalarVariable at(long position) {
        return DISS_LOOP.variables().get((int) position - 1);
    }

    private static String states(double[] values) {
        return Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining(" ", "states ", "\n"));
    }

    /** The states of the co-simulation in the middle of the cloud. */
    private static double[] statesInCloud() {
        String references = RATES.stream()
                .map(rate ->
                        " " + at(at(rate.getIndex()).getReal().getDerivative()).getValueReference())
                .collect(Collectors.joining());
        return DISS_LOOP.run(INTO_CLOUD + "getReal" + references).clean().values("getReal");
    }

    @Test
    void equalsTheJvmThroughClouds() {
        Simulation jvm = new Simulation(Catalogue.find("DissLoop").orElseThrow().assemble(Settings.NONE));
        jvm.start();
        StringBuilder script = new StringBuilder("logging 1\n" + INITIALIZE);
        double[] expected = new double[120];
        for (int k = 0; k < expected.length; k++) {
            double dni = k % 17 < 11 ? 950 : 3.0 * k;
            script.append("setReal <dni> " + dni + "\nstep " + 60 * k + " 60\ngetReal <outletTemperature>\n");
            jvm.set("dni", dni);
            jvm.advanceTo(60 * k + 60);
            expected[k] = jvm.get("outletTemperature");
        }
        Transcript run = DISS_LOOP.run(script + "terminate").clean();
        assertThat(run.values("getReal")).containsExactly(expected, within(1e-9 * 500));
        assertThat(run.lines()).anyMatch(line -> line.endsWith(" 0 bytes allocated while stepping"));
    }

    @ParameterizedTest
    @CsvSource({"nan, NaN", "2000, 2000 W/m2"})
    void aBadInputIsAnErrorThatNamesVariableValueAndRange(String value, String shown) {
        Transcript run = DISS_LOOP.run(INITIALIZE + "setReal <dni> " + value + "\nreset\n" + INTO_CLOUD);
        assertThat(run.fault("Error")).contains("fmi2SetReal: dni = " + shown, "range, -50 to 1500 W/m2");
    }

    @Test
    void aStateSavedInACloudRepeatsBitForBitAlsoInANewProcess() {
        double[] undisturbed = DISS_LOOP.run(INTO_CLOUD + OUT_OF_CLOUD).clean().values("getReal");
        List<double[]> twice = DISS_LOOP
                .run(INTO_CLOUD + "save 0\nwrite 0 target/diss.state\n" + OUT_OF_CLOUD + "restore 0\n" + OUT_OF_CLOUD)
                .clean()
                .rows("getReal");
        Transcript other = DISS_LOOP
                .run("read 0 target/diss.state\nrestore 0\n" + OUT_OF_CLOUD)
                .clean();
        assertThat(other.values("getReal")).isEqualTo(undisturbed);
        assertThat(twice.subList(0, 2)).containsExactlyElementsOf(other.rows("getReal"));
        assertThat(twice.subList(2, 4)).containsExactlyElementsOf(other.rows("getReal"));
    }

    @Test
    void aResetInstanceAndInstancesOnEightThreadsGiveWhatAFreshOneGivesAlone() {
        double[] alone = DISS_LOOP.run(INTO_CLOUD + READ).clean().values("getReal");
        Transcript run = DISS_LOOP.run(INTO_CLOUD + OUT_OF_CLOUD.replace(READ, "") + "reset\n" + INTO_CLOUD + READ
                + "threads 8\ninstantiate t $GUID\n" + INTO_CLOUD + READ + "free\nend");
        assertThat(run.clean().rows("getReal")).hasSize(9).containsOnly(alone);
    }

    @Test
    void unloadingAlsoReturnsTheSteamTables() {
        String cycle = "load\ninstantiate a $GUID\n" + INITIALIZE + "step 0 1\nfree\nunload\n";
        double[] resident = CHost.run(
                        DISS_LOOP.fill("memory\nrepeat 50\n" + cycle + "end\nmemory"), DISS_LOOP.library())
                .clean()
                .values("memory");
        assertThat(resident[1] - resident[0]).isLessThan(1e6);
    }

    @Test
    void eachStateMovesOnlyTheRatesDeclaredAndAsDirectionalDerivativesSay() {
        double[] point = statesInCloud();
        int n = point.length;
        StringBuilder script = new StringBuilder(INITIALIZE + "continuousMode\nsetReal <dni> 150\n");
        List<int[]> declared = new ArrayList<>();
        double[] moves = new double[n];
        for (int j = 0; j < n; j++) {
            long state = at(RATES.get(j).getIndex()).getReal().getDerivative();
            moves[j] = 1e-8 * Math.max(1, Math.abs(point[j]));
            for (int side = -1; side <= 1; side += 2) {
                double[] moved = point.clone();
                moved[j] += side * moves[j];
                script.append(states(moved)).append("getRates " + n + "\n");
            }
            script.append(states(point));
            declared.add(IntStream.range(0, n)
                    .filter(i -> RATES.get(i).getDependencies().contains(state))
                    .toArray());
            for (int i : declared.get(j)) {
                script.append("derivative " + at(RATES.get(i).getIndex()).getValueReference() + " "
                        + at(state).getValueReference() + "\n");
            }
        }
        Transcript run = DISS_LOOP.exchange(script.toString()).clean();
        List<double[]> rates = run.rows("getRates");
        double[] derivatives = run.values("derivative");
        int next = 0;
        for (int j = 0; j < n; j++) {
            double[] below = rates.get(2 * j);
            double[] above = rates.get(2 * j + 1).clone();
            for (int i : declared.get(j)) {
                double difference = (above[i] - below[i]) / (2 * moves[j]);
                // A rate is a small difference of large flows, so its rounding goes by the size of its state.
                double rounding = 1e-13 * Math.abs(point[i]) / moves[j];
                assertThat(derivatives[next++])
                        .as("rate %d by state %d", i, j)
                        .isCloseTo(difference, within(1e-4 * Math.abs(difference) + rounding));
                above[i] = below[i];
            }
            assertThat(above).as("rates declared not to depend on state %d", j).isEqualTo(below);
        }
        assertThat(derivatives.length).isBetween(n, n * n / 15);
    }

    @Test
    void derivativesByInputsAndByTimeMatchDifferences() {
        String wall = "<der(collector[4].wallTemperature[2])>";
        Transcript run = DISS_LOOP
                .run("setup 0 1000 1e-8\n" + INTO_CLOUD + "save 0\nderivative " + wall
                        + " <dni>\ngetSlope <outletTemperature>\n"
                        + "getReal " + wall + " <outletTemperature>\nsetReal <dni> 151\ngetReal " + wall
                        + "\nrestore 0\nstep 100 0.01\ngetReal <outletTemperature>")
                .clean();
        double[] read = run.values("getReal");
        assertThat(run.values("derivative")[0]).isPositive().isCloseTo(read[2] - read[0], withinPercentage(0.01));
        assertThat(run.values("getSlope")[0]).isCloseTo((read[3] - read[1]) / 0.01, withinPercentage(1));
    }

    @Test
    void aTrialPointOutsideTheSteamTablesIsDiscarded() {
        double[] point = statesInCloud();
        double[] outside = Arrays.stream(point).map(value -> -value).toArray();
        String rates = "getRates " + point.length + "\n";
        Transcript run = DISS_LOOP.exchange(
                "logging 1\n" + INITIALIZE + "continuousMode\n" + states(outside) + rates + states(point) + rates);
        assertThat(run.fault("Discard")).contains("pressure");
        assertThat(run.rows("getRates")).hasSize(1);
        // The standard allows no Discard here.
        DISS_LOOP
                .exchange(INITIALIZE + "continuousMode\n" + states(outside) + "getBoolean <frozen>")
                .clean();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<dni> 0",
                "<dni> 400 <inletFlow> 0.3 <outletPressure> 3e6 <inletEnthalpy> 8e5",
                "<dni> 1050 <outletPressure> 1e7",
                "<dni> 0 <inletFlow> 0 <injectionFlow> 0"
            })
    void startsOffItsDesignPointOrMeetsItAfterTheStart(String inputs) {
        String set = "setReal " + inputs + "\n";
        for (String start : List.of(set + INITIALIZE, INITIALIZE + set)) {
            assertThat(DISS_LOOP.run(start + "step 0 600 3\n" + READ).clean().values("getReal")[0])
                    .isBetween(273.0, 1073.0);
        }
    }

    /** FMIKit's order in co-simulation: the first outputs are read before any input is set. */
    @ParameterizedTest
    @CsvSource({"950, 602.0", "700, 548.8"})
    void fmiKitShowsTheDialogsStartFirstAndIsSteadyFromTheFirstStep(double inDialog, double first) {
        Transcript run = DISS_LOOP.run("setReal <dni> " + inDialog + "\n" + """
                setup 0 100
                enterInitialization
                getReal <outletTemperature>
                setReal <dni> 700
                exitInitialization
                step 0 1
                getReal <outletTemperature>
                setReal <dni> 700
                step 1 99
                getReal <outletTemperature>
                """);
        assertThat(run.clean().values("getReal")).containsExactly(new double[] {first, 548.8, 548.8}, within(0.06));
    }

    /** FMIKit's order in Model Exchange: initialisation ends before any input is set. */
    @ParameterizedTest
    @CsvSource({"950, 602.0, false", "700, 548.8, true"})
    void fmiKitStartsModelExchangeAtTheDialogsStart(double inDialog, double first, boolean steady) {
        Transcript run = DISS_LOOP.exchange("setReal <dni> " + inDialog + "\nsetup 0 100\n" + INITIALIZE + """
                newDiscreteStates
                continuousMode
                setReal <dni> 700
                time 0
                getReal <outletTemperature> <der(collector[4].wallTemperature[2])>
                completeStep
                """);
        double[] read = run.clean().values("getReal");
        assertThat(read[0]).isCloseTo(first, within(0.06));
        assertThat(read[1] > -1e-6).as("the wall does not cool").isEqualTo(steady);
    }

    @Test
    void anEventIsDueOnceACellHasBegunToBoil() {
        String indicators = "getIndicators " + DISS_LOOP.description().getNumberOfEventIndicators() + "\n";
        List<double[]> read = DISS_LOOP
                .exchange("setReal <dni> 0\n" + INITIALIZE + "newDiscreteStates\ncontinuousMode\n" + indicators
                        + "time 1\n" + states(statesInCloud()) + indicators + "eventMode\nnewDiscreteStates\n"
                        + indicators)
                .rows("getIndicators");
        assertThat(read.stream().map(row -> row[row.length - 1] > 0)).containsExactly(true, false, true);
    }

    @Test
    void aBoilingFrontCrossesTheLoopAtLowFlowAlikeInFineAndCoarseSteps() {
        String dawn = "setReal <dni> 0 <inletFlow> 0.1 <injectionFlow> 0\n" + INITIALIZE
                + "getReal <storedMass>\nsetReal <dni> 300\n";
        double[] fine = DISS_LOOP
                .run(dawn + "step 0 1 1800\ngetReal <storedMass>")
                .clean()
                .values("getReal");
        double[] coarse = DISS_LOOP
                .run(dawn + "step 0 1800\ngetReal <storedMass>")
                .clean()
                .values("getReal");
        assertThat(fine[1]).isLessThan(0.3 * fine[0]).isCloseTo(coarse[1], withinPercentage(1));
    }

    @Test
    void aFlowThatJittersAroundZeroMovesNoTemperature() {
        String still = STAGNANT + "<dni> 0\nstep 0 600\n";
        StringBuilder jitter = new StringBuilder(still);
        for (int k = 0; k < 200; k++) {
            jitter.append("setReal <inletFlow> " + (k % 2 == 0 ? "" : "-") + "1e-" + Math.max(6, k + 1));
            jitter.append("\nstep " + (600 + k) + " 1\n");
        }
        assertThat(DISS_LOOP.run(jitter + READ).clean().values("getReal")[0])
                .isCloseTo(DISS_LOOP.run(still + "step 600 1 200\n" + READ).values("getReal")[0], within(0.1));
    }

    @Test
    void stagnationInFullSunSettlesWhereLossesTakeAllTheSunlight() {
        double[] end = DISS_LOOP
                .run(STAGNANT + "<dni> 1000\nstep 0 3600 24\ngetReal <heatLoss> <absorbedPower>")
                .clean()
                .values("getReal");
        assertThat(end[0]).isCloseTo(end[1], withinPercentage(0.1));
    }

    @Test
    void aLongFrostGoesOnWithOneWarning() {
        Transcript run = DISS_LOOP.run(STAGNANT + "<dni> 0 <ambientTemperature> 233\nstep 0 3600 240");
        assertThat(run.lines())
                .filteredOn(line -> !line.matches("\\w+ OK( .*)?"))
                .singleElement()
                .asString()
                .contains("log Warning", "t = ", "frozen");
    }
}
