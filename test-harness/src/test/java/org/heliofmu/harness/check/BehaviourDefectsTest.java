package org.heliofmu.harness.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.heliofmu.harness.check.DescriptionDefectsTest.expect;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import org.heliofmu.harness.Meter;
import org.heliofmu.harness.check.finding.Outcome;
import org.heliofmu.harness.check.finding.Rule;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Defects planted in the code of a sound FMU; tank.c has them by name. */
class BehaviourDefectsTest {
    private static final Duration AMPLE = Duration.ofSeconds(60);

    @TempDir
    Path folder;

    @Test
    void theSoundFmuPassesEveryTrialEvenIfItPrints() throws Exception {
        Report report = tank("prints").check(AMPLE);
        assertThat(report.findings()).isEmpty();
        assertThat(report.skipped()).isEmpty();
        assertThat(report.checks())
                .extracting(Outcome::name)
                .contains("model exchange: directional derivatives", "co-simulation: serialising the state");
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            CS | crashes         | CALL_SEQUENCE          | died (SIGSEGV) in or after fmi2DoStep
            CS | wrongStart      | START                  | starts at 3.0, but the XML says 2.0
            CS | sharedState     | INSTANCES              | beside another instance
            CS | partialRestore  | SAVED_STATE            | after fmi2SetFMUstate
            ME | wrongSlope      | DIRECTIONAL_DERIVATIVE | is 1, but differences give 0.5
            ME | endlessEvent    | MODEL_EQUATIONS        | fmi2NewDiscreteStates
            """)
    void findsADefectInBehaviour(String kind, String defect, Rule rule, String words) throws Exception {
        expect(tank(defect).only(kind).check(AMPLE), rule, words);
    }

    @Tag("full")
    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            CS | noInstance      | CALL_SEQUENCE          | gave no instance
            CS | cannotStep      | CALL_SEQUENCE          | fmi2DoStep returned fmi2Error at 0 s: the pump
            CS | exits           | CALL_SEQUENCE          | died (exit status 0) in or after fmi2Terminate
            CS | fatal           | STATUS                 | fmi2Fatal
            CS | nanOutput       | STATUS                 | 'outflow' is NaN at 4 s
            CS | silentError     | STATUS                 | without logging why
            CS | drifts          | VARIABILITY            | was fixed at 2.0
            CS | outOfRange      | LIMITS                 | outside its range
            CS | ignoresInputs   | GET_AND_SET            | 'inflow' was set to
            CS | chatters        | LOGGING                | with logging off
            CS | unknownCategory | LOGGING                | fmi2SetDebugLogging returned fmi2Error
            CS | anyGuid         | INSTANCES              | accepts any GUID
            CS | anyReference    | VALUE_REFERENCE        | returned fmi2OK
            CS | idleReset       | RESET                  | after fmi2Reset
            CS | danglingHandle  | SAVED_STATE            | NULL
            ME | emptyBytes      | SERIALIZED_STATE       | restoring from bytes
            CS | ignoresStop     | STOP_TIME              | returned fmi2OK
            CS | equalSteps      | VARIABLE_STEP          | steps must be 1 s
            CS | ignoresStep     | VARIABLE_STEP          | the same for steps three times as long
            CS | wrongEnvironment| LOGGING                | componentEnvironment
            CS | noCategory      | LOGGING                | NULL for the category
            CS | resetKeepsArea  | RESET                  | after other parameters and fmi2Reset
            CS | sharedArea      | INSTANCES              | once another instance has other parameters
            CS | ignoresArea     | GET_AND_SET            | 'tank.area' was set to 2.02
            ME | staleOutput     | MODEL_EQUATIONS        | keeps its old value
            CS | ignoresSlope    | INPUT_DERIVATIVES      | not to their derivatives
            CS | noOutputSlope   | OUTPUT_DERIVATIVES     | 'outflow'
            CS | ignoresSeed     | DIRECTIONAL_DERIVATIVE | twice the seed
            ME | wrongRate       | MODEL_EQUATIONS        | element 1 of fmi2GetDerivatives
            ME | nanIndicator    | MODEL_EQUATIONS        | not finite
            ME | zeroNominal     | MODEL_EQUATIONS        | not positive
            """)
    void findsEachOtherDefect(String kind, String defect, Rule rule, String words) throws Exception {
        findsADefectInBehaviour(kind, defect, rule, words);
    }

    /** Stored FMUs have these, and must still pass. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            fixedState      | CALL_SEQUENCE    | for the state 'level[1]' in continuous-time mode
            spills          | REINIT           | level[1]
            discardsBoolean | GET_AND_SET      | fmi2GetBoolean returns fmi2Discard
            hugeIndicator   | EVENT_INDICATORS | 5000
            usesTime        | DEPENDENCIES     | 'outflow' changes with 'time'
            """)
    @Tag("full")
    void onlyWarnsOfWhatFewImportersNeed(String defect, Rule rule, String words) throws Exception {
        Report report = tank(defect).only("ME").check(AMPLE);
        expect(report, rule, words);
        assertThat(report.passed()).isTrue();
    }

    @Test
    void aStateThatSaysItJumpsMay() throws Exception {
        Tank tank = tank("spills").only("ME").edit("nominal=\"1\"", "$0 reinit=\"true\"");
        assertThat(tank.check(AMPLE).findings()).isEmpty();
    }

    @Test
    void endsAHangAndLeavesNoProcessBehind() throws Exception {
        Report report = tank("hangs").only("CS").check(Duration.ofSeconds(4));
        expect(report, Rule.CALL_SEQUENCE, "time limit of 4 s ran out in or after fmi2DoStep");
        assertThat(report.skipped()).isNotEmpty();
        assertThat(ProcessHandle.current().children()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"ME, 4", "ME, ''", "CS, 4"})
    void findsAnUndeclaredDependency(String kind, String list) throws Exception {
        Report report = tank("").only(kind).edit("\"2 4\"", "\"" + list + "\"").check(AMPLE);
        expect(report, Rule.DEPENDENCIES, "'outflow' changes with 'inflow'");
    }

    /** As the standard's Reference FMUs have. */
    @Test
    void aSolverWithAFixedStepOfItsOwnPasses() throws Exception {
        Report report = tank("internalStep").only("CS").check(AMPLE);
        expect(report, Rule.VARIABLE_STEP, "a step of its own");
        assertThat(report.passed()).isTrue();
    }

    @Test
    void findsAMissingFunctionAndAWrongVersion() throws Exception {
        Tank tank = tank("").only("CS");
        tank.entries.put(Tank.LIBRARY, Meter.compile(folder, "tank.c", "-DVERSION=\"1.0\"", "-Dfmi2CancelStep=cancel"));
        Report report = tank.check(AMPLE);
        expect(report, Rule.SYMBOLS, "fmi2CancelStep");
        expect(report, Rule.VERSION, "'1.0'");
    }

    @Test
    void findsALibraryThatDoesNotLoad() throws Exception {
        Tank tank = tank("").only("CS");
        tank.entries.put(Tank.LIBRARY, Arrays.copyOf(tank.entries.get(Tank.LIBRARY), 40));
        expect(tank.check(AMPLE), Rule.IMPLEMENTATION, "cannot be loaded");
    }

    @Test
    void saysWhatItCouldNotTry() throws Exception {
        Report discarding = tank("discards").only("CS").check(AMPLE);
        assertThat(discarding.passed()).isTrue();
        assertThat(ReportFormat.text(discarding)).contains("not tried", "fmi2Discard");

        Tank foreign = tank("");
        foreign.entries.put("binaries/win32/tank.dll", foreign.entries.remove(Tank.LIBRARY));
        assertThat(ReportFormat.text(foreign.check(AMPLE))).contains("because there is no library for");
    }

    @Test
    @Tag("full")
    void givesAnFmuOfOneInstanceAProcessForEachTrial() throws Exception {
        Tank tank = tank("sharedState")
                .only("CS")
                .edit(
                        "(<CoSimulation modelIdentifier=\"tank\").*",
                        "$1 canBeInstantiatedOnlyOncePerProcess=\"true\"/>");
        assertThat(tank.check(AMPLE).findings()).isEmpty();
    }

    private Tank tank(String defect) throws Exception {
        return new Tank(folder).edit("tank:", "tank:" + defect);
    }
}
