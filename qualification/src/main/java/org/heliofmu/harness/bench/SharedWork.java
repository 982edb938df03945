package org.heliofmu.harness.bench;

import org.heliofmu.harness.export.ModelChoice;
import org.jspecify.annotations.Nullable;

/** The slow work that several benchmarks of one run share. {@link Setup} was released as a record, and cannot hold it. */
final class SharedWork {
    private static @Nullable SharedWork latest;

    private final Setup setup;
    private @Nullable CvodeRuns cvodeRuns;
    private @Nullable InspectedModel warmLoop;

    private SharedWork(Setup setup) {
        this.setup = setup;
    }

    /** Only that of the latest setup is kept, since benchmarks run one at a time. */
    static synchronized SharedWork of(Setup setup) {
        if (latest == null || latest.setup != setup) {
            latest = new SharedWork(setup);
        }
        return latest;
    }

    InspectedModel warmLoop() {
        if (warmLoop == null) {
            warmLoop = InspectedModel.of(ModelChoice.named(Setup.LOOP));
        }
        return warmLoop;
    }

    CvodeRuns cvodeRuns() {
        if (cvodeRuns == null) {
            cvodeRuns = new CvodeRuns(setup.weather());
        }
        return cvodeRuns;
    }
}
