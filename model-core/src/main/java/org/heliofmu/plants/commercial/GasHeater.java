package org.heliofmu.plants.commercial;

import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM;
import static org.heliofmu.model.Unit.ONE;

import org.heliofmu.Internal;
import org.heliofmu.components.control.Limiter;
import org.heliofmu.components.flow.FlowElement;
import org.heliofmu.components.storage.SaltStorage;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Actuator;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.numerics.Smooth;

/**
 * The plant's backup: a gas-fired heater beside the field and the store, which makes up the hot oil that they cannot give.
 * As in the System Advisor Model it has one efficiency, and stores nothing.
 */
@Internal
public final class GasHeater extends FlowElement implements Accounted {
    private static final double HOT = SaltStorage.OIL.enthalpy(SaltStorage.HOT_OIL);

    /** Rounds the largest heat, as a share of it. */
    private static final double CORNER = 0.01;

    /** Keeps the shares of a plant without a heater defined. */
    private static final double NEGLIGIBLE = 1e-9;

    private final Signal designHeat;
    private final Actuator demand = Actuator.required(this, "demand");
    private final Parameter size = parameter(
                    "share",
                    ONE,
                    0,
                    "Heat of the gas-fired oil heater, as a share of the block's design heat; 0 for none")
            .range(0, 1.05)
            .tunable();
    private final Parameter efficiency = parameter(
                    "efficiency", ONE, 0.9, "Share of the gas's lower heating value that the heater gives the oil")
            .range(0.5, 1)
            .tunable();
    private final Parameter heatingValue = parameter(
                    "heatingValue", JOULE_PER_KILOGRAM, 47e6, "Lower heating value of the heater's gas")
            .range(5e6, 1.25e8);
    private double heat;

    /** Takes the block's design heat, W. */
    public GasHeater(Signal designHeat) {
        this.designHeat = designHeat;
    }

    /** The flow of oil through it, kg/s. */
    Actuator demand() {
        return demand;
    }

    /** The most that it gives, as a share of the block's design heat and flow. */
    double size() {
        return size.value();
    }

    /** What it makes up of a lack, both as such shares. */
    double makesUp(double lack) {
        return size() * Limiter.limit(lack / (size() + NEGLIGIBLE), 0, 1);
    }

    @Override
    protected void flows() {
        double flow = demand.value();
        pass(flow, 0);
        double most = size() * designHeat.value();
        double wanted = flow * Math.max(0, HOT - from.enthalpy());
        heat = wanted - Smooth.positivePart(wanted - most, CORNER * most);
        to.receive(0, heat);
    }

    /** The heating value of the gas that it burns, W, from {@code equations()} on. */
    public double firedPower() {
        return heat / efficiency.value();
    }

    /** Of that gas, kg/s. */
    public double fuelFlow() {
        return firedPower() / heatingValue.value();
    }

    @Override
    public void account(Accounts accounts) {
        accounts.absorb(firedPower());
        accounts.lose(firedPower() - heat);
    }
}
