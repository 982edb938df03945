package org.heliofmu.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.maven.plugin.MojoExecutionException;
import org.heliofmu.builder.ExportOptions;
import org.heliofmu.builder.Platform;

/** What an export's result depends on in its C compilers. */
final class Compilers {
    private static final Duration LIMIT = Duration.ofMinutes(1);

    private Compilers() {}

    /** A compiler that is missing counts too, since installing it may add a platform. */
    static void describe(ExportOptions options, Stamp stamp) throws IOException, MojoExecutionException {
        List<String> facts = new ArrayList<>(options.compilerOptions());
        List<Path> named = new ArrayList<>();
        for (List<String> command : Arrays.stream(Platform.values())
                .flatMap(platform -> options.candidates(platform).stream())
                .toList()) {
            facts.add(command + version(command));
            // A script around a compiler may change, and still tell the same version.
            command.stream().map(File::new).filter(File::isFile).forEach(file -> named.add(file.toPath()));
        }
        stamp.fact("the C compilers", facts)
                .files("the files of the C compilers", named.stream().distinct().toList());
    }

    private static String version(List<String> compiler) throws MojoExecutionException {
        var command = new ProcessBuilder(new ArrayList<>(compiler));
        command.command().add("--version");
        command.environment().put("LC_ALL", "C");
        try {
            return Program.run(command, LIMIT, line -> {}).toString();
        } catch (IOException notInstalled) {
            return "missing";
        }
    }
}
