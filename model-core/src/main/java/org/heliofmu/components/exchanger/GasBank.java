package org.heliofmu.components.exchanger;

import org.heliofmu.components.gas.GasStream;
import org.heliofmu.media.water.Water;

/**
 * An economiser, a superheater or an oil heater: gas in counter-flow to the fluid in a bank of {@link #tubes()}. Its
 * steady heat is the conductance times the logarithmic mean difference.
 *
 * <p>The gas sees a temperature between those of the tubes' two cells, weighted so that this law holds at rest. So tubes
 * whose flow stops come to the gas's temperature and go no further. The metal follows the fluid.
 */
public final class GasBank extends GasSurface {
    /** The film within the tubes conducts about so many times as well as the whole bank. */
    private static final double INNER_FILM = 8;

    /** Boiling water does not warm at all. This share of a kelvin keeps its weight defined. */
    private static final double LEAST_WARMING = 1e-5;

    private final Side tubes;
    private final Partition wall;

    /** A liquid in the tubes ignores the water. */
    public GasBank(Water water, BankData data, SideData side) {
        super(data);
        tubes = add("tubes", side.stream(water).side(2));
        wall = add("wall", new Partition(2, data.metalHeatCapacity()));
    }

    /** The way of the water or liquid. */
    public Side tubes() {
        return tubes;
    }

    @Override
    protected void guess() {
        wall.guessFrom(tubes);
    }

    /** Lets the owner's {@code guess()} start at rest, at a pressure in Pa and with one enthalpy in J/kg. */
    public void startFrom(double pressure, double enthalpy) {
        tubes.startFrom(pressure, enthalpy, enthalpy);
        wall.guessFrom(tubes);
    }

    @Override
    protected void flows() {
        GasStream hot = entering();
        double[] t = tubes.temperatures();
        double conductance = conductance();
        double moving = tubes.moving(0);
        double mean = (t[0] + t[1]) / 2;
        double upstream = tubes.upstreamTemperature(0);
        double inner = tubes.warming(0) + LEAST_WARMING / conductance;
        double outlet = hot.temperature();
        double perKelvin = 0;

        for (int pass = 0; pass < PASSES; pass++) {
            double outer = warming(hot, outlet);
            perKelvin = Effectiveness.parallelFlow(conductance, outer, 0);
            double weight = (1 / Effectiveness.counterFlow(conductance, outer, inner) - 1 / perKelvin) / inner;
            double weighted = upstream + weight * 2 * (mean - upstream);
            outlet = hot.temperature() - perKelvin * outer * (hot.temperature() - mean - moving * (weighted - mean));
        }
        double carried = coolTo(outlet);
        for (int cell = 0; cell < t.length; cell++) {
            double direct = (1 - moving) * perKelvin / 2 * (hot.temperature() - t[cell]);
            tubes.heat[cell] += direct;
            carried -= direct;
            wall.touch(cell, tubes, cell, INNER_FILM / 2 * nominalConductance.value());
        }
        tubes.heatDownstream(0, carried);
    }

    @Override
    public double storedMass() {
        return tubes.storedMass();
    }

    @Override
    public double storedEnergy() {
        return tubes.storedEnergy() + wall.storedEnergy();
    }
}
