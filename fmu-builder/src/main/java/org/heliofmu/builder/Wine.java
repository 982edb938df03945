package org.heliofmu.builder;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Runs Windows programs elsewhere, to try the libraries built for Windows. The user's own Wine is left alone. */
public final class Wine {
    private static final String PROGRAM = "wine";

    /** Debian's Wine fails to start when Linux's random heap covers an address of Windows, once in some thousand times. */
    private static final String[] WITH_FIXED_ADDRESSES = {"setarch", "--addr-no-randomize"};

    private final Path prefix;
    private final boolean mayFixAddresses = mayFixAddresses();

    /** With its Windows in this folder, which Wine fills at the first start; the parent must exist. */
    public Wine(Path prefix) {
        this.prefix = prefix.toAbsolutePath();
    }

    public static boolean isInstalled() {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .anyMatch(folder -> new File(folder, PROGRAM).canExecute());
    }

    /** A Windows program and its arguments, ready to start. Wine itself prints nothing and opens no window. */
    public ProcessBuilder program(String... command) {
        ProcessBuilder process = mayFixAddresses ? new ProcessBuilder(WITH_FIXED_ADDRESSES) : new ProcessBuilder();
        process.command().add(PROGRAM);
        process.command().addAll(List.of(command));
        process.environment().put("WINEPREFIX", prefix.toString());
        process.environment().put("WINEDEBUG", "-all");
        // No offer to download Mono or Gecko, no menu entries, and no debugger that waits after a crash.
        process.environment().put("WINEDLLOVERRIDES", "mscoree,mshtml,winemenubuilder.exe,winedbg.exe=");
        process.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
        return process;
    }

    /** Some containers forbid it. */
    private static boolean mayFixAddresses() {
        ProcessBuilder trial = new ProcessBuilder(WITH_FIXED_ADDRESSES).redirectError(Redirect.DISCARD);
        trial.command().add("true");
        try {
            return trial.start().onExit().join().exitValue() == 0;
        } catch (IOException noSuchProgram) {
            return false;
        }
    }
}
