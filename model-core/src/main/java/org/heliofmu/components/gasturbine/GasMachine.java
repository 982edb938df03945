package org.heliofmu.components.gasturbine;

import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;
import static org.heliofmu.model.Unit.SECOND;
import static org.heliofmu.model.Unit.WATT;

import org.heliofmu.components.gas.GasPart;
import org.heliofmu.components.gas.GasStream;
import org.heliofmu.components.turbine.ShaftPart;
import org.heliofmu.model.Evaluation;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.State;

/**
 * What a compressor and a turbine share. The pressure behind a machine depends on the temperature of the gas that it
 * delivers. So it is a state, which follows what the rest of the line needs in the time that the casing takes to fill.
 */
public abstract class GasMachine extends GasPart implements ShaftPart {
    /** A machine does no work against its direction. This rounds its pressure ratio at 1. */
    static final double CORNER = 0.01;

    final State backPressure;

    private final Parameter nominalRatio;
    private final Parameter nominalEfficiency;
    private final Parameter fillingTime = parameter("fillingTime", SECOND, 0.2, "Lag of the pressure behind it")
            .range(1e-3, 10);
    private final EfficiencyMap map;
    private final Output efficiency = output("isentropicEfficiency", ONE, "Efficiency at the present pressure ratio")
            .local();
    private final Output shaftPower = output("shaftPower", WATT, "Power given to the shaft; negative if it is taken")
            .nominal(1e8)
            .local();

    GasMachine(MachineData data, double startPressure) {
        nominalRatio = parameter(
                        "nominalRatio",
                        ONE,
                        data.pressureRatio(),
                        "Pressure ratio of outlet to inlet at the nominal point")
                .range(0.01, 100);
        nominalEfficiency = parameter(
                        "efficiency", ONE, data.efficiency(), "Isentropic efficiency at the nominal point")
                .range(0.3, 1)
                .tunable();
        map = data.map();
        backPressure = state("outletPressure", PASCAL, startPressure, "Pressure behind it")
                .nominal(1e5);
    }

    /** Passes the gas on at a ratio of outlet to inlet pressure. */
    final void work(double ratio) {
        GasStream gas = entering();
        efficiency.set(nominalEfficiency.value() * map.at(ratio / nominalRatio.value()));
        double ideal = gas.gas().enthalpy(gas.gas().isentropicTemperature(gas.temperature(), ratio)) - gas.enthalpy();
        double rise = ratio > 1 ? ideal / efficiency.value() : ideal * efficiency.value();
        leaving.setWith(gas.gas(), gas.massFlow(), gas.enthalpy() + rise);
        shaftPower.set(-gas.massFlow() * rise);
    }

    /** Lets the owner's {@code guess()} start from a pressure behind it, Pa. */
    public final void startFrom(double pressure) {
        backPressure.set(pressure);
    }

    @Override
    protected final void equations() {
        backPressure.rate((outletPressure() - backPressure.value()) / fillingTime.value());
    }

    @Override
    public final double shaftPower() {
        Evaluation.needFlows(this);
        return shaftPower.value();
    }
}
