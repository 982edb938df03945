package org.heliofmu.components.gas;

import static org.heliofmu.model.Unit.PASCAL;
import static org.heliofmu.model.Unit.PER_QUARTIC_METRE;

import org.heliofmu.model.Parameter;

/** A duct, a damper or a filter: dp = coefficient m^2 / density, at the mean specific volume. */
public final class GasLoss extends GasPart {
    private final Parameter coefficient;

    /** Takes the start value of the coefficient, 1/m4. */
    public GasLoss(double start) {
        coefficient = parameter(
                        "coefficient", PER_QUARTIC_METRE, start, "Pressure drop times density over the flow's square")
                .range(0, 1e12)
                .tunable();
        output("pressure", PASCAL, "Pressure at the inlet", this::inletPressure)
                .nominal(1e5)
                .local();
    }

    @Override
    protected void flows() {
        leaving.setShareOf(entering(), 1);
    }

    @Override
    public double inletPressure() {
        return pressureBeforeLoss(coefficient.value(), leaving().massFlow());
    }
}
