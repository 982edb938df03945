package org.heliofmu.harness.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.heliofmu.harness.Listener.SILENT;

import java.io.StringWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;
import org.heliofmu.harness.Meter;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.reference.ReferenceRun;
import org.heliofmu.harness.reference.Tube;
import org.heliofmu.harness.reference.Verification;
import org.heliofmu.harness.reference.VerificationReport;
import org.heliofmu.harness.simulate.Scenario;
import org.heliofmu.harness.step.FmuStepper;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pages as a reader meets them. */
class BrowserTest {
    private static final String BLUE = "0,114,178";
    private static final String ORANGE = "213,94,0";
    private static final String GREY = "211,218,225";
    private static final String AREA = "figure .u-over";
    private static final double[] TIMES =
            IntStream.rangeClosed(0, 100).asDoubleStream().toArray();

    @TempDir
    static Path folder;

    private static Browser browser;

    @BeforeEach
    void startOnce() throws Exception {
        if (browser == null) {
            browser = new Browser(folder);
        }
    }

    @AfterEach
    void nothingWentWrong() throws Exception {
        if (browser != null) {
            browser.evaluate("0");
            assertThat(browser.complaints).isEmpty();
        }
    }

    @AfterAll
    static void stop() throws Exception {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void drawsEachKindOfSeriesWhereItsValuesAre() throws Exception {
        double[] ends = {0, 100};
        browser.open(new Page("Kinds")
                .plot(overTime("line")
                        .line("rising", TIMES, TIMES)
                        .band("band", ends, new double[] {80, 80}, new double[] {100, 100}))
                .plot(overTime("steps").steps("held", new double[] {0, 50, 100}, new double[] {0, 10, 10}))
                .plot(new Plot("log", Axis.logarithmic("f", "Hz"), Axis.logarithmic("gain", ""))
                        .line("falling", new double[] {0, 0.01, 100}, new double[] {1, 1e4, 1}))
                .plot(new Plot("poles", Axis.linear("re", ""), Axis.linear("im", ""))
                        .points("zeros", new double[] {3, 0}, new double[] {5, -5})
                        .crosses("poles", new double[] {2, 1, 1}, new double[] {0, 1, -1}))
                .plot(overTime("gap")
                        .line("broken", new double[] {0, 40, 50, 80, 100}, new double[] {1, 1, Double.NaN, 1, Double.NaN
                        })));
        assertThat(List.of(has(0, BLUE, 25, 25), has(0, BLUE, 25, 50), has(0, GREY, 25, 90), has(0, GREY, 25, 70)))
                .containsExactly(true, false, true, false);
        assertThat(List.of(has(1, BLUE, 40, 0), has(1, BLUE, 50, 5), has(1, BLUE, 25, 5)))
                .containsExactly(true, true, false);
        assertThat(List.of(has(2, BLUE, 0, 2), has(2, BLUE, 1, 2))).containsExactly(true, false);
        assertThat(List.of(has(3, ORANGE, 1, 1), has(3, ORANGE, 1, -1), has(3, BLUE, 3, 5), has(3, ORANGE, 1, 0)))
                .containsExactly(true, true, true, false);
        assertThat(List.of(has(4, BLUE, 20, 1), has(4, BLUE, 50, 1), has(4, BLUE, 80, 1)))
                .containsExactly(true, false, true);
    }

    @Test
    void plotsOverTimeZoomTogetherAndReset() throws Exception {
        browser.open(new Page("Zoom")
                .plot(ramp("a"))
                .plot(ramp("b"))
                .heading("Another run")
                .plot(ramp("c")));
        browser.drag(AREA, 0.2, 0.5, 0.4, 0.5);
        for (int figure = 0; figure < 2; figure++) {
            assertThat(view(figure)).containsExactly(new double[] {20, 40}, within(0.5));
            assertThat(shown(figure, "top")).isBetween(40.0, 44.0);
            assertThat(has(figure, BLUE, 30, 30)).isTrue();
        }
        assertThat(view(2)).containsExactly(0, 100);

        browser.mouse("mouseMoved", AREA, 0.5, 0.5, Map.of());
        assertThat(browser.texts("output")).containsExactly("30", "30", "");
        browser.mouse("mouseWheel", AREA, 0.5, 0.5, Map.of("deltaX", 0, "deltaY", 100, "modifiers", 8));
        assertThat(view(1)).containsExactly(new double[] {25, 45}, within(0.5));
        browser.click("#reset", 1);
        assertThat(view(1)).containsExactly(0, 100);

        browser.mouse("mouseWheel", AREA, 0.5, 0.5, Map.of("deltaX", 0, "deltaY", -100, "modifiers", 2));
        assertThat(view(1)).containsExactly(new double[] {11, 89}, within(0.5));
        browser.click(AREA, 2);
        assertThat(view(1)).containsExactly(0, 100);
    }

    @Test
    void aScatterZoomsToABoxHidesASeriesAndATableSorts() throws Exception {
        browser.open(new Page("Sweep")
                .plot(new Plot("p", Axis.linear("x", ""), Axis.linear("y", "")).crosses("runs", TIMES, TIMES))
                .table(new Table("n").row("10").row("").row("-2e1").row("9")));
        browser.drag(AREA, 0.5, 0.25, 0.75, 0.5);
        assertThat(view(0)).containsExactly(new double[] {50, 77.5}, within(1.0));
        assertThat(shown(0, "bottom")).isCloseTo(50, within(1.0));
        assertThat(has(0, BLUE, 60, 60)).isTrue();
        browser.click(".legend li", 1);
        assertThat(has(0, BLUE, 60, 60)).isFalse();
        browser.click("th", 1);
        assertThat(browser.texts("td")).containsExactly("-2e1", "9", "10", "");
    }

    @Test
    void aYearKeepsAOneMinutePeakAndDrawsOnlyWhatIsInView() throws Exception {
        var envelope = new Envelope(1);
        for (int minute = 0; minute <= 525_600; minute++) {
            envelope.add(60.0 * minute, new double[] {minute == 300_001 ? 10 : Math.sin(minute / 229.0)});
        }
        var page = new Page("Year").calendar(LocalDate.of(2001, 1, 1), true);
        double[] times = envelope.times();
        IntStream.range(0, 40).forEach(i -> page.plot(overTime("v" + i).line("v", times, envelope.values(0))));
        browser.open(page);
        assertThat(has(0, BLUE, 60.0 * 300_001, 9.8)).isTrue();
        assertThat(browser.texts("canvas")).hasSizeBetween(6, 14);
        browser.mouse("mouseMoved", AREA, 0.472, 0.5, Map.of());
        assertThat(browser.texts(".position").get(0)).matches("at 2[123] Jun \\d\\d:\\d\\d:00 \\(\\d+ s\\)");

        browser.drag(AREA, 0.5, 0.5, 0.6, 0.5);
        double[] zoomed = view(0);
        browser.evaluate("scrollTo(0, document.body.scrollHeight)");
        browser.awaitPlots();
        assertThat(view(39)).containsExactly(zoomed);

        browser.evaluate("document.querySelector('nav input').focus()");
        browser.call("Input.insertText", Map.of("text", "v17, v23"));
        assertThat(browser.texts("figure:not([hidden]) h4")).containsExactly("v17", "v23");
    }

    @Test
    void awkwardNumbersStillGiveAPlot() throws Exception {
        double[] ends = {0, 100};
        var page = new Page("Awkward");
        double[][] pairs = {{0, 0}, {6e6, 6e6 + 1e-2}, {-1e300, 1e300}, {1e-30, 2e-30}, {300, Math.nextUp(300.0)}};
        Arrays.stream(pairs).forEach(pair -> page.plot(overTime("pair").line("v", ends, pair)));
        page.plot(overTime("nothing").line("empty", new double[0], new double[0]))
                .plot(overTime("no numbers").line("v", ends, new double[] {Double.NaN, Double.POSITIVE_INFINITY}));
        browser.open(page);
        for (int i = 0; i < pairs.length; i++) {
            assertThat(has(i, BLUE, 50, (pairs[i][0] + pairs[i][1]) / 2))
                    .as("pair %d", i)
                    .isTrue();
        }
        assertThat(shown(1, "top") - shown(1, "bottom")).isCloseTo(0.0112, within(1e-6));
    }

    @Test
    void whatAnFmuSaysStaysText() throws Exception {
        String name = "=1+1</script><script>throw 1</script><img src=x onerror='throw 2'>\"&amp;<!--";
        String escaped = StringEscapeUtils.escapeXml10(name);
        Path file = Meter.fmu(
                folder,
                xml -> xml.replace(
                                "modelName=\"Meter\"", "modelName=\"" + escaped + "\" description=\"" + escaped + "\"")
                        .replace("name=\"energy\"", "name=\"" + escaped + "\" description=\"" + escaped + "\"")
                        .replace("unit=\"J\"", "unit=\"" + escaped + "\""),
                Map.of());
        var report = new RunReport(name, SILENT);
        try (Fmu fmu = Fmu.open(file);
                FmuStepper stepper = FmuStepper.of(fmu, report)) {
            report.note(name);
            new Scenario()
                    .set(Map.of("power", "5"))
                    .run(stepper, new StringWriter(), plan -> report.begin(stepper.description(), plan), report);
        }
        browser.open(report.page()
                .madeBy("heliofmu", name)
                .verdict(Tone.BAD, name)
                .setting(name, name)
                .heading(name));

        assertThat(browser.texts("title, h1")).containsOnly("Simulation of " + name);
        for (String place : List.of(
                "h2", "h4", "figcaption p", ".legend li", "td", "dt", "dd", "code", "section > p", ".verdict")) {
            assertThat(browser.texts(place)).as(place).contains(name);
        }
        assertThat(browser.evaluate("document.querySelector('figure').dataset.yTitle")
                        .asText())
                .isEqualTo(name);
        assertThat(browser.texts("img, script:not([type])")).hasSize(1);
        assertThat(has(0, BLUE, 1, 5)).isTrue();
    }

    @Test
    void thePolicyLetsNoOtherScriptRun() throws Exception {
        browser.open(new Page("Policy"));
        browser.evaluate("document.body.appendChild(document.createElement('script')).text = 'document.title = 1'");
        assertThat(browser.texts("title")).containsExactly("Policy");
        assertThat(browser.complaints).singleElement().asString().contains("Content Security Policy");
        browser.complaints.clear();
    }

    @Test
    void aVerificationShowsWhereItLeftTheTube() throws Exception {
        var tube = new Tube(0.05, 0.0);
        var report = new VerificationReport(tube);
        ReferenceRun reference = ReferenceRun.of(Meter.table("time,power,energy 0,1,0 20,1,22 50,1,70 100,1,100"));
        try (Fmu fmu = Fmu.open(Meter.fmu(folder, xml -> xml, Map.of()));
                FmuStepper stepper = FmuStepper.of(fmu, SILENT)) {
            report.run("meter", new Verification(tube, Map.of(), Map.of()), stepper, reference, SILENT);
        }
        browser.open(report.page());
        assertThat(browser.texts(".verdict.bad")).singleElement().asString().endsWith("outside the tube: energy");
        assertThat(browser.texts("tr.bad td")).containsExactly("energy", "400", "50", "50", "70", "J", "5", "1", "50");
        assertThat(List.of(has(0, BLUE, 60, 60), has(0, GREY, 60, 79), has(0, GREY, 60, 86)))
                .containsExactly(true, true, false);
        assertThat(List.of(has(1, ORANGE, 50, -20), has(1, ORANGE, 20, -2), has(1, GREY, 70, 4)))
                .containsExactly(true, false, true);
    }

    private static Plot overTime(String title) {
        return new Plot(title, Axis.time(), Axis.linear(title, ""));
    }

    private static Plot ramp(String title) {
        return overTime(title).line(title, TIMES, TIMES);
    }

    private static double[] view(int figure) throws Exception {
        return new double[] {shown(figure, "from"), shown(figure, "to")};
    }

    private static double shown(int figure, String edge) throws Exception {
        return Double.parseDouble(
                browser.evaluate("document.querySelectorAll('figure')[" + figure + "].dataset." + edge)
                        .asText());
    }

    /** Whether a figure's canvas has the colour within four pixels of a place. On a logarithmic axis give the exponent. */
    private static boolean has(int figure, String colour, double x, double y) throws Exception {
        return browser.evaluate("""
                {
                  const figure = document.querySelectorAll('figure')[%d], {from, to, bottom, top} = figure.dataset;
                  const area = figure.querySelector('.u-over');
                  const across = area.offsetLeft + area.offsetWidth * (%s - from) / (to - from);
                  const down = area.offsetTop + area.offsetHeight * (top - (%s)) / (top - bottom);
                  const {data} = figure.querySelector('canvas').getContext('2d').getImageData(across - 4, down - 4, 9, 9);
                  data.some((_, i) => i %% 4 === 0 && data[i + 3] > 128 && [%s].every((c, k) => Math.abs(data[i + k] - c) < 8));
                }""".formatted(figure, x, y, colour)).asBoolean();
    }
}
