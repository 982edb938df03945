package org.heliofmu.components.flow;

import org.heliofmu.media.Medium;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Component;
import org.heliofmu.model.Signal;

/** A boundary: a volume so large that its pressure and enthalpy stay as given, whatever flows in or out. */
public final class Reservoir extends Component implements Accounted, Volume {
    private final Signal pressure;
    private final Signal enthalpy;
    private final double resistance;
    private final FluidPort port = new FluidPort();

    /** A pressure in Pa, and the enthalpy in J/kg of fluid that leaves. */
    public Reservoir(Signal pressure, Signal enthalpy) {
        this(pressure, enthalpy, 0);
    }

    /** One of a medium, for a line. */
    public Reservoir(Medium medium, Signal pressure, Signal enthalpy) {
        this(pressure, enthalpy, 0);
        port.inVessel(this, medium);
        port.expect(pressure.value(), enthalpy.value());
    }

    /** One behind a nozzle with R in dp = R m |m|, Pa s2/kg2, so that a {@link Joint} can tie it to a vessel. */
    public Reservoir(Signal pressure, Signal enthalpy, double resistance) {
        this.pressure = pressure;
        this.enthalpy = enthalpy;
        this.resistance = resistance;
    }

    @Override
    protected void properties() {
        port.publish(pressure.value(), enthalpy.value(), resistance);
    }

    /** Where flow elements join. Its sums are what the reservoir receives. */
    public FluidPort port() {
        return port;
    }

    @Override
    public FluidPort inlet() {
        return port;
    }

    @Override
    public FluidPort outlet() {
        return port;
    }

    @Override
    public void account(Accounts accounts) {
        accounts.supply(-port.massInflow(), -port.energyInflow());
    }

    @Override
    public boolean exchangesMass() {
        return true;
    }
}
