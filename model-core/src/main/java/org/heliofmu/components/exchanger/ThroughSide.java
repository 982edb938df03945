package org.heliofmu.components.exchanger;

import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM;
import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.ONE;

import org.heliofmu.InBounds;
import org.heliofmu.components.flow.Conduit;
import org.heliofmu.media.water.Transport;
import org.heliofmu.media.water.WaterState;
import org.heliofmu.model.Balance;
import org.heliofmu.model.Profile;
import org.heliofmu.model.StateArray;
import org.heliofmu.numerics.LastArguments;

/** Water or steam in an exchanger, with one enthalpy for each cell, and the same pressure and flow in all. */
@InBounds("Its exchanger asks only for the cells that it has given it")
final class ThroughSide extends Side {
    /** The holdup is declared as the volume that it has as cold water, kg/m3. */
    private static final double DENSITY = 1000;

    /** K kg/J. It shows the probe for a model's sparsity that a cell which boils now may not always do so. */
    private static final double TRACE_SLOPE = 1e-12;

    private final ThroughStream stream;
    private final Conduit massFlow;
    private final LastArguments last;
    private final StateArray enthalpy;
    private final Balance energy;
    private final Profile temperature;
    private final Profile quality;
    private final WaterState cell = new WaterState();

    ThroughSide(int cells, ThroughStream stream) {
        super(cells, stream.holdup() / DENSITY, stream.flow());
        this.stream = stream;
        last = new LastArguments(cells);
        enthalpy = states("enthalpy", cells, JOULE_PER_KILOGRAM, stream.inletEnthalpy(), "Specific enthalpy");
        energy = balance(enthalpy);
        temperature = profile("temperature", cells, KELVIN, "Temperature of the fluid");
        quality = profile("quality", cells, ONE, "Steam quality: below 0 if subcooled, above 1 if superheated");
        massFlow = Conduit.of(stream.massFlow());
        massFlow.between(this, stream.water(), inlet, outlet);
        inlet.expect(Double.NaN, stream.inletEnthalpy());
        outlet.expect(Double.NaN, stream.outletEnthalpy());
    }

    @Override
    protected void onAssembly() {
        massFlow.requireCarrying(this);
        enthalpy.startUnlessGiven(inlet.expectedEnthalpy());
    }

    @Override
    protected void guess() {
        startFrom(0, inlet.expectedEnthalpy(), outlet.expectedEnthalpy());
    }

    @Override
    public void startFrom(double pressure, double inletEnthalpy, double outletEnthalpy) {
        for (int i = 0; i < heat.length; i++) {
            enthalpy.values()[i] = inletEnthalpy + place(i) * (outletEnthalpy - inletEnthalpy);
        }
    }

    @Override
    protected void prepare() {
        last.forget();
    }

    @Override
    protected void properties() {
        double[] h = enthalpy.values();
        double[] stored = energy.stored();
        double[] slopes = energy.slopes(enthalpy);
        double p = stream.pressure().value();
        double mass = DENSITY * volume.value() / h.length;
        for (int i = 0; i < h.length; i++) {
            if (last.differ(i, p, h[i])) {
                // Its holdup is constant, so its density needs no rounding at the saturation lines.
                stream.water().state(p, h[i], cell);
                temperature.values()[i] = cell.temperature + TRACE_SLOPE * h[i];
                quality.values()[i] = finiteQuality(cell.quality);
                last.note(i, p, h[i]);
            }
            stored[i] = mass * h[i];
            slopes[i] = mass;
        }
        inlet.publish(p, h[0], 0);
        outlet.publish(p, h[flow.length], 0);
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
        return enthalpy.values();
    }

    @Override
    double quality(int at) {
        return quality.values()[at];
    }

    @Override
    void transport(int first, int second, Transport result) {
        double[] h = enthalpy.values();
        stream.water().transport(inlet.pressure(), (h[first] + h[second]) / 2, result);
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
