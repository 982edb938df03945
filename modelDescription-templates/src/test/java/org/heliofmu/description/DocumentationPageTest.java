package org.heliofmu.description;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class DocumentationPageTest {
    private static final String MARKUP = "<script>a && \"b\"</script> {{name}} $1 \\ é";

    private static String page(String variables) throws IOException {
        String xml = "<fmiModelDescription fmiVersion='2.0' modelName='M' guid='g'><CoSimulation modelIdentifier='M'/>"
                + "<ModelVariables>" + variables + "</ModelVariables><ModelStructure/></fmiModelDescription>";
        ModelDescription model = ModelDescription.read(new ByteArrayInputStream(xml.getBytes(UTF_8)), "test");
        var first = new FlowSheet.Box(MARKUP, 0, 0);
        var second = new FlowSheet.Box("second", 1, 1);
        var sheet = new FlowSheet(List.of(first, second), List.of(new FlowSheet.Arrow(first, second, MARKUP, MARKUP)));
        return new DocumentationPage(model, sheet, List.of(MARKUP), List.of("bell\007"), List.of("win64"), List.of())
                .html();
    }

    private static String parameter(String name, String description, String attributes) {
        return "<ScalarVariable name='" + name + "' valueReference='0' causality='parameter' variability='fixed'"
                + " description='" + description + "'><Real " + attributes + "/></ScalarVariable>";
    }

    @Test
    void usersTextStaysText() throws Exception {
        Document page = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(
                        page(parameter("p", "&lt;script/>", "start='1'")).getBytes(UTF_8)));
        assertThat(page.getElementsByTagName("script").getLength()).isZero();
        assertThat(page.getDocumentElement().getTextContent()).contains(MARKUP, "<script/>");
        assertThat(page.getElementsByTagName("text").item(0).getTextContent()).isEqualTo(MARKUP);
    }

    @Test
    void boxesWithoutPlacesAreLaidOutAlongTheirArrowsAndApart() {
        List<FlowSheet.Box> boxes = Stream.of("pump", "boiler", "turbine", "bypass", "condenser")
                .map(name -> new FlowSheet.Box(name, -1, -1))
                .toList();
        List<FlowSheet.Arrow> arrows = Stream.of("01", "12", "13", "24", "34", "40")
                .map(ends -> new FlowSheet.Arrow(
                        boxes.get(ends.charAt(0) - '0'), boxes.get(ends.charAt(1) - '0'), "water", "blue"))
                .toList();
        var sheet = new FlowSheet(boxes, arrows);
        Placement placed = LayeredLayout.of(sheet, 1);
        int[] tops = placed.boxes().stream().mapToInt(Placement.Area::y).toArray();
        assertThat(tops).isSorted();
        assertThat(Math.abs(placed.boxes().get(2).x() - placed.boxes().get(3).x()))
                .isGreaterThan(placed.boxes().get(3).width());
        int[] route = Tracks.routes(sheet, placed).orElseThrow().get(0);
        assertThat(placed.boxes().get(0).distance(route[0], route[1])).isZero();
        assertThat(placed.boxes().get(1).distance(route[route.length - 2], route[route.length - 1]))
                .isZero();
    }

    @Test
    void aGridIsKeptAndOppositeArrowsRunStraightSideBySide() {
        var left = new FlowSheet.Box("left", 0, 0);
        var right = new FlowSheet.Box("right", 0, 1);
        var there = new FlowSheet.Arrow(left, right, "steam", "red");
        var back = new FlowSheet.Arrow(right, left, "water", "blue");
        var sheet = new FlowSheet(List.of(left, right), List.of(there, back));
        List<int[]> routes = Tracks.routes(sheet, GridLayout.of(sheet, 1)).orElseThrow();
        int y = routes.get(1)[1];
        assertThat(routes).containsExactly(new int[] {72, 40, 120, 40}, new int[] {120, y, 72, y});
        assertThat(y).isIn(32, 48);
    }

    @Test
    void likeElementsOfAnArrayShareARow() throws IOException {
        String page = page(parameter("a[1].b[1]", "Same", "start='6e6' min='0'")
                + parameter("a[1].b[2]", "Same", "start='6e6' min='0'")
                + parameter("a[2].b[1]", "Other", "start='0.30000000000000004' min='-1' max='1'")
                + parameter("a[3].b[1]", "Same", "start='6e6' min='0'")
                + parameter("a[3].b[2]", "Same", "start='6e6' min='0'")
                + parameter("c[1]", "", "start='1'")
                + parameter("c[2]", "", "start='2.5e-7'"));
        assertThat(page.lines()
                        .filter(line -> line.startsWith("<tr><td>"))
                        .map(row -> row.replaceAll("(</?t[dr]>)+", "|")))
                .containsExactly(
                        "|a[1; 3].b[1..2]|6e6|≥ 0|Same|", "|a[2].b[1]|0.3|-1 to 1|Other|", "|c[1..2]|1, 2.5e-7|");
    }
}
