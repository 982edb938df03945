package org.heliofmu.maven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Checks FMUs against the FMI 2.0 standard, and writes JUnit XML to {@code target/heliofmu-reports}. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends FmuTestMojo {
    /** Fails on a warning too. */
    @Parameter(property = "heliofmu.strict", defaultValue = "false")
    boolean strict;

    /** Whether the FMU's code is tried. If not, only the archive and the XML are checked. */
    @Parameter(defaultValue = "true")
    boolean runCode;

    /** The seconds for each trial of the FMU's code. Default: as for {@code heliofmu check}. */
    @Parameter
    @Nullable
    String trialTimeLimit;

    /** For Maven. */
    public CheckMojo() {
        super("check");
    }

    @Override
    List<String> options(Path junit) {
        List<String> options = new ArrayList<>(List.of("--junit", "--output=" + junit));
        if (strict) {
            options.add("--strict");
        }
        if (!runCode) {
            options.add("--no-run");
        }
        if (trialTimeLimit != null) {
            options.add("--time-limit=" + trialTimeLimit);
        }
        return options;
    }

    @Override
    List<Path> references() {
        return List.of();
    }

    @Override
    String advice() {
        return "'heliofmu check --rules' explains the rules.";
    }
}
