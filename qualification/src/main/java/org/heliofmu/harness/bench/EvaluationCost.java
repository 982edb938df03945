package org.heliofmu.harness.bench;

import java.util.List;
import org.heliofmu.harness.bench.WarmModel.Extent;

/** Prices CVODE's evaluations as a plain loop on the warm JVM does them, so that JNA's callbacks do not count. */
final class EvaluationCost {
    private final WarmModel model;
    private double each;

    EvaluationCost(WarmModel model) {
        this.model = model;
    }

    /** Seconds for all of a finished run. The first run supplies the points on which one is timed. */
    double of(CvodeStepper run) {
        if (each == 0) {
            List<double[]> points = run.samples();
            each = Turns.least(Turns.timing(model.evaluating(points, Extent.RATES)))[0] / points.size();
        }
        return each * run.evaluations();
    }
}
