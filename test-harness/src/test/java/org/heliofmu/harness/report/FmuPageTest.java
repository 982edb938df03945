package org.heliofmu.harness.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.heliofmu.builder.ExportRequest;
import org.heliofmu.builder.describe.PreparedModel;
import org.heliofmu.builder.pack.FlowSheets;
import org.heliofmu.builder.pack.FmuContents;
import org.heliofmu.description.DocumentationPage;
import org.heliofmu.description.FlowSheet;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.Wiring;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.model.Diagram;
import org.heliofmu.model.Settings;
import org.heliofmu.plants.RankinePlant;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The page inside an FMU, as a browser lays it out. */
@Tag("full")
class FmuPageTest {
    /** Names each pair of stretches that run along each other, and each that runs through a box or off the sheet. */
    private static final String CLASHES = """
            [...document.querySelectorAll('svg')].flatMap((svg, sheet) => {
              const stretches = [...svg.querySelectorAll('polyline')].flatMap((line, arrow) =>
                [...line.points].slice(1).map((to, i) => {
                  const from = line.points[i];
                  return {arrow, x: [from.x, to.x].sort((a, b) => a - b), y: [from.y, to.y].sort((a, b) => a - b)};
                }));
              const shared = (a, b) => Math.min(a[1], b[1]) - Math.max(a[0], b[0]);
              const along = (a, b, u, v) => a[v][0] === a[v][1] && b[v][0] === b[v][1]
                && Math.abs(a[v][0] - b[v][0]) < 6 && shared(a[u], b[u]) >= 0;
              const boxes = [...svg.querySelectorAll('rect[rx]')].map(box => box.getBBox());
              const view = svg.viewBox.baseVal;
              return stretches.flatMap(a => [
                ...stretches.filter(b => a.arrow < b.arrow && (along(a, b, 'x', 'y') || along(a, b, 'y', 'x')))
                  .map(b => 'lies on ' + b.arrow),
                ...boxes.filter(box => shared(a.x, [box.x + 1, box.x + box.width - 1]) >= 0
                  && shared(a.y, [box.y + 1, box.y + box.height - 1]) >= 0).map(box => 'crosses a box'),
                ...(a.x[0] < 0 || a.y[0] < 0 || a.x[1] > view.width || a.y[1] > view.height ? ['leaves the sheet'] : [])
              ].map(fault => `sheet ${sheet}: arrow ${a.arrow} ${fault}`));
            })""";

    private static final String OVERHANG =
            "document.documentElement.scrollWidth - document.documentElement.clientWidth";

    @TempDir
    static Path folder;

    private static Browser browser;
    private static PreparedModel plant;
    private static String plantsPage;

    @BeforeAll
    static void start() throws Exception {
        browser = new Browser(folder);
        plant = PreparedModel.of(ExportRequest.of(RankinePlant.class));
        plantsPage = new String(
                new FmuContents(Map.of(), Map.of(), List.of()).of(plant).get("documentation/index.html"), UTF_8);
    }

    @AfterAll
    static void stop() throws Exception {
        if (browser != null) {
            browser.close();
        }
    }

    private static void open(String html, int width) throws Exception {
        browser.resize(width, 800);
        // The browser takes the request for the icon for a fault.
        String alone = html.replace("src=\"../model.png\"", "");
        browser.open(Files.writeString(Files.createTempFile(folder, "page", ".html"), alone));
    }

    private static List<String> clashes(List<String> drawings) throws Exception {
        open("<!DOCTYPE html>" + String.join("", drawings), 1200);
        List<String> found = new ArrayList<>();
        browser.evaluate(CLASHES).forEach(clash -> found.add(clash.asText()));
        return found;
    }

    private static Diagram unplaced(Diagram diagram) {
        UnaryOperator<Diagram.Place> freed = place -> new Diagram.Place(place.name());
        return new Diagram(
                diagram.places().stream().map(freed).toList(),
                diagram.arrows().stream()
                        .map(one -> new Diagram.Arrow(freed.apply(one.from()), freed.apply(one.to()), one.carrier()))
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {320, 800})
    void nothingScrollsSideways(int width) throws Exception {
        open(plantsPage, width);
        assertThat(browser.evaluate(OVERHANG).asInt()).isZero();
        assertThat(browser.evaluate("[...document.querySelectorAll('pre, table, td, svg')]"
                                + ".filter(one => one.scrollWidth > one.clientWidth + 1).length")
                        .asInt())
                .isZero();
    }

    @Test
    void theContentsLeadToEverySection() throws Exception {
        open(plantsPage, 390);
        assertThat(browser.texts("nav a"))
                .startsWith("What to connect", "What can be left", "How to import", "Flow diagram")
                .isEqualTo(browser.texts("h2"));
        assertThat(browser.evaluate("[...document.querySelectorAll('nav a')].every(link =>"
                                + " document.querySelector(link.hash + ' h2').textContent === link.textContent)")
                        .asBoolean())
                .isTrue();
        browser.click("nav li:nth-child(3) a", 1);
        assertThat(browser.evaluate("document.querySelector('#how-to-import h2').getBoundingClientRect().top")
                        .asDouble())
                .isBetween(-1.0, 50.0);
    }

    @Test
    void aUsersLongWordsAndMarkupStayTextWithinAPhonesWidth() throws Exception {
        String text = "<img src=x onerror=alert(1)></table></svg>{{name}}" + "w".repeat(200);
        var box = new FlowSheet.Box(text, 0, 0);
        var page = new DocumentationPage(
                ModelDescription.of(plant.description()),
                new FlowSheet(List.of(box), List.of()),
                List.of(text),
                List.of(text),
                List.of(text),
                List.of(new DocumentationPage.ThirdParty(text, text, "licence.txt")),
                new Wiring(Set.of(), List.of(new Wiring.Loop(text, List.of("oilFlow"))), false));
        open(page.html(), 320);
        assertThat(browser.complaints).isEmpty();
        assertThat(browser.texts("#assumptions li, #sources li, svg text")).containsExactly(text, text, text);
        assertThat(browser.texts("#what-can-be-left tbody th")).containsExactly("Loop " + text);
        assertThat(browser.evaluate(OVERHANG).asInt()).isZero();
    }

    @Test
    void noArrowOfAShippedModelLiesOnAnother() throws Exception {
        List<String> drawings = ModelChoice.all(ModelChoice.names()).stream()
                .map(model -> model.entry().assemble(Settings.NONE).model().diagram())
                .filter(diagram -> !diagram.places().isEmpty())
                .map(diagram -> FlowSheets.of(diagram).svg())
                .toList();
        assertThat(drawings).hasSizeGreaterThan(5);
        assertThat(clashes(drawings)).isEmpty();
    }

    /** Among them are opposite and repeated arrows, those of a box to itself, and more than the usual spaces take. */
    @Test
    void noArrowOfARandomDiagramLiesOnAnotherOnAGridOrOffIt() throws Exception {
        var random = new Random(1);
        List<String> drawings = new ArrayList<>();
        for (int count = 1; count <= 60; count += 5) {
            List<String> cells =
                    new ArrayList<>(List.of("a", "pump", "boiler", "turbine", "condenser", "x1", ".", ".", "."));
            List<String> names = List.copyOf(cells.subList(0, 6));
            Collections.shuffle(cells, random);
            Diagram diagram = Diagram.of(
                    String.join(" ", cells.subList(0, 3)),
                    String.join(" ", cells.subList(3, 6)),
                    String.join(" ", cells.subList(6, 9)));
            for (int i = 0; i < count; i++) {
                diagram = diagram.water(names.get(random.nextInt(6)) + " " + names.get(random.nextInt(6)));
            }
            drawings.add(FlowSheets.of(diagram).svg());
            drawings.add(FlowSheets.of(unplaced(diagram)).svg());
        }
        assertThat(clashes(drawings)).isEmpty();
    }

    @Test
    void arrowsThatLieOnEachOtherOrOnABoxAreFound() throws Exception {
        assertThat(clashes(List.of("""
                <svg viewBox="0 0 99 99"><rect rx="5" x="40" y="40" width="20" height="20"/>
                <polyline points="0,9 50,9"/><polyline points="50,11 0,11"/><polyline points="25,0 25,50 100,50"/></svg>""")))
                .containsExactly(
                        "sheet 0: arrow 0 lies on 1",
                        "sheet 0: arrow 2 crosses a box",
                        "sheet 0: arrow 2 leaves the sheet");
    }
}
