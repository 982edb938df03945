package org.heliofmu.spark;

import java.io.IOException;
import java.io.Reader;
import java.lang.ref.Reference;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** Spark's driver for one sweep. The harness's {@code SparkCluster} starts it, with a folder that holds all it needs. */
public final class SweepDriver {
    /** A task is one run, so that each reaches the journal as it ends. Beyond so many, a task holds several. */
    private static final int MAX_TASKS = 20_000;

    private final Path folder;
    private final Properties job = new Properties();

    private SweepDriver(Path folder) throws IOException {
        this.folder = folder;
        try (Reader in = Files.newBufferedReader(folder.resolve("job"))) {
            job.load(in);
        }
    }

    public static void main(String[] arguments) {
        if (arguments.length != 1 || !Files.isRegularFile(Path.of(arguments[0], "job"))) {
            System.err.println("This jar is started by 'heliofmu sweep --spark'; see docs/guide/clusters.md.");
            System.exit(2);
        }
        Command.follow();
        try {
            new SweepDriver(Path.of(arguments[0])).run();
            Command.end("done", "");
        } catch (URISyntaxException e) {
            Command.end("refused", "--spark takes a cluster as spark://HOST:PORT, such as spark://head:7077");
        } catch (IOException e) {
            Command.end("failed", String.valueOf(e.getMessage()));
        } catch (Exception | LinkageError e) {
            // Spark throws checked exceptions that it does not declare.
            e.printStackTrace();
            Command.end(
                    "failed", "the sweep has stopped on Spark: " + reason(e) + " (HELIOFMU_DEBUG=1 shows Spark's log)");
        }
    }

    private void run() throws IOException, URISyntaxException {
        System.setProperty("heliofmu.log", Boolean.parseBoolean(job.getProperty("verbose")) ? "info" : "warn");
        String master = job.getProperty("master");
        SparkConf settings = settings(master);
        var watch = new Watch(master, Duration.parse(job.getProperty("patience")));
        watch.start();
        // The context is stopped as the process ends, which is after the command has heard the outcome.
        var spark = new JavaSparkContext(settings);
        spark.sc().addSparkListener(watch);
        spark.addJar(folder.resolve("heliofmu-spark.jar").toUri().toString());
        List<Path> files;
        try (Stream<Path> parcel = Files.list(folder.resolve("parcel"))) {
            files = parcel.sorted().toList();
        }
        files.forEach(file -> spark.addFile(file.toUri().toString()));
        List<String> jars = files.stream()
                .map(file -> String.valueOf(file.getFileName()))
                .filter(name -> name.endsWith(".jar"))
                .toList();
        var results = new Results();
        spark.sc().register(results);
        List<int[]> tasks = tasks(Arrays.stream(job.getProperty("runs").split(" "))
                .mapToInt(Integer::parseInt)
                .toArray());
        spark.parallelize(tasks, tasks.size()).foreach(new Runs(job.getProperty("worker"), jars, results));
        // Spark holds an accumulator only weakly.
        Reference.reachabilityFence(results);
    }

    /** The user's settings win over those of the installation, and both over ours. */
    private SparkConf settings(String master) throws IOException, URISyntaxException {
        String ownAddress = master.startsWith(Master.SCHEME)
                ? Master.reach(master).getHostAddress()
                : master.startsWith("local") ? "127.0.0.1" : "";
        SparkConf settings = new SparkConf().setMaster(master).setAppName(job.getProperty("name"));
        job.stringPropertyNames().stream()
                .filter(key -> key.startsWith("spark."))
                .forEach(key -> settings.set(key, job.getProperty(key)));
        if (!ownAddress.isEmpty()
                && System.getenv("SPARK_LOCAL_IP") == null
                && System.getenv("SPARK_LOCAL_HOSTNAME") == null) {
            settings.setIfMissing("spark.driver.host", ownAddress);
        }
        return settings.setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.ui.showConsoleProgress", "false")
                // Each lost worker costs the runs that it held an attempt, of which Spark allows four.
                .setIfMissing("spark.task.maxFailures", "10");
    }

    static List<int[]> tasks(int[] runs) {
        int each = (runs.length + MAX_TASKS - 1) / MAX_TASKS;
        return IntStream.iterate(0, from -> from < runs.length, from -> from + each)
                .mapToObj(from -> Arrays.copyOfRange(runs, from, Math.min(runs.length, from + each)))
                .toList();
    }

    private static String reason(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        String message =
                cause.getMessage() == null || cause instanceof LinkageError ? cause.toString() : cause.getMessage();
        return message.lines().findFirst().orElse("");
    }
}
