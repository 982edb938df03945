package org.heliofmu.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.heliofmu.cli.shell.StandardOutput;
import org.heliofmu.harness.export.FmuCache;
import org.junit.jupiter.api.Test;

class StandardOutputTest {
    private final StringWriter err = new StringWriter();

    @Test
    void aReaderThatLeavesIsNoFault() {
        assertThat(list("Broken pipe")).isZero();
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void aFullDiskIs() {
        assertThat(list("No space left on device")).isEqualTo(1);
        assertThat(err.toString()).contains("cannot write to standard output");
    }

    @Test
    void aLongTableThatNobodyReadsIsStopped() {
        PrintWriter out = failing("Broken pipe");
        assertThatThrownBy(() -> out.println("0".repeat(2 * StandardOutput.MOST_UNREAD_BYTES)))
                .isInstanceOf(StandardOutput.ReaderLeftException.class);
    }

    private int list(String failure) {
        return Heliofmu.run(FmuCache.ofUser(), false, failing(failure), new PrintWriter(err), "list", "DrumBoiler");
    }

    private static PrintWriter failing(String failure) {
        var target = new OutputStream() {
            @Override
            public void write(int oneByte) throws IOException {
                throw new IOException(failure);
            }
        };
        return new PrintWriter(new StandardOutput(target), true, UTF_8);
    }
}
