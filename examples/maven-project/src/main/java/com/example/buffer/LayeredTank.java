package com.example.buffer;

import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM_KELVIN;
import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.KILOGRAM;
import static org.heliofmu.model.Unit.WATT_PER_KELVIN;

import org.heliofmu.model.Accounted;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Component;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.model.State;

/** A full tank through which oil flows one way, as a row of mixed layers that each lose heat to the air. */
public final class LayeredTank extends Component implements Accounted {
    private static final double ZERO_CELSIUS = 273.15;

    private final Parameter mass =
            parameter("mass", KILOGRAM, 2000, "Mass of the oil").range(1, 1e7);
    private final Parameter heatCapacity = parameter(
                    "heatCapacity", JOULE_PER_KILOGRAM_KELVIN, 2200, "Specific heat capacity of the oil")
            .range(500, 5000);
    private final Parameter conductance = parameter("conductance", WATT_PER_KELVIN, 20, "Conductance to the air")
            .range(0.1, 1e4);

    private final Signal flow;
    private final Signal inletTemperature;
    private final Signal airTemperature;
    private final State[] layers;

    /** The flow is in kg/s and never negative, and the temperatures are in K. */
    public LayeredTank(int count, Signal flow, Signal inletTemperature, Signal airTemperature) {
        this.flow = flow;
        this.inletTemperature = inletTemperature;
        this.airTemperature = airTemperature;
        layers = new State[count];
        for (int i = 0; i < count; i++) {
            layers[i] = state("temperature" + (i + 1), KELVIN, 500, "Temperature of layer " + (i + 1));
        }
    }

    /** K. */
    public double outletTemperature() {
        return layers[layers.length - 1].value();
    }

    /** W. */
    public double heatLoss() {
        return conductance.value() * (meanTemperature() - airTemperature.value());
    }

    @Override
    protected void equations() {
        double upstream = inletTemperature.value();
        for (State layer : layers) {
            double carried = flow.value() * heatCapacity.value() * (upstream - layer.value());
            double lost = conductance.value() / layers.length * (layer.value() - airTemperature.value());
            layer.rate((carried - lost) / (mass.value() / layers.length * heatCapacity.value()));
            upstream = layer.value();
        }
    }

    @Override
    public double storedEnergy() {
        return mass.value() * heatCapacity.value() * (meanTemperature() - ZERO_CELSIUS);
    }

    @Override
    public void account(Accounts accounts) {
        accounts.absorb(flow.value() * heatCapacity.value() * (inletTemperature.value() - outletTemperature()));
        accounts.lose(heatLoss());
    }

    private double meanTemperature() {
        double sum = 0;
        for (State layer : layers) {
            sum += layer.value();
        }
        return sum / layers.length;
    }
}
