package org.heliofmu.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.heliofmu.builder.CHost.INITIALIZE;
import static org.heliofmu.builder.PackedFmu.BALL;
import static org.heliofmu.builder.PackedFmu.HEATER;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packed FMU under the C host's own solver. As exported, the heater has a time constant of 40 s. */
class ModelExchangeTest {
    private static final PackedFmu RAMP = PackedFmu.named("Ramp");
    private static final String START = INITIALIZE + "newDiscreteStates\ncontinuousMode\n";

    @Test
    void startsSteadyAndFollowsTheExactSolutionWithoutAllocating() {
        Transcript run = HEATER.exchange("logging 1\n" + START + """
                getStates 1
                setReal <power> 200
                integrate 0 0.01 4000 1 0
                getReal <temperature> <time>
                terminate
                getStates 1
                """).clean();
        double end = 330 - 20 / Math.E;
        assertThat(run.values("getStates")).containsExactly(new double[] {310, end}, within(1e-6));
        assertThat(run.values("getReal")).containsExactly(new double[] {end, 40}, within(1e-6));
        assertThat(run.lines()).anyMatch(line -> line.endsWith(" 0 bytes allocated while stepping"));
    }

    @Test
    void ratesOutputsAndDerivativesFollowTheStatesThatAreSet() {
        Transcript run = HEATER.exchange(START + """
                states 350
                getRates 1
                getReal <excess> <der(temperature)>
                derivative <der(temperature)> <temperature>
                getStates 1
                """).clean();
        assertThat(run.values("getRates")).containsExactly(-1);
        assertThat(run.values("getReal")).containsExactly(60, -1);
        assertThat(run.values("derivative")[0]).isCloseTo(-0.025, within(1e-9));
        assertThat(run.values("getStates")).containsExactly(350);
    }

    @Test
    void anEventChangesModesAndStates() {
        Transcript run = BALL.exchange(
                        START + "getNominals 2\nintegrate 0 1e-4 7500 2 1\ngetReal <height>\ngetInteger <bounces>")
                .clean();
        assertThat(run.values("getNominals")).containsExactly(1, 4);
        assertThat(run.values("newDiscreteStates")).containsExactly(0);
        assertThat(run.values("getReal")[0]).isCloseTo(0.25, within(1e-3));
        assertThat(run.values("getInteger")).containsExactly(1);
    }

    @Test
    void modesChangeOnlyInEventModeAndAnIndicatorIsNeverZero() {
        Transcript run = BALL.exchange(START + """
                states 0 -4
                getIndicators 1
                completeStep
                getInteger <bounces>
                eventMode
                newDiscreteStates
                newDiscreteStates
                getInteger <bounces>
                getStates 2
                """).clean();
        assertThat(run.values("getIndicators")[0]).isNegative().isCloseTo(0, within(1e-50));
        assertThat(run.values("getInteger")).containsExactly(0, 1);
        assertThat(run.values("newDiscreteStates")).containsExactly(0, 1, 0);
        assertThat(run.values("getStates")).containsExactly(0, 2);
    }

    @Test
    void aSavedStateRepeatsTheRunAlsoInAnotherProcess() {
        String ahead = "integrate 0.4 1e-3 400 2 1\ngetStates 2\n";
        Transcript run = BALL.exchange(START + "integrate 0 1e-3 400 2 1\nsave 0\nwrite 0 target/ball.state\n" + ahead
                + "restore 0\n" + ahead);
        double[] other = BALL.exchange("read 0 target/ball.state\nrestore 0\n" + ahead)
                .clean()
                .values("getStates");
        assertThat(run.clean().rows("getStates")).containsExactly(other, other);
    }

    @Test
    void acceptsWhatImportersDoBeyondTheStandard() {
        Transcript run =
                HEATER.exchange("time 7\ngetStates 1\n" + INITIALIZE + """
                eventMode
                states 300
                completeStep
                continuousMode
                continuousMode
                setReal <conductance> 20
                setBoolean <enabled> 0
                getRates 1
                getReal <time>
                """).clean();
        assertThat(run.values("getRates")).containsExactly(-0.5);
        assertThat(run.values("getReal")).containsExactly(7);
    }

    @Test
    void aStateCanBeSetByItsReference() {
        Transcript run = HEATER.exchange(START + "setReal <temperature> 350\ngetStates 1\ngetRates 1")
                .clean();
        assertThat(run.values("getStates")).containsExactly(350);
        assertThat(run.values("getRates")).containsExactly(-1);
    }

    @Test
    void aFixedParameterCanBeSetAgainOnlyToItsValue() {
        HEATER.exchange(START + "setReal <capacity> 400\nsetInteger <banks> 1").clean();
        assertThat(HEATER.exchange(START + "setReal <capacity> 401").fault("Error"))
                .contains("capacity cannot be set");
    }

    @Test
    void indicatorsAreOfOrderOneAndKeepTheirSignAndOrder() {
        double[] read = RAMP.exchange(START + "getIndicators 1\nstates 8490\ngetIndicators 1\nstates 8500.5\n"
                        + "getIndicators 1\nstates 1e9\ngetIndicators 1")
                .clean()
                .values("getIndicators");
        assertThat(read).isSorted().containsExactly(new double[] {-2, -1.9, 0.5, 2}, within(1e-3));
    }

    @Test
    void theTimeIsADependencyWhereItCounts() {
        long time = RAMP.variables().indexOf(RAMP.variable("time")) + 1L;
        var structure = RAMP.description().getModelStructure();
        assertThat(structure.getOutputs().getUnknown())
                .filteredOn(output -> output.getDependencies().contains(time))
                .extracting(output ->
                        RAMP.variables().get((int) output.getIndex() - 1).getName())
                .containsExactly("clock");
        assertThat(structure.getDerivatives().getUnknown().get(0).getDependencies())
                .contains(time);
        assertThat(RAMP.exchange(START + "derivative <der(lagging)> <time>")
                        .clean()
                        .values("derivative")[0])
                .isCloseTo(1, within(1e-6));
    }

    @Test
    void justTheStatesThatAnEventMovesSaySo() {
        assertThat(BALL.variable("speed").getReal().isReinit()).isTrue();
        assertThat(BALL.variable("height").getReal().isReinit()).isFalse();
    }

    @Test
    void theDerivativeOfADiscreteOutputIsZero() {
        assertThat(BALL.exchange(START + "derivative <bounces> <height>")
                        .clean()
                        .values("derivative"))
                .containsExactly(0);
    }

    @Test
    void aTrialPointWithoutMeaningIsDiscardedAndTheRunGoesOn() {
        Transcript run = HEATER.exchange("logging 1\n" + START + "states nan\nstates 350\ngetRates 1");
        assertThat(run.fault("Discard")).contains("temperature is NaN");
        assertThat(run.values("getRates")).containsExactly(-1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "getRates 3 | the model has 2 states, not 3",
                "states 1 | the model has 2 states, not 1",
                "getIndicators 0 | the model has 1 event indicators, not 0",
                "time nan | The time is NaN",
                "newDiscreteStates | not allowed in continuous-time mode",
                "step 0 1 | this instance is for Model Exchange, and the function for co-simulation",
                "states 11 0; getRates 2; completeStep | height = 11 m is outside its range"
            })
    void refusesWithAReason(String commands, String reason) {
        assertThat(BALL.exchange(START + commands.replace("; ", "\n")).fault("Error"))
                .contains(reason);
    }
}
