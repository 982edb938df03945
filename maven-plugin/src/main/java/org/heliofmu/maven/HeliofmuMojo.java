package org.heliofmu.maven;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.heliofmu.builder.BuildFailedException;
import org.heliofmu.builder.InvalidExportException;
import org.heliofmu.harness.BadInputException;
import org.jspecify.annotations.Nullable;

/** What every goal has. */
@SuppressWarnings("NullAway.Init") // Maven fills the fields.
abstract class HeliofmuMojo extends AbstractMojo {
    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project;

    @Parameter(defaultValue = "${plugin.artifacts}", readonly = true, required = true)
    List<Artifact> toolArtifacts;

    /**
     * Names one of several executions, such as {@code fine}. Its FMUs go to {@code target/fmu-fine}, their classifiers end
     * in {@code -fine}, and their reference runs lie in {@code src/test/fmu-fine}.
     */
    @Parameter(property = "heliofmu.variant")
    @Nullable
    String variant;

    /** The folder of each model's {@code NAME-in.csv} and {@code NAME-ref.csv}. Default: {@code src/test/fmu}. */
    @Parameter
    @Nullable
    File referenceDirectory;

    /** Skips the goal. */
    @Parameter(property = "heliofmu.skip", defaultValue = "false")
    boolean skip;

    /** Does the work even if nothing has changed. */
    @Parameter(property = "heliofmu.force", defaultValue = "false")
    boolean force;

    /** The seconds after which a command is stopped, and the build fails. */
    @Parameter(property = "heliofmu.timeout", defaultValue = "1800")
    int timeout;

    /** Options for the Java that runs the command, such as {@code -Xmx4g}. */
    @Parameter
    List<String> javaOptions = List.of();

    /** Tests put a stand-in here. */
    String mainClass = "org.heliofmu.cli.Heliofmu";

    /** A parent project passes its configuration on to its modules, and has nothing of its own to work on. */
    abstract boolean worksOnClasses();

    abstract void run() throws IOException, MojoExecutionException, MojoFailureException;

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        if (skip || project.getPackaging().equals("pom") && worksOnClasses()) {
            getLog().info(skip ? "Skipped" : "Skipped: a project of the packaging pom has no models");
            return;
        }
        if (variant != null && !variant.matches("[A-Za-z0-9][\\w-]*")) {
            throw new MojoFailureException(
                    "The variant is '" + variant + "', but may hold only letters, digits, _ and -");
        }
        if (timeout < 1) {
            throw new MojoFailureException("The timeout is " + timeout + " s, but must be 1 or more");
        }
        javaOptions = filled("javaOption", javaOptions);
        try {
            run();
        } catch (BadInputException | InvalidExportException | BuildFailedException e) {
            throw new MojoFailureException(e.getMessage(), e);
        } catch (IOException | UncheckedIOException e) {
            throw new MojoExecutionException("A file or a program could not be used: " + e, e);
        }
    }

    final Tool tool() {
        return new Tool(
                toolArtifacts.stream().map(jar -> jar.getFile().toPath()).toList(),
                mainClass,
                javaOptions,
                project.getBasedir().toPath(),
                Duration.ofSeconds(timeout));
    }

    /** The name with the variant after it. */
    final String varied(String name) {
        return variant == null ? name : name + "-" + variant;
    }

    final Path inTarget(String name) {
        return Path.of(project.getBuild().getDirectory(), name);
    }

    final Path fmuFolder() {
        return inTarget(varied("fmu"));
    }

    final Path referenceFolder() {
        return referenceDirectory != null
                ? referenceDirectory.toPath()
                : project.getBasedir().toPath().resolve("src/test").resolve(varied("fmu"));
    }

    /** For stamps and packed classes. */
    final Path workFolder() {
        return inTarget(varied("heliofmu-work"));
    }

    /** It knows the tool and the command; the caller adds what the command reads. */
    final Stamp stamp(String name, List<String> arguments, Path output) {
        var stamp = new Stamp(workFolder().resolve(name + ".stamp"), output);
        tool().describe(stamp);
        return stamp.fact("the configuration", arguments);
    }

    /** Says in the log what was decided, and why. */
    final boolean isNeeded(String work, Stamp stamp) throws IOException {
        Optional<String> reason = force ? Optional.of("forced") : stamp.reasonToWork();
        getLog().info(reason.map(why -> "Running " + work + " (" + why + ")")
                .orElse("Nothing has changed for " + work));
        if (reason.isPresent()) {
            stamp.erase();
        }
        return reason.isPresent();
    }

    /** Maven gives null for an empty element, as for a property that is not set. */
    static List<String> filled(String element, List<String> values) throws MojoFailureException {
        for (String value : values) {
            if (value == null || value.isBlank()) {
                throw new MojoFailureException("A <" + element + "> of the configuration is empty");
            }
        }
        return values.stream().map(String::strip).toList();
    }
}
