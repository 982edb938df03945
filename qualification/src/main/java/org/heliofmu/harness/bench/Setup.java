package org.heliofmu.harness.bench;

import java.util.Map;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.model.Settings;
import org.jspecify.annotations.Nullable;

/** What every benchmark is given, and the slow work that several share. */
public final class Setup {
    /** The model on which most is measured. */
    static final String LOOP = "DissLoop";

    /** The loop's default, at which our solver is timed. */
    static final double TOLERANCE = ModelChoice.named(LOOP)
            .entry()
            .assemble(Settings.NONE)
            .model()
            .experiment()
            .tolerance();

    private final FmuCache cache;
    private final CloudyHours weather;
    private final Listener listener;
    private @Nullable Solvers solvers;
    private @Nullable WarmModel warmLoop;

    public Setup(FmuCache cache, CloudyHours weather, Listener listener) {
        this.cache = cache;
        this.weather = weather;
        this.listener = listener;
    }

    public FmuCache cache() {
        return cache;
    }

    public CloudyHours weather() {
        return weather;
    }

    public Listener listener() {
        return listener;
    }

    /** The caller closes it. */
    Fmu openLoop() {
        return Fmu.open(cache.find(LOOP, Map.of(), listener).file());
    }

    WarmModel warmLoop() {
        if (warmLoop == null) {
            warmLoop = WarmModel.of(ModelChoice.named(LOOP));
        }
        return warmLoop;
    }

    Solvers solvers() {
        if (solvers == null) {
            solvers = new Solvers(this);
        }
        return solvers;
    }
}
