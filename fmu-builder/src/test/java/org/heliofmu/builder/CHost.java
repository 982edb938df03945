package org.heliofmu.builder;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.heliofmu.fmi.slave.Shim;

/** Builds host.c, whose head comment gives the script's commands, and runs it with an empty environment. */
final class CHost {
    static final String INITIALIZE = "enterInitialization\nexitInitialization\n";

    static final Path FOLDER = Path.of("target", "host").toAbsolutePath();
    private static final Path PROGRAM = build("host");

    private CHost() {}

    static Path build(String program, String... options) {
        try {
            Files.createDirectories(FOLDER);
            Files.writeString(FOLDER.resolve("fmi2.h"), Shim.sources().get("fmi2.h"));
            for (String name : List.of("host.c", "host_calls.h", "host_session.h", "host_system.h")) {
                try (InputStream in = CHost.class.getResourceAsStream(name)) {
                    Files.copy(in, FOLDER.resolve(name), StandardCopyOption.REPLACE_EXISTING);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        ProcessBuilder compiler =
                compiler("-Wall", "-Wextra", "-Werror", "-pthread", "-o", program, "host.c", "-ldl", "-lm");
        compiler.command().addAll(List.of(options));
        output(compiler.directory(FOLDER.toFile()));
        return FOLDER.resolve(program);
    }

    static ProcessBuilder compiler(String... arguments) {
        List<String> command = new ArrayList<>(ExportOptions.defaults().compiler(Platform.ofThisMachine()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command);
    }

    static Transcript run(String script, Path... libraries) {
        return Emulator.active() != null ? Emulator.active().run(script, libraries) : run(PROGRAM, script, libraries);
    }

    static Transcript run(Path program, String script, Path... libraries) {
        try {
            Path file = Files.writeString(FOLDER.resolve("script.txt"), script);
            List<String> command = new ArrayList<>(List.of(program.toString(), file.toString()));
            Arrays.stream(libraries).forEach(library -> command.add(library.toString()));
            ProcessBuilder host = new ProcessBuilder(command);
            host.environment().clear();
            return new Transcript(output(host).lines().toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** All that a program prints, on either stream. It must end well, and within two minutes. */
    static String output(ProcessBuilder program) {
        return output(program, 2);
    }

    static String output(ProcessBuilder program, int minutes) {
        try {
            Path log = Files.createDirectories(FOLDER).resolve("output.txt");
            Process process = program.redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            boolean ended = process.waitFor(minutes, TimeUnit.MINUTES);
            process.destroyForcibly();
            assertThat(ended).as("%s ends", program.command()).isTrue();
            String output = Files.readString(log);
            assertThat(process.exitValue())
                    .as("status of %s, which printed:%n%s", program.command(), output)
                    .isZero();
            return output;
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
