package org.heliofmu.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.heliofmu.builder.CHost.INITIALIZE;
import static org.heliofmu.builder.PackedFmu.BALL;
import static org.heliofmu.builder.PackedFmu.HEATER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saving, restoring and serialising the state of a packed FMU. */
class SavedStateTest {
    private static final String START = "setup 0 1000 1e-8\n" + INITIALIZE;
    private static final Path BYTES = Path.of("target", "heater.state");

    @Test
    void aSavedStateRepeatsTheRunAlsoInAnotherProcess() {
        String ahead = "step 7 3 5\ngetReal <temperature> <time> <conductance>\n";
        Transcript run = HEATER.run("setReal <conductance> 8\n" + START + "setReal <power> 900\nstep 0 7\nsave 0\n"
                        + "write 0 target/heater.state\n" + ahead + "setReal <power> 0\nstep 22 5\nrestore 0\n" + ahead
                        + "terminate\nrestore 0\n" + ahead + "forget 0\nforget 0")
                .clean();
        Transcript other = HEATER.run("read 3 target/heater.state\nrestore 3\n" + ahead);
        double[] expected = other.clean().values("getReal");
        assertThat(run.rows("getReal")).containsExactly(expected, expected, expected);
    }

    @Test
    void severalStatesFromAnyPhaseAreRestoredInAnyOrder() {
        String read = "getReal <temperature> <time>\n";
        String fromInitialization = "exitInitialization\nsetReal <power> 300\nstep 0 9\n";
        List<double[]> rows = HEATER.run("setString <label> kept\nsave 0\nenterInitialization\nsave 1\n"
                        + fromInitialization + "save 2\nstep 9 9\n" + read
                        + ("restore 1\n" + fromInitialization + "step 9 9\n" + read + "restore 2\nstep 9 9\n" + read
                                        + "restore 0\nenterInitialization\n" + fromInitialization + "step 9 9\n" + read)
                                .repeat(2))
                .clean()
                .rows("getReal");
        assertThat(rows).hasSize(7).containsOnly(rows.get(0));
    }

    @Test
    void textsModesInputSlopesAndTheStopTimeTravelInTheBytes() {
        String ahead = "step 0 5\ngetReal <power> <temperature>\ngetString <plate>\nstep 5 1000";
        List<String> first = HEATER.run("setString <label> Süd\n" + START + "setSlope <power> 2\nsave 0\nwrite 0 "
                        + BYTES + "\n" + ahead)
                .lines();
        List<String> second =
                HEATER.run("read 0 " + BYTES + "\nrestore 0\n" + ahead).lines();
        assertThat(second).contains("getString OK [Süd]").endsWith("step Error");
        assertThat(first).containsSequence(second.subList(2, second.size()));
    }

    @Test
    void savingIntoAHandleLeaksNothing() {
        String saves = "repeat 100000\nsave 0\nend\nmemory\n";
        double[] resident = HEATER.run("repeat 30000\nsave 0\nend\nmemory\n" + saves + saves)
                .clean()
                .values("memory");
        // A leak shows in both stretches, whereas qemu takes a huge page for its own code once.
        assertThat(Math.min(resident[1] - resident[0], resident[2] - resident[1]))
                .isLessThan(500e3);
    }

    @Test
    void aFreedHandleIsNull() {
        assertThat(HEATER.run("save 0\nforget 0\nrestore 0").fault("Error")).contains("the state is null");
    }

    @Test
    void refusesTheBytesOfAnotherFmuOrInterface() {
        HEATER.run(START + "save 0\nwrite 0 " + BYTES).clean();
        assertThat(BALL.run("read 0 " + BYTES).fault("Error")).contains("saved by another FMU");
        assertThat(HEATER.exchange("read 0 " + BYTES + "\nrestore 0").fault("Error"))
                .contains("this instance is for Model Exchange");
    }

    @Test
    void refusesEveryTruncationAndEveryChangedByte(@TempDir Path folder) throws IOException {
        HEATER.run(START + "save 0\nwrite 0 " + BYTES).clean();
        byte[] sound = Files.readAllBytes(BYTES);
        StringBuilder script = new StringBuilder();
        for (int i = 0; i < sound.length; i++) {
            byte[] changed = sound.clone();
            changed[i] ^= (byte) (1 << i % 8);
            script.append("read 0 " + Files.write(folder.resolve("cut" + i), Arrays.copyOf(sound, i)) + "\n");
            script.append("read 0 " + Files.write(folder.resolve("changed" + i), changed) + "\n");
        }
        List<String> lines = HEATER.run(script.toString()).lines();
        assertThat(lines).filteredOn("read Error"::equals).hasSize(2 * sound.length);
        assertThat(String.join("\n", lines))
                .contains("are not a state", "this FMU reads the format 1", "is cut short", "are damaged")
                .doesNotContain("threw");
    }
}
