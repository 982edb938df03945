package org.heliofmu.harness.bench;

import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.fmu.Fmu;

/** A millisecond's step of the DissLoop FMU in a C host, just after a cloud has come, over one evaluation of its equations. */
enum StepCost {
    HELD(60_000),

    /** The feed moves at every step. */
    CHANGED(4_000);

    /** Of an input that moves, as a share of its value. */
    static final double SWING = 0.01;

    /** As a share of an output's size. The default tolerance leaves less than a tenth of this. */
    private static final double LARGEST_ERROR = 0.01;

    private final int steps;

    StepCost(int steps) {
        this.steps = steps;
    }

    Measurement measure(Setup setup) {
        try (var programs = new Programs();
                Fmu fmu = setup.openLoop();
                var replay = new Replay(
                        programs, Script.afterCloud(0.001, steps, "inletFlow", this == HELD ? 0 : SWING, fmu))) {
            double error = replay.error(Replay.OURS);
            String accuracy = "outputs within " + Measurement.percent(error) + " of a tight run";
            if (!(error <= LARGEST_ERROR)) {
                throw new RunFailedException("the steps are too inexact to count: " + accuracy);
            }
            return Turns.NATIVE.compare(replay.step(Replay.OURS), new NativeEvaluation(replay, setup), accuracy);
        }
    }
}
