package org.heliofmu.harness.stress.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.heliofmu.harness.stress.files.Commands.Reply;
import org.heliofmu.harness.stress.isolated.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The campaign of files can fail: on a command that answers any change of its file badly. */
class CommandCasesTest {
    @TempDir
    private Path folder;

    private Outcome outcomeOf(int status, String out, String err) throws IOException {
        byte[] sound = Samples.resource(Samples.VALUES);
        Commands command = words -> {
            try {
                boolean changed = !Arrays.equals(Files.readAllBytes(folder.resolve(Samples.VALUES)), sound);
                return changed ? new Reply(status, out, err) : new Reply(0, "", "");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        return new CommandCases(FileKind.SSV, folder, command).run(new SplittableRandom(1), step -> {});
    }

    @Test
    void onlyAResultOrAClearErrorPasses() throws IOException {
        assertThat(outcomeOf(0, "time,y\n0,1\n", "")).isEqualTo(Outcome.SERVED);
        assertThat(outcomeOf(2, "", "heliofmu: line 3 has no value")).isEqualTo(Outcome.REFUSED);
        assertThat(outcomeOf(0, "time,y\n0,NaN\n", "").fault()).contains("not finite");
        assertThat(outcomeOf(1, "", "").fault()).contains("no reason");
        assertThatThrownBy(() -> outcomeOf(1, "", "heliofmu: internal error")).hasMessageContaining("an internal one");
        assertThatThrownBy(() -> outcomeOf(2, "", "x".repeat(3000))).hasMessageContaining("3000 characters");
    }

    @Test
    void aCommandThatRefusesEverythingDoesNotPass() {
        assertThatThrownBy(() -> new CommandCases(FileKind.SSV, folder, words -> new Reply(2, "", "no")))
                .hasMessageContaining("the sound values.ssv is refused");
    }
}
