package org.heliofmu.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.heliofmu.builder.CHost.INITIALIZE;
import static org.heliofmu.builder.PackedFmu.DISS_LOOP;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.heliofmu.builder.modelica.ModelicaLibrary;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The library's files and its C code, without a Modelica tool. The module cli has the tests under omc. */
class ModelicaLibraryTest {
    private static final String TABLE = "#1\n# columns: time dni\ndouble weather(4,2)\n0 100\n10 200\n20 200\n30 0\n";

    @TempDir
    static Path folder;

    private static Path root;

    @BeforeAll
    static void writeAndCompile() throws IOException {
        root = add(folder.resolve("two words"), DISS_LOOP);
        for (String name : List.of("modelica_tool.c", "ModelicaUtilities.h")) {
            try (InputStream in = CHost.class.getResourceAsStream(name)) {
                Files.copy(in, folder.resolve(name));
            }
        }
        compile(Platform.ofThisMachine(), "tool", "-ldl");
    }

    private static Path add(Path into, PackedFmu fmu) {
        return new ModelicaLibrary(into, note -> {})
                .add(List.of(fmu.file()), TABLE::getBytes)
                .getParent();
    }

    private static void compile(Platform platform, String program, String... options) {
        List<String> command = new ArrayList<>(ExportOptions.defaults().compiler(platform));
        command.addAll(List.of("-Wall", "-Wextra", "-Werror", "-I.", "-I" + root.resolve("Resources/Include")));
        command.addAll(List.of("-o", program, "modelica_tool.c"));
        command.addAll(List.of(options));
        CHost.output(new ProcessBuilder(command).directory(folder.toFile()));
    }

    private static String tool(Object... arguments) {
        String program =
                folder.resolve(UnderWine.isActive() ? "tool.exe" : "tool").toString();
        String[] command = Stream.concat(
                        Stream.of(program), Stream.of(arguments).map(String::valueOf))
                .toArray(String[]::new);
        return CHost.output(UnderWine.isActive() ? UnderWine.program(command) : new ProcessBuilder(command))
                .strip();
    }

    private static String underCloud(Path libraries, double dni) throws IOException {
        String library = Files.readString(root.resolve("DissLoop.mo")).replaceFirst("(?s).*?(heliofmu-\\w+).*", "$1");
        return tool(
                "fmu",
                libraries,
                library,
                DISS_LOOP.description().getGuid(),
                DISS_LOOP.variable("dni").getValueReference(),
                dni,
                DISS_LOOP.variable("outletTemperature").getValueReference());
    }

    private static String weather(String table, double time) throws IOException {
        return tool("weather", Files.writeString(folder.resolve("table.txt"), table), time);
    }

    @Test
    void aBlockGivesTheBitsOfItsFmu() throws IOException {
        double[] expected = DISS_LOOP
                .run("setup 0 10 1e-6\n" + INITIALIZE + "setReal <dni> 300\nstep 0 10\ngetReal <outletTemperature>")
                .values("getReal");
        assertThat(expected).containsExactly(Double.parseDouble(underCloud(root.resolve("Resources/Library"), 300)));
    }

    @Test
    @ExtendWith(UnderWine.class)
    void theSameCodeRunsOnWindows() throws IOException {
        compile(Platform.WIN64, "tool.exe");
        aBlockGivesTheBitsOfItsFmu();
        aRowHoldsUntilTheWeatherChanges();
    }

    @Test
    void anErrorNamesTheBlockAndTheCause() throws IOException {
        assertThat(underCloud(root.resolve("Resources/Library"), 5000))
                .startsWith("error: block: ")
                .contains("dni = 5000");
        assertThat(underCloud(folder, 300)).contains("there is no " + folder, "--platform");
    }

    @Test
    void aRowHoldsUntilTheWeatherChanges() throws IOException {
        assertThat(weather(TABLE, 9.9)).isEqualTo("100 until 10");
        assertThat(weather("\uFEFF" + TABLE.replace("\n", "\r\n"), 10)).isEqualTo("200 until 30");
        assertThat(weather(TABLE, 31)).contains("covers 0 s to 30 s, but not 31 s");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10 200         | 10 2,5                                | line 5: a value is missing
            10 200         | 10 nan                                | line 5: a value is missing
            10 200         | 10 200 7                              | line 5: the row has too many values
            20 200         | 5 200                                 | line 6: the time goes back
            (4,2)          | (5,2)                                 | the file ends before its last row
            (4,2)          | (3,2)                                 | line 7: there are more rows
            (4,2)          | (99999999999,2)                       | 2 to 20,000,000 rows
            double weather | time,dni                              | not a weather table for Modelica
            '#1'           | '# heliofmu weather table, format 2'  | reads only format 1
            """)
    void aDamagedTableIsRefusedAtItsLine(String good, String bad, String cause) throws IOException {
        assertThat(weather(TABLE.replace(good, bad), 0)).startsWith("error: ").contains(cause);
    }

    @Test
    void aLaterExportKeepsTheEarlierBlocksAndAddsTheExamplesThatItAllows(@TempDir Path other) throws IOException {
        add(other, PackedFmu.HEATER);
        Path library = add(other, PackedFmu.named("DrumBoiler"));
        assertThat(Files.readAllLines(library.resolve("package.order")))
                .containsExactly("Examples", "DrumBoiler", "Heater", "Blocks", "Interfaces", "Internal");
        assertThat(Files.readAllLines(library.resolve("Examples/package.order")))
                .containsExactly("DrumLevel");
        assertThat(Files.readString(library.resolve("Heater.mo"))).doesNotContain(other.toString());
    }
}
