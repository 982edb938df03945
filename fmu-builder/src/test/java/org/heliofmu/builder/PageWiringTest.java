package org.heliofmu.builder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.heliofmu.builder.describe.PreparedModel;
import org.heliofmu.builder.pack.FmuContents;
import org.heliofmu.plants.GridArea;
import org.heliofmu.plants.RankinePlant;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** What the page inside an FMU says of wiring and importing it. */
class PageWiringTest {
    private static Document page(PreparedModel model) throws Exception {
        byte[] html = new FmuContents(Map.of(), Map.of(), List.of()).of(model).get("documentation/index.html");
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new ByteArrayInputStream(html));
    }

    private static List<String> texts(Document page, String path) throws Exception {
        var nodes = (NodeList) XPathFactory.newInstance().newXPath().evaluate(path, page, XPathConstants.NODESET);
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < nodes.getLength(); i++) {
            texts.add(nodes.item(i).getTextContent());
        }
        return texts;
    }

    private static List<String> group(Document page, String section, String title) throws Exception {
        return texts(page, "//section[@id='" + section + "']//tbody[tr/th='" + title + "']/tr/td[1]");
    }

    @Test
    void aPlantsInputsAreSortedByWhatItsUserDoesWithThem() throws Exception {
        PreparedModel plant =
                PreparedModel.of(ExportRequest.of(RankinePlant.class).withSettings(Map.of("analysisPoints", "true")));
        Document page = page(plant);
        assertThat(texts(page, "//h2")).startsWith("What to connect", "What can be left", "How to import");
        assertThat(group(page, "what-to-connect", "Weather"))
                .containsExactlyInAnyOrder("dni", "incidenceAngle", "ambientTemperature", "windSpeed");
        assertThat(group(page, "what-to-connect", "Grid"))
                .containsExactly("gridFrequency", "powerSetpoint", "trip", "breakerOpen");
        assertThat(group(page, "what-to-connect", "Process")).containsExactly("coolantTemperature");
        assertThat(texts(page, "//section[@id='what-can-be-left']/table[1]//td[1]"))
                .containsExactly("focus", "circulationPumpSpeed", "preheaterOpening");
        assertThat(group(page, "what-can-be-left", "Loop oilFlow"))
                .containsExactly("oilFlowManual", "oilFlow", "oilFlowOffset", "oilFlowCommand");
        assertThat(texts(page, "//section[starts-with(@id, 'what-')]//td[1]"))
                .filteredOn(name -> !name.endsWith("Command"))
                .containsExactlyInAnyOrderElementsOf(plant.variables().stream()
                        .filter(ShownVariable::isInput)
                        .map(ShownVariable::name)
                        .toList());

        String importing = texts(page, "//section[@id='how-to-import']").get(0);
        assertThat(plant.description().getDefaultExperiment().getTolerance()).isEqualTo(1e-5);
        assertThat(importing).contains("tolerance of 1e-5, which", "--tolerance=1e-5 ", "Simulink has not been tried");
        assertThat(texts(page, "//dt[.='Proposed tolerance']/following-sibling::dd[1]"))
                .containsExactly("1e-5");
        assertThat(texts(page, "//section[@id='how-to-import']/h3"))
                .containsExactly("OpenModelica", "OMSimulator", "Simulink", "FMPy", "PyFMI");
    }

    @Test
    void chosenPortsAreAllToBeConnected() throws Exception {
        Document page = page(PreparedModel.of(
                ExportRequest.of(RankinePlant.class).withPorts(new Ports(List.of("dni", "focus"), null))));
        assertThat(texts(page, "//section[@id='what-to-connect']//td[1]")).containsExactly("dni", "focus");
        assertThat(texts(page, "//h2")).doesNotContain("What can be left");
    }

    @Test
    void theVariantForOpenModelicaTellsOfItsOwnImport() throws Exception {
        Document page = page(PreparedModel.of(ExportRequest.of(GridArea.class).asOpenModelicaVariant()));
        assertThat(texts(page, "//pre")).singleElement().asString().contains("importFMU(\"GridArea.fmu\")");
    }
}
