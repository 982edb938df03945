package org.heliofmu.network;

import static org.heliofmu.model.Unit.HERTZ;
import static org.heliofmu.model.Unit.JOULE;
import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.KILOGRAM;
import static org.heliofmu.model.Unit.PASCAL;
import static org.heliofmu.model.Unit.RADIAN_PER_SECOND;
import static org.heliofmu.model.Unit.WATT;

import org.heliofmu.components.generator.OperatingLimits;
import org.heliofmu.components.generator.Rating;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterProperties;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Input;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Output;
import org.heliofmu.model.Settings;
import org.heliofmu.model.State;
import org.jspecify.annotations.Nullable;

/**
 * A steam plant on the grid. It has a {@link GeneratorSet}, and outputs that close its balances with no sum of its own:
 *
 * <pre>absorbedEnergy + auxiliaryEnergy - electricalEnergy - lostEnergy = the rise of storedEnergy</pre>
 *
 * <p>The {@code storedMass} of a closed plant stays as it starts. One that fluid enters or leaves has {@code suppliedMass}
 * too, and counts that fluid's enthalpy as absorbed.
 */
public abstract class Plant extends NetworkModel {
    /** Turns a plant's rated power into the typical size of its energies, s. */
    private static final double TYPICAL_SECONDS = 3600;

    /** kg. */
    private static final double TYPICAL_MASS = 1e4;

    private final WaterProperties waterKind = structure("water", WaterProperties.TABLES, WaterProperties.MEANING);

    /** By the structural option {@code water}. */
    protected final Water water = waterKind.create();

    /** Hz. */
    protected final Input gridFrequency =
            input("gridFrequency", HERTZ, 50, "Frequency of the grid").range(40, 70);

    /** W. */
    protected final Input powerSetpoint;

    /** To be driven by a shaft, and to govern a turbine. */
    protected final GeneratorSet generator;

    private final double rated;
    private final Output liveSteamPressure = output(
                    "liveSteamPressure", PASCAL, "Steam pressure ahead of the turbine's valve")
            .nominal(1e6);
    private final Output liveSteamTemperature = output(
                    "liveSteamTemperature", KELVIN, "Steam temperature ahead of the turbine's valve")
            .nominal(500);
    private final Output electricalPower;
    private final Output auxiliaryPower;
    private final Output netPower;
    private final Output absorbedPower;
    private final Output heatLoss;
    private final Output storedEnergy;
    private final Output storedMass;
    private final State absorbedEnergy;
    private final State auxiliaryEnergy;
    private final State electricalEnergy;
    private final State lostEnergy;
    private @Nullable State suppliedMass;

    /** Takes the settings that the plant's own constructor was given. */
    protected Plant(Settings settings, Rating rating) {
        this(settings, rating, OperatingLimits.NONE);
    }

    /** The same with limits. If these cap the load, {@code powerSetpoint} starts at its highest value, and curtails nothing. */
    protected Plant(Settings settings, Rating rating, OperatingLimits limits) {
        super(settings);
        rated = rating.power();
        if (!(rated > 0)) {
            throw new ModelException("The rating of " + getClass().getSimpleName() + " needs a power above 0 W");
        }
        powerSetpoint = input(
                        "powerSetpoint",
                        WATT,
                        limits.largestLoad() > 0 ? 10 * rated : rated,
                        "Electrical power wanted at nominal frequency, if the steam allows; 0 stops the turbine")
                .range(0, 10 * rated)
                .nominal(rated);
        generator = include(new GeneratorSet(rating, limits, gridFrequency, powerSetpoint));
        electricalPower = power("electricalPower", "Electrical power at the generator's terminals");
        auxiliaryPower = power("auxiliaryPower", "Electrical power drawn by the plant's own pumps and heaters");
        netPower = power("netPower", "Electrical power less the auxiliary power; negative at night");
        absorbedPower = power("absorbedPower", "Heat that the plant takes in");
        heatLoss = power("heatLoss", "Heat given to the coolant and the surroundings");
        storedEnergy = output("storedEnergy", JOULE, "Energy stored in fluids and metal, from 0 degC")
                .nominal(TYPICAL_SECONDS * rated);
        storedMass = output("storedMass", KILOGRAM, "Mass of water and steam stored in the plant")
                .nominal(TYPICAL_MASS);
        absorbedEnergy = energy("absorbedEnergy", "absorbedPower");
        auxiliaryEnergy = energy("auxiliaryEnergy", "auxiliaryPower");
        electricalEnergy = energy("electricalEnergy", "electricalPower");
        lostEnergy = energy("lostEnergy", "heatLoss");
        output("shaftPower", WATT, "Mechanical power that the turbine gives to the generator", generator::allShaftPower)
                .nominal(rated);
        output(
                        "shaftSpeed",
                        RADIAN_PER_SECOND,
                        "Speed of the turbine's shaft, for a generator of two poles",
                        generator.machine()::shaftSpeed)
                .nominal(100 * Math.PI);
        output(
                        "availablePower",
                        WATT,
                        "Estimate of the electrical power that the plant could keep up now if it were asked to",
                        generator::availablePower)
                .nominal(rated);
    }

    /** Water of the same kind that may also freeze or glow, for a plant whose gas can take it there. */
    protected final Water continuedWater() {
        return waterKind.continued();
    }

    private Output power(String name, String description) {
        return output(name, WATT, description).nominal(rated);
    }

    private State energy(String name, String power) {
        return runningTotal(name, JOULE, TYPICAL_SECONDS * rated, "Integral of " + power);
    }

    /** A subclass that overrides it calls it too. */
    @Override
    protected void onAssembly() {
        super.onAssembly();
        if (accounts().isOpen()) {
            suppliedMass = runningTotal("suppliedMass", KILOGRAM, TYPICAL_MASS, "Net mass that has entered the plant");
        }
    }

    @Override
    protected final void equations() {
        Accounts accounts = accounts();
        accounts.sum();
        absorbedEnergy.rate(accounts.absorbedPower());
        auxiliaryEnergy.rate(accounts.drawnPower());
        electricalEnergy.rate(generator.electricalPower());
        lostEnergy.rate(accounts.heatLoss());
        if (suppliedMass != null) {
            suppliedMass.rate(accounts.suppliedFlow());
        }
    }

    @Override
    protected final void outputs() {
        Accounts accounts = accounts();
        electricalPower.set(generator.electricalPower());
        auxiliaryPower.set(accounts.drawnPower());
        netPower.set(electricalPower.value() - accounts.drawnPower());
        absorbedPower.set(accounts.absorbedPower());
        heatLoss.set(accounts.heatLoss());
        storedEnergy.set(accounts.storedEnergy());
        storedMass.set(accounts.storedMass());
        liveSteamPressure.set(generator.liveSteamPressure());
        liveSteamTemperature.set(generator.liveSteamTemperature());
    }
}
