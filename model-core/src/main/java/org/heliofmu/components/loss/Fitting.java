package org.heliofmu.components.loss;

import static org.heliofmu.model.Unit.METRE;

import org.heliofmu.components.flow.FlowElement;
import org.heliofmu.model.Parameter;

/** A loss in a round pipe, of a number of velocity heads: dp = heads m |m| / (2 density area^2). */
abstract class Fitting extends FlowElement {
    final Parameter diameter;

    Fitting(double bore) {
        diameter = parameter("diameter", METRE, bore, "Bore of the pipe").range(1e-3, 10);
    }

    /** m2. */
    final double section() {
        return Math.PI / 4 * diameter.value() * diameter.value();
    }

    /** kg/s. */
    final double flowLosing(double heads) {
        return flowAt(drop(), section() * Math.sqrt(2 / heads), 0);
    }
}
