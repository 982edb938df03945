package org.heliofmu.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** The heliofmu command that has started this driver, and reads its lines. */
final class Command {
    private static final int SECONDS_TO_STOP = 6;
    private static final PrintStream OUT = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);

    private Command() {}

    static void result(String entry) {
        send("run", entry);
    }

    static void note(String text) {
        send("note", firstLine(text));
    }

    /**
     * Says the last word and leaves the cluster.
     *
     * @param outcome {@code done}, {@code failed}, or {@code refused} for what the user must correct
     */
    static void end(String outcome, String text) {
        send(outcome, firstLine(text));
        exit();
    }

    /** The command holds our input open for as long as it wants results, so no cluster works for one that was killed. */
    static void follow() {
        var follower = new Thread(() -> {
            try {
                System.in.transferTo(OutputStream.nullOutputStream());
                exit();
            } catch (IOException closed) {
                exit();
            }
        });
        follower.setDaemon(true);
        follower.start();
    }

    /** Spark stops in a shutdown hook, which waits for a master that does not answer. */
    private static void exit() {
        CompletableFuture.delayedExecutor(SECONDS_TO_STOP, TimeUnit.SECONDS)
                .execute(() -> Runtime.getRuntime().halt(0));
        System.exit(0);
    }

    private static void send(String kind, String text) {
        OUT.print("\nheliofmu-spark " + kind + " " + text + "\n");
    }

    /** Spark's messages go on with a stack trace. */
    private static String firstLine(String text) {
        return text.lines().findFirst().orElse("");
    }
}
