package org.heliofmu.harness.bench;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.commons.io.FileUtils;
import org.heliofmu.builder.ExportOptions;
import org.heliofmu.builder.Platform;
import org.heliofmu.description.Reasons;
import org.heliofmu.fmi.slave.Shim;
import org.heliofmu.harness.RunFailedException;

/** Builds and runs the small C programs that time native code, in a folder that lasts until it is closed. */
final class Programs implements AutoCloseable {

    private final Path folder;
    private int files;

    Programs() {
        try {
            folder = Files.createTempDirectory("heliofmu-bench");
        } catch (IOException e) {
            throw new RunFailedException("cannot make a temporary folder: " + Reasons.of(e), e);
        }
    }

    Path folder() {
        return folder;
    }

    /** Compiles one of this package's C files, once for each platform, and gives the program's path. */
    String build(String source, Platform platform, String... options) {
        String program = folder.resolve(source + "-" + platform + ".exe").toString();
        if (Files.exists(Path.of(program))) {
            return program;
        }
        try {
            Files.writeString(
                    folder.resolve("fmi2.h"),
                    Objects.requireNonNull(Shim.sources().get("fmi2.h")));
            for (String name : List.of("host.h", source)) {
                try (InputStream in = Objects.requireNonNull(Programs.class.getResourceAsStream(name))) {
                    Files.write(folder.resolve(name), in.readAllBytes());
                }
            }
        } catch (IOException e) {
            throw new RunFailedException("cannot write into " + folder + ": " + Reasons.of(e), e);
        }
        List<String> command = new ArrayList<>(ExportOptions.defaults().compiler(platform));
        command.addAll(List.of("-O2", "-Wall", "-Wextra", "-Werror", "-o", program, source, "-lm"));
        command.addAll(List.of(options));
        if (platform == Platform.LINUX64 || platform == Platform.AARCH64_LINUX) {
            command.add("-ldl");
        }
        run(new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD));
        return program;
    }

    /** Gives the path of a new file with this text. */
    String write(String text) {
        try {
            return Files.writeString(newFile(), text).toString();
        } catch (IOException e) {
            throw new RunFailedException("cannot write into " + folder + ": " + Reasons.of(e), e);
        }
    }

    /** The caller closes it. */
    Dialogue start(ProcessBuilder program) {
        return new Dialogue(program.directory(folder.toFile()), newFile());
    }

    /** Runs a program to its end, and gives the numbers that it prints. */
    double[] run(ProcessBuilder program) {
        try (Dialogue running = start(program)) {
            return running.await();
        }
    }

    private Path newFile() {
        return folder.resolve(files++ + ".txt");
    }

    @Override
    public void close() {
        FileUtils.deleteQuietly(folder.toFile());
    }
}
