package org.heliofmu.components.exchanger;

import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM;
import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;

import java.util.Arrays;
import org.heliofmu.InBounds;
import org.heliofmu.components.flow.Passage;
import org.heliofmu.components.vessel.Portion;
import org.heliofmu.media.water.RoundedSaturation;
import org.heliofmu.media.water.Transport;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterState;
import org.heliofmu.model.Balance;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Profile;
import org.heliofmu.model.Signal;
import org.heliofmu.model.StateArray;
import org.heliofmu.numerics.LastArguments;
import org.jspecify.annotations.Nullable;

/**
 * Water or steam in an exchanger. Each cell has a pressure and an enthalpy, and may boil, dry out or flood.
 *
 * <p>The drop of pressure goes as the square of the flow, whatever the density, unless the exchanger has its own law.
 * A third of it lies in each port, so that a {@code Joint} can join the side to any volume.
 */
@InBounds("Its exchanger asks only for the cells that it has given it")
final class WaterSide extends Side {
    private static final double PORT_SHARE = 1.0 / 3;

    private static final double PRESSURE_RESOLUTION = 0.1;

    private final Water water;
    private final RoundedSaturation rounded;
    private final LastArguments last;
    private final LastArguments lastMeans;
    private final Transport[] transports;
    private final Drag drag;
    private final Signal nominalDrop;
    private final Parameter initialPressure;
    private final Parameter initialInlet;
    private final Parameter initialOutlet;
    private final StateArray pressure;
    private final StateArray enthalpy;
    private final Balance mass;
    private final Balance energy;
    private final Profile temperature;
    private final Profile quality;
    private final WaterState cell = new WaterState();
    private final Portion content = new Portion();

    /** A law of friction. */
    interface Drag {
        /** R of dp = R m |m| for the whole side, if all of it were like a link and lost this pressure. */
        double resistance(WaterSide side, int link, double drop);
    }

    WaterSide(int cells, WaterStream stream, @Nullable Drag law) {
        super(cells, stream.volume(), stream.flow());
        water = stream.water();
        rounded = new RoundedSaturation(water);
        last = new LastArguments(cells);
        lastMeans = new LastArguments(cells);
        transports = new Transport[cells];
        for (int i = 0; i < cells; i++) {
            transports[i] = new Transport();
        }
        Signal drop = law != null
                ? stream::drop
                : parameter("nominalDrop", PASCAL, stream.drop(), "Loss of pressure at the nominal flow")
                        .range(10, 1e8);
        nominalDrop = drop;
        drag = law != null ? law : (side, link, lost) -> drop.value() / (nominalFlow.value() * nominalFlow.value());
        initialPressure = parameter(
                        "initialPressure", PASCAL, stream.pressure(), "Outlet pressure at the start, or a guess at it")
                .range(1e3, 1e8);
        initialInlet = initial("initialInletEnthalpy", stream.inletEnthalpy());
        initialOutlet = initial("initialOutletEnthalpy", stream.outletEnthalpy());
        pressure = states("pressure", cells, PASCAL, stream.pressure(), "Pressure of the fluid")
                .nominal(1e5)
                .resolution(PRESSURE_RESOLUTION);
        enthalpy = states("enthalpy", cells, JOULE_PER_KILOGRAM, stream.inletEnthalpy(), "Specific enthalpy");
        mass = balance(pressure, enthalpy);
        energy = balance(pressure, enthalpy);
        temperature = profile("temperature", cells, KELVIN, "Temperature of the fluid");
        quality = profile("quality", cells, ONE, "Steam quality: below 0 if subcooled, above 1 if superheated");
        inlet.inPipe(this, water);
        outlet.inPipe(this, water);
        inlet.expect(stream.pressure(), stream.inletEnthalpy());
        outlet.expect(stream.pressure(), stream.outletEnthalpy());
    }

    @Override
    protected void onAssembly() {
        initialPressure.startUnlessGiven(outlet.expectedPressure());
        initialInlet.startUnlessGiven(inlet.expectedEnthalpy());
        initialOutlet.startUnlessGiven(outlet.expectedEnthalpy());
        pressure.startUnlessGiven(initialPressure.value());
        enthalpy.startUnlessGiven(initialInlet.value());
    }

    private Parameter initial(String name, double start) {
        return parameter(name, JOULE_PER_KILOGRAM, start, "Enthalpy at this end at the start, or a guess at it")
                .range(1e3, 4.1e6);
    }

    @Override
    protected void guess() {
        for (int i = 0; i < heat.length; i++) {
            double toGo = PORT_SHARE + (1 - 2 * PORT_SHARE) * (1 - place(i));
            pressure.values()[i] = initialPressure.value() + toGo * nominalDrop.value();
            enthalpy.values()[i] = initialInlet.value() + place(i) * (initialOutlet.value() - initialInlet.value());
        }
    }

    @Override
    public void startFrom(double startPressure, double inletEnthalpy, double outletEnthalpy) {
        for (int i = 0; i < heat.length; i++) {
            pressure.values()[i] = startPressure;
            enthalpy.values()[i] = inletEnthalpy + place(i) * (outletEnthalpy - inletEnthalpy);
        }
    }

    @Override
    protected void prepare() {
        last.forget();
        lastMeans.forget();
    }

    @Override
    protected void properties() {
        double[] p = pressure.values();
        double[] h = enthalpy.values();
        double size = volume.value() / p.length;
        for (int i = 0; i < p.length; i++) {
            if (last.differ(i, p[i], h[i])) {
                fill(i, size);
                last.note(i, p[i], h[i]);
            }
        }
        double share = (1 - 2 * PORT_SHARE) / flow.length;
        double resistance = 0;
        for (int i = 0; i < flow.length; i++) {
            double drop = p[i] - p[i + 1];
            resistance = drag.resistance(this, i, drop / share);
            flow[i] = Passage.massFlow(drop, share * resistance);
            if (i == 0) {
                inlet.publish(p[0], h[0], PORT_SHARE * resistance);
            }
        }
        outlet.publish(p[flow.length], h[flow.length], PORT_SHARE * resistance);
    }

    private void fill(int i, double size) {
        double p = pressure.values()[i];
        double h = enthalpy.values()[i];
        rounded.state(p, h, cell);
        temperature.values()[i] = cell.temperature;
        quality.values()[i] = finiteQuality(cell.quality);
        content.set(cell, p, h, 0, 1);
        mass.stored()[i] = size * content.mass;
        mass.slopes(pressure)[i] = size * content.massByPressure;
        mass.slopes(enthalpy)[i] = size * content.massByOther;
        energy.stored()[i] = size * content.energy;
        energy.slopes(pressure)[i] = size * content.energyByPressure;
        energy.slopes(enthalpy)[i] = size * content.energyByOther;
    }

    @Override
    protected void flows() {
        Arrays.fill(heat, 0);
    }

    @Override
    protected void equations() {
        double[] gain = mass.inflow();
        for (int i = 0; i < gain.length; i++) {
            gain[i] = (i == 0 ? inlet.massInflow() : flow[i - 1]) - (i < flow.length ? flow[i] : -outlet.massInflow());
        }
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
        double p = mean(pressure, first, second);
        double h = mean(enthalpy, first, second);
        Transport known = transports[first];
        if (lastMeans.differ(first, p, h)) {
            water.transport(p, h, known);
            lastMeans.note(first, p, h);
        }
        result.viscosity = known.viscosity;
        result.conductivity = known.conductivity;
        result.heatCapacity = known.heatCapacity;
    }

    /** Halfway along a link, kg/m3. */
    double density(int link) {
        rounded.state(meanPressure(link), mean(enthalpy, link, link + 1), cell);
        return cell.density;
    }

    @Override
    double meanPressure(int link) {
        return mean(pressure, link, link + 1);
    }

    private static double mean(StateArray state, int first, int second) {
        return (state.values()[first] + state.values()[second]) / 2;
    }

    @Override
    public double storedMass() {
        return mass.total();
    }

    @Override
    public double storedEnergy() {
        return energy.total();
    }
}
