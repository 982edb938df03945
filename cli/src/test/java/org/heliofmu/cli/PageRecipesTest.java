package org.heliofmu.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.heliofmu.harness.hosts.Tool;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs in each host what the page inside an FMU tells its reader to type. */
@Tag("full")
class PageRecipesTest {
    @TempDir
    Path folder;

    /** Also copies the FMU into the folder. */
    private String recipe(Path fmu, String id) throws IOException {
        try (var archive =
                new ZipFile(Files.copy(fmu, folder.resolve(fmu.getFileName())).toFile())) {
            byte[] page = archive.getInputStream(archive.getEntry("documentation/index.html"))
                    .readAllBytes();
            Matcher block =
                    Pattern.compile("(?s)<pre id=\"" + id + "\">(.*?)</pre>").matcher(new String(page, UTF_8));
            assertThat(block.find()).as(id).isTrue();
            return block.group(1);
        }
    }

    private String run(Tool tool, String... arguments) {
        Tool.Output said = tool.run(folder, arguments);
        assertThat(said.status()).as(said.text()).isZero();
        return said.text();
    }

    @ParameterizedTest
    @CsvSource({"FMPY, fmpy", "PYFMI, pyfmi"})
    void pythonRunsToTheEnd(Tool tool, String id) throws IOException {
        String script = recipe(Dist.folderFor(tool).resolve("TroughField.fmu"), id);
        assertThat(run(tool, "-c", script + "\nprint('ends at', round(result['time'][-1]))"))
                .contains("ends at 3600");
    }

    @Test
    void omSimulatorRunsToTheEnd() throws IOException {
        String[] words = recipe(Dist.folderFor(Tool.OMSIMULATOR).resolve("Ls2Module.fmu"), "omsimulator")
                .split(" ");
        run(Tool.OMSIMULATOR, Arrays.copyOfRange(words, 1, words.length));
        assertThat(Files.readAllLines(folder.resolve("run.csv")))
                .last()
                .asString()
                .startsWith(words[1].replace("--stopTime=", "") + ",");
    }

    @Test
    void openModelicaLoadsTheVariant() throws IOException {
        String script = recipe(Dist.withVariants().resolve("openmodelica/GridArea.fmu"), "openmodelica");
        Files.writeString(folder.resolve("import.mos"), script + "\ngetClassNames();\n");
        assertThat(run(Tool.OMC, "import.mos")).contains("{GridArea_me_FMU}");
    }
}
