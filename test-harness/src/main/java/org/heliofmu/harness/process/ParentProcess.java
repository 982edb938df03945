package org.heliofmu.harness.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.util.function.Consumer;

/** The parent, seen from a {@link ChildProcess}. An FMU may print into the same pipe, so each line begins with a token. */
public final class ParentProcess {
    private final OutputStream pipe = new FileOutputStream(FileDescriptor.out);
    private final String token;

    /** The token is the first argument of the child's main method. */
    public ParentProcess(String token) {
        this.token = token;
        // A hung FMU must not outlive a parent that is killed.
        ProcessHandle.current().parent().ifPresent(parent -> parent.onExit().thenRun(ParentProcess::halt));
    }

    /** Says that the child is ready, hands over each request, and ends the process after the last. */
    public void serve(Consumer<String> answer) throws IOException {
        var requests = new BufferedReader(new InputStreamReader(new FileInputStream(FileDescriptor.in), UTF_8));
        send("ready");
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            answer.accept(line);
        }
        halt();
    }

    /** The line must be short enough for a pipe to take in one piece. A line end before it closes what was left open. */
    public synchronized void send(String line) {
        try {
            pipe.write(("\n" + token + " " + line + "\n").getBytes(UTF_8));
        } catch (IOException parentHasGone) {
            halt();
        }
    }

    private static void halt() {
        Runtime.getRuntime().halt(0);
    }
}
