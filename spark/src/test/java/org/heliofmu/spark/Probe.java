package org.heliofmu.spark;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Sweeps of probe.c by the packed command. The FMU waits at a gate, so that what is killed is always in mid-run. */
final class Probe implements AutoCloseable {
    final Path folder;
    final Path temporary;

    private final List<Started> commands = new ArrayList<>();

    Probe(Path folder) throws Exception {
        this.folder = folder;
        temporary = Files.createDirectory(folder.resolve("temporary files #1"));
        Path library = Files.createDirectories(folder.resolve("probe/binaries/linux64"))
                .resolve("probe.so");
        String gate = "-DGATE=\"" + folder.resolve("gate") + "\"";
        Started.of(
                        folder,
                        Map.of(),
                        List.of("gcc", "-shared", "-fPIC", gate, "-o", "" + library, "" + resource("probe.c")))
                .endsWith(0);
        Files.copy(resource("probe.xml"), folder.resolve("probe/modelDescription.xml"));
        Files.writeString(folder.resolve("day-1.csv"), "time,dni\n0,900\n3600,700.1\n7200,0\n");
        Files.writeString(folder.resolve("day-2.csv"), "time,dni\n0,300\n5400,512.3\n");
    }

    /** Each n from 1 has two runs, one for each weather file. */
    Started sweep(int runs, String options) throws IOException {
        List<String> command = Started.java(List.of(
                "-Djava.io.tmpdir=" + temporary,
                "-jar",
                "" + Path.of("../cli/target/heliofmu.jar").toAbsolutePath()));
        String words = "sweep probe --vary n=1..%d:%<d --vary weather=day-*.csv --tolerance 1e-5".formatted(runs / 2)
                + " --measure energy:final,mean --measure dni:max " + options;
        command.addAll(List.of(words.split(" ")));
        Started started = Started.of(
                folder,
                Map.of(
                        "HELIOFMU_SPARK",
                        "" + Path.of("target/heliofmu-spark.jar").toAbsolutePath()),
                command);
        commands.add(started);
        return started;
    }

    void closeGateAfter(int runs) throws IOException {
        Files.move(Files.writeString(folder.resolve("next"), "" + (runs / 2 + 1)), folder.resolve("gate"), ATOMIC_MOVE);
    }

    void openGate() throws IOException {
        Files.delete(folder.resolve("gate"));
    }

    /** How many processes have come to the gate. */
    long waiting() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().startsWith("gate-"))
                    .count();
        }
    }

    long journalled(String table) throws IOException {
        Path journal = folder.resolve(table + ".journal");
        return Files.exists(journal)
                ? Files.readString(journal)
                        .lines()
                        .filter(line -> line.contains("\t"))
                        .count()
                : 0;
    }

    @Override
    public void close() {
        commands.forEach(Started::close);
    }

    private static Path resource(String name) throws Exception {
        return Path.of(Probe.class.getResource(name).toURI());
    }
}
