package org.heliofmu.components.combustion;

import static org.heliofmu.model.Unit.JOULE_PER_KELVIN;
import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.PER_QUARTIC_METRE;
import static org.heliofmu.model.Unit.WATT_PER_KELVIN;
import static org.heliofmu.numerics.Constants.ZERO_CELSIUS;

import java.util.Arrays;
import org.heliofmu.components.exchanger.TubeBundle;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Passage;
import org.heliofmu.components.flow.Volume;
import org.heliofmu.components.vessel.SteamVolume;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Balance;
import org.heliofmu.model.Component;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.StateArray;
import org.heliofmu.numerics.Elementary;

/**
 * The tubes that line a {@link Furnace}, as a row of well-mixed volumes that may boil or be supercritical. Each cell's steel
 * has the temperature of its outer side. The film's coefficient is constant, so there is no dry-out, and the water has no weight.
 */
public final class WaterWall extends Component implements Volume, FurnaceWall, Accounted {
    /** Of the tubes' steel, W/(m K). */
    private static final double CONDUCTIVITY = 40;

    /** That of the water is hardly known, and matters little beside the flame's. W/(m2 K). */
    private static final double FILM = 20e3;

    private final SteamVolume[] cells;
    private final Parameter resistance;
    private final Parameter conductance;
    private final Parameter heatCapacity;
    private final StateArray temperature;
    private final Balance energy;

    /** Takes a Darcy factor that stands for all friction, and a first guess: a pressure in Pa, and both ends' J/kg. */
    public WaterWall(
            Water water,
            TubeBundle tubes,
            int count,
            double friction,
            double pressure,
            double inletEnthalpy,
            double outletEnthalpy) {
        if (count < 2) {
            throw new ModelException("A water wall needs at least 2 cells, not " + count);
        }
        cells = new SteamVolume[count];
        double cellVolume = tubes.volume() / count;
        for (int i = 0; i < count; i++) {
            double enthalpy = inletEnthalpy + (outletEnthalpy - inletEnthalpy) * (i + 1) / count;
            cells[i] = add("cell[" + (i + 1) + "]", new SteamVolume(water, cellVolume, pressure, enthalpy));
        }
        double heads = friction * tubes.length() / tubes.bore();
        resistance = parameter(
                        "loss",
                        PER_QUARTIC_METRE,
                        heads / (2 * tubes.flowArea() * tubes.flowArea()),
                        "Pressure drop times density over the flow's square")
                .range(1e-3, 1e12);
        double perMetre = Math.PI
                / (1 / (FILM * tubes.bore()) + Elementary.log(tubes.outside() / tubes.bore()) / (2 * CONDUCTIVITY));
        conductance = parameter(
                        "conductance",
                        WATT_PER_KELVIN,
                        perMetre * tubes.count() * tubes.length(),
                        "From the outside of all tubes to the water")
                .range(1, 1e11);
        heatCapacity = parameter(
                        "heatCapacity", JOULE_PER_KELVIN, tubes.heatCapacity(), "Heat capacity of all the steel")
                .range(1, 1e10);
        temperature = states("temperature", count, KELVIN, 650, "Temperature of the steel");
        energy = balance(temperature);
    }

    /** Lets the owner's {@code guess()} start at rest: at a pressure in Pa, with one enthalpy in J/kg and its kelvins. */
    public void startFrom(double pressure, double enthalpy, double kelvins) {
        for (SteamVolume cell : cells) {
            cell.startFrom(pressure, enthalpy);
        }
        Arrays.fill(temperature.values(), kelvins);
    }

    @Override
    protected void properties() {
        Arrays.fill(energy.inflow(), 0);
    }

    @Override
    protected void flows() {
        for (int i = 0; i < cells.length; i++) {
            FluidPort port = cells[i].port();
            double power = conductance.value() / cells.length * (temperature(i) - cells[i].temperature());
            port.receive(0, power);
            receive(i, -power);
            if (i > 0) {
                pass(cells[i - 1], cells[i]);
            }
        }
    }

    private void pass(SteamVolume from, SteamVolume to) {
        double drop = from.pressure() - to.pressure();
        double friction = resistance.value() / (cells.length - 1) * (1 / from.density() + 1 / to.density()) / 2;
        double flow = Passage.acrossFront(Passage.massFlow(drop, friction), drop, from.enthalpy() - to.enthalpy());
        double carried = Passage.energyFlow(flow, from.enthalpy(), to.enthalpy());
        from.port().receive(-flow, -carried);
        to.port().receive(flow, carried);
    }

    @Override
    protected void equations() {
        double capacity = heatCapacity.value() / cells.length;
        for (int i = 0; i < cells.length; i++) {
            energy.stored()[i] = capacity * (temperature(i) - ZERO_CELSIUS);
            energy.slopes(temperature)[i] = capacity;
        }
    }

    @Override
    public int cells() {
        return cells.length;
    }

    @Override
    public double temperature(int cell) {
        return temperature.values()[cell];
    }

    @Override
    public void receive(int cell, double power) {
        energy.inflow()[cell] += power;
    }

    @Override
    public FluidPort inlet() {
        return cells[0].port();
    }

    @Override
    public FluidPort outlet() {
        return cells[cells.length - 1].port();
    }

    @Override
    public double storedMass() {
        double sum = 0;
        for (SteamVolume cell : cells) {
            sum += cell.storedMass();
        }
        return sum;
    }

    @Override
    public double storedEnergy() {
        double sum = energy.total();
        for (SteamVolume cell : cells) {
            sum += cell.storedEnergy();
        }
        return sum;
    }
}
