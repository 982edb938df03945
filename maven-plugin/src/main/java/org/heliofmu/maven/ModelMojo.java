package org.heliofmu.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that works on model classes. */
abstract class ModelMojo extends HeliofmuMojo {
    /**
     * The project's classes by their full or simple names, a dependency's by their full names, or models of heliofmu's
     * catalogue. Default: every public model among the project's classes.
     */
    @Parameter(property = "heliofmu.models")
    List<String> models = List.of();

    /** Structural options and start values for all of these models, each written like {@code outletPressure=60bar}. */
    @Parameter
    List<String> settings = List.of();

    /** An SSP parameter file, such as {@code heliofmu calibrate} writes. The settings win over it. */
    @Parameter
    @Nullable
    File parameterFile;

    @Override
    final boolean worksOnClasses() {
        return models.isEmpty();
    }

    final ProjectCode code() {
        List<Path> places = new ArrayList<>(List.of(Path.of(project.getBuild().getOutputDirectory())));
        for (Artifact library : project.getArtifacts()) {
            Optional<Artifact> tools = toolArtifacts.stream()
                    .filter(own -> own.getDependencyConflictId().equals(library.getDependencyConflictId()))
                    .findFirst();
            if (tools.isEmpty() && library.getArtifactHandler().isAddedToClasspath()) {
                places.add(library.getFile().toPath());
            }
            tools.filter(own -> !own.getVersion().equals(library.getVersion()))
                    .ifPresent(own -> getLog().warn("The project has " + library.getId()
                            + ", but the models get the plugin's version, " + own.getVersion()));
        }
        return new ProjectCode(places, workFolder());
    }

    /** A command with the models and their values. */
    final List<String> command(String name, ProjectCode code) throws IOException, MojoFailureException {
        List<String> words = new ArrayList<>(List.of(name));
        words.addAll(code.words(filled("model", models)));
        filled("setting", settings).forEach(setting -> words.add("--set=" + setting));
        if (parameterFile != null) {
            words.add("--parameters=" + parameterFile);
        }
        return words;
    }

    final void runOn(ProjectCode code, List<String> command)
            throws IOException, MojoExecutionException, MojoFailureException {
        Program.Ending ending = tool().run(command, code.pack(), getLog()::info);
        if (!ending.succeeded()) {
            throw new MojoFailureException("heliofmu " + command.get(0) + " failed.\n" + tool().explain(ending));
        }
    }
}
