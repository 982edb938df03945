package org.heliofmu.harness.bench;

import java.util.Map;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.model.Settings;

/** What every benchmark is given. */
public record Setup(FmuCache cache, CloudyHours weather, Listener listener) {
    /** The model on which most is measured. */
    static final String LOOP = "DissLoop";

    /** The loop's default, at which our solver is timed. */
    static final double TOLERANCE = ModelChoice.named(LOOP)
            .entry()
            .assemble(Settings.NONE)
            .model()
            .experiment()
            .tolerance();

    /** The caller closes it. */
    Fmu openLoop() {
        return Fmu.open(cache.find(LOOP, Map.of(), listener).file());
    }

    WarmModel warmLoop() {
        return SharedWork.of(this).warmLoop();
    }

    Solvers solvers() {
        return SharedWork.of(this).solvers();
    }
}
