package org.heliofmu.harness.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import org.heliofmu.fmi.loader.FmuLibrary;
import org.heliofmu.harness.Meter;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.fmu.Fmu;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** On the FMU of lag.c, whose error for a tolerance is known. Nothing here depends on a time. */
class EqualErrorTest {
    private static final String INPUTS = "time,on,input 0,1,2 1,0,2 2,0,2";
    private static final double TOLERANCE = 0.01;
    private static final String XML = """
            <fmiModelDescription fmiVersion="2.0" modelName="Lag" guid="{lag}">
              <CoSimulation modelIdentifier="Lag"/>
              <ModelVariables>
                <ScalarVariable name="on" valueReference="0" causality="input" variability="discrete"><Boolean start="false"/></ScalarVariable>
                <ScalarVariable name="input" valueReference="0" causality="input"><Real start="0"/></ScalarVariable>
                <ScalarVariable name="echo" valueReference="1" causality="output"><Real/></ScalarVariable>
                <ScalarVariable name="lagged" valueReference="2" causality="output"><Real/></ScalarVariable>
              </ModelVariables>
              <ModelStructure/>
            </fmiModelDescription>
            """;

    @TempDir
    private Path folder;

    private Fmu lag(double slack, boolean stubborn) throws Exception {
        byte[] library = Meter.compile(folder, "lag.c", "-DSLACK=" + slack, "-DSTUBBORN=" + (stubborn ? 1 : 0));
        return Fmu.open(Meter.zip(
                folder, Map.of("modelDescription.xml", XML.getBytes(UTF_8), FmuLibrary.entryName("Lag"), library)));
    }

    private <T> T against(double slack, boolean stubborn, String inputs, Function<Replay, T> work) throws Exception {
        try (var programs = new Programs();
                Fmu ours = lag(slack, stubborn);
                Fmu theirs = lag(1, false);
                var replay = new Replay(programs, Script.of(Meter.table(inputs), ours, theirs))) {
            return work.apply(replay);
        }
    }

    @Test
    void theHostHoldsEachRowsInputsUntilTheNext() throws Exception {
        double[] results = against(1, false, INPUTS, replay -> replay.results(Replay.OURS, 1e-5));

        double risen = 2 * (1 - Math.exp(-1));
        assertThat(results).containsExactly(new double[] {2, risen, 2, risen * Math.exp(-1)}, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.25, 1, 4})
    void anFmuThatTakesItsToleranceMoreLooselyIsGivenATighterOne(double slack) throws Exception {
        EqualError equal = against(slack, false, INPUTS, replay -> EqualError.find(replay, TOLERANCE));
        assertThat(equal.theirs().tolerance()).isEqualTo(TOLERANCE);
        assertThat(equal.ours().tolerance()).isCloseTo(TOLERANCE / slack, withinPercentage(3));
        assertThat(equal.ours().error()).isCloseTo(equal.theirs().error(), withinPercentage(3));
    }

    @Test
    void oneThatCannotBeMadeAsExactIsNotTimed() {
        assertThatThrownBy(() -> against(1, true, INPUTS, replay -> new Rivalry(replay, TOLERANCE)))
                .isInstanceOf(RunFailedException.class)
                .hasMessageStartingWith("ours does not become as exact as theirs");
    }

    @Test
    void aFailedStepIsReportedWithItsTime() {
        String refused = "time,input 0,1 1,-1 2,0";
        assertThatThrownBy(() -> against(1, false, refused, replay -> new Rivalry(replay, TOLERANCE)))
                .isInstanceOf(RunFailedException.class)
                .hasMessageEndingWith("failed: our FMU stopped at 1 s with a tolerance of 1e-06");
    }
}
