package org.heliofmu.harness.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.apache.commons.io.FileUtils;
import org.heliofmu.builder.ExportOptions;
import org.heliofmu.builder.Platform;
import org.heliofmu.description.Reasons;
import org.heliofmu.fmi.slave.Shim;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.fmu.Fmu;

/** Builds and runs the small C programs that time native code, in a folder that lasts until it is closed. */
final class Programs implements AutoCloseable {
    private static final int TIME_LIMIT_MINUTES = 5;

    private final Path folder;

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

    /** Compiles one of this package's C files, and gives the program's path. */
    String build(String source, Platform platform, String... options) {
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
        String program = folder.resolve(source + "-" + platform + ".exe").toString();
        List<String> command = new ArrayList<>(ExportOptions.defaults().compiler(platform));
        command.addAll(List.of("-O2", "-Wall", "-Wextra", "-Werror", "-o", program, source, "-lm"));
        command.addAll(List.of(options));
        if (platform == Platform.LINUX64 || platform == Platform.AARCH64_LINUX) {
            command.add("-ldl");
        }
        run(new ProcessBuilder(command));
        return program;
    }

    /** The arguments with which a host begins: the library and the GUID. */
    static List<String> naming(Fmu fmu, Platform platform) {
        String entry = platform.entry(fmu.description().modelName());
        Path library = fmu.entry(entry).orElseThrow(() -> new BadInputException(fmu.file() + " has no " + entry));
        return List.of(library.toString(), fmu.description().guid());
    }

    /** The numbers that a program prints. */
    double[] numbers(ProcessBuilder program) {
        return Arrays.stream(run(program).strip().split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private String run(ProcessBuilder program) {
        String name = program.command().get(0);
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        try {
            Process process = program.directory(folder.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                boolean ended = process.waitFor(TIME_LIMIT_MINUTES, TimeUnit.MINUTES);
                if (!ended || process.exitValue() != 0) {
                    throw new RunFailedException(name
                            + (ended ? " failed: " : " did not end: ")
                            + new String(Files.readAllBytes(err), UTF_8).strip());
                }
                return new String(Files.readAllBytes(out), UTF_8);
            } finally {
                process.destroyForcibly();
            }
        } catch (IOException e) {
            throw new RunFailedException("cannot run " + name + ": " + Reasons.of(e), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RunFailedException(name + " was interrupted", e);
        }
    }

    @Override
    public void close() {
        FileUtils.deleteQuietly(folder.toFile());
    }
}
