package org.heliofmu.components.pipe;

import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM;
import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.KILOGRAM_PER_CUBIC_METRE;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;

import org.heliofmu.InBounds;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Component;
import org.heliofmu.model.Profile;
import org.heliofmu.model.StateArray;

/** The water in a row of equal cells, and how it stores what flows in. A subclass fills the profiles. */
@InBounds("All its arrays have one element for each cell")
abstract class Cells extends Component {
    /** Flow follows from small differences of pressure, so that is solved for to this share of the tolerance. */
    private static final double PRESSURE_RESOLUTION = 0.1;

    final int count;
    final Water water;
    final StateArray pressure;
    final StateArray enthalpy;
    final Profile temperature;
    final Profile density;
    final Profile quality;

    /** Of one cell, m3. The pipe gives it. */
    double cellVolume;

    /** Set when a cell's state has changed, until the pipe has its flows again. */
    boolean haveMoved = true;

    Cells(int count, Water water) {
        this.count = count;
        this.water = water;
        pressure = states("pressure", count, PASCAL, 6e6, "Pressure of the fluid")
                .nominal(1e5)
                .resolution(PRESSURE_RESOLUTION);
        enthalpy = states("enthalpy", count, JOULE_PER_KILOGRAM, 1e6, "Specific enthalpy");
        temperature = profile("temperature", count, KELVIN, "Temperature of the fluid");
        density = profile("density", count, KILOGRAM_PER_CUBIC_METRE, "Density of the fluid");
        quality = profile("quality", count, ONE, "Steam quality: below 0 if subcooled, above 1 if superheated");
    }

    /** Where the pipe puts each cell's net inflow, kg/s. */
    abstract double[] massGain();

    /** The same for enthalpy and heat, W. */
    abstract double[] energyGain();

    /** Called once the gains are known. */
    void takeGains() {}

    /** kg. */
    final double storedMass() {
        double sum = 0;
        for (double rho : density.values()) {
            sum += rho;
        }
        return cellVolume * sum;
    }

    /** The internal energy, J. */
    final double storedEnergy() {
        double[] rho = density.values();
        double[] h = enthalpy.values();
        double[] p = pressure.values();
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += rho[i] * h[i] - p[i];
        }
        return cellVolume * sum;
    }
}
