package org.heliofmu.maven;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Takes the command's place: notes its arguments, and behaves as the file "behaviour" in its folder says. */
final class StandIn {
    private StandIn() {}

    public static void main(String[] arguments) throws Exception {
        Files.write(Path.of("calls"), List.of(String.join(" ", arguments)), CREATE, APPEND);
        Files.writeString(Path.of("libraries"), System.getenv("HELIOFMU_CLASSPATH"));
        String behaviour = Files.readString(Path.of("behaviour"));
        if (behaviour.equals("hang")) {
            Process child = new ProcessBuilder("sleep", "600").start();
            System.out.println("pids " + ProcessHandle.current().pid() + " " + child.pid());
            child.waitFor();
        }
        if (behaviour.equals("crash")) {
            System.out.print("x".repeat(1_000_000) + "\n".repeat(10_000) + "last <words>\u0001");
            System.out.flush();
            Runtime.getRuntime().halt(134);
        }
        Path output = Arrays.stream(arguments)
                .filter(word -> word.matches("--(output|junit)=.*"))
                .map(word -> Path.of(word.split("=", 2)[1]))
                .findFirst()
                .orElseThrow();
        if (arguments[0].equals("export")) {
            Files.createDirectories(output);
            Files.writeString(output.resolve(arguments[1].replaceAll(".*[:.]", "") + ".fmu"), "an FMU");
        } else {
            Files.createDirectories(output.getParent());
            Files.writeString(output, behaviour);
        }
        System.out.println("a note\nheliofmu: it is " + behaviour);
        System.exit(behaviour.equals("wrong") ? 1 : 0);
    }
}
