package org.heliofmu.network;

import org.heliofmu.components.flow.Vessel;
import org.heliofmu.components.generator.Generator;
import org.heliofmu.components.generator.GeneratorMode;
import org.heliofmu.components.generator.Governor;
import org.heliofmu.components.generator.Rating;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Actuator;
import org.heliofmu.model.Choice;
import org.heliofmu.model.Parts;
import org.heliofmu.model.Signal;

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
    private Signal liveSteamTemperature = () -> Double.NaN;

    private final Choice<GeneratorMode> mode = mode(
                    "generatorMode", GeneratorMode.ON_LINE, "What turbine and generator are doing, from night to night")
            .output();

    /** Takes the grid's frequency in Hz and the set point in W. */
    public GeneratorSet(Rating rating, Signal frequency, Signal setpoint) {
        generator =
                add("generator", new Generator(rating, this::shaftPower, this::liveSteamPressure, frequency, setpoint));
        governor = add("governor", new Governor(rating, generator, this::liveSteamPressure, setpoint));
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

    /** Of all turbines, W. */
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
