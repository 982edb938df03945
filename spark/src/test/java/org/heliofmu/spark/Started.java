package org.heliofmu.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** A process of a test, on loopback, with all that it prints in a file. Closing kills it and what it has started. */
record Started(Process process, Path log) implements AutoCloseable {
    /** Only there so that a hang ends. */
    private static final int MINUTES = 10;

    static Started of(Path folder, Map<String, String> environment, List<String> command) throws IOException {
        Path log = Files.createTempFile(folder, "process", ".log");
        var builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("SPARK_") || name.startsWith("HELIOFMU_"));
        builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
        builder.environment().putAll(environment);
        return new Started(builder.start(), log);
    }

    static List<String> java(List<String> words) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1"));
        command.addAll(words);
        return command;
    }

    String printed() throws IOException {
        return new String(Files.readAllBytes(log), UTF_8);
    }

    /** Gives what it has printed. */
    String endsWith(int status) throws Exception {
        assertThat(process.waitFor(MINUTES, TimeUnit.MINUTES)).as(printed()).isTrue();
        assertThat(process.exitValue()).as(printed()).isEqualTo(status);
        return printed();
    }

    /** Fails if the process ends first. */
    void await(Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(MINUTES);
        while (!condition.call()) {
            assertThat(process.isAlive() && System.nanoTime() < deadline)
                    .as(printed())
                    .isTrue();
            Thread.sleep(200);
        }
    }

    @Override
    public void close() {
        List<ProcessHandle> descendants = process.descendants().toList();
        process.destroyForcibly();
        descendants.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }
}
