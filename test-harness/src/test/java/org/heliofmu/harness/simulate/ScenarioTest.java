package org.heliofmu.harness.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.heliofmu.harness.Meter.table;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Meter;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.step.FmuStepper;
import org.heliofmu.harness.table.TableSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioTest {
    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();
    private UnaryOperator<String> editXml = xml -> xml;

    @Test
    void takesItsTimesFromTheFmuAndUnitsFromTheUser() throws Exception {
        assertThat(run(new Scenario().set(Map.of("power", "2kW", "gain", "50%"))))
                .containsExactly("time,power,on,energy,steps", "0,2000,1,0,0", "1,2000,1,1000,1", "2,2000,1,2000,2");
    }

    @Test
    void holdsInputsAndAppliesEachChangeAtItsOwnTime() throws Exception {
        var scenario = new Scenario()
                .input(table("time,power,on 4,1,true 15,7,1 15,2,1 20,3,TRUE 22,3,false 25,9,1"), Map.of());
        assertThat(run(scenario.step(10.0))).endsWith("0,1,1,0,0", "10,1,1,10,1", "20,3,1,25,3", "25,9,1,31,5");
        assertThat(run(scenario.start(16.0).stop(21.0))).endsWith("16,2,1,0,0", "21,3,1,11,2");
    }

    @Test
    void settingsAndColumnsWinOverAParameterFile() throws Exception {
        var scenario = new Scenario().parameters(model -> Map.of("power", "5", "gain", "2"));
        assertThat(run(scenario)).endsWith("2,5,1,20,2");
        assertThat(run(scenario.set(Map.of("gain", "3")))).endsWith("2,5,1,30,2");
        assertThat(run(scenario.set(Map.of()).input(table("time,power 0,1 2,1"), Map.of())))
                .endsWith("2,1,1,4,2");
    }

    @Test
    void takesAUnitInAnyLetterCaseUnlessThatWouldBeAGuess() throws Exception {
        assertThat(run(new Scenario().input(table("TIME,POWER[KW] 0,2 1,2"), Map.of())))
                .endsWith("1,2000,1,2000,1");
        assertThatThrownBy(() -> run(new Scenario().set(Map.of("power", "1mw"))))
                .hasMessageContaining("letter case counts");
    }

    @Test
    void decimalStepsMeetDecimalRows() throws Exception {
        var scenario = new Scenario()
                .input(table("time,power 0,0 0.3,1 0.7,1"), Map.of())
                .step(0.1);
        List<String> rows = run(scenario);
        assertThat(rows).hasSize(9).contains("0.3,1,1,0,3");
        assertThat(rows.get(8)).startsWith("0.7,").endsWith(",7");
    }

    @Test
    void aResultReplaysAsInput() throws Exception {
        List<String> first = run(new Scenario().input(table("time,power 0,1 2,5 4,0"), Map.of()));
        assertThat(run(new Scenario().input(table(String.join(" ", first)), Map.of())))
                .isEqualTo(first);
        assertThat(notes).containsExactly("t.csv drives power in W", "t.csv drives power in W, on");
    }

    @Test
    void takesAUnitFromANameButNoStatistic() throws Exception {
        var scenario = new Scenario().input(table("time,power_std,Power_kW_Avg 0,9,1 1,9,1"), Map.of());
        assertThat(run(scenario)).last().asString().startsWith("1,1000,");
        assertThat(notes).contains("t.csv drives power from 'Power_kW_Avg' in kW");
    }

    @Test
    void aMarkForAMissingValueIsNamedOrElseBridged() throws Exception {
        TableSource marked = table("time,power 0,5 1,-9999 2,7");
        assertThatThrownBy(() -> run(new Scenario().input(marked, Map.of())))
                .hasMessageContainingAll("line 3", "--missing=-9999");
        assertThat(run(new Scenario()
                        .input(marked.withMarks(List.of(-9999.0)), Map.of())
                        .step(1.0)))
                .anyMatch(row -> row.startsWith("1,5,"));
    }

    @Test
    void mapsColumnsAndTellsOfTheRest() throws Exception {
        var scenario = new Scenario().input(table("t,P,onn 0,1,x 1,2,x"), Map.of("time", "t[min]", "power", "P[kW]"));
        assertThat(run(scenario.step(60.0))).endsWith("60,2000,1,60000,1");
        assertThat(notes)
                .containsExactly(
                        "t.csv drives power from 'P' in kW", "t.csv: columns not used: 'onn' (did you mean on?)");
    }

    @Test
    void givesEqualStepsToAnFmuThatNeedsThem() throws Exception {
        editXml = xml -> xml.replace("StepSize=\"true\"", "StepSize=\"false\"");
        assertThat(run(new Scenario()
                        .input(table("time,power 0,1 15,2 35,2"), Map.of())
                        .step(10.0)))
                .endsWith("20,2,1,20,2", "30,2,1,40,3");
    }

    @Test
    void stopsWhereTheFmuEndsTheRun() throws Exception {
        assertThat(run(new Scenario().set(Map.of("power", "1")).stop(5000.0).step(600.0)))
                .endsWith("1000,1,1,1000,2");
        assertThat(notes).containsExactly("Meter ended the run at 1000 s");
    }

    @Test
    void aFailureCarriesTheFmusOwnReason() {
        assertThatThrownBy(() -> run(new Scenario().input(table("time,power 0,1 2,13 5,1"), Map.of())))
                .isInstanceOf(RunFailedException.class)
                .hasMessage("Meter failed after 2 s (fmi2DoStep returned error): power is 13, fault #1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            time,power 0,1 9,-1 | gain=1      | time=time     | line 3, column 'power': power = -1 W is outside its range, 0 to 5000 W
            time,on 0,0.5       | gain=1      | time=time     | must be a whole number
            time,power[K] 0,1   | gain=1      | time=time     | power is in W, and K measures something else
            time,pwer 0,1       | gain=1      | time=time     | 'pwer' (did you mean power?)
            time,watts 0,1      | gain=1      | power=wats    | no column 'wats'; did you mean 'watts'?
            time,watts 0,1      | gain=1      | powr=watts    | no input 'powr'; did you mean 'power'?
            time,power 0,1      | gian=1      | time=time     | did you mean 'gain'?
            time,power 0,1      | gain=NaN    | time=time     | gain = 'NaN' is not a number
            time,power 0,1      | gain=1,5    | time=time     | gain = '1,5' is not a number
            time,power 0,1      | energy=1    | time=time     | computed by the model
            time,power 0,1      | power=1     | time=time     | both by --set and by a column
            """)
    void refusesBadInputBeforeTheRun(String rows, String setting, String column, String message) {
        assertThatThrownBy(() ->
                        run(new Scenario().input(table(rows), pair(column)).set(pair(setting))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"-1, 1, in that order", "1, 0, must be positive", "1, 1e-300, too short"})
    void refusesTimesThatMakeNoRun(double stop, double step, String message) {
        assertThatThrownBy(() -> run(new Scenario().stop(stop).step(step))).hasMessageContaining(message);
    }

    private List<String> run(Scenario scenario) throws Exception {
        var csv = new StringWriter();
        try (Fmu fmu = Fmu.open(Meter.fmu(folder, editXml, Map.of()));
                FmuStepper stepper = FmuStepper.of(fmu, notes::add)) {
            scenario.run(stepper, csv, notes::add);
        }
        return csv.toString().lines().toList();
    }

    private static Map<String, String> pair(String text) {
        return Map.of(text.split("=")[0], text.split("=")[1]);
    }
}
