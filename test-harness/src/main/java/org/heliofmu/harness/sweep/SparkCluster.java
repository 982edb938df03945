package org.heliofmu.harness.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.function.ObjIntConsumer;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.heliofmu.description.Reasons;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.fmu.Fmu;
import org.jspecify.annotations.Nullable;

/**
 * Has the module {@code spark} do a sweep's runs. Its driver is a process of its own, with its own class path, which is
 * given a {@link Parcel} and prints each result. The journal and the table stay here, and so are those of any sweep.
 */
public final class SparkCluster implements Runner {
    /** Spark within the driver's process, on two cores. */
    public static final String EMBEDDED = "local[2]";

    private static final String MARK = "heliofmu-spark ";
    private static final Duration TIME_TO_STOP = Duration.ofSeconds(8);

    private final Fmu fmu;
    private final Options options;
    private final Listener listener;

    /**
     * Which Spark, and how it is reached.
     *
     * @param module the file {@code heliofmu-spark.jar}
     * @param master as Spark names it, such as {@code spark://head:7077} or {@code local[8]}
     * @param settings Spark's own, which win over ours
     * @param patience how long the cluster may give no core before the sweep gives up
     * @param sparkHome an installation whose {@code spark-submit} starts the driver; null for the module's own Spark
     * @param verbose whether Spark's log goes to standard error
     */
    public record Options(
            Path module,
            String master,
            Map<String, String> settings,
            Duration patience,
            @Nullable Path sparkHome,
            boolean verbose) {}

    /** For an archive or a folder, which must stay as it is until the runs begin. */
    public SparkCluster(Fmu fmu, Options options, Listener listener) {
        if (fmu.jvmCode().isPresent()) {
            throw new BadInputException("Spark's workers need an FMU, not a model on the JVM; --native exports it");
        }
        this.fmu = fmu;
        this.options = options;
        this.listener = listener;
    }

    @Override
    public void run(Sweep sweep, int[] runs, ObjIntConsumer<RunResult> done) {
        try (var driver = new Driver()) {
            Parcel.pack(fmu, sweep, Files.createDirectory(driver.folder.resolve("parcel")));
            writeJob(driver.folder.resolve("job"), runs);
            follow(driver.start(), driver.folder.resolve("log"), sweep, done);
        } catch (IOException | UncheckedIOException e) {
            throw new RunFailedException("cannot hand the sweep to Spark: " + Reasons.of(e), e);
        } finally {
            // A driver that the user has stopped has not failed.
            Shutdown.awaitEndIfUnderWay();
        }
    }

    private void writeJob(Path file, int[] runs) throws IOException {
        var job = new Properties();
        job.putAll(options.settings);
        job.setProperty("master", options.master);
        job.setProperty("name", "heliofmu sweep " + fmu.description().modelName());
        job.setProperty("patience", options.patience.toString());
        job.setProperty("verbose", String.valueOf(options.verbose));
        job.setProperty("worker", SweepWorker.class.getName());
        job.setProperty("runs", Arrays.stream(runs).mapToObj(String::valueOf).collect(joining(" ")));
        try (Writer out = Files.newBufferedWriter(file)) {
            job.store(out, null);
        }
    }

    private void follow(Process driver, Path log, Sweep sweep, ObjIntConsumer<RunResult> done) throws IOException {
        BufferedReader lines = driver.inputReader(UTF_8);
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            // Spark and its scripts may print there too.
            String[] parts =
                    line.startsWith(MARK) ? line.substring(MARK.length()).split(" ", 2) : new String[] {""};
            String text = parts[parts.length - 1];
            switch (parts[0]) {
                case "run" -> {
                    Map.Entry<Integer, RunResult> run = Journal.parse(text, sweep)
                            .orElseThrow(() -> new RunFailedException("Spark sent no result: " + Names.quote(text)));
                    done.accept(run.getValue(), run.getKey());
                }
                case "note" -> listener.note(text);
                case "refused" -> throw new BadInputException(text);
                case "failed" -> throw new RunFailedException(text);
                case "done" -> {
                    return;
                }
                default -> {}
            }
        }
        throw new RunFailedException("Spark's driver ended with exit status "
                + driver.onExit().join().exitValue() + lastWords(log));
    }

    private static String lastWords(Path log) throws IOException {
        return new String(Files.exists(log) ? Files.readAllBytes(log) : new byte[0], UTF_8)
                .lines()
                .filter(line -> !line.isBlank() && !line.startsWith("\t"))
                .reduce((earlier, later) -> later)
                .map(line -> ": " + line.strip())
                .orElse("");
    }

    /** The driver's process and its temporary folder. Both go when this is closed or the JVM ends. */
    private final class Driver implements AutoCloseable {
        final Path folder = Files.createTempDirectory("heliofmu-").toAbsolutePath();
        private final Thread cleaner = new Thread(this::stop);
        private volatile @Nullable Process process;

        Driver() throws IOException {
            Runtime.getRuntime().addShutdownHook(cleaner);
        }

        Process start() throws IOException {
            var builder = new ProcessBuilder(command())
                    .redirectError(
                            options.verbose
                                    ? Redirect.INHERIT
                                    : Redirect.to(folder.resolve("log").toFile()));
            if (options.master.startsWith("local")) {
                // Spark would otherwise look this machine's name up, and listen on its network.
                builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
            }
            Process started = builder.start();
            process = started;
            return started;
        }

        private List<String> command() throws IOException {
            // The workers fetch this copy for as long as the sweep lasts, and no library of our Spark lies beside it.
            Path adapter = Files.copy(options.module, folder.resolve("heliofmu-spark.jar"));
            List<String> words = new ArrayList<>();
            if (options.sparkHome == null) {
                words.add(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString());
                // The driver mostly waits, so it is tuned to start soon.
                words.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Djava.io.tmpdir=" + folder));
                words.addAll(List.of("-jar", options.module.toString()));
            } else {
                Path submit = options.sparkHome.resolve("bin").resolve("spark-submit");
                if (!Files.isExecutable(submit)) {
                    throw new BadInputException("SPARK_HOME has no bin/spark-submit to run: " + options.sparkHome);
                }
                listener.note("Submitting with " + submit);
                words.addAll(List.of(submit.toString(), "--master", options.master, "--deploy-mode", "client"));
                options.settings.forEach((key, value) -> words.addAll(List.of("--conf", key + "=" + value)));
                words.add(adapter.toString());
            }
            words.add(folder.toString());
            return words;
        }

        @Override
        public void close() {
            stop();
            if (!Shutdown.isUnderWay()) {
                Runtime.getRuntime().removeShutdownHook(cleaner);
            }
        }

        /** The driver leaves the cluster when its input ends, so also if this process is killed. */
        private synchronized void stop() {
            Process running = process;
            if (running != null) {
                IOUtils.closeQuietly(running.getOutputStream());
                running.onExit()
                        .completeOnTimeout(running, TIME_TO_STOP.toMillis(), TimeUnit.MILLISECONDS)
                        .join()
                        .toHandle()
                        .destroyForcibly();
            }
            FileUtils.deleteQuietly(folder.toFile());
        }
    }
}
