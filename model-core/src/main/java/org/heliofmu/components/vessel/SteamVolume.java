package org.heliofmu.components.vessel;

import static org.heliofmu.model.Unit.CUBIC_METRE;
import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM;
import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;

import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Vessel;
import org.heliofmu.components.flow.Volume;
import org.heliofmu.media.water.RoundedSaturation;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterState;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Balance;
import org.heliofmu.model.Component;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.State;

/**
 * A rigid, well-mixed volume of water, steam or both: a header, a bleed chamber, or the place where pipes meet (Altés
 * Buch 2014, eqs. 1 to 5; El Hefni and Bouskela 2019, section 14.1).
 *
 * <p>Its states are pressure and enthalpy. Any number of flow elements share its port, and what leaves has the volume's
 * enthalpy. It is adiabatic unless heat is passed to the port as energy without mass.
 */
public final class SteamVolume extends Component implements Volume, Vessel, Accounted {
    /** Flow follows from small differences of pressure, so that is solved for to this share of the tolerance. */
    private static final double PRESSURE_RESOLUTION = 0.1;

    /** J/kg. Water that barely boils gains a percent of mass within the tolerance of steam's enthalpy. */
    private static final double ENTHALPY_SCALE = 1e5;

    private final Parameter volume;
    private final Parameter initialPressure;
    private final Parameter initialEnthalpy;
    private final State pressure;
    private final State enthalpy;
    private final Balance mass;
    private final Balance energy;
    private final Output temperature = output("temperature", KELVIN, "Temperature of the fluid")
            .nominal(500)
            .local();
    private final Output quality = output("quality", ONE, "Steam quality, from 0 for liquid to 1 for dry steam")
            .local();

    private final RoundedSaturation water;
    private final FluidPort port = new FluidPort();
    private final WaterState fluid = new WaterState();
    private final Portion content = new Portion();

    /** One from named data. */
    public SteamVolume(Water water, VolumeData data) {
        this(water, data.volume(), data.pressure(), data.enthalpy());
    }

    /** Start values in m3, Pa and J/kg. */
    public SteamVolume(Water water, double size, double startPressure, double startEnthalpy) {
        this.water = new RoundedSaturation(water);
        volume = parameter("volume", CUBIC_METRE, size, "Volume of the fluid").range(1e-6, 1e5);
        initialPressure = parameter("initialPressure", PASCAL, startPressure, "Pressure at the start, or a guess at it")
                .range(1e3, 1e8);
        initialEnthalpy = parameter(
                        "initialEnthalpy", JOULE_PER_KILOGRAM, startEnthalpy, "Enthalpy at the start, or a guess at it")
                .range(1e3, 4.1e6);
        pressure = state("pressure", PASCAL, startPressure, "Pressure of the fluid")
                .resolution(PRESSURE_RESOLUTION);
        enthalpy = state("enthalpy", JOULE_PER_KILOGRAM, startEnthalpy, "Specific enthalpy")
                .nominal(ENTHALPY_SCALE);
        mass = balance(pressure, enthalpy);
        energy = balance(pressure, enthalpy);
        port.inVessel(this, water);
        port.expect(startPressure, startEnthalpy);
    }

    @Override
    protected void onAssembly() {
        double p = port.expectedPressure();
        initialPressure.startUnlessGiven(p);
        initialEnthalpy.startUnlessGiven(port.expectedEnthalpy());
        pressure.startUnlessGiven(p);
        enthalpy.startUnlessGiven(port.expectedEnthalpy());
        pressure.nominal(p < 1e5 ? p : 1e5);
    }

    /** Starts from its parameters, not from a steady state, as a volume that is shut in must. */
    public SteamVolume holdAtStart() {
        pressure.fixedAtStart();
        enthalpy.fixedAtStart();
        return this;
    }

    @Override
    protected void guess() {
        startFrom(initialPressure.value(), initialEnthalpy.value());
    }

    /** Lets the owner's {@code guess()} give a better start than the parameters, in Pa and J/kg. */
    public void startFrom(double startPressure, double startEnthalpy) {
        pressure.set(startPressure);
        enthalpy.set(startEnthalpy);
    }

    @Override
    protected void properties() {
        water.state(pressure.value(), enthalpy.value(), fluid);
        port.publish(pressure.value(), enthalpy.value(), 0);
    }

    @Override
    protected void equations() {
        double size = volume.value();
        content.set(fluid, pressure.value(), enthalpy.value(), 0, 1);
        mass.set(size * content.mass, port.massInflow());
        mass.slope(pressure, size * content.massByPressure);
        mass.slope(enthalpy, size * content.massByOther);
        energy.set(size * content.energy, port.energyInflow());
        energy.slope(pressure, size * content.energyByPressure);
        energy.slope(enthalpy, size * content.energyByOther);
    }

    @Override
    protected void outputs() {
        temperature.set(fluid.temperature);
        quality.set(Math.max(0, Math.min(1, fluid.quality)));
    }

    /** For every inlet and outlet. */
    public FluidPort port() {
        return port;
    }

    /** Pa. */
    @Override
    public double pressure() {
        return pressure.value();
    }

    /** kg/m3, after {@code properties()}. */
    public double density() {
        return fluid.density;
    }

    /** J/kg. */
    public double enthalpy() {
        return enthalpy.value();
    }

    /** K. */
    @Override
    public double temperature() {
        return fluid.temperature;
    }

    /** kg. */
    @Override
    public double storedMass() {
        return mass.total();
    }

    /** Internal energy, J. */
    @Override
    public double storedEnergy() {
        return energy.total();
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
    public FluidPort heatPort() {
        return port;
    }
}
