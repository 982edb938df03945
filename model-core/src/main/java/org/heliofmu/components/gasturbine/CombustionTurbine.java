package org.heliofmu.components.gasturbine;

import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;

import org.heliofmu.components.gas.GasStream;
import org.heliofmu.model.Parameter;
import org.heliofmu.numerics.Smooth;

/**
 * A choked turbine: m sqrt(T) / p at its inlet is constant (El Hefni and Bouskela 2019, section 11.4). A flow too small to
 * raise that pressure above the outlet's passes through unchanged.
 */
public final class CombustionTurbine extends GasMachine {
    private final Parameter flowConstant;

    /** Takes the start value of m sqrt(T) / p, in kg K^0.5 / (s Pa). */
    public CombustionTurbine(MachineData data, double correctedFlow) {
        super(data, 1e5);
        flowConstant = parameter(
                        "correctedFlow",
                        ONE,
                        correctedFlow,
                        "Flow times the root of the inlet's temperature over its pressure, in SI units")
                .range(1e-7, 1);
        output("inletPressure", PASCAL, "Pressure at the inlet", this::inletPressure)
                .nominal(1e6)
                .local();
    }

    @Override
    protected void flows() {
        work(backPressure.value() / inletPressure());
    }

    @Override
    public double inletPressure() {
        GasStream gas = entering();
        double choked = gas.massFlow() * Math.sqrt(gas.temperature()) / flowConstant.value();
        return backPressure.value() * (1 + Smooth.positivePart(choked / backPressure.value() - 1, CORNER));
    }
}
