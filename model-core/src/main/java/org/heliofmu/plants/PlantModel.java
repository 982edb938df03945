package org.heliofmu.plants;

import static org.heliofmu.model.Unit.HERTZ;
import static org.heliofmu.model.Unit.JOULE;
import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;
import static org.heliofmu.model.Unit.WATT;

import org.heliofmu.components.control.Handover;
import org.heliofmu.components.generator.Generator;
import org.heliofmu.components.generator.GeneratorMode;
import org.heliofmu.components.generator.Governor;
import org.heliofmu.components.generator.Rating;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Choice;
import org.heliofmu.model.Component;
import org.heliofmu.model.Flag;
import org.heliofmu.model.Input;
import org.heliofmu.model.Model;
import org.heliofmu.model.Output;
import org.heliofmu.model.Settings;
import org.heliofmu.model.State;
import org.heliofmu.model.Unit;

/**
 * A plant on the grid: its generator and governor, and the books that close its energy balance,
 *
 * <pre>absorbedEnergy + auxiliaryEnergy - electricalEnergy - lostEnergy = the rise of storedEnergy</pre>
 */
abstract class PlantModel extends Model {
    /** Turns a plant's rated power into the typical size of its energies, s. */
    private static final double TYPICAL_SECONDS = 3600;

    final Water water = Choices.water(this::structure).create();
    final Input gridFrequency =
            input("gridFrequency", HERTZ, 50, "Frequency of the grid").range(40, 70);
    final Input powerSetpoint;
    final Generator generator;

    /** The opening of the turbine's valve. */
    final Governor governor;

    private final double rated;
    private final Output electricalPower;
    private final Output auxiliaryPower;
    private final Output netPower;
    private final Output absorbedPower;
    private final Output heatLoss;
    private final Output storedEnergy;
    private final Output liveSteamPressure =
            output("liveSteamPressure", PASCAL, "Ahead of the turbine's valve").nominal(1e6);
    private final Output liveSteamTemperature = output("liveSteamTemperature", KELVIN, "Ahead of the turbine's valve")
            .nominal(500);
    private final State absorbedEnergy;
    private final State auxiliaryEnergy;
    private final State electricalEnergy;
    private final State lostEnergy;

    PlantModel(Settings settings, Rating rating) {
        super(settings);
        rated = rating.power();
        powerSetpoint = input(
                        "powerSetpoint",
                        WATT,
                        rated,
                        "Wanted at nominal frequency, if the steam allows; 0 stops the turbine")
                .range(0, 10 * rated);
        generator = add(
                "generator",
                new Generator(rating, this::shaftPower, this::liveSteamPressure, gridFrequency, powerSetpoint));
        include(new ModeOutput(generator));
        Handover valve = handover("valveOpening", ONE, 1, 1, "Opening of the turbine's valve on line");
        governor = add("governor", new Governor(rating, generator, this::liveSteamPressure, powerSetpoint, valve));
        electricalPower = power("electricalPower", "At the generator's terminals");
        auxiliaryPower = power("auxiliaryPower", "Drawn by the plant's own pumps and heaters");
        netPower = power("netPower", "electricalPower less auxiliaryPower; negative at night");
        absorbedPower = power("absorbedPower", "Heat taken in");
        heatLoss = power("heatLoss", "Given to coolant and surroundings");
        storedEnergy = output("storedEnergy", JOULE, "Energy of fluids and metal, from 0 degC")
                .nominal(TYPICAL_SECONDS * rated);
        absorbedEnergy = total("absorbedEnergy", "absorbedPower");
        auxiliaryEnergy = total("auxiliaryEnergy", "auxiliaryPower");
        electricalEnergy = total("electricalEnergy", "electricalPower");
        lostEnergy = total("lostEnergy", "heatLoss");
    }

    /** Of all turbines, W. Like the other powers it is read after the flows. */
    abstract double shaftPower();

    /** Pa. */
    abstract double liveSteamPressure();

    /** K. */
    abstract double liveSteamTemperature();

    /** The heat that enters the plant, W. */
    abstract double absorbedPower();

    /** The electricity that pumps and heaters draw, W. */
    abstract double auxiliaryPower();

    /** What leaves other than by the shaft, W: heat to air and coolant, and the losses of bearings and motors. */
    abstract double heatLoss();

    /** J. */
    abstract double storedEnergy();

    /** Declares the input {@code name}, from 0 up, and the switch {@code nameManual} that hands an actuator to it. */
    final Handover handover(String name, Unit unit, double start, double highest, String description) {
        Flag manual = input(name + "Manual", false, "Takes the actuator from its controller and gives it to " + name);
        Input given = input(name, unit, start, description + ", while " + name + "Manual is true")
                .range(0, highest)
                .onlyWhile(manual);
        return new Handover(manual::value, given);
    }

    /** Declares an input for a part of the plant. */
    final Input command(String name, Unit unit, double start, String description) {
        return input(name, unit, start, description);
    }

    private Output power(String name, String description) {
        return output(name, WATT, description).nominal(rated);
    }

    private State total(String name, String power) {
        return state(name, JOULE, 0, "Integral of " + power + " since the start")
                .nominal(TYPICAL_SECONDS * rated)
                .fixedAtStart()
                .output();
    }

    private double allLosses() {
        return heatLoss() + shaftPower() - generator.electricalPower();
    }

    @Override
    protected final void equations() {
        absorbedEnergy.rate(absorbedPower());
        auxiliaryEnergy.rate(auxiliaryPower());
        electricalEnergy.rate(generator.electricalPower());
        lostEnergy.rate(allLosses());
    }

    /** A plant with more outputs calls this too. */
    @Override
    protected void outputs() {
        electricalPower.set(generator.electricalPower());
        auxiliaryPower.set(auxiliaryPower());
        netPower.set(generator.electricalPower() - auxiliaryPower());
        absorbedPower.set(absorbedPower());
        heatLoss.set(allLosses());
        storedEnergy.set(storedEnergy());
        liveSteamPressure.set(liveSteamPressure());
        liveSteamTemperature.set(liveSteamTemperature());
    }

    /** Shows the generator's mode among the plant's outputs. */
    private static final class ModeOutput extends Component {
        private final Generator generator;
        private final Choice<GeneratorMode> shown = mode("generatorMode", GeneratorMode.ON_LINE, "From night to night")
                .output();

        ModeOutput(Generator generator) {
            this.generator = generator;
        }

        @Override
        protected void update() {
            shown.set(generator.mode());
        }
    }
}
