package org.heliofmu.components.gasturbine;

import static org.heliofmu.model.Unit.CUBIC_METRE_PER_SECOND;

import org.heliofmu.model.Signal;
import org.heliofmu.numerics.Smooth;

/** A compressor whose flow is given, and whose efficiency follows its pressure ratio (El Hefni and Bouskela 2019, section 11.3). It does not surge. */
public final class Compressor extends GasMachine {
    private final Signal suction;

    /** Takes the pressure at its inlet, Pa. */
    public Compressor(MachineData data, Signal suction) {
        super(data, 1e5 * data.pressureRatio());
        this.suction = suction;
        output(
                        "volumeFlow",
                        CUBIC_METRE_PER_SECOND,
                        "Flow at the inlet",
                        () -> entering().massFlow() * entering().flowWork() / suction.value())
                .nominal(100)
                .local();
    }

    /** Of outlet to inlet; at least 1. */
    public double pressureRatio() {
        return 1 + Smooth.positivePart(backPressure.value() / suction.value() - 1, CORNER);
    }

    @Override
    protected void flows() {
        work(pressureRatio());
    }

    @Override
    public double inletPressure() {
        return suction.value();
    }
}
