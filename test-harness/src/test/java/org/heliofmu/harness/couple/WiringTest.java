package org.heliofmu.harness.couple;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.heliofmu.harness.couple.Blocks.bindings;
import static org.heliofmu.harness.couple.Blocks.block;
import static org.heliofmu.harness.couple.Blocks.component;
import static org.heliofmu.harness.couple.Blocks.connectors;
import static org.heliofmu.harness.couple.Blocks.set;
import static org.heliofmu.harness.couple.Blocks.system;
import static org.heliofmu.harness.couple.Coupling.DEFAULT;
import static org.heliofmu.harness.couple.Coupling.Method.JACOBI;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Meter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a description means, and how a wrong one is refused. */
class WiringTest {
    private Blocks blocks;

    @BeforeEach
    void prepare(@TempDir Path folder) throws Exception {
        blocks = new Blocks(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            a.x>b.u                                                                        | 2000
            b.u>a.x                                                                        | 2000
            a.x>b.u <LinearTransformation factor='3' offset='1'/>                          | 6001
            a.x>b.u suppressUnitConversion='true'<LinearTransformation factor='3'/>        | 6
            a.measured>b.u suppressUnitConversion='1'                                      | 250
            """)
    void convertsUnitsAndThenTransforms(String connection, double expected) throws Exception {
        blocks.fmu("fine", "unit=\"m\"", "unit=\"mm\"");
        blocks.run(DEFAULT, block("a", "x=2", "temperature=250") + component("b", "fine", bindings("d=1")), connection);
        assertThat(blocks.column("b.y")).containsExactly(new double[] {expected, expected}, within(1e-9));
    }

    @Test
    void mapsIntegersBooleansAndItems() throws Exception {
        blocks.fmu("other", "name=\"low\" value=\"1\"", "name=\"low\" value=\"7\"");
        String a = block(
                "a", "count=<Integer value='4'/>", "on=<Boolean value='false'/>", "mode=<Enumeration value='low'/>");
        blocks.run(
                DEFAULT,
                a + component("b", "other", "") + block("c"),
                "a.countOut>b.count <IntegerMappingTransformation><MapEntry source='4' target='9'/></IntegerMappingTransformation>",
                "a.onOut>b.on <BooleanMappingTransformation><MapEntry source='false' target='true'/></BooleanMappingTransformation>",
                "a.modeOut>b.mode",
                "b.modeOut>c.mode <EnumerationMappingTransformation><MapEntry source='low' target='high'/></EnumerationMappingTransformation>");
        assertThat(Stream.of("b.countOut", "b.onOut", "b.modeOut", "c.modeOut").map(blocks::first))
                .containsExactly(9.0, 1.0, 7.0, 2.0);
    }

    @Test
    void theSystemsOwnConnectorsReachThroughNestedSystems() throws Exception {
        String inner = system(
                "inner", connectors("input in", "output out degF"), block("a"), "in>a.temperature", "a.measured>out");
        String top = system(
                "top",
                connectors("input air degC", "output hot", "output echo K"),
                inner + block("b"),
                "air>inner.in",
                "air>b.temperature",
                "inner.out>hot",
                "air>echo");
        blocks.runDocument(DEFAULT, top + "<DefaultExperiment startTime='3' stopTime='5'/>");
        assertThat(blocks.column("time")).containsExactly(3, 4, 5);
        assertThat(blocks.first("air")).isCloseTo(26.85, within(1e-9));

        blocks.scenario.input(Meter.table("time,T[K] 0,273.15 1,373.15 2,373.15"), Map.of("air", "T"));
        blocks.runDocument(DEFAULT, top);
        assertThat(blocks.column("hot")).containsExactly(new double[] {32, 32, 212}, within(1e-9));
        assertThat(List.of(blocks.last("b.measured"), blocks.last("inner.a.measured"), blocks.last("echo")))
                .containsOnly(373.15);

        blocks.scenario.input(null, Map.of()).set(Map.of("air", "200"));
        assertThatThrownBy(() -> blocks.runDocument(DEFAULT, top))
                .hasMessageContaining("outside its range, -73.15 to 126.85 degC");
    }

    @Test
    void outerBindingsBeatInnerOnesAndTheUserBeatsBoth() throws Exception {
        String inner = system(
                "inner",
                bindings("b.x=2", "c.x=2", "e.x=2"),
                block("a", "x=1") + block("b", "x=1") + block("c", "x=1") + block("e"));
        blocks.scenario.set(Map.of("inner.e.x", "40cm", "inner.a.label", "four"));
        blocks.runDocument(
                DEFAULT,
                system("top", bindings("inner.c.x=<Real value='3' unit='km'/>", "inner.e.x=3", "inner.c.xx=1"), inner));
        assertThat(Stream.of("a.x", "b.x", "c.x", "e.x", "a.letters").map(name -> blocks.first("inner." + name)))
                .containsExactly(1.0, 2.0, 3000.0, 0.4, 4.0);
        assertThat(blocks.notes)
                .singleElement()
                .asString()
                .contains("'inner.c.xx' is not used", "did you mean 'inner.c.x'");
    }

    @Test
    void readsParameterFilesWithPrefixAndMapping() throws Exception {
        blocks.file("resources/my values.ssv", set("x=1", "gain=2", "label=<String value='abc'/>"));
        blocks.file(
                "map.ssm",
                "<ParameterMapping version='1.0'><MappingEntry source='a.gain' target='a.u'/>"
                        + "<MappingEntry source='a.gain' target='a.d'><LinearTransformation factor='5'/></MappingEntry></ParameterMapping>");
        blocks.runDocument(
                DEFAULT,
                system(
                        "top",
                        "<ParameterBindings><ParameterBinding source='resources/my%20values.ssv' prefix='a.'>"
                                + "<ParameterMapping source='map.ssm'/></ParameterBinding></ParameterBindings>",
                        block("a")));
        // x and label are not mapped, and so keep their start values.
        assertThat(List.of(blocks.first("a.y"), blocks.first("a.letters"))).containsExactly(20.0, 0.0);
    }

    @Test
    void anIntegerFeedsAnEnumerationWithANote() throws Exception {
        blocks.run(DEFAULT, block("a", "count=<Integer value='2'/>") + block("b"), "a.countOut>b.mode");
        assertThat(blocks.first("b.modeOut")).isEqualTo(2);
        assertThat(blocks.notes).anyMatch(note -> note.contains("numbers pass as they are"));
    }

    @Test
    void aLocalConnectorIsReadAndMayBeASource() throws Exception {
        String a = component("a", "block", connectors("local inner") + bindings("x=4"));
        blocks.run(DEFAULT, a + block("b", "d=1"), "a.inner>b.u");
        assertThat(blocks.first("b.y")).isEqualTo(4);
    }

    @Test
    void aValueGoesToEveryVariableOfItsFullName() throws Exception {
        blocks.fmu("dotted", "name=\"x\"", "name=\"b.x\"");
        String nested = "<Component name='a.b' source='block.fmu'/>" + component("a", "dotted", "");
        blocks.runDocument(DEFAULT, system("top", bindings("a.b.x=7"), nested));
        assertThat(List.of(blocks.first("a.y"), blocks.first("a.b.y"))).containsExactly(7.0, 7.0);
    }

    @Test
    void aUnitThatIsDefinedWronglyShowsBothDefinitions() {
        String set = bindings("u=<Real value='2' unit='m'/>")
                .replace(
                        "</Parameters>", "</Parameters><Units><Unit name='m'><BaseUnit kg='1' m='-2'/></Unit></Units>");
        assertThatThrownBy(() -> blocks.run(DEFAULT, component("a", "block", set)))
                .hasMessageContaining("defined as kg.m-2 and the second as m");
    }

    @Test
    void parametersAreConnectedToo() throws Exception {
        blocks.runDocument(
                DEFAULT,
                system(
                        "top",
                        connectors("parameter gain", "parameter tag") + bindings("gain=4", "tag=<String value='ab'/>"),
                        block("b", "u=1") + block("a"),
                        "gain>a.b",
                        "a.rate>b.d",
                        "tag>a.label"));
        assertThat(List.of(blocks.first("b.y"), blocks.first("a.letters"))).containsExactly(4.0, 2.0);
    }

    @Test
    void takesTheStepFromOmSimulatorsAnnotation() throws Exception {
        String annotation = "<Annotations><Annotation type='org.openmodelica'><Annotations><SimulationInformation>"
                + "<FixedStepMaster stepSize='0.125'/></SimulationInformation></Annotations></Annotation></Annotations>";
        assertThat(blocks.runDocument(DEFAULT, system("top", annotation, block("a")))
                        .work
                        .steps())
                .isEqualTo(8);
    }

    @Test
    void tellsOfAUnitThatOnlyOneEndStates() throws Exception {
        blocks.fmu("bare", "unit=\"m\"", "");
        blocks.run(DEFAULT, block("a") + component("b", "bare", ""), "a.x>b.u");
        assertThat(blocks.notes).singleElement().asString().contains("a.x is in 'm', but b.u states no unit");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            pumpp.x>tank.u                     | line 6: there is no element 'pumpp'; did you mean 'pump'?
            pump.mesured>tank.u                | pump has no variable 'mesured'; did you mean 'measured'?
            flow>tank.u                        | the system top has no connector 'flow'
            pump.x>tank.x                      | the output pump.x cannot be connected to the output tank.x, because both are sources
            pump.u>tank.u                      | neither is a source
            pump.inner>tank.u                  | pump.inner is local
            pump.x>tank.d                      | changes during the run, so it cannot feed the parameter tank.d
            pump.countOut>tank.u               | pump.countOut is Integer, but tank.u is Real
            pump.measured>tank.u               | pump.measured is in 'K' and tank.u in 'm', which measure different things
            pump.x>old.u                       | 'ell' is not a known unit
            pump.x>tank.u;pump.y>tank.u        | line 7: tank.u has two sources, pump.x and pump.y
            pump.onOut>tank.on;tank.onOut>pump.on | loop through pump.onOut -> tank.on, tank.onOut -> pump.on, which cannot be solved: tank.on is not Real
            old.y>old.u                        | old cannot save its state
            pump.onOut>tank.on <LinearTransformation/> | does not apply to the type Boolean
            pump.x>tank.u <LinearTransformation factor='1,5'/> | factor = '1,5' is not a finite number
            pump.x>tank.u <LinearTransformation facter='2'/>   | did you mean 'factor'?
            pump.x>tank.u <LinearTransform/>   | did you mean 'LinearTransformation'?
            """)
    void namesAWrongConnection(String connections, String message) throws Exception {
        blocks.fmu("old", "unit=\"m\"", "unit=\"ell\"");
        String old = component("old", connections.startsWith("old") ? "forgetful" : "old", "");
        assertThatThrownBy(() -> blocks.run(DEFAULT, block("pump") + block("tank") + old, connections.split(";")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void namesEveryFaultAtOnce() {
        String a = component("a", "block", connectors("output u", "input uu", "output measured m"));
        assertThatThrownBy(() -> blocks.run(DEFAULT, a, "a.x>b.u"))
                .hasMessageContainingAll(
                        "a.u is declared as output, but the FMU has it as input",
                        "no variable 'uu'",
                        "no element 'b'",
                        "a.measured is in 'K'");
    }

    @Test
    void refusesARingOfConnectorsThatNothingFeeds() {
        String inner = system("s", connectors("input in", "output out"), block("a"), "in>out");
        assertThatThrownBy(() -> blocks.run(DEFAULT, inner, "s.out>s.in")).hasMessageContaining("nothing feeds s.out");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <Component name='a' source='lost.fmu'/>                      | line 2: there is no file lost.fmu
            <Component name='a' source='../block.fmu'/>                  | leads outside the archive's folder
            <Component name='a' source='%2Fblock.fmu'/>                  | must be a relative path
            <Component name='a' source='scheme:block.fmu'/>              | must be a relative path
            <Component name='a' source='SystemStructure.ssd'/>           | SystemStructure.ssd is not a zip archive
            <Component name='a'/>                                        | lacks the attribute source
            <Component name='a' source='block.fmu'/><System name='a'/>   | the name 'a' is taken already
            <Component name='a' source='b.ssp' type='application/x-ssp-package'/> | a nested system must be written in place
            <Component name='a' source='block.fmu' implementation='ModelExchange'/> | has no Model Exchange interface
            <SignalDictionaryReference name='a'/>                        | signal dictionaries are not supported
            <System name='a'/>                                           | the system has no Component
            <Component                                                   | SystemStructure.ssd, line 2
            """)
    void namesAWrongElement(String element, String message) {
        assertThatThrownBy(() -> blocks.run(DEFAULT, element))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            temperature=500                  | line 2: temperature = 500 K is outside its range
            y=1                              | y cannot be set
            x=<Real value='1' unit='bar'/>   | measure different things
            on=1                             | the value is Real, but a.on is Boolean
            mode=<Enumeration value='hihg'/> | did you mean 'high'?
            """)
    void namesAWrongValue(String value, String message) {
        assertThatThrownBy(() -> blocks.run(DEFAULT, block("a", value)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void keepsToItsLimits() {
        String crowd =
                IntStream.rangeClosed(0, 200).mapToObj(i -> block("b" + i)).collect(Collectors.joining());
        assertThatThrownBy(() -> blocks.run(DEFAULT, crowd)).hasMessageContaining("limit of 200 components");
        assertThatThrownBy(() -> blocks.run(DEFAULT, "<System name='s'><Elements>".repeat(60)))
                .hasMessageContaining("limit of 100");
        assertThatThrownBy(() -> blocks.run(Coupling.fixed(JACOBI, 1e-12), block("a")))
                .hasMessageContaining("too short");
    }
}
