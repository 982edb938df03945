package org.heliofmu.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.heliofmu.harness.DataFolder;
import org.heliofmu.harness.hosts.Tool;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands of docs/guide/control-design.md. */
@Tag("full")
class WorkedDesignsTest {
    private static final Path ROOT = Path.of("..").toAbsolutePath();
    private static final Path PAGE = ROOT.resolve("docs/guide/control-design.md");

    @TempDir
    Path folder;

    /** The arguments of the page's command that holds these words, with the files where this test has them. */
    private String[] command(String words, String... more) throws IOException {
        String line = Files.readString(PAGE)
                .replaceAll("\\\\\\R", " ")
                .lines()
                .filter(one -> one.startsWith("    ") && one.contains(words))
                .findFirst()
                .orElseThrow();
        Stream<String> arguments =
                Arrays.stream(line.strip().replace("'", "").split(" +")).skip(1).map(this::placed);
        return Stream.concat(arguments, Stream.of(more)).toArray(String[]::new);
    }

    private String placed(String word) {
        if (word.startsWith("dist/")) {
            return Dist.folderFor(Tool.FMPY).resolveSibling(word).toString();
        }
        if (word.startsWith("examples/")) {
            return ROOT.resolve(word).toString();
        }
        if (word.equals("golden.csv")) {
            return DataFolder.resolve("weather/tmy3_1min_golden_2012-05-17.csv").toString();
        }
        return word.matches(".*\\.(csv|json|png)") ? folder.resolve(word).toString() : word;
    }

    private void heliofmu(String words) throws IOException {
        Cli.run((Object[]) command("heliofmu " + words)).succeeded();
    }

    private Tool.Output python(String... arguments) {
        List<String> words = new ArrayList<>(List.of("-B"));
        words.addAll(List.of(arguments));
        return Tool.FMPY.run(Dist.folderFor(Tool.FMPY), words.toArray(String[]::new));
    }

    private static String succeeded(Tool.Output said) {
        assertThat(said.status()).as(said.text()).isZero();
        return said.text();
    }

    /** The RMS error, the overshoot and the time within 5 K. */
    private static double[] row(String table, String start, String separator) {
        String rest = table.lines()
                .filter(line -> line.startsWith(start))
                .findFirst()
                .orElseThrow()
                .substring(start.length());
        return Arrays.stream(rest.split(separator))
                .limit(3)
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** The page rounds its figures, and the solver's steps differ a little between builds. */
    private void assertGivesThePagesFigures(String script, String own, String designed, String plot)
            throws IOException {
        heliofmu("weather");
        String table = succeeded(python(command(script)));
        String page = Files.readString(PAGE);
        assertThat(row(table, own.replace("`", "") + ",", ","))
                .containsExactly(row(page, "| " + own + " |", "\\|"), within(0.3));
        assertThat(row(table, designed + ",", ","))
                .containsExactly(row(page, "| " + designed + " |", "\\|"), within(0.3));
        assertThat(ImageIO.read(folder.resolve(plot).toFile()).getWidth()).isEqualTo(800);
    }

    @Test
    void theScheduledPiGivesThePagesFigures() throws IOException {
        heliofmu("linearize");
        assertGivesThePagesFigures("diss_injector.py", "`DirectSteamPlant`'s PI", "Scheduled PI", "diss.png");
    }

    @Test
    void thePredictiveControllerGivesThePagesFigures() throws IOException {
        assertGivesThePagesFigures("trough_mpc.py", "`StoragePlant`'s PI", "Predictive", "trough.png");
    }

    /** The comparison is fair only while the scripts' copies have the plants' values. */
    @Test
    void theOwnControllersHaveThePlantsTuning() {
        assertThat(succeeded(python("-c", """
                import math, sys
                from pathlib import Path
                sys.path.insert(0, sys.argv[1])
                import diss_injector as diss, trough_mpc as trough
                from closed_loop import started

                def tuning(part, pi):
                    names = "gain", "integralTime", "lowest", "highest"
                    return {f"{part}.{name}": value for name, value in zip(names, vars(pi).values())}

                with started(Path("DissLoop.fmu"), "DissLoop", {}) as loop:
                    own = diss.Controls(loop, diss.OwnPi())
                lags = {"thermometer": own.outlet, "outflow": own.outflow, "heat": own.heat,
                        "feed.flow": own.pump, "temperatureDefocus": own.focus}
                copies = {
                    "DirectSteamPlant": tuning("control.spray", own.injector.pi) | tuning("control.feed", own.feed)
                    | {f"control.{name}.timeConstant": lag.seconds for name, lag in lags.items()}
                    | {"control.feed.setpoint": diss.SETPOINT, "control.usualSpray": diss.USUAL_SPRAY},
                    "StoragePlant": tuning("fieldControl", trough.OwnPi().pi) | {"fieldControl.setpoint": trough.SETPOINT}
                    | {f"field.{name}": value for name, value in trough.FIELD.items() if name != "headers.length"},
                }
                for model, values in copies.items():
                    with started(Path(model + ".fmu"), model, {}) as plant:
                        print(len(values), [name for name in values if not math.isclose(plant[name], values[name], rel_tol=1e-4)])
                """, ROOT.resolve("examples").toString())))
                .isEqualToNormalizingNewlines("15 []\n12 []\n");
    }

    @Test
    void hoursBeyondTheTableAreRefusedInOneLine() throws IOException {
        heliofmu("weather");
        Tool.Output said = python(command("trough_mpc.py", "--hours", "20", "30"));
        assertThat(said.status()).isOne();
        assertThat(said.text()).startsWith("--hours must ascend within 0 to 24").hasLineCount(1);
    }
}
