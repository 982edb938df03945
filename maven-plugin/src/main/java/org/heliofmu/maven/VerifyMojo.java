package org.heliofmu.maven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * Compares each FMU with its run in the reference directory, or else with the one that it carries, and fails if it has
 * neither. Writes JUnit XML and a page of plots to {@code target/heliofmu-reports}.
 */
@Mojo(name = "verify", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class VerifyMojo extends FmuTestMojo {
    /** The tube's half-height, as a fraction of each variable's span. Default: as for {@code heliofmu verify}. */
    @Parameter(property = "heliofmu.valueTolerance")
    @Nullable
    String valueTolerance;

    /** The tube's half-width in seconds. Default: as for {@code heliofmu verify}. */
    @Parameter(property = "heliofmu.timeTolerance")
    @Nullable
    String timeTolerance;

    /** For Maven. */
    public VerifyMojo() {
        super("verify");
    }

    @Override
    List<String> options(Path junit) {
        List<String> options = new ArrayList<>(
                List.of("--references=" + referenceFolder(), "--junit=" + junit, "--report=" + pageBeside(junit)));
        if (valueTolerance != null) {
            options.add("--value-tolerance=" + valueTolerance);
        }
        if (timeTolerance != null) {
            options.add("--time-tolerance=" + timeTolerance);
        }
        return options;
    }

    @Override
    List<Path> references() {
        return List.of(referenceFolder());
    }

    @Override
    String advice() {
        return "For a model that is new or was changed on purpose, 'mvn heliofmu:reference"
                + (variant == null ? "" : "@EXECUTION") + "' makes the reference run.";
    }
}
