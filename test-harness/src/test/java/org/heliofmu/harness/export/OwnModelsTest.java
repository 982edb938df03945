package org.heliofmu.harness.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.assertj.core.api.AbstractThrowableAssert;
import org.heliofmu.builder.ExportOptions;
import org.heliofmu.builder.FmuArchive;
import org.heliofmu.builder.InvalidExportException;
import org.heliofmu.builder.Platform;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.ssp.ParameterSet;
import org.heliofmu.harness.table.ResultFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Users' sources and jars. No export here gets as far as the C compiler. */
class OwnModelsTest {
    @TempDir
    Path folder;

    /** The members stand on line 3, and the equations begin on line 5. */
    private static String model(String name, String members, String equations) {
        return """
                import org.heliofmu.model.*;
                public class %s extends Model {
                    %s
                    @Override protected void equations() {
                        %s
                        x.rate(1 - x.value());
                    }
                    private final State x = state("x", Unit.ONE, 1.0, "In °C").output();
                }
                """.formatted(name, members, equations);
    }

    private static String usingHelper(String name, String helper) {
        return model(name, "Parameter p = parameter(\"p\", Unit.ONE, " + helper + ".size(), \"\");", "");
    }

    private static String helper(int size) {
        return "public class Helper { public static double size() { return " + size + "; } }";
    }

    private String write(String path, String text) throws IOException {
        Path file = folder.resolve(path);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text).toString();
    }

    private static Object start(ModelChoice model, String name) {
        return model.describe().variable(name).orElseThrow().start();
    }

    private AbstractThrowableAssert<?, ?> exporting(String... words) {
        ExportOptions here = ExportOptions.defaults().withPlatforms(List.of(Platform.ofThisMachine()));
        return assertThatThrownBy(
                () -> Exports.export(ModelChoice.all(List.of(words)), folder.resolve("out"), here, Listener.SILENT));
    }

    @ParameterizedTest
    @CsvSource({
        "'', Plant.java, '', Helper.java",
        "a.b, Plant.java, a.b, Helper.java",
        "a.b, src/a/b/Plant.java, a.c, src/a/c/Helper.java",
        "'', Plant.java, parts, parts/Helper.java"
    })
    void helpersAreFoundBesideTheModelAndByTheirPackage(String own, String file, String other, String helperFile)
            throws IOException {
        write(helperFile, (other.isEmpty() ? "" : "package " + other + ";") + helper(7));
        write("Unrelated.java", "this does not compile");
        String header = own.isEmpty() ? "" : "/* package no; */ // package nor;\npackage " + own + ";";
        String word = write(file, header + usingHelper("Plant", other.isEmpty() ? "Helper" : other + ".Helper"));
        assertThat(start(ModelChoice.of(word), "p")).isEqualTo(7.0);
    }

    @Test
    void filesMixWithHelpersElsewhereAndWithOurModels() throws IOException {
        String helper = write("lib/Helper.java", helper(7));
        String namesake = write("GridArea.java", usingHelper("GridArea", "Helper"));
        List<ModelChoice> models = ModelChoice.all(List.of(helper, namesake, "DrumBoiler", namesake));
        assertThat(models).map(ModelChoice::name).containsExactly("GridArea", "DrumBoiler");
        assertThat(models).map(ModelChoice::isInCatalogue).containsExactly(false, true);
        assertThatThrownBy(() -> ModelChoice.of(helper)).hasMessageContaining("there is no model in " + helper);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "windows-1252, false"})
    void sourcesAreReadAsEditorsSaveThem(Charset encoding, boolean marked) throws IOException {
        String text = (marked ? "\uFEFF" : "") + model("Plant", "", "").replace("\n", "\r\n");
        Path file = Files.writeString(folder.resolve("Plant.java"), text, encoding);
        assertThat(ModelChoice.of(file.toString())
                        .describe()
                        .variable("x")
                        .orElseThrow()
                        .description())
                .isEqualTo("In °C");
    }

    @Test
    void aCompileErrorNamesTheHelpersFileAndLine() throws IOException {
        String helper = write("Helper.java", "class Helper {\n  static double size() { return sise; }\n}");
        exporting(write("Plant.java", usingHelper("Plant", "Helper")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(helper + ":2: error: cannot find symbol", "return sise;");
    }

    @Test
    void aCopyOfOneOfOurClassesIsNotMistakenForIt() throws IOException {
        exporting(write("GridArea.java", "package org.heliofmu.plants;" + model("GridArea", "", "")))
                .hasMessageContaining("declares org.heliofmu.plants.GridArea, which heliofmu has itself");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int n = Integer.parseInt("x");                  | ;                            | at Plant.java:3: java.lang.NumberFormat
            static int n = 1 / "".length();                 | ;                            | at Plant.java:3: java.lang.Arithmetic
            Input u = input("a b", Unit.ONE, 1.0, "");      | ;                            | , at Plant.java:3
            int f() { return f(); }                         | f();                         | at Plant.java:3: java.lang.StackOverflow
            void f() { throw new AssertionError("no"); }    | if (time() > 7) f();         | at Plant.java:3, called from Plant.java:5
            public Plant(int n) {}                          | ;                            | constructor that takes nothing or Settings
            """)
    void faultsOfTheModelNameTheirLine(String members, String equations, String message) throws IOException {
        exporting(write("Plant.java", model("Plant", members, equations)))
                .isInstanceOf(InvalidExportException.class)
                .hasMessageContaining(message);
    }

    @Test
    void javaThatAnFmuCannotRunNamesItsLine() throws IOException {
        String unused = "static long never() { return System.nanoTime(); } static native void outside();";
        exporting(write("Plant.java", model("Plant", unused, """
                        if (time() > 1e6) { new java.io.File("a").exists();
                        new Thread(() -> {}).start();
                        getClass().getDeclaredFields();
                        System.currentTimeMillis();
                        outside();
                        Math.fma(1, 2, time()); }""")))
                .isInstanceOf(InvalidExportException.class)
                .hasMessageContainingAll(
                        "Plant.java:5: an FMU has no files (new java.io.File)",
                        "Plant.java:6: an FMU has no threads",
                        "Plant.java:7: an FMU has no reflection",
                        "Plant.java:8: an FMU has no clock",
                        "Plant.java:10: Method java.lang.Math.fma was not found",
                        "Plant.java:9: an FMU has no native methods")
                .hasMessageNotContaining("nanoTime");
    }

    @Test
    void twoHelpersOfOneNameCannotShareALibrary() throws IOException {
        write("a/Helper.java", helper(1));
        write("b/Helper.java", helper(2));
        exporting(write("a/A.java", usingHelper("A", "Helper")), write("b/B.java", usingHelper("B", "Helper")))
                .hasMessageContaining("different classes named Helper");
    }

    @Test
    void theFingerprintFollowsHelpersAndPrecomputedTables() throws IOException {
        String data = write("data.txt", "1");
        String table = "@org.heliofmu.numerics.Precomputed static double[] table() { return new double[] {"
                + "new java.io.File(\"" + data.replace('\\', '/') + "\").length(), Helper.size()}; }";
        String word = write("Plant.java", model("Plant", table, "Helper.other();"));
        String helper = "class Helper { static double size() { return 0; } static int other() { return %d; } }";
        write("Helper.java", helper.formatted(1));
        String first = ModelChoice.of(word).fingerprint();
        assertThat(ModelChoice.of(word).fingerprint()).isEqualTo(first);
        write("Helper.java", helper.formatted(2));
        String second = ModelChoice.of(word).fingerprint();
        write("data.txt", "12");
        assertThat(List.of(first, second, ModelChoice.of(word).fingerprint())).doesNotHaveDuplicates();
    }

    @Test
    void aJarGivesAllItsModelsOrTheOneNamed() throws IOException {
        write("B.java", "package p;" + model("B", "", ""));
        Path source = Path.of(write("A.java", "package p;" + model("A", "B other;", "")));
        SortedMap<String, byte[]> files = new TreeMap<>(
                SourceCompiler.compile(source, List.of(), List.of()).files());
        files.put("p/Damaged.class", "no class".getBytes(UTF_8));
        Path jar = folder.resolve("models.jar");
        FmuArchive.write(files, jar);

        assertThat(ModelChoice.all(List.of(jar.toString())))
                .map(ModelChoice::name)
                .containsExactly("A", "B");
        assertThat(ModelChoice.of(jar + ":p.B").describe().modelName()).isEqualTo("B");
        assertThat(ModelChoice.of(jar + ":B").fingerprint())
                .isNotEqualTo(ModelChoice.of(jar + ":A").fingerprint());
        assertThatThrownBy(() -> ModelChoice.of(jar.toString())).hasMessageContaining("as in " + jar + ":p.A");
        assertThatThrownBy(() -> ModelChoice.of(jar + ":C")).hasMessageContainingAll("no model 'C'", "p.Damaged");
        assertThatThrownBy(() -> ModelChoice.of(write("text.jar", "text"))).hasMessageContaining("is not a jar");
    }

    @Test
    void aParameterFileGivesStructureAndStartValuesUnlessTheyAreTyped() throws IOException {
        ParameterSet file = ParameterSet.read(Path.of(write("fitted.ssv", """
                <ssv:ParameterSet version="1.0" name="fitted"
                    xmlns:ssv="http://ssp-standard.org/SSP1/SystemStructureParameterValues"><ssv:Parameters>
                  <ssv:Parameter name="cells"><ssv:Integer value="3"/></ssv:Parameter>
                  <ssv:Parameter name="emissivity"><ssv:Real value="0.25"/></ssv:Parameter>
                  <ssv:Parameter name="heatInput"><ssv:Real value="1000" unit="W"/></ssv:Parameter>
                </ssv:Parameters></ssv:ParameterSet>""")));
        ModelChoice standard = ModelChoice.named("FiniteVolumeEvaporator");
        ModelChoice fitted = standard.with(standard.values(file, Map.of("heatInput", "2kW")));
        assertThat(List.of("cells", "emissivity", "heatInput"))
                .map(name -> start(fitted, name))
                .containsExactly(3, 0.25, 2000.0);
        assertThatThrownBy(() -> ModelChoice.named("GridArea").values(file, Map.of()))
                .hasMessageContainingAll("fitted.ssv", "GridArea has no variable 'cells'");
    }

    @Test
    void resultsDoNotReplaceASource() throws IOException {
        Path source = Path.of(write("Plant.java", model("Plant", "", "")));
        assertThatThrownBy(() -> ResultFile.refuseToOverwrite(source, null)).hasMessageContaining("a model's code");
    }

    @Test
    void anImpossibleFolderIsBadInput() throws IOException {
        write("out", "a file");
        exporting("GridArea").isInstanceOf(BadInputException.class).hasMessageContaining("is in the way");
    }
}
