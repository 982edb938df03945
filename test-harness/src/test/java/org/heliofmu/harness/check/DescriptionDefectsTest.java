package org.heliofmu.harness.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.heliofmu.description.DescriptionXml;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.check.finding.Rule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Defects planted in the archive and the XML of a sound FMU. */
class DescriptionDefectsTest {
    @TempDir
    Path folder;

    @Test
    void theSoundFmuHasNoFinding() throws Exception {
        assertThat(new Tank(folder).check(null).findings()).isEmpty();
    }

    @ParameterizedTest(name = "{2}: {3}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            </ModelVariables>           | ``                          | XML                | line
            fmiVersion="2.0"            | fmiVersion="3.0"            | XML                | FMI 3.0
            encoding="UTF-8"            | encoding="ISO-8859-1"       | XML                | encoding UTF-8
            <fmiModelD                  | <!DOCTYPE x [<!ENTITY e SYSTEM "tank.txt">]>$0 | XML | DOCTYPE is not allowed
            modelName=                  | colour="red" $0             | SCHEMA             | colour
            valueReference="4"          | ``                          | SCHEMA             | valueReference
            guid="tank:"                | guid=""                     | HEADER             | guid is empty
            <ModelExchange.*\\s*<CoS.*  | ``                          | HEADER             | neither
            00Z                         | 00+02:00                    | HEADER             | UTC
            modelIdentifier="tank"      | modelIdentifier="2 tanks"   | MODEL_IDENTIFIER   | not a name in C
            modelIdentifier="tank"      | modelIdentifier="vat"       | IMPLEMENTATION     | vat
            (<ModelExchange.*)/>        | $1><SourceFiles><File name="a.c"/></SourceFiles></ModelExchange> | IMPLEMENTATION | 'a.c'
            canGetAndSetFMUstate="true" | ``                          | CAPABILITY_FLAGS   | needs canGetAndSetFMUstate
            logAll                      | logStatusError              | LOG_CATEGORIES     | two log categories
            stopTime="100"              | stopTime="-1"               | DEFAULT_EXPERIMENT | cannot run
            stepSize="1"                | stepSize="0"                | DEFAULT_EXPERIMENT | positive
            unit="m2"                   | unit="acre"                 | UNITS              | 'acre'
            displayUnit="cm"            | displayUnit="ft"            | UNITS              | 'ft'
            <Unit name="m2">            | <Unit name="m"/>$0          | UNITS              | two units
            factor="100"                | factor="0"                  | UNITS              | factor of 0
            "square" value="2"          | "square" value="1"          | TYPES              | two items
            name="shape"                | name="Shape"                | TYPES              | name of a variable
            min="0"                     | min="6"                     | LIMITS             | min above its max
            start="0.2"                 | start="7"                   | LIMITS             | outside its range
            nominal="1"                 | nominal="0"                 | LIMITS             | positive
            "Shape" start="1"           | "Shape" start="3"           | LIMITS             | none of its items
            name="outflow"              | name="inflow"               | VARIABLE           | two variables
            declaredType="Shape"        | declaredType="Form"         | VARIABLE           | 'Form'
            derivative="4"              | derivative="40"             | VARIABLE           | number 40
            causality="output"          | causality="independent"     | VARIABLE           | more than one
            variability="discrete"      | ``                          | VARIABILITY        | 'lit' is not Real
            variability="fixed"         | variability="continuous"    | VARIABILITY        | rules out
            causality="input"           | $0 initial="exact"          | INITIAL            | 'inflow'
            start="0.2"                 | ``                          | START              | must have a start
            max="9"                     | start="1"                   | START              | must not have a start
            valueReference="2"          | valueReference="1"          | ALIAS              | more than one has a start
            tank.area                   | tank area                   | VARIABLE_NAME      | structured
            <Outputs>.*                 | ``                          | OUTPUTS            | lacks 'outflow'
            index="6"                   | index="5"                   | OUTPUTS            | must not list
            index="5"                   | index="4"                   | DERIVATIVES        | not the derivative
            <Unknown index="5"/>        | ``                          | INITIAL_UNKNOWNS   | lacks 'der(level[1])'
            <Unknown index="5"/>        | <Unknown index="2"/>$0      | INITIAL_UNKNOWNS   | must not list 'inflow'
            "5"/><Unknown index="6"     | "6"/><Unknown index="5"     | INITIAL_UNKNOWNS   | ascending
            "2 4"                       | "4 2"                       | DEPENDENCIES       | ascending
            "2 4"                       | "0 4"                       | DEPENDENCIES       | outside 1 to 9
            fixed fixed                 | fixed                       | DEPENDENCIES       | differ in number
            """)
    void findsADefectInTheXml(String sound, String faulty, Rule rule, String words) throws Exception {
        expect(new Tank(folder).edit(sound, faulty).check(null), rule, words);
    }

    @Test
    void aWarningFailsOnlyAStrictCheck() throws Exception {
        Report report = new Tank(folder).edit("^", "\uFEFF").check(null);
        expect(report, Rule.XML, "byte-order mark");
        assertThat(report.passed()).isTrue();
        assertThat(new Report("", report.checks(), true).passed()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "../outside.txt, ARCHIVE, leads outside",
        "resources\\a.txt, ENTRY_NAME, plain relative path",
        "./a.txt, ENTRY_NAME, plain relative path",
        "MODELDESCRIPTION.XML, ENTRY_NAME, letter case",
        "binaries/win64/other.dll, IMPLEMENTATION, tank.dll"
    })
    void findsAnEntryThatIsOutOfPlace(String name, Rule rule, String words) throws Exception {
        var tank = new Tank(folder);
        tank.entries.put(name, new byte[1]);
        expect(tank.check(null), rule, words);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void findsAnEntryThatIsMissing(boolean xml) throws Exception {
        var tank = new Tank(folder);
        tank.entries.remove(xml ? DescriptionXml.FILE_NAME : Tank.LIBRARY);
        expect(tank.check(null), xml ? Rule.ARCHIVE : Rule.IMPLEMENTATION, xml ? "no modelDescription.xml" : "neither");
    }

    @Test
    void warnsOfSourcesThatAnImporterCannotLinkOrBuild() throws Exception {
        var tank = new Tank(folder)
                .edit("(<ModelExchange.*)/>", "$1><SourceFiles><File name=\"a.c\"/></SourceFiles></ModelExchange>");
        tank.entries.put("sources/a.c", "int a;".getBytes(UTF_8));
        Report report = tank.check(null);
        expect(report, Rule.FUNCTION_PREFIX, "FMI2_FUNCTION_PREFIX");
        expect(report, Rule.BUILD_DESCRIPTION, "buildDescription.xml");
        assertThat(report.passed()).isTrue();

        // Across the border between two of the pieces in which a file is searched.
        tank.entries.put("sources/a.c", (" ".repeat(65_530) + "#define FMI2_FUNCTION_PREFIX tank_").getBytes(UTF_8));
        tank.entries.put("sources/buildDescription.xml", new byte[1]);
        assertThat(tank.check(null).findings()).isEmpty();
    }

    @Test
    void findsALink() throws IOException {
        Path file = folder.resolve("link.fmu");
        try (var zip = new ZipArchiveOutputStream(file)) {
            var link = new ZipArchiveEntry("link");
            link.setUnixMode(0120777);
            zip.putArchiveEntry(link);
            zip.closeArchiveEntry();
        }
        expect(new Checker(null, false).check(file, "link", Listener.SILENT), Rule.ENTRY_FORMAT, "is a link");
    }

    @Test
    void sumsUpAFaultThatRepeats() throws Exception {
        String many = IntStream.range(100, 150)
                .mapToObj(
                        i -> "<ScalarVariable name='a b" + i + "' valueReference='" + i + "'><Real/></ScalarVariable>")
                .collect(Collectors.joining());
        Report report = new Tank(folder).edit("</ModelVariables>", many + "$0").check(null);
        assertThat(report.findings()).hasSize(21);
        expect(report, Rule.VARIABLE_NAME, "and 30 more");
    }

    static void expect(Report report, Rule rule, String words) {
        assertThat(report.findings())
                .anyMatch(finding -> finding.rule() == rule && finding.message().contains(words));
    }
}
