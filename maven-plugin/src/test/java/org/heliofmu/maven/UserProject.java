package org.heliofmu.maven;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.artifact.DefaultArtifact;
import org.apache.maven.artifact.handler.DefaultArtifactHandler;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.MavenProjectHelper;

/** A project in a folder, whose goals run the {@link StandIn}. */
final class UserProject {
    final Path folder;
    final List<String> log = new ArrayList<>();
    final List<String> attached = new ArrayList<>();
    MavenProject maven;

    UserProject(Path above) throws IOException {
        folder = above.resolve("my project");
        write("behaviour", "sound");
        write("calls", "");
        write("target/classes/com/example/Tank.class", "code");
        write("library/org/other/Pump.class", "code");
        write("tool/version", "1");
        write("cc.sh", "#!/bin/sh\ncat \"$0.version\"").toFile().setExecutable(true);
        write("cc.sh.version", "12");
        newBuild();
    }

    /** Maven makes its project anew for each build. */
    void newBuild() {
        maven = new MavenProject();
        maven.setFile(folder.resolve("pom.xml").toFile());
        maven.getBuild().setDirectory(folder.resolve("target").toString());
        maven.getBuild().setOutputDirectory(folder.resolve("target/classes").toString());
        maven.setArtifacts(Set.of(artifact("library", "1", folder.resolve("library"))));
        attached.clear();
        log.clear();
    }

    Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    List<String> calls() throws IOException {
        return Files.readAllLines(folder.resolve("calls")).stream()
                .map(call -> call.replace(folder + File.separator, ""))
                .toList();
    }

    ExportMojo export() {
        ExportMojo goal = configured(new ExportMojo(listening(
                MavenProjectHelper.class, words -> attached.add(words[1] + " " + words[2] + " " + words[3]))));
        goal.models = List.of("com.example.Tank");
        goal.compilers = Map.of("linux64", "cc.sh -O1");
        goal.sources = true;
        goal.trial = true;
        goal.attach = true;
        return goal;
    }

    <M extends HeliofmuMojo> M configured(M goal) {
        goal.project = maven;
        goal.toolArtifacts = List.of(
                artifact("stand-in", "1", Path.of("target/test-classes").toAbsolutePath()),
                artifact("model-core", "2", folder.resolve("tool")));
        goal.mainClass = StandIn.class.getName();
        goal.timeout = 600;
        goal.setLog(listening(Log.class, words -> log.add(words[0].toString())));
        return goal;
    }

    static Artifact artifact(String name, String version, Path file) {
        var handler = new DefaultArtifactHandler("jar");
        handler.setAddedToClasspath(true);
        var artifact = new DefaultArtifact("group", name, version, "compile", "jar", null, handler);
        artifact.setFile(file.toFile());
        return artifact;
    }

    private static <T> T listening(Class<T> type, Consumer<Object[]> calls) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (self, method, words) -> {
            calls.accept(words);
            return null;
        }));
    }
}
