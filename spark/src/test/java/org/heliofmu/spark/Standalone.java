package org.heliofmu.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A real standalone cluster on loopback. Its class path is Spark's alone, so all else must come with the sweep. */
final class Standalone implements AutoCloseable {
    private static final Path HOME = Path.of("target").toAbsolutePath();
    private static final Pattern ADDRESS = Pattern.compile("Starting Spark master at (\\S+)\\R");

    private final Path folder;
    private final List<Started> processes = new ArrayList<>();

    Standalone(Path folder) throws IOException {
        this.folder = Files.createDirectory(folder);
        start("master.Master");
    }

    /** Waits until the master serves. */
    String address() throws Exception {
        Started master = processes.get(0);
        master.await(() -> master.printed().contains("New state: ALIVE"));
        Matcher address = ADDRESS.matcher(master.printed());
        return address.results().findFirst().orElseThrow().group(1);
    }

    /** Of one core, and less memory than Spark asks for by default. It keeps its executors' files and logs in the folder of this name. */
    Started addWorker(String name) throws Exception {
        return start(
                "worker.Worker",
                "--cores",
                "1",
                "--memory",
                "512m",
                "--work-dir",
                folder.resolve(name).toString(),
                address());
    }

    /** Spark's daemons cannot do without their web pages, so those are on loopback too. */
    private Started start(String daemon, String... arguments) throws IOException {
        List<String> words = new ArrayList<>(List.of(
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "-Djava.io.tmpdir=" + folder,
                "-Dspark.master.rest.enabled=false",
                "-cp",
                HOME.resolve("jars") + "/*",
                "org.apache.spark.deploy." + daemon));
        words.addAll(List.of("--host", "127.0.0.1", "--port", "0", "--webui-port", "0"));
        words.addAll(List.of(arguments));
        Map<String, String> environment = Map.of(
                "SPARK_HOME",
                HOME.toString(),
                "SPARK_SCALA_VERSION",
                "2.12",
                "JAVA_HOME",
                System.getProperty("java.home"),
                // The executors inherit it. Most of these short lives is their start.
                "JAVA_TOOL_OPTIONS",
                "-XX:+UseSerialGC -XX:TieredStopAtLevel=1");
        Started started = Started.of(folder, environment, Started.java(words));
        processes.add(started);
        return started;
    }

    @Override
    public void close() {
        processes.forEach(Started::close);
    }
}
