package org.heliofmu.cli.shell;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.stream.Collectors;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.heliofmu.Internal;
import org.heliofmu.harness.Listener;
import org.jspecify.annotations.Nullable;

/** Notes on standard error and, on a terminal only, a progress bar that is wiped when it is done. */
@Internal
public final class Console implements Listener, AutoCloseable {
    private static final int WIDTH = 72;
    private static final int TICKS = 1000;
    private static final int END_OF_LINE = 750;

    private final PrintWriter err;
    private final boolean terminal;
    private @Nullable ProgressBar bar;

    Console(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    /** Java cannot ask about standard error, so the launcher says what it found. */
    public static boolean isTerminal() {
        String told = System.getProperty("heliofmu.terminal");
        if (told != null) {
            return Boolean.parseBoolean(told);
        }
        java.io.Console console = System.console();
        try {
            // From Java 22 there may be a console without a terminal.
            return console != null
                    && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    @Override
    public void note(String text) {
        close();
        err.println(shortened(text));
    }

    /** A message may quote a file. Of a very long line both ends stay, since they tell the place and the reason. */
    static String shortened(String message) {
        return Arrays.stream(message.split("\n", -1))
                .map(line -> line.length() <= 2 * END_OF_LINE
                        ? line
                        : line.substring(0, END_OF_LINE) + " ... " + line.substring(line.length() - END_OF_LINE))
                .collect(Collectors.joining("\n"));
    }

    @Override
    public void progress(double fraction) {
        if (!terminal) {
            return;
        }
        if (bar == null) {
            bar = new ProgressBarBuilder()
                    .setInitialMax(TICKS)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                    .build();
        }
        bar.stepTo((long) (fraction * TICKS));
    }

    /** Wipes the bar, so that something else can be printed. */
    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            bar = null;
            draw(" ".repeat(WIDTH) + "\r");
        }
    }

    private void draw(String line) {
        err.print("\r" + line);
        err.flush();
    }
}
