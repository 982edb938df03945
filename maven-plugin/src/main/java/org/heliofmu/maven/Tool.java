package org.heliofmu.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.maven.plugin.MojoExecutionException;

/**
 * The heliofmu command, as the plugin's own dependencies hold it.
 *
 * @param folder where it works
 */
record Tool(List<Path> classPath, String mainClass, List<String> javaOptions, Path folder, Duration limit) {
    /** The highest status with which the command ends of its own accord. */
    static final int BAD_INPUT = 2;

    private static final Pattern COMPLAINT = Pattern.compile("(?m)^(heliofmu:|FAIL) ");

    /** All that decides how the tool itself behaves. */
    void describe(Stamp stamp) {
        stamp.fact("Java", Runtime.version()).fact("the options for Java", javaOptions);
        stamp.code("heliofmu", classPath);
    }

    /** @param libraries the jars that the models need */
    Program.Ending run(List<String> arguments, List<Path> libraries, Consumer<String> log)
            throws IOException, MojoExecutionException {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED",
                // An exception that is thrown often would otherwise lose its line in the user's model.
                "-XX:-OmitStackTraceInFastThrow",
                "-Dheliofmu.terminal=false",
                "-Dfile.encoding=UTF-8",
                "-Dstderr.encoding=UTF-8"));
        words.addAll(javaOptions);
        words.addAll(List.of("-cp", joined(classPath), mainClass));
        words.addAll(arguments);
        var command = new ProcessBuilder(words).directory(folder.toFile());
        command.environment().put("HELIOFMU_CLASSPATH", joined(libraries));
        return Program.run(command, limit, log);
    }

    /** Why a command has not succeeded. The cause comes first, before the notes that the command printed on its way. */
    String explain(Program.Ending ending) {
        if (ending.status().isEmpty()) {
            return ("It was stopped after " + limit.toSeconds() + " s; -Dheliofmu.timeout gives it more seconds\n"
                            + ending.said())
                    .strip();
        }
        int status = ending.status().getAsInt();
        Matcher complaint = COMPLAINT.matcher(ending.said());
        if (status > BAD_INPUT || !complaint.find()) {
            return ("It ended with status " + status + "\n" + ending.said()).strip();
        }
        return ending.said().substring(complaint.start());
    }

    private static String joined(List<Path> files) {
        return files.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }
}
