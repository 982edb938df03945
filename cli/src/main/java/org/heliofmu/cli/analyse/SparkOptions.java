package org.heliofmu.cli.analyse;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.heliofmu.cli.options.Seconds;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.sweep.SparkCluster;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that send a sweep to Spark. */
final class SparkOptions {
    private static final double USUAL_WAIT = 120;
    private static final double LONGEST_WAIT = 30 * 86_400;
    private static final String MASTERS = "local(\\[([1-9]\\d{0,3}|\\*)(,[1-9]\\d?)?])?|spark://.+|yarn|k8s://.+";

    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            arity = "0..1",
            fallbackValue = SparkCluster.EMBEDDED,
            description =
                    "Does the runs on Spark: spark://HOST:PORT, or embedded as local[N]. Alone, it means local[2]."
                            + " If SPARK_HOME is set, a cluster is reached by its spark-submit.")
    private @Nullable String master;

    @Option(
            names = "--spark-conf",
            paramLabel = "KEY=VALUE",
            description = "A setting of Spark's, such as spark.cores.max=100.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(
            names = "--spark-wait",
            paramLabel = "DT",
            converter = Seconds.class,
            description = "Gives up when the cluster has given no core for so long. Default: 2min.")
    private @Nullable Double wait;

    /** Empty for a sweep on this machine's threads. */
    Optional<SparkCluster.Options> options() {
        if (master == null) {
            if (wait != null || !settings.isEmpty()) {
                throw new BadInputException("--spark-conf and --spark-wait need --spark");
            }
            return Optional.empty();
        }
        if (!master.matches(MASTERS)) {
            throw new BadInputException(
                    "--spark takes local[N], spark://HOST:PORT, yarn or k8s://URL, not " + Names.quote(master));
        }
        for (String key : settings.keySet()) {
            if (!key.startsWith("spark.")) {
                throw new BadInputException(
                        "--spark-conf takes keys that begin with 'spark.', not " + Names.quote(key));
            }
        }
        double seconds = requireNonNullElse(wait, USUAL_WAIT);
        if (!(seconds >= 1 && seconds <= LONGEST_WAIT)) {
            throw new BadInputException(
                    "--spark-wait is " + Numbers.exact(seconds) + " s, but must lie between 1 s and 30 days");
        }
        Path home = master.startsWith("local") ? null : place("SPARK_HOME");
        if (home == null && !master.matches("local.*|spark:.*")) {
            throw new BadInputException(
                    "--spark " + master + " needs the cluster's own Spark; name its folder in SPARK_HOME");
        }
        return Optional.of(new SparkCluster.Options(
                module(),
                master,
                settings,
                Duration.ofSeconds(Math.round(seconds)),
                home,
                System.getenv("HELIOFMU_DEBUG") != null));
    }

    private static Path module() {
        if (File.separatorChar == '\\') {
            throw new BadInputException("--spark does not run on Windows, where Spark cannot hand out files without"
                    + " Hadoop's native tools. Use WSL or a machine of the cluster");
        }
        Path jar = place("HELIOFMU_SPARK");
        if (jar == null) {
            throw new BadInputException(
                    "--spark needs the module spark, which this jar does not hold. The launcher of a"
                            + " source tree builds it; or name its spark/target/heliofmu-spark.jar in HELIOFMU_SPARK");
        }
        if (!Files.isRegularFile(jar)) {
            throw new BadInputException("HELIOFMU_SPARK must name heliofmu-spark.jar, and there is no file " + jar);
        }
        return jar;
    }

    private static @Nullable Path place(String variable) {
        String value = System.getenv().getOrDefault(variable, "");
        return value.isEmpty() ? null : Path.of(value).toAbsolutePath();
    }
}
