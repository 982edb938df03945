package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.export.Pins;
import org.heliofmu.harness.simulate.Scenario;
import org.heliofmu.harness.step.JvmStepper;
import org.heliofmu.harness.table.TableSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The code and the figures of docs/guide/tutorial.md. {@link PackedJarIT} exports its model. */
class TutorialTest {
    static final Path SOURCE = Path.of("../examples/SolarHeater.java");

    @Test
    void everySnippetStandsInTheExample() throws IOException {
        List<String> snippets = Pattern.compile("(?s)```java\n(.*?)```")
                .matcher(Files.readString(Path.of("../docs/guide/tutorial.md")))
                .results()
                .map(match -> match.group(1).replaceAll("\\s+", " ").strip())
                .toList();
        assertThat(snippets).isNotEmpty();
        assertThat(Files.readString(SOURCE).replaceAll("\\s+", " ")).contains(snippets);
    }

    @Test
    void theExampleCompilesWithoutAWarning(@TempDir Path classes) {
        var said = new ByteArrayOutputStream();
        String[] arguments = {"-Xlint:all,-path", "-Werror", "-proc:none", "-d", classes.toString(), SOURCE.toString()};
        int status = ToolProvider.getSystemJavaCompiler().run(null, said, said, arguments);
        assertThat(status).as("%s", said).isZero();
    }

    @Test
    void thePumpBringsTheTemperatureBackAfterACloud() {
        var csv = new StringWriter();
        try (JvmStepper plant = ModelChoice.of(SOURCE.toString()).onJvm()) {
            new Scenario()
                    .input(TableSource.of(Path.of("../examples/SolarHeater-in.csv")), Map.of())
                    .step(10.0)
                    .run(plant, csv, Listener.SILENT);
        }
        ResultTable run = ResultTable.of(csv.toString());
        double[] celsius = Arrays.stream(run.column("outletTemperature"))
                .map(kelvin -> kelvin - 273.15)
                .toArray();
        assertThat(celsius[0]).isCloseTo(300, within(0.01));
        assertThat(run.column("oilFlow")[0]).isCloseTo(4.9, within(0.05));
        assertThat(run.column("usefulPower")[0]).isCloseTo(1.06e6, within(5e3));
        assertThat(Arrays.stream(celsius).min().orElseThrow()).isCloseTo(267, within(0.5));
        assertThat(Arrays.stream(celsius).max().orElseThrow()).isCloseTo(331, within(0.5));
        assertThat(celsius[celsius.length - 1]).isCloseTo(300, within(1.0));
    }

    @Test
    void aPinSizesTheCollectors() {
        Map<String, String> found = new Pins(Map.of("usefulPower", "1.5MW"), List.of("field.collectorLength"))
                .meet(SOURCE.toString(), Map.of(), Listener.SILENT);
        assertThat(Double.parseDouble(found.get("field.collectorLength"))).isCloseTo(66, within(0.5));
    }
}
