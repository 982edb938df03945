package org.heliofmu.components.exchanger;

import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.WATT;
import static org.heliofmu.model.Unit.WATT_PER_KELVIN;

import org.heliofmu.components.gas.GasPart;
import org.heliofmu.components.gas.GasStream;
import org.heliofmu.model.Evaluation;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.numerics.Elementary;

/** A surface in a line of gas, whose conductance follows the gas's flow. The gas loses no pressure on it. */
public abstract class GasSurface extends GasPart {
    /** The gas's heat capacity is first that at the inlet, and then that halfway through. */
    static final int PASSES = 2;

    final Output heatFlow =
            output("heatFlow", WATT, "Heat that the gas gives").nominal(1e6).local();
    final Parameter nominalConductance;

    private final Parameter nominalFlow;
    private final Parameter exponent;

    GasSurface(BankData data) {
        nominalConductance = parameter(
                        "conductance",
                        WATT_PER_KELVIN,
                        data.conductance(),
                        "Area times the overall coefficient, at the nominal flow of gas")
                .range(1, 1e9)
                .tunable();
        nominalFlow = parameter(
                        "nominalGasFlow", KILOGRAM_PER_SECOND, data.gasFlow(), "Flow of gas at the design point")
                .range(1e-3, 1e5);
        exponent = parameter(
                        "exponent",
                        ONE,
                        data.exponent(),
                        "Power of the gas's flow to which the conductance is in proportion")
                .range(0, 1);
    }

    /** At the present flow, W/K. */
    final double conductance() {
        return nominalConductance.value()
                * Elementary.pow(entering().massFlow() / nominalFlow.value(), exponent.value());
    }

    /** By how much a watt cools or warms a stream between its own temperature and another in K, K/W. */
    static double warming(GasStream stream, double otherEnd) {
        return 1 / (stream.massFlow() * stream.gas().heatCapacity((stream.temperature() + otherEnd) / 2));
    }

    /** Lets the gas leave at a temperature in K, and gives the heat in W that it has lost. */
    final double coolTo(double temperature) {
        GasStream hot = entering();
        leaving.setAt(hot.gas(), hot.massFlow(), temperature);
        heatFlow.set(hot.massFlow() * (hot.enthalpy() - leaving.enthalpy()));
        return heatFlow.value();
    }

    /** What the gas gives, W, from {@code flows()} on. */
    public final double heatFlow() {
        Evaluation.needFlows(this);
        return heatFlow.value();
    }
}
