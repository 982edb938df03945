package org.heliofmu.components.vessel;

import static org.heliofmu.model.Unit.JOULE;
import static org.heliofmu.model.Unit.JOULE_PER_KELVIN;
import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.WATT_PER_KELVIN;

import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.model.Flag;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.model.State;

/**
 * The metal of a steam header, with one temperature. Without it, steam that is pressed into a shut header heats by
 * compression as in a bicycle pump, to far above the temperature at which it came. Steam condenses on metal that is cold,
 * so the header needs a {@link org.heliofmu.components.valve.SteamTrap} too. It starts as warm as the steam.
 */
public final class HeaderMetal extends VesselHeat {
    /** J/K for each m3 of steam: of a wall a twentieth of the bore thick, and for each Pa that a thicker one bears. */
    private static final double STEEL = 8e5;

    private static final double STEEL_PER_PASCAL = 0.14;
    /** W/K for each m3, in pipes of 150 to 400 mm. */
    private static final double FILM = 1e4;
    /** The lag by which the metal of a resting header follows the superheater that it joins, s. It is our estimate. */
    private static final double RESTING_LAG = 600;

    private final FluidPort superheater;
    private final Signal superheaterTemperature;
    private final Parameter heatCapacity;
    private final Parameter conductance;
    private final State temperature =
            state("temperature", KELVIN, 600, "Temperature of the metal").jumps();
    private final State taken;
    private final Flag started = mode("started", false, "Whether the metal has been given its first temperature");

    /** Takes start values from the header's volume in m3 and its working pressure in Pa. The pipe comes from a
     * superheater's outlet, whose steam is so hot in K. */
    public HeaderMetal(double volume, double pressure, FluidPort superheater, Signal superheaterTemperature) {
        this.superheater = superheater;
        this.superheaterTemperature = superheaterTemperature;
        heatCapacity = parameter(
                        "heatCapacity",
                        JOULE_PER_KELVIN,
                        Math.max(STEEL, STEEL_PER_PASCAL * pressure) * volume,
                        "Heat capacity of the header's metal")
                .range(1, 1e10);
        conductance = parameter(
                        "conductance", WATT_PER_KELVIN, FILM * volume, "Conductance from the steam to the metal")
                .range(0, 1e8);
        taken = state("takenHeat", JOULE, 0, "Heat that the metal has taken up since the start")
                .nominal(100 * STEEL * volume)
                .fixedAtStart();
    }

    @Override
    double heatFlow() {
        return conductance.value() * (temperature.value() - temperature());
    }

    /** From the superheater, K/s. */
    private double warming() {
        return (superheaterTemperature.value() - temperature.value()) / RESTING_LAG;
    }

    @Override
    protected void flows() {
        super.flows();
        superheater.receive(0, -heatCapacity.value() * warming());
    }

    @Override
    protected void equations() {
        double rate = warming() - heatFlow() / heatCapacity.value();
        temperature.rate(rate);
        taken.rate(heatCapacity.value() * rate);
    }

    /** A state that a release without the metal has saved is taken up here too. */
    @Override
    protected void update() {
        if (!started.value()) {
            started.set(true);
            temperature.set(temperature());
        }
    }

    /** It counts from the start, so that a plant's stored energy does not jump when such a state is restored. */
    @Override
    public double storedEnergy() {
        return taken.value();
    }
}
