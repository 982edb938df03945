package org.heliofmu.components.exchanger;

import static org.heliofmu.model.Unit.KELVIN;

import org.heliofmu.InBounds;
import org.heliofmu.components.flow.Conduit;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.media.liquid.Convective;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.media.water.Transport;
import org.heliofmu.model.Balance;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.StateArray;

/** An incompressible liquid in an exchanger: one temperature for each cell, and the circuit's flow through all. */
@InBounds("Its exchanger asks only for the cells that it has given it")
final class LiquidSide extends Side {
    private final Liquid liquid;
    private final Conduit massFlow;
    private final Parameter initialInlet;
    private final Parameter initialOutlet;
    private final StateArray temperature;
    private final Balance energy;
    private final double[] enthalpy;
    private final Convective fluid = new Convective();

    LiquidSide(int cells, LiquidStream stream) {
        super(cells, stream.volume(), stream.flow());
        liquid = stream.liquid();
        massFlow = Conduit.of(stream.massFlow());
        massFlow.between(this, liquid, inlet, outlet);
        initialInlet = initial("initialInletTemperature", stream.inletTemperature());
        initialOutlet = initial("initialOutletTemperature", stream.outletTemperature());
        temperature = states("temperature", cells, KELVIN, stream.inletTemperature(), "Temperature of the liquid");
        energy = balance(temperature);
        enthalpy = new double[cells];
        expect(inlet, stream.inletTemperature());
        expect(outlet, stream.outletTemperature());
    }

    private void expect(FluidPort port, double t) {
        if (t >= liquid.lowestTemperature() && t <= liquid.highestTemperature()) {
            port.expect(Double.NaN, liquid.enthalpy(t));
        }
    }

    @Override
    protected void onAssembly() {
        massFlow.requireCarrying(this);
        if (!Double.isNaN(inlet.expectedEnthalpy() + outlet.expectedEnthalpy())) {
            initialInlet.startUnlessGiven(liquid.temperature(inlet.expectedEnthalpy()));
            initialOutlet.startUnlessGiven(liquid.temperature(outlet.expectedEnthalpy()));
            temperature.startUnlessGiven(initialInlet.value());
        }
    }

    private Parameter initial(String name, double start) {
        return parameter(name, KELVIN, start, "Temperature at this end at the start, or a guess at it")
                .range(liquid.lowestTemperature(), liquid.highestTemperature());
    }

    @Override
    protected void guess() {
        double[] t = temperature.values();
        for (int i = 0; i < t.length; i++) {
            t[i] = initialInlet.value() + place(i) * (initialOutlet.value() - initialInlet.value());
        }
    }

    @Override
    public void startFrom(double pressure, double inletEnthalpy, double outletEnthalpy) {
        for (int i = 0; i < heat.length; i++) {
            temperature.values()[i] = liquid.temperature(inletEnthalpy + place(i) * (outletEnthalpy - inletEnthalpy));
        }
    }

    @Override
    protected void properties() {
        double[] t = temperature.values();
        liquid.fill(t, volume.value() / t.length, enthalpy, energy.stored(), energy.slopes(temperature));
        double p = massFlow.pressure();
        inlet.publish(p, enthalpy[0], 0);
        outlet.publish(p, enthalpy[flow.length], 0);
    }

    @Override
    protected void flows() {
        carry(massFlow.value());
    }

    @Override
    protected void equations() {
        gainEnergy(energy.inflow());
    }

    @Override
    double[] temperatures() {
        return temperature.values();
    }

    @Override
    double[] enthalpies() {
        return enthalpy;
    }

    @Override
    double quality(int cell) {
        return -1;
    }

    @Override
    void transport(int first, int second, Transport result) {
        liquid.convection((temperature.values()[first] + temperature.values()[second]) / 2, fluid);
        result.viscosity = 1 / fluid.fluidity;
        result.conductivity = fluid.conductivity;
        result.heatCapacity = fluid.heatCapacity;
    }

    @Override
    public double storedMass() {
        return 0;
    }

    @Override
    public double storedEnergy() {
        return energy.total();
    }
}
