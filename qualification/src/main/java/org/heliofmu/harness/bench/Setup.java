package org.heliofmu.harness.bench;

import java.util.Map;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.model.Settings;
import org.jspecify.annotations.Nullable;

/**
 * What every benchmark is given.
 *
 * @param release null, unless there is one to compare with
 */
public record Setup(
        FmuCache cache,
        CloudyHours weather,
        Listener listener,
        @Nullable OtherExport release) {
    /** The model on which most is measured. */
    static final String LOOP = "DissLoop";

    /** The loop's default, at which our solver is timed. */
    static final double TOLERANCE = ModelChoice.named(LOOP)
            .entry()
            .assemble(Settings.NONE)
            .model()
            .experiment()
            .tolerance();

    /** With no release. */
    public Setup(FmuCache cache, CloudyHours weather, Listener listener) {
        this(cache, weather, listener, null);
    }

    /** The caller closes it. */
    Fmu openLoop() {
        return Fmu.open(cache.find(LOOP, Map.of(), listener).file());
    }

    InspectedModel warmLoop() {
        return SharedWork.of(this).warmLoop();
    }

    CvodeRuns cvodeRuns() {
        return SharedWork.of(this).cvodeRuns();
    }

    OtherExport requireRelease() {
        if (release == null) {
            throw new BadInputException("a ratio over a release needs --against");
        }
        return release;
    }
}
