package org.heliofmu.maven;

import java.io.IOException;
import java.util.List;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/**
 * Compiles the project, runs each model on the JVM through its {@code NAME-in.csv}, and writes the reference run
 * {@code NAME-ref.csv} beside it. Call it by hand: in every build, it would make the verification agree with any change.
 */
@Mojo(name = "reference", requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME, threadSafe = true)
@Execute(phase = LifecyclePhase.PROCESS_CLASSES)
public final class ReferenceMojo extends ModelMojo {
    /** For Maven. */
    public ReferenceMojo() {}

    @Override
    void run() throws IOException, MojoExecutionException, MojoFailureException {
        ProjectCode code = code();
        List<String> command = command("regenerate-references", code);
        command.add("--folder=" + referenceFolder());
        runOn(code, command);
    }
}
