package org.heliofmu.description;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NotDirectoryException;
import org.heliofmu.description.ScalarVariable.Causality;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelDescriptionTest {
    @Test
    void namesAWrongEncodingAndTheLimitOfElements() {
        byte[] latin = "<?xml version='1.0' encoding='UTF-8'?><fmiModelDescription a='\u00b0'/>".getBytes(ISO_8859_1);
        assertThatThrownBy(() -> DescriptionXml.read(new ByteArrayInputStream(latin), "x"))
                .hasMessageContaining("UTF-8");
        byte[] crowd = ("<r>" + "<a/>".repeat(SafeXml.MAX_ELEMENTS) + "</r>").getBytes(UTF_8);
        assertThatThrownBy(() -> DescriptionXml.read(new ByteArrayInputStream(crowd), "x"))
                .hasMessageContaining("limit of 1000000 elements");
        assertThat(Reasons.of(new IOException(new NotDirectoryException("x")).getCause()))
                .isEqualTo("not directory");
    }

    private static final String XML = """
            <?xml version="1.0" encoding="UTF-8"?>
            <fmiModelDescription fmiVersion="2.0" modelName="Kettle" guid="{1}">
              <CoSimulation modelIdentifier="Kettle"/>
              <UnitDefinitions><Unit name="K"><BaseUnit K="1"/><DisplayUnit name="degRk" factor="1.8"/></Unit>
              </UnitDefinitions>
              <TypeDefinitions>
                <SimpleType name="T"><Real unit="K" min="0" max="900" nominal="300"/></SimpleType>
                <SimpleType name="Lid"><Enumeration><Item name="open" value="1"/></Enumeration></SimpleType>
              </TypeDefinitions>
              <ModelVariables>
                <ScalarVariable name="t" valueReference="4294967294" causality="input" description="&lt;é&#10;&quot;">
                  <Real declaredType="T" max="400" start="290"/></ScalarVariable>
                <ScalarVariable name="rise" valueReference="1"><Real unit="K" relativeQuantity="true"/></ScalarVariable>
                <ScalarVariable name="lid" valueReference="1" causality="calculatedParameter" variability="fixed">
                  <Enumeration declaredType="Lid"/></ScalarVariable>
              </ModelVariables>
              <ModelStructure/>
            </fmiModelDescription>
            """;

    @Test
    void resolvesDeclaredTypes() throws IOException {
        ModelDescription description = read(XML);
        ScalarVariable t = description.variables(Causality.INPUT).get(0);
        assertThat(new double[] {t.min(), t.max(), t.nominal()}).containsExactly(0, 400, 300);
        assertThat(t.unit()).isEqualTo("K");
        assertThat(Integer.toUnsignedLong(t.valueReference())).isEqualTo(4294967294L);
        assertThat(description.variable("lid").orElseThrow().items()).containsEntry("open", 1);
        assertThat(description.coSimulation()).isPresent();
        assertThat(description.modelExchange()).isEmpty();
    }

    @Test
    void writesWhatItReadsAndKeepsTextAsText() throws IOException {
        byte[] written = DescriptionXml.write(read(XML).xml());
        ModelDescription again = read(new String(written, UTF_8));
        assertThat(written[0]).isEqualTo((byte) '<');
        assertThat(again.variables()).isEqualTo(read(XML).variables());
        assertThat(DescriptionXml.write(again.xml())).isEqualTo(written);
    }

    @Test
    void refusesToWriteAnInvalidDescription() throws IOException {
        var xml = read(XML).xml();
        xml.setModelStructure(null);
        assertThatThrownBy(() -> DescriptionXml.write(xml)).hasMessageContaining("ModelStructure");
    }

    @Test
    void passesOverUnknownElementsThatValidationReports() throws IOException {
        String odd = XML.replace("<ModelStructure/>", "<Extra/><ModelStructure/>");
        assertThat(read(odd).variables()).hasSize(3);
        assertThat(DescriptionXml.validate(stream(XML), "x")).isEmpty();
        assertThat(DescriptionXml.validate(stream(odd), "x").get(0)).contains("x, line 17", "Extra");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <fmiModelDescription | <!DOCTYPE a [<!ENTITY e "e">]><fmiModelDescription | line 2: a DOCTYPE
            start="290"          | start="warm"                                      | line 12: a number
            </TypeDefinitions>   | </Types>                                          | line 9
            fmiVersion="2.0"     | fmiVersion="3.0"                                  | is for FMI 3.0
            declaredType="T"     | declaredType="Lid"                                | 't' has the declared type
            name="rise"          | name="t"                                          | two variables
            fmiModelDescription  | html                                              | root element
            """)
    void namesTheFault(String good, String bad, String message) {
        assertThatThrownBy(() -> read(XML.replace(good, bad)))
                .isInstanceOf(DescriptionException.class)
                .hasMessageContaining(message);
    }

    @Test
    void limitsDepthAndSize() {
        String deep = XML.replace("<ModelStructure/>", "<a>".repeat(200) + "</a>".repeat(200));
        assertThatThrownBy(() -> read(deep)).hasMessageContaining("deeper than the limit of 100");
        assertThatThrownBy(() -> DescriptionXml.read(new ByteArrayInputStream(new byte[SafeXml.MAX_BYTES + 1]), "x"))
                .hasMessageContaining("64 MiB");
    }

    @ParameterizedTest
    @CsvSource({
        "20, degC, 293.15, K",
        "212, °F, 100, degC",
        "60, bar, 6e6, Pa",
        "180, deg, 3.14159265358979, rad",
        "2, kJ/kg, 2000, J/kg",
        "3.6, t/h, 1, kg/s",
        "1, kW/m², 1000, W m-2",
        "1, kWh, 3.6, MJ",
        "50, %, 0.5, 1",
        "1, kJ/(kg.degC), 1000, J/kg/K",
        "60, l/min, 0.001, m^3/s",
        "2, h, 120, min",
        "1, mbar, 1, hPa"
    })
    void convertsUnits(double value, String from, double expected, String to) {
        assertThat(PhysicalUnit.parse(from).to(PhysicalUnit.parse(to)).apply(value))
                .isCloseTo(expected, withinPercentage(1e-10));
    }

    @Test
    void convertsToAVariablesUnit() throws IOException {
        ModelDescription description = read(XML);
        ScalarVariable t = description.variable("t").orElseThrow();
        ScalarVariable rise = description.variable("rise").orElseThrow();
        assertThat(description.conversion("degC", t).apply(0)).isEqualTo(273.15);
        assertThat(description.conversion("degC", rise).apply(5)).isEqualTo(5);
        assertThat(description.conversion("degRk", t).apply(540)).isCloseTo(300, withinPercentage(1e-10));
        assertThatThrownBy(() -> description.conversion("bar", t)).hasMessageContaining("t is in K");
        assertThatThrownBy(() -> description.conversion("C", t)).hasMessageContaining("not a known unit");
    }

    private static ModelDescription read(String xml) throws IOException {
        return ModelDescription.read(stream(xml), "x");
    }

    private static InputStream stream(String xml) {
        return new ByteArrayInputStream(xml.getBytes(UTF_8));
    }
}
