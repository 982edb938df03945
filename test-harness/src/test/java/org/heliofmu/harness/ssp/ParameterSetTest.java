package org.heliofmu.harness.ssp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Meter;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.simulate.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterSetTest {
    @TempDir
    Path folder;

    @Test
    void whatIsWrittenReadsBack() throws Exception {
        ModelDescription model = block();
        Map<String, String> values = Map.of(
                "x", "0.30000000000000004", "count", "-3", "on", "true", "mode", "high", "label", "<a & \"b\">\n\tü");
        assertThat(read(ParameterSet.of("set", model, Setting.parse(model, values))
                                .toXml())
                        .settingsFor(model))
                .isEqualTo(values);
    }

    @Test
    void keepsItsDescription() throws Exception {
        String origin = "Fitted to <a & b>.csv";
        assertThat(read(new ParameterSet("set", List.of()).describedAs(origin).toXml())
                        .description())
                .isEqualTo(origin);
    }

    @Test
    void definesTheUnitsThatItWrites() throws Exception {
        ModelDescription grid = ModelChoice.named("GridArea").describe();
        String xml = ParameterSet.of("set", grid, Setting.parse(grid, Map.of("ratedPower", "3MW")))
                .toXml();
        assertThat(xml).contains("<ssv:Real value=\"3000000\" unit=\"W\"/>", "<ssc:BaseUnit kg=\"1\" m=\"2\" s=\"-3\"");
    }

    @Test
    void convertsByTheFilesOwnUnits() throws Exception {
        ParameterSet set = read("""
                <ParameterSet version="1.0" name="s">
                  <Parameters><Parameter name="temperature"><Real value="10" unit="odd"/></Parameter></Parameters>
                  <Units><Unit name="odd"><BaseUnit K="1" factor="2" offset="250"/></Unit></Units>
                </ParameterSet>""");
        assertThat(set.settingsFor(block())).containsExactly(Map.entry("temperature", "270"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <!DOCTYPE a [<!ENTITY e 'x'>]><a/>   | a DOCTYPE is not allowed
            <SystemStructureDescription/>        | not a ParameterSet
            <ParameterSet version='3.0'/>        | version '3.0' is not known
            <ParameterSet><Parameters><Parameter name='x'/></Parameters></ParameterSet> | must hold one value
            <ParameterSet><Parameters><Parameter name='x'><Real value='INF'/></Parameter></Parameters></ParameterSet> | not a finite number
            <ParameterSet><Parameters><Parameter name='lable'><String value=''/></Parameter></Parameters></ParameterSet> | did you mean 'label'?
            """)
    void namesWhatIsWrong(String xml, String message) {
        assertThatThrownBy(() -> read(xml).settingsFor(block()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("set.ssv, line 1", message);
    }

    private ParameterSet read(String xml) throws IOException {
        return ParameterSet.read(Files.writeString(folder.resolve("set.ssv"), xml));
    }

    private static ModelDescription block() throws Exception {
        try (InputStream in = Files.newInputStream(Meter.resource("block.xml"))) {
            return ModelDescription.read(in, "block.xml");
        }
    }
}
