package org.heliofmu.harness.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.heliofmu.harness.Meter.table;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Meter;
import org.heliofmu.harness.calibrate.Search.Method;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.simulate.Moment;
import org.heliofmu.harness.ssp.ParameterSet;
import org.heliofmu.harness.step.StepperPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files and options, on a foreign FMU whose energy is the integral of gain times power. */
class CalibrationTest {
    private static final DataFile PLAIN = new DataFile(table("time,power,energy 0,1,0 1,2,3 3,2,15"));

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();
    private UnaryOperator<String> editXml = xml -> xml;

    @Test
    void countsOnlyWhatIsInTheWindowSettledAndThere() throws Exception {
        var file = new DataFile(
                table("t,P,E 0,9,77 1,1,77 2,1,77 3,2,0.0045 4,2, 5,2,NaN 6,2,-9999 7,0,0.0285 8,0,#N/A 9,0,77"),
                Moment.of(1.5),
                Moment.of(8));
        Fit fit = fit(calibration -> calibration
                .data(List.of(file), Map.of("time", "t", "power", "P"))
                .measure(List.of("energy=E[kJ]"), Map.of())
                .missing(List.of(-9999.0))
                .settle(1));
        assertThat(fit.estimates().get(0).value()).isCloseTo(3, within(1e-6));
        assertThat(fit.statistics().size()).isEqualTo(2);
        assertThat(notes).contains("t.csv has no column for these inputs, which keep their start values: 'on'");
        assertThat(FitPage.of(fit).html()).contains("fitted model", "File 1, fitted: t.csv");
    }

    @Test
    void placesAWindowByTheFilesOwnDates() throws Exception {
        var file = new DataFile(
                table("time,power,energy 2024-05-18T00:00:01,1,77 2024-05-18T00:00:03,1,0 2024-05-18T00:00:05,1,6"),
                Moment.parse("2024-05-18T00:00:03"),
                null);
        Fit fit = fit(calibration -> calibration.data(List.of(file), Map.of()));
        assertThat(fit.comparisons().get(0).times()).containsExactly(3, 5);
    }

    @Test
    void validationFilesDoNotMoveTheFitAndMayFail() throws Exception {
        Fit fit = fit(calibration -> calibration.validate(List.of(
                new DataFile(table("time,power,energy 0,1,2 1,1,5")),
                new DataFile(table("time,power,energy 0,13,0 1,1,5")))));
        assertThat(fit.estimates().get(0).value()).isCloseTo(3, within(1e-6));
        assertThat(fit.comparisons().get(1).traces().get(0).meanError()).isCloseTo(-2, within(1e-5));
        assertThat(fit.succeeded()).isFalse();
        assertThat(fit.warnings()).anyMatch(warning -> warning.startsWith("The fitted model fails on t.csv"));
        assertThat(FitTables.inModelUnits(fit).errors().get(3)).contains("validation", "failed");
        assertThat(FitPage.of(fit).html()).contains("File 3, for validation");
    }

    @Test
    void readsAnFmuOfEqualStepsBetweenThem() throws Exception {
        editXml = xml -> xml.replace("StepSize=\"true\"", "StepSize=\"false\"");
        var file = new DataFile(table("time,power,energy 0,2,0 0.5,2,3 2.25,2,13.5"));
        Fit fit = fit(calibration -> calibration.data(List.of(file), Map.of()));
        assertThat(fit.comparisons().get(0).traces().get(0).largestError()).isLessThan(1e-5);
    }

    @Test
    void theParameterFileHoldsWhatWasHeldAndNamesItsData() throws Exception {
        Calibration calibration = Curve.calibration(Curve.measured(9, t -> 6e5 * t), "c=1bar..")
                .parameters(Map.of("a", "7", "c", "2e5"))
                .set(Map.of("a", "2"));
        Fit fit = Curve.fit(calibration, (t, a, b, c) -> a * c * t);
        assertThat(fit.estimates().get(0).unknown())
                .extracting(Unknown::low, Unknown::high, Unknown::start)
                .containsExactly(1e5, 1e6, 2e5);
        ParameterSet set = ParameterSet.read(
                Files.writeString(folder.resolve("fit.ssv"), fit.parameterSet().toXml()));
        assertThat(Double.parseDouble(set.settingsFor(Curve.MODEL).get("c"))).isCloseTo(3e5, within(0.1));
        assertThat(set.settingsFor(Curve.MODEL)).containsEntry("a", "2").hasSize(2);
        assertThat(set.description()).contains("Fitted: c.", "Fitted on m.csv from 0 s to 1 s", "Held, not fitted: a.");
    }

    @Test
    void aWindowFollowsTheNameUnlessItIsPartOfIt() throws Exception {
        Path odd = Files.writeString(folder.resolve("site@2.csv"), "time\n0\n");
        assertThat(DataFile.parse(odd.toString()).from()).isNull();
        assertThat(DataFile.parse(odd + "@2h..").from()).isEqualTo(Moment.of(7200));
        assertThat(DataFile.path(odd + "@..5")).isEqualTo(odd);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            gian       | energy     | did you mean 'gain'?
            energy     | energy     | energy cannot be fitted: it cannot be set
            on         | energy     | on cannot be fitted: it is not a real number
            gain=2     | energy     | '2' is not a range like 0.5..2
            gain=1...2 | energy     | is not a range
            gain=3..2  | energy     | leave nothing to fit
            power=6..7kW | energy   | power = 6000 W is outside its range
            power=..6kW | energy    | power = 6000 W is outside its range
            power      | energy     | power is given both by --fit and by a column of t.csv
            gain gain  | energy     | gain is fitted twice
            gain       | enrgy      | did you mean 'energy'?
            gain       | power      | power cannot be compared with measurements
            gain       | energy=E   | t.csv has no column 'E'
            gain       | energy=energy[K] | column 'energy'
            """)
    void namesWhatIsWrong(String unknowns, String sensor, String message) {
        assertThatThrownBy(() -> fit(c -> c.fit(List.of(unknowns.split(" "))).measure(List.of(sensor), Map.of())))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void doesNotTakeASpreadsheetsDatesForSeconds() {
        List<DataFile> days =
                List.of(new DataFile(table("time,power,energy 45429.5,1,0 45429.501,1,173 45429.502,1,345")));
        assertThatThrownBy(() -> fit(c -> c.data(days, Map.of()))).hasMessageContaining("a spreadsheet's dates");
        // With a unit they are read, though the meter does not run for so long.
        assertThatThrownBy(() -> fit(c -> c.data(days, Map.of("time", "time[d]"))))
                .hasMessageContaining("ended the run at 3925108800 s");
    }

    @Test
    void refusesAFitWithNothingToGoBy() {
        assertThatThrownBy(() -> fit(c -> c.settle(4))).hasMessageContaining("t.csv has no measurement between 4 s");
        assertThatThrownBy(() -> fit(c -> c.settle(3))).hasMessageContaining("more measurements than parameters");
        assertThatThrownBy(() -> fit(c -> c.validate(List.of(new DataFile(PLAIN.table(), Moment.of(5), null)))))
                .hasMessageContaining("the window of t.csv is empty: its rows go from 0 s to 3 s");
        assertThatThrownBy(() -> fit(c -> c.data(List.of(new DataFile(table("time,energy 0,0 1,x"))), Map.of())))
                .hasMessageContaining("t.csv, line 3, column 'energy'");
        assertThatThrownBy(() -> fit(c -> c.measure(List.of(), Map.of("energy", "0"))))
                .hasMessageContaining("must be positive");
        assertThatThrownBy(() -> fit(c -> c, new Search(Method.GLOBAL, 1, 0, 1, 1)))
                .hasMessageContaining("needs both bounds of gain");
        assertThatThrownBy(() -> fit(c -> c, new Search(Method.PARETO_OF_OUTPUTS, 1, 0, 1, 1)))
                .hasMessageContaining("two or more measured variables");
    }

    private Fit fit(UnaryOperator<Calibration> choices) throws Exception {
        return fit(choices, Search.LOCAL);
    }

    private Fit fit(UnaryOperator<Calibration> choices, Search search) throws Exception {
        try (Fmu fmu = Fmu.open(Meter.fmu(folder, editXml, Map.of()));
                StepperPool pool = StepperPool.of(fmu, 2)) {
            Calibration calibration =
                    new Calibration(fmu.description()).fit(List.of("gain")).data(List.of(PLAIN), Map.of());
            return choices.apply(calibration).run(pool, search, notes::add);
        }
    }
}
