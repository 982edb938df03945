package org.heliofmu.cli.shell;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;
import org.heliofmu.Internal;
import org.heliofmu.description.DescriptionXml;
import org.heliofmu.description.Reasons;
import org.heliofmu.fmi.loader.CallTrail;
import org.heliofmu.harness.process.Death;
import org.heliofmu.harness.sweep.Crashes;
import org.jspecify.annotations.Nullable;

/**
 * Runs a command that loads an FMU from a file in a second JVM. No process survives a crash of native code, and this one
 * is left to say where it was. It shields against accidents, and is no sandbox.
 */
@Internal
public final class Supervisor {
    private static final String FOLDER = "heliofmu.supervised";
    private static final Set<String> COMMANDS =
            Set.of("simulate", "sweep", "linearize", "governor", "calibrate", "verify");
    private static final Pattern FMU_OR_SYSTEM = Pattern.compile("(?is)[^-].*\\.(fmu|ssp|ssd)");

    /** A child has none of its parent's open files but the first three, and its standard output is the FMU's. */
    private static final Pattern OPEN_FILE = Pattern.compile("(?s)(-o|--[\\w-]+=)?/dev/(?:fd/(\\d+)|stdout)");

    private final Class<?> main;
    private final List<String> arguments;
    private final Path folder;
    private final PrintWriter err;
    private volatile @Nullable Process child;
    private volatile boolean stopped;

    private Supervisor(Class<?> main, List<String> arguments, Path folder, PrintWriter err) {
        this.main = main;
        this.arguments = arguments;
        this.folder = folder;
        this.err = err;
    }

    /** The folder that a supervised process shares with its supervisor; empty in any other. */
    public static Optional<Path> sharedFolder() {
        return Optional.ofNullable(System.getProperty(FOLDER)).map(Path::of);
    }

    public static boolean isNeeded(String... words) {
        return sharedFolder().isEmpty()
                && words.length > 1
                && COMMANDS.contains(words[0])
                && (new File(words[1]).exists() && !words[1].matches("(?is).*\\.(java|jar)")
                        || Arrays.stream(words)
                                .anyMatch(word -> FMU_OR_SYSTEM.matcher(word).matches()
                                        || new File(word, DescriptionXml.FILE_NAME).isFile()));
    }

    /** Gives the exit status. */
    public static int run(Class<?> main, PrintWriter err, String... words) {
        try {
            var supervisor = new Supervisor(
                    main, List.of(words), Files.createTempDirectory("heliofmu-").toAbsolutePath(), err);
            Runtime.getRuntime().addShutdownHook(new Thread(supervisor::cleanUp));
            return supervisor.run();
        } catch (IOException e) {
            err.println("heliofmu: cannot start a process for the FMU: " + Reasons.of(e));
            return Failures.FAILED;
        }
    }

    /** A sweep is taken up again after each crash, until every run has a result or is known to crash. */
    private int run() throws IOException {
        while (true) {
            Path trail = Files.createTempFile(folder, "trail", "");
            Process process = command(trail).inheritIO().start();
            child = process;
            int status = process.onExit().join().exitValue();
            CallTrail.Left left = CallTrail.read(trail);
            if (left.finished() || stopped) {
                return status;
            }
            var death = new Death(left, status);
            String message = death.message();
            if (death.isInterrupt() || !Crashes.note(folder, death.suspects(), message)) {
                err.println("heliofmu: " + message + (left.kept().isEmpty() ? "" : "\n" + left.kept()));
                return Failures.FAILED;
            }
        }
    }

    private ProcessBuilder command(Path trail) {
        List<String> words = new ArrayList<>();
        words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        words.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        words.addAll(List.of(
                "-XX:+SuppressFatalErrorMessage",
                "-XX:-CreateCoredumpOnCrash",
                "--enable-native-access=ALL-UNNAMED",
                "-Dheliofmu.terminal=" + Console.isTerminal(),
                "-D" + FOLDER + "=" + folder,
                "-D" + CallTrail.FILE + "=" + trail,
                "-Djava.io.tmpdir=" + folder,
                // Spelt unlike the working folder, Java resolves paths against it, wherever an FMU then moves to.
                "-Duser.dir=" + System.getProperty("user.dir") + File.separator + ".",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        arguments.forEach(word -> words.add(throughThisProcess(word)));
        var builder = new ProcessBuilder(words);
        // Their options are among the input arguments already.
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
        return builder;
    }

    private static String throughThisProcess(String word) {
        Matcher open = OPEN_FILE.matcher(word);
        return open.matches() && new File("/proc/self/fd").isDirectory()
                ? requireNonNullElse(open.group(1), "") + "/proc/"
                        + ProcessHandle.current().pid() + "/fd/" + requireNonNullElse(open.group(2), "1")
                : word;
    }

    private void cleanUp() {
        stopped = true;
        Process process = child;
        if (process != null) {
            process.destroy();
            process.onExit()
                    .completeOnTimeout(process, 10, TimeUnit.SECONDS)
                    .join()
                    .destroyForcibly();
        }
        FileUtils.deleteQuietly(folder.toFile());
    }

    /** In the supervised process: a hung FMU must not outlive a supervisor that is killed. */
    public static void followSupervisor() {
        ProcessHandle.current()
                .parent()
                .ifPresent(parent ->
                        parent.onExit().thenRun(() -> Runtime.getRuntime().halt(Failures.FAILED)));
    }
}
