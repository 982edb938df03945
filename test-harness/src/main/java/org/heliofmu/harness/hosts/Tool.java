package org.heliofmu.harness.hosts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.heliofmu.description.Reasons;
import org.heliofmu.harness.RunFailedException;

/** Another maker's program. It is looked for in its environment below {@code HELIOFMU_HOSTS}, and then on the path. */
public enum Tool {
    OMC("OpenModelica", "openmodelica", "omc", "--version"),
    OMSIMULATOR("OMSimulator", "openmodelica", "OMSimulator", "--version"),
    FMPY("FMPy", "fmpy", "python3", "-c", "import fmpy; print(fmpy.__version__)"),
    PYFMI("PyFMI", "pyfmi", "python3", "-c", "import pyfmi; print(pyfmi.__version__)"),
    OCTAVE("GNU Octave", "octave", "octave-cli", "--version"),
    ANDES("ANDES with PyFMI", "andes", "python3", "-c", "import andes, pyfmi; print(andes.__version__)");

    private static final int TIME_LIMIT_MINUTES = 5;
    private static final Map<Tool, Optional<String>> VERSIONS = new ConcurrentHashMap<>();

    private final String title;
    private final String environment;
    private final String program;
    private final String[] versionQuery;

    Tool(String title, String environment, String program, String... versionQuery) {
        this.title = title;
        this.environment = environment;
        this.program = program;
        this.versionQuery = versionQuery;
    }

    /** What it printed on either stream, and its exit status. */
    public record Output(int status, String text) {}

    public String title() {
        return title;
    }

    /** The first line of what it says of its version; empty if it is not installed. */
    public Optional<String> version() {
        return VERSIONS.computeIfAbsent(
                this,
                tool -> find().map(found -> run(Path.of("."), versionQuery))
                        .filter(output -> output.status() == 0)
                        .flatMap(output -> output.text().lines().findFirst()));
    }

    /** Why it cannot be tried. */
    public String absence() {
        return title + " is neither on the path nor in $HELIOFMU_HOSTS/" + environment;
    }

    /** Runs it in a folder, and ends it after five minutes. */
    public Output run(Path folder, String... arguments) {
        Path executable = find().orElseThrow(() -> new RunFailedException(absence()));
        List<String> command = new ArrayList<>(List.of(executable.toString()));
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        // omc calls the compiler and the make that lie beside it.
        builder.environment()
                .merge("PATH", executable.getParent() + "", (path, own) -> own + File.pathSeparator + path);
        builder.environment().put("OMP_NUM_THREADS", "1");
        try {
            Path log = Files.createTempFile("heliofmu-", ".log");
            try {
                return new Output(
                        await(builder.redirectOutput(log.toFile()).start()),
                        new String(Files.readAllBytes(log), UTF_8));
            } finally {
                Files.delete(log);
            }
        } catch (IOException e) {
            throw new RunFailedException("cannot run " + executable + ": " + Reasons.of(e), e);
        }
    }

    private int await(Process process) throws IOException {
        try {
            process.getOutputStream().close();
            if (!process.waitFor(TIME_LIMIT_MINUTES, TimeUnit.MINUTES)) {
                throw new RunFailedException(title + " did not end in " + TIME_LIMIT_MINUTES + " minutes");
            }
            return process.exitValue();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RunFailedException(title + " was interrupted", e);
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    private Optional<Path> find() {
        String hosts = System.getenv().getOrDefault("HELIOFMU_HOSTS", "");
        String path = System.getenv().getOrDefault("PATH", "");
        boolean windows = System.getProperty("os.name").toLowerCase(Locale.ROOT).startsWith("windows");
        return Stream.concat(
                        hosts.isEmpty() ? Stream.empty() : Stream.of(new File(hosts, environment + "/bin")),
                        Arrays.stream(path.split(File.pathSeparator, -1))
                                .filter(entry -> !entry.isEmpty())
                                .map(File::new))
                .map(folder -> new File(folder, program + (windows ? ".exe" : "")))
                .filter(file -> file.isFile() && file.canExecute())
                .map(file -> file.toPath().toAbsolutePath())
                .findFirst();
    }
}
