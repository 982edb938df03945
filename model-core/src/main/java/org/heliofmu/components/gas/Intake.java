package org.heliofmu.components.gas;

import static org.heliofmu.model.Unit.ONE;

import org.heliofmu.media.gas.FlueGas;
import org.heliofmu.media.gas.Species;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.numerics.Smooth;

/** Where a line of gas begins, with a given flow. Its enthalpy is set against what the stack loses. */
public final class Intake extends GasPart {
    /** kg/s. A draught that never quite stops keeps every temperature and composition defined. */
    private static final double LEAST_FLOW = 1e-4;

    private final Signal massFlow;
    private final Signal temperature;
    private final FlueGas gas = new FlueGas();
    private final Runnable compose;

    /** Of a gas whose composition is the start value of its parameters. The flow is in kg/s, and the temperature in K. */
    public Intake(Signal massFlow, Signal temperature, FlueGas start) {
        this.massFlow = massFlow;
        this.temperature = temperature;
        Parameter oxygen = share("oxygen", start.fraction(Species.OXYGEN), "Oxygen's share of the mass");
        Parameter water = share("water", start.fraction(Species.WATER), "Vapour's share of the mass");
        Parameter carbon =
                share("carbonDioxide", start.fraction(Species.CARBON_DIOXIDE), "Carbon dioxide's share of the mass");
        Parameter sulphur =
                share("sulphurDioxide", start.fraction(Species.SULPHUR_DIOXIDE), "Sulphur dioxide's share of the mass");
        compose = () -> gas.compose(oxygen.value(), water.value(), carbon.value(), sulphur.value());
    }

    /** Of humid air, with the start value of the oxygen's share in its dry part. */
    public Intake(Signal massFlow, Atmosphere air, double dryOxygen) {
        this.massFlow = massFlow;
        temperature = air.temperature();
        Parameter oxygen = share("dryOxygen", dryOxygen, "Oxygen's share of the dry air's mass");
        compose = () -> gas.composeHumidAir(
                oxygen.value(),
                air.pressure().value(),
                air.temperature().value(),
                air.relativeHumidity().value());
    }

    private Parameter share(String name, double start, String description) {
        return parameter(name, ONE, start, description).range(0, 1);
    }

    @Override
    boolean beginsLine() {
        return true;
    }

    @Override
    protected void flows() {
        compose.run();
        double flow = LEAST_FLOW + Smooth.positivePart(massFlow.value() - LEAST_FLOW, LEAST_FLOW);
        leaving.setAt(gas, flow, temperature.value());
    }

    @Override
    public void account(Accounts accounts) {
        accounts.lose(-leaving.energyFlow());
    }
}
