package org.heliofmu.harness.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.heliofmu.harness.Listener.SILENT;
import static org.heliofmu.harness.report.ToyPages.day;
import static org.heliofmu.harness.report.ToyPages.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heliofmu.harness.Meter;
import org.heliofmu.harness.calibrate.Calibration;
import org.heliofmu.harness.calibrate.DataFile;
import org.heliofmu.harness.calibrate.FitPage;
import org.heliofmu.harness.calibrate.Search;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.report.Tab.Key;
import org.heliofmu.harness.step.StepperPool;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a reader must be able to find on a page, in any browser. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class Reading {
    private static final String BLUE = "0,114,178";
    private static final String ORANGE = "213,94,0";
    private static final String AMBER = "176,112,0";
    private static final String RED = "179,38,30";
    private static final String FIGURE = "document.querySelector('#chosen')";

    private Tab tab;

    abstract Tab start(Path folder) throws Exception;

    @BeforeAll
    void startOnce(@TempDir Path folder) throws Exception {
        tab = start(folder);
    }

    @BeforeEach
    void atADesk() throws Exception {
        tab.resize(1280, 900);
    }

    @AfterEach
    void nothingWentWrong() throws Exception {
        tab.evaluate("0");
        assertThat(tab.complaints).isEmpty();
    }

    @AfterAll
    void stop() throws Exception {
        if (tab != null) {
            tab.close();
        }
    }

    @Test
    void aRunOpensWithItsWarningsEnergyPeakAndStarts() throws Exception {
        tab.open(run(day(3600, Map.of("leak", "2"))));
        assertThat(tab.texts(".verdict")).containsExactly("""
                3 warnings
                1. At about 01:00: drum.flooded: The drum has run over
                2. At about 09:00: drum.dry: The drum has run dry
                3. At about 09:00: oil.hot""");
        assertThat(tab.texts(".key dd:not(:empty)"))
                .containsExactly(
                        "12.500 MWh",
                        "10.100 MWh",
                        "after 2.400 MWh of own use",
                        "2000 kW",
                        "at 14:10",
                        "1",
                        "on line by 06:40");
        assertThat(tab.evaluate("document.querySelector('.key').getBoundingClientRect().bottom")
                        .asDouble())
                .isLessThan(400);
        choose("netPower");
        assertThat(List.of(has(AMBER, 3600, 1000), has(AMBER, 32_400, 400), has(AMBER, 7200, 1000)))
                .containsExactly(true, true, false);
    }

    @Test
    void pointingFindsAPeakAmongManyValues() throws Exception {
        tab.open(run(day(10, Map.of())));
        choose("netPower");
        point(ToyPlant.PEAK + 200, 1960);
        assertThat(tab.texts("#chosen output, #chosen .position"))
                .containsExactly("1900", "at 17 May 2012 14:10:00 (51000 s)");
    }

    @Test
    void theFilterNarrowsAndSaysWhenNothingMatches() throws Exception {
        tab.open(run(day(3600, Map.of())));
        assertThat(filtered("electricalPower")).containsExactly("electricalPower");
        assertThat(filtered("power")).hasSize(5);
        assertThat(filtered("net power")).containsExactly("netPower");
        assertThat(filtered("peak")).isEmpty();
        assertThat(tab.texts("nav b")).containsExactly("No match");
        assertThat(tab.texts("section:not([hidden]) h3:not([hidden])")).isEmpty();
    }

    @Test
    void theKeyboardZoomsReadsHidesAndSorts() throws Exception {
        double[] x = {0, 10, 20, 30, 40};
        tab.open(new Page("Keys")
                .plot(new Plot("p", Axis.time(), Axis.linear("", "")).line("v", x, new double[] {1, 2, 9, 4, 5}))
                .table(new Table("n").row("10").row("9")));
        tab.evaluate("document.querySelector('figure').id = 'chosen'");
        tab.evaluate("document.querySelector('h4').focus()");
        press(Key.TAB, Key.RIGHT, Key.RIGHT);
        assertThat(tab.texts("output, .position")).containsExactly("2", "at 10 s");
        press(Key.PAGE_UP, Key.PLUS);
        assertThat(tab.texts("output")).containsExactly("9");
        assertThat(tab.evaluate(FIGURE + ".dataset.from").asText()).isEqualTo("10");
        press(Key.ESCAPE, Key.END);
        assertThat(tab.texts("output")).containsExactly("5");
        assertThat(has(BLUE, 30, 4)).isTrue();
        press(Key.TAB, Key.ENTER);
        assertThat(tab.texts(".legend .hidden")).containsExactly("v");
        press(Key.TAB, Key.ENTER);
        assertThat(tab.texts("td")).containsExactly("9", "10");
        press(Key.ENTER, Key.ENTER);
        assertThat(tab.texts("td")).containsExactly("10", "9");
    }

    @ParameterizedTest
    @ValueSource(ints = {1280, 360})
    void labelsFitAndThePageDoesNotScrollSideways(int width) throws Exception {
        tab.resize(width, 900);
        tab.open(run(day(3600, Map.of())));
        choose("netPower");
        JsonNode labels = tab.evaluate("""
                new Promise(done => {
                  const canvas = %s.querySelector('canvas'), pen = canvas.getContext('2d'), seen = [];
                  pen.fillText = (text, x, y) => {
                    const half = pen.measureText(text).width / 2;
                    if (pen.textAlign === 'center' && /\\d/.test(text)) {
                      seen.push({text, y, left: x - half, right: x + half, edge: canvas.width});
                    }
                  };
                  %<s.querySelector('.legend li').click();
                  requestAnimationFrame(() => done(seen));
                })""".formatted(FIGURE));
        assertThat(labels.findValuesAsText("text")).contains("17 May 2012", "18 May 2012");
        for (JsonNode label : labels) {
            assertThat(label.get("right").asDouble())
                    .isLessThanOrEqualTo(label.get("edge").asDouble());
            for (JsonNode other : labels) {
                double left = other.get("left").asDouble();
                assertThat(other.get("y").equals(label.get("y"))
                                && left > label.get("left").asDouble()
                                && left < label.get("right").asDouble())
                        .as("%s lies on %s", other, label)
                        .isFalse();
            }
        }
        assertThat(tab.evaluate("document.documentElement.scrollWidth").asInt()).isLessThanOrEqualTo(width);
    }

    @Test
    void twoRunsLieOverEachOtherWithTheirDifference() throws Exception {
        tab.open(TruthTest.compared(ToyPages.csv(day(600, Map.of())), "2"));
        choose("netPower");
        assertThat(List.of(has(BLUE, 36_000, 1900), has(ORANGE, 36_000, 900))).containsOnly(true);
        tab.evaluate(FIGURE + ".nextElementSibling.id = 'next'");
        assertThat(tab.texts("#next figcaption p")).containsExactly("This run less the earlier");
        point(36_000, 1400);
        assertThat(tab.texts("#chosen output, #next output")).containsExactly("1900", "900", "1000");
    }

    @Test
    void aSweepCountsAndMarksItsWarningsAndNamesAPoint() throws Exception {
        tab.open(ToyPages.sweep("size=1..4:4", "leak=0,2,3"));
        assertThat(tab.texts(".verdict.good")).isEmpty();
        assertThat(tab.texts(".verdict").get(0)).isEqualTo("12 runs, of which 4 failed and 4 finished with warnings");
        assertThat(tab.texts(".verdict").get(1)).contains("8 runs: drum.dry: The drum has run dry");
        assertThat(tab.texts("section:last-of-type tr.warning td:first-child")).containsExactly("2", "5", "8", "11");
        choose("electricalPower:max over leak");
        double bottom = tab.evaluate("+" + FIGURE + ".dataset.bottom").asDouble();
        assertThat(List.of(has(AMBER, 2, 3000), has(AMBER, 0, 3000), has(RED, 3, bottom + 50)))
                .containsExactly(true, false, true);
        point(2, 3000);
        assertThat(tab.texts("#chosen .position")).containsExactly("run 8: size = 3, leak = 2; 3 warnings");
        tab.evaluate(FIGURE + ".querySelector('.chart').focus()");
        press(Key.PAGE_UP);
        assertThat(tab.texts("#chosen .position")).containsExactly("run 10: size = 4, leak = 0");
    }

    @Test
    void aLargeSweepShowsEveryFailedRunAndSortsToTheTrueBest() throws Exception {
        // The sizes differ only beyond the digits that are shown.
        tab.open(ToyPages.sweep("leak=0..2.1:42", "size=1..1.000001:50"));
        assertThat(tab.texts("section:nth-of-type(2) tr.bad td:last-child"))
                .hasSize(100)
                .allMatch(reason -> reason.startsWith("Toy failed: the drum has burst"));
        tab.evaluate("document.querySelector('section:last-of-type input').focus()");
        tab.type("burst");
        assertThat(tab.texts("section:last-of-type [role=status]")).containsExactly("100 of 2100 rows");

        tab.open(ToyPages.sweep("size=1..1.000001:2100"));
        tab.evaluate("document.querySelectorAll('section:last-of-type th button')[2].focus()");
        press(Key.ENTER, Key.ENTER);
        assertThat(tab.texts("section:last-of-type tr:first-child td:first-child"))
                .containsExactly("2100");
        tab.evaluate("document.querySelector('.tools button').focus()");
        press(Key.ENTER);
        assertThat(tab.texts("section:last-of-type td:first-child"))
                .hasSize(2100)
                .endsWith("1");
    }

    @Test
    void aFitIsGreenOnlyIfItPredicts() throws Exception {
        tab.open(fit(t -> String.valueOf(2 * t)));
        assertThat(tab.texts(".verdict.good")).singleElement().asString().startsWith("Converged");
        tab.open(fit(t -> String.valueOf(1.2 * t)));
        assertThat(tab.texts(".verdict.good")).isEmpty();
        assertThat(tab.texts(".verdict").get(0))
                .startsWith("The prediction of energy failed on t.csv: its RMS error is 46.3 J, against ")
                .endsWith("in the fit, and worse than the 11.6 J before the fit.");
    }

    @Test
    void aGapIsDrawnAsAGapButASparseSensorAsALine() throws Exception {
        tab.open(fit(t -> t > 40 && t < 60 || t % 5 != 0 ? "" : String.valueOf(4 * t)));
        tab.evaluate("document.querySelector('section:last-of-type h4').textContent = 'predicted'");
        choose("predicted");
        assertThat(List.of(has(BLUE, 22.5, 90), has(BLUE, 50, 200), has(BLUE, 77.5, 310)))
                .containsExactly(true, false, true);
        point(50, 350);
        assertThat(tab.texts("#chosen output").get(0)).isEmpty();
    }

    @Test
    void polesAndQuantitiesSortByValue() throws Exception {
        var table = new Table("pole");
        List.of("-0.5+-2i", "failed", "-10", "", "1e-3", "-2e-5+-1i", "-0.25").forEach(table::row);
        tab.open(new Page("Poles").table(table));
        tab.evaluate("document.querySelector('th button').focus()");
        press(Key.ENTER);
        assertThat(tab.texts("td")).containsExactly("-10", "-0.5+-2i", "-0.25", "-2e-5+-1i", "1e-3", "failed", "");
    }

    /** The meter's gain is fitted to about 2, and then predicts these measurements. */
    private Page fit(IntFunction<String> measured) throws Exception {
        Path folder = Files.createTempDirectory(tab.folder, "fit");
        try (Fmu fmu = Fmu.open(Meter.fmu(folder, xml -> xml, Map.of()));
                StepperPool pool = StepperPool.of(fmu, 1)) {
            return FitPage.of(new Calibration(fmu.description())
                    .fit(List.of("gain"))
                    .data(List.of(file(t -> String.valueOf(2 * t + (t % 2 - 0.5)))), Map.of())
                    .validate(List.of(file(measured)))
                    .run(pool, Search.LOCAL, SILENT));
        }
    }

    private static DataFile file(IntFunction<String> energy) {
        return new DataFile(Meter.table(IntStream.rangeClosed(0, 100)
                .mapToObj(t -> t + ",1," + energy.apply(t))
                .collect(Collectors.joining(" ", "time,power,energy ", ""))));
    }

    private void press(Key... keys) throws Exception {
        for (Key key : keys) {
            tab.press(key);
        }
    }

    private List<String> filtered(String words) throws Exception {
        tab.evaluate("(input => input.focus() ?? input.select())(document.querySelector('nav input'))");
        tab.type(words);
        return tab.texts("figure:not([hidden]) h4");
    }

    /** Brings the first plot of this title into view. */
    private void choose(String title) throws Exception {
        tab.evaluate("[...document.querySelectorAll('h4')].find(h => h.textContent === '" + title
                + "').closest('figure').id = 'chosen'");
        tab.evaluate(FIGURE + ".scrollIntoView({block: 'center'})");
        tab.awaitPlots();
        tab.settle();
    }

    /** The place of a value on the chosen plot's canvas. */
    private static String place(double x, double y) {
        return """
                (({from, to, bottom, top}, area) => [
                  Math.round(area.offsetLeft + area.offsetWidth * (%s - from) / (to - from)),
                  Math.round(area.offsetTop + area.offsetHeight * (top - (%s)) / (top - bottom)),
                ])(%s.dataset, %<s.querySelector('.u-over'))""".formatted(x, y, FIGURE);
    }

    private void point(double x, double y) throws Exception {
        JsonNode canvas = tab.evaluate(FIGURE + ".querySelector('canvas').getBoundingClientRect().toJSON()");
        JsonNode at = tab.evaluate(place(x, y));
        tab.moveMouse(
                canvas.get("x").asInt() + at.get(0).asInt(),
                canvas.get("y").asInt() + at.get(1).asInt());
    }

    /** Whether the chosen plot has the colour within five pixels of a place. */
    private boolean has(String colour, double x, double y) throws Exception {
        return tab.evaluate("""
                (([across, down]) => %s.querySelector('canvas').getContext('2d').getImageData(across - 5, down - 5, 11, 11)
                  .data.some((_, i, data) => i %% 4 === 0 && data[i + 3] > 80
                    && [%s].every((c, k) => Math.abs(data[i + k] - c) < 12)))(%s)""".formatted(FIGURE, colour, place(x, y))).asBoolean();
    }
}
