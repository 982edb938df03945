package org.heliofmu.harness.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.heliofmu.harness.Listener.SILENT;
import static org.heliofmu.harness.report.RunReportTest.text;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.description.ScalarVariable.Variability;
import org.heliofmu.description.fmi2.FmiModelDescription;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.simulate.Experiment;
import org.heliofmu.harness.simulate.Plan;
import org.heliofmu.harness.table.Epoch;
import org.heliofmu.harness.table.Rows;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** A made-up plant that takes in 96 + 4 MW, makes 30 MW, loses 60 MW and stores 9 MW, so that 1 MW is missing. */
class EnergyReportTest {
    private static final Epoch TYPICAL = new Epoch(LocalDate.of(2022, 1, 1), null, true);

    /** In MWh, by the time in hours. */
    private final Map<String, DoubleUnaryOperator> outputs = new LinkedHashMap<>();

    EnergyReportTest() {
        plant("");
    }

    @Test
    void showsTheBalanceAndItsGapWithoutACalendar() {
        assertThat(text(run(null, 5, 105, 50).page()))
                .contains("in|Heat absorbed|9600|96.00|", "in|Auxiliary electricity|400|4.00|", "All in|10000|100.00|")
                .contains("out|Gross electricity|3000|30.00|", "out|Lost to the surroundings|6000|60.00|")
                .contains("out|Rise of stored energy|900|9.00|", "Gap of the balance|100|1|", "Net electricity|2600|")
                .doesNotContain("by month", "Dispatch", "defocus");
    }

    @Test
    void dividesTheLossesAndKeepsDumpedLightOutOfTheBalance() {
        outputs.put("rejectedEnergy", h -> 50 * h);
        outputs.put("fieldLostEnergy", h -> 7 * h);
        outputs.put("dumpedEnergy", h -> 20 * h);
        assertThat(text(run(null, 0, 100, 50).page()))
                .contains("condenser|5000|", "Lost by the field|700|", "Other losses|300|3.00|the rest of lostEnergy|")
                .contains("never absorbed|2000|20.00|", "Gap of the balance|100|1|");
    }

    @Test
    void aStoreThatEmptiesIsASource() {
        outputs.put("absorbedEnergy", h -> 0);
        outputs.put("storedEnergy", h -> 1e5 - 86 * h);
        assertThat(text(run(null, 0, 10, 1).page()))
                .contains("in|Fall of stored energy|860.00|95.56|", "Gross electricity|300.00|33.33|");
    }

    @Test
    void monthsAreDifferencesOfTotalsAndSayWhenTheyArePartial() {
        outputs.put("fieldEnergy", h -> h * h / 100);
        assertThat(text(run(TYPICAL, 29 * 24, 60.5 * 24, 12).page()))
                .contains("Jan|2|691|1440|1248|part of the month|Feb|28|14515|20160|17472|Mar|1.5|1032|1080|936|part")
                .contains("Whole run|31.5|16239|22680|19656|", "too coarse for a map")
                .doesNotContain("interpolated", "by day and hour");
    }

    @Test
    void aStepAcrossTheEndOfAMonthIsDividedAndMarked() {
        assertThat(text(run(TYPICAL, 0, 90 * 24, 59 * 24).page()))
                .contains("Jan|31|22320|19344|interpolated|Feb|28|20160|17472|interpolated|Mar|31|22320|19344|Whole");
    }

    @Test
    void onlyARealCalendarGainsALeapDay() {
        assertThat(text(run(TYPICAL, 0, 800 * 24, 24).page())).contains("|Feb, year 3|28|");
        assertThat(text(run(new Epoch(LocalDate.of(2023, 12, 30), null, false), -24, 70 * 24, 24)
                        .page()))
                .contains("|Dec 2023|3|", "|Feb 2024|29|");
    }

    @Test
    void mapsEachHourByItsMeanPower() {
        // 30 MW from 06:00 to 18:00, and so 26 MW net: the class from 25 to 30, which is the brightest.
        outputs.put("electricalEnergy", h -> 30 * (12 * Math.floor(h / 24) + Math.max(0, Math.min(12, h % 24 - 6))));
        String html = run(TYPICAL, 3.5, 80, 0.25).page().html();
        assertThat(html)
                .containsPattern("d=\"M0 6h1V18h-1zM1 6h1V18h-1zM2 6h1V18h-1zM3 6h1V8h-1z\"[^>]*fill=\"#fde725\"")
                .containsPattern("d=\"M0 3h1V6h-1zM0 18h1V24h-1zM1 0h1V6h-1z[^>]*fill=\"#000000\"")
                .doesNotContain("Storage level");
    }

    @Test
    void mapsTheLevelBetweenCoarseRows() {
        outputs.put("storageLevel", h -> h / 100);
        Page page = run(TYPICAL, 0, 72, 3).page();
        assertThat(text(page)).contains("Storage level by day and hour", "show that step's mean power");
        assertThat(page.html()).contains("d=\"M0 0h1V10h-1z\"", "d=\"M0 20h1V24h-1zM1 0h1V6h-1z\"");
    }

    @Test
    void eachPlantOfASystemHasItsOwnBalanceAndHalfAPlantHasNone() {
        outputs.remove("lostEnergy");
        assertThat(text(run(null, 0, 1, 1).page())).doesNotContain("Where the energy went", "Inputs and outputs");
        plant("<a>.");
        plant("b.c.");
        outputs.put("b.c.electricalEnergy", h -> 31 * h);
        assertThat(text(run(null, 0, 100, 100).page()))
                .containsSubsequence("went: &#60;a&#62;|", "electricity|3000|", "went: b.c|", "electricity|3100|")
                .doesNotContain("went|");
    }

    @Test
    void aFailedRunKeepsItsPageEvenWithTotalsThatAreNoNumbers() {
        outputs.put("electricalEnergy", h -> h < 90 ? h : Double.NaN);
        assertThat(text(run(TYPICAL, 0, 96, 1).pageOfFailure(new RunFailedException("no more"))))
                .contains("energies end at the last row before the failure", "Gap of the balance|NaN|");
    }

    private void plant(String prefix) {
        Map.of("absorbed", 96, "auxiliary", 4, "electrical", 30, "lost", 60, "stored", 9)
                .forEach((name, power) -> outputs.put(prefix + name + "Energy", h -> 500 + power * h));
    }

    /** The times are in hours. */
    private RunReport run(@Nullable Epoch epoch, double start, double stop, double step) {
        List<ScalarVariable> variables =
                outputs.keySet().stream().sorted().map(EnergyReportTest::output).toList();
        var header = new FmiModelDescription();
        header.setModelName("plant");
        header.setGuid("");
        var experiment = new Experiment(3600 * start, 3600 * stop, 3600 * step, OptionalDouble.empty());
        var report = new RunReport("plant", SILENT);
        Rows rows = report.begin(
                ModelDescription.of(header, variables), new Plan(experiment, List.of(), () -> null, epoch));
        for (double hours = start; hours < stop + step; hours += step) {
            double h = Math.min(hours, stop);
            rows.add(
                    3600 * h,
                    variables.stream()
                            .mapToDouble(v -> outputs.get(v.name()).applyAsDouble(h)
                                    * (v.unit().isEmpty() ? 1 : 3.6e9))
                            .toArray());
        }
        return report;
    }

    private static ScalarVariable output(String name) {
        String unit = name.endsWith("Energy") ? "J" : "";
        double any = Double.POSITIVE_INFINITY;
        return new ScalarVariable(
                name,
                0,
                "",
                Type.REAL,
                Causality.OUTPUT,
                Variability.CONTINUOUS,
                unit,
                false,
                -any,
                any,
                1,
                null,
                Map.of());
    }
}
