package org.heliofmu.network;

import org.heliofmu.components.flow.Vessel;
import org.heliofmu.components.generator.Generator;
import org.heliofmu.components.generator.GeneratorMode;
import org.heliofmu.components.generator.Governor;
import org.heliofmu.components.generator.OperatingLimits;
import org.heliofmu.components.generator.Rating;
import org.heliofmu.components.generator.Switches;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Actuator;
import org.heliofmu.model.Choice;
import org.heliofmu.model.Flag;
import org.heliofmu.model.Parts;
import org.heliofmu.model.Signal;
import org.heliofmu.model.Terminals;
import org.jspecify.annotations.Nullable;

/**
 * A generator with the governor of its turbine. A plant says which {@code shaft(...).drives} it, and what it
 * {@link #governs}. The loop {@code valveOpening} gives the turbine's valve to the user while the generator is on line.
 */
public final class GeneratorSet extends Subsystem implements Shaft.Load, Accounted {
    private static final LoopData VALVE =
            new LoopData("valveOpening", "Opening of the turbine's valve on line").start(1);

    private final Generator generator;
    private final Governor governor;
    private final Loop valve;
    private final Actuator shaftPower;
    private final Actuator liveSteamPressure;
    private final Actuator permit = Actuator.optional(this, "permit", 1);
    private Signal potential;
    private final Flag trip;
    private final Flag breakerOpen;
    private final Signal setpoint;
    private @Nullable OtherMachines others;
    private Signal liveSteamTemperature = () -> Double.NaN;

    private final Choice<GeneratorMode> mode = mode(
                    "generatorMode", GeneratorMode.ON_LINE, "What turbine and generator are doing, from night to night")
            .output();

    /** Generators of the same plant that the steam does not drive, such as a gas turbine's. All powers are in W. */
    public interface OtherMachines {
        /** At their terminals. */
        double electricalPower();

        /** That drives them. */
        double shaftPower();

        /** What they could deliver now if they were asked to. */
        double availablePower();
    }

    /** Takes the grid's frequency in Hz and the set point in W. */
    public GeneratorSet(Rating rating, OperatingLimits limits, Signal frequency, Signal setpoint) {
        Terminals grid = include(new Terminals());
        trip = grid.input("trip", false, "Shuts the turbine's valves and opens the breaker");
        this.setpoint = setpoint;
        breakerOpen =
                grid.input("breakerOpen", false, "Parts the generator from the grid, and leaves the turbine running");
        Flag externalRotor = parameter(
                "externalRotor",
                false,
                "The host's machine owns the rotor, whose speed follows gridFrequency even with the breaker open");
        Switches switches = new Switches(trip::value, breakerOpen::value, externalRotor::value);
        Signal permitted = () -> permit.value() * setpoint.value();
        generator = add(
                "generator",
                new Generator(
                        rating, limits, switches, this::shaftPower, this::liveSteamPressure, frequency, permitted));
        governor = add("governor", new Governor(rating, limits, generator, this::liveSteamPressure, permitted));
        potential = governor::supportedPower;
        valve = loop(VALVE, governor);
        shaftPower = Actuator.required(generator, "shaft");
        liveSteamPressure = Actuator.required(governor, "measurement of the live steam");
    }

    /** Connects the governor to a turbine's admission or valve, and to the vessel before it. */
    public void governs(Actuator opening, Vessel liveSteam) {
        valve.moves(opening);
        liveSteamPressure.follow(liveSteam::pressure);
        liveSteamTemperature = liveSteam::temperature;
    }

    /** A factor on the set point, by which a plant's own dispatch stops the turbine. Unconnected it is 1. */
    public Actuator permit() {
        return permit;
    }

    /** Takes the electrical power in W that the heat at hand would keep up. Without it, the steam's pressure is taken. */
    public void couldGive(Signal power) {
        potential = power;
    }

    /** Whether the set point asks for load, and neither a trip nor an open breaker forbids it. */
    public boolean mayCarryLoad() {
        return generator.isWanted() && !trip.value() && !breakerOpen.value();
    }

    /** Counts further generators into the plant's outputs. They account for their own losses. */
    public void alongside(OtherMachines machines) {
        others = machines;
    }

    /** Of the whole plant, W. */
    public double electricalPower() {
        return others == null ? generator.electricalPower() : generator.electricalPower() + others.electricalPower();
    }

    /** Of the whole plant, W. */
    public double allShaftPower() {
        return others == null ? shaftPower() : shaftPower() + others.shaftPower();
    }

    /** The plant's set point, W. */
    public double setpoint() {
        return setpoint.value();
    }

    /** Whether the input {@code breakerOpen} parts the plant from the grid. */
    public boolean isBreakerOpen() {
        return breakerOpen.value();
    }

    /** What the plant could deliver now if it were asked to, W. */
    public double availablePower() {
        return generator.deliverable(potential.value()) + (others == null ? 0 : others.availablePower());
    }

    @Override
    public Actuator drive() {
        return shaftPower;
    }

    @Override
    public String title() {
        return Parts.nameOf(generator);
    }

    /** With its mode and its rating. */
    public Generator machine() {
        return generator;
    }

    /** With its first guess. */
    public Governor governor() {
        return governor;
    }

    /** Of all steam turbines, W. */
    public double shaftPower() {
        return shaftPower.value();
    }

    /** Pa. */
    public double liveSteamPressure() {
        return liveSteamPressure.value();
    }

    /** K. */
    public double liveSteamTemperature() {
        return liveSteamTemperature.value();
    }

    @Override
    public void account(Accounts accounts) {
        accounts.lose(shaftPower() - generator.electricalPower());
    }

    @Override
    protected void update() {
        mode.set(generator.mode());
    }
}
