package org.heliofmu.components.liquid;

import static org.heliofmu.model.Unit.CUBIC_METRE;
import static org.heliofmu.model.Unit.JOULE_PER_KELVIN;
import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.WATT_PER_KELVIN;
import static org.heliofmu.numerics.Constants.ZERO_CELSIUS;

import org.heliofmu.components.flow.Conduit;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Volume;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Balance;
import org.heliofmu.model.Component;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.model.State;

/**
 * A full, well-mixed volume of a liquid with its metal: a header, an expansion vessel, or the place where pipes meet. As
 * much leaves it as enters, and any number of lines may join at either end.
 */
public final class LiquidVolume extends Component implements Volume, Accounted {
    private final Liquid liquid;
    private final Conduit line = new Conduit();
    private final FluidPort inlet = new FluidPort();
    private final FluidPort outlet = new FluidPort();
    private final Parameter volume;
    private final Parameter metalHeatCapacity = parameter(
                    "metalHeatCapacity",
                    JOULE_PER_KELVIN,
                    0,
                    "Heat capacity of the metal, which is as warm as the liquid")
            .range(0, 1e12);
    private final State temperature;
    private final Balance energy;
    private Signal loss = () -> 0;

    /** Start values in m3 and K. */
    public LiquidVolume(Liquid liquid, double size, double startTemperature) {
        this.liquid = liquid;
        volume = parameter("volume", CUBIC_METRE, size, "Volume of the liquid").range(1e-6, 1e5);
        temperature = state("temperature", KELVIN, startTemperature, "Temperature of the liquid");
        energy = balance(temperature);
        line.between(this, liquid, inlet, outlet);
        inlet.expect(Double.NaN, liquid.enthalpy(startTemperature));
        outlet.expect(Double.NaN, liquid.enthalpy(startTemperature));
    }

    /** Lets it lose heat through a conductance in W/K to air of a temperature in K. */
    public LiquidVolume losing(double conductance, Signal ambientTemperature) {
        Parameter lossCoefficient = parameter(
                        "lossCoefficient", WATT_PER_KELVIN, conductance, "Conductance from the liquid to the air")
                .range(0, 1e7);
        loss = () -> lossCoefficient.value() * (temperature.value() - ambientTemperature.value());
        return this;
    }

    @Override
    protected void onAssembly() {
        line.requireCarrying(this);
    }

    /** Lets the owner's {@code guess()} start from a temperature in K. */
    public void startFrom(double startTemperature) {
        temperature.set(startTemperature);
    }

    @Override
    protected void properties() {
        double h = enthalpy();
        inlet.publish(0, h, 0);
        outlet.publish(0, h, 0);
    }

    @Override
    protected void equations() {
        double t = temperature.value();
        energy.set(
                volume.value() * liquid.heatContent(t) + metalHeatCapacity.value() * (t - ZERO_CELSIUS),
                inlet.energyInflow() + outlet.energyInflow() - heatLoss());
        energy.slope(
                temperature, volume.value() * liquid.density(t) * liquid.heatCapacity(t) + metalHeatCapacity.value());
    }

    /** K. It is a state, and may be read in any phase, as may the next two. */
    public double temperature() {
        return temperature.value();
    }

    /** J/kg. */
    public double enthalpy() {
        return liquid.enthalpy(temperature.value());
    }

    /** W. */
    public double heatLoss() {
        return loss.value();
    }

    /** The net flow from its inlet to its outlet, kg/s. */
    public double massFlow() {
        return line.value();
    }

    @Override
    public FluidPort inlet() {
        return inlet;
    }

    @Override
    public FluidPort outlet() {
        return outlet;
    }

    @Override
    public double storedEnergy() {
        return energy.total();
    }

    @Override
    public void account(Accounts accounts) {
        accounts.lose(heatLoss());
    }
}
