package org.heliofmu.components.gasturbine;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;

import org.heliofmu.components.combustion.ChamberData;
import org.heliofmu.components.combustion.CombustionChamber;
import org.heliofmu.components.combustion.FuelBooks;
import org.heliofmu.components.control.Lag;
import org.heliofmu.components.control.Limiter;
import org.heliofmu.components.control.PiController;
import org.heliofmu.components.control.PiController.Tuning;
import org.heliofmu.components.control.Protection;
import org.heliofmu.components.gas.Atmosphere;
import org.heliofmu.components.gas.GasPart;
import org.heliofmu.components.gas.Intake;
import org.heliofmu.components.gas.Stack;
import org.heliofmu.media.gas.FlueGas;
import org.heliofmu.media.gas.Fuel;
import org.heliofmu.model.Actuator;
import org.heliofmu.model.Input;
import org.heliofmu.model.Signal;
import org.heliofmu.model.Terminals;
import org.heliofmu.network.Loop;
import org.heliofmu.network.LoopData;
import org.heliofmu.network.Shaft;
import org.heliofmu.network.Subsystem;
import org.heliofmu.numerics.Smooth;

/**
 * Equal gas turbines with their controls, which run as one machine of so many times the size. Their defaults are those of
 * Phu My (El Hefni and Bouskela 2019, section 6.5), and the lags those of Rowen (J. Eng. Power 105, 1983).
 *
 * <p>It declares the inputs {@code airFlow} and {@code fuelFlow} of one machine, {@code ambientPressure}, {@code
 * relativeHumidity} and {@code exhaustPressure}. Air and fuel are as given, unless the {@link #firing()} takes a share of
 * them or the exhaust grows too hot. The owner leads the {@link #exhaust()} on to the {@link #stack()}.
 */
public final class GasTurbineSet extends Subsystem implements Shaft.Load {

    /** Of one machine at the design point, kg/s. */
    private static final double AIR_FLOW = 593.42;

    private static final double FUEL_FLOW = 13.521;

    private static final Fuel NATURAL_GAS = new Fuel()
            .carbon(0.74)
            .hydrogen(0.25)
            .nitrogen(0.01)
            .heatingValue(46_989e3)
            .heatCapacity(2255)
            .temperature(458.16);

    /** The book takes oxygen's share of the volume for that of the mass. The true 0.2314 gives 0.3 % more power. */
    private static final double DRY_OXYGEN = 0.20994;

    // The chamber's loss, and the turbine's efficiency and flow, are fitted to the book's pressures and exhaust at full
    // load.
    private static final MachineData COMPRESSOR = new MachineData(14, 0.76, EfficiencyMap.COMPRESSOR);
    private static final ChamberData CHAMBER =
            new ChamberData().section(1).lossCoefficient(1.874).heatLoss(1.2707e6);
    private static final MachineData TURBINE = new MachineData(0.079094, 0.9359, EfficiencyMap.TURBINE);
    private static final double CORRECTED_FLOW = 0.018001;

    /** The guide vanes take air by this share of the fuel that is taken, as on the book's ramp, down to their least opening. */
    private static final double VANES_BY_FIRING = 0.832;

    private static final double LEAST_VANES = 0.6;

    /** Below this firing the rotor runs down, to the speed at which it gives the book's purge of 50 kg/s. */
    private static final double SUSTAINING = 0.2;

    private static final double PURGE_SPEED = 0.14;

    /** Fuel over air. The design point has 0.0228. */
    private static final double RICHEST = 0.03;

    private static final LoopData RATIO_LOOP = new LoopData(
                    "largestFuelRatio", "Most fuel for a kilogram of air that the exhaust's temperature allows")
            .start(RICHEST)
            .highest(RICHEST);
    private static final Tuning EXHAUST_CONTROL =
            new Tuning().gain(3e-5).integralTime(4).highest(RICHEST);

    private final int machines;
    private final Input airFlow = input(
                    "airFlow",
                    KILOGRAM_PER_SECOND,
                    AIR_FLOW,
                    "Flow of air into one gas turbine, unless its controls take less")
            .range(0, 800);
    private final Input fuelFlow = input(
                    "fuelFlow",
                    KILOGRAM_PER_SECOND,
                    FUEL_FLOW,
                    "Flow of fuel into one gas turbine, unless its controls take less")
            .range(0, 18);
    private final Input ambientPressure = input(
                    "ambientPressure", PASCAL, 1.003e5, "Pressure of the air at the compressor")
            .range(0.6e5, 1.2e5);
    private final Input humidity =
            input("relativeHumidity", ONE, 1, "Relative humidity of the air").range(0, 1);
    private final Input exhaustPressure = input(
                    "exhaustPressure",
                    PASCAL,
                    1.044e5,
                    "Absolute pressure behind the gas turbine, some 4 kPa above ambientPressure")
            .range(0.6e5, 1.5e5);
    private final Actuator firing = Actuator.optional(this, "firing", 1);
    private final Lag speed = add("rotor", new Lag(() -> speedAt(firing.value()), ONE, 40, 1));
    private final Lag air = add("guideVanes", new Lag(this::wantedAir, KILOGRAM_PER_SECOND, 2, AIR_FLOW));
    private final Lag fuel = add("fuelValve", new Lag(this::wantedFuel, KILOGRAM_PER_SECOND, 0.4, FUEL_FLOW));
    private final Loop largestRatio;
    private final Compressor compressor;
    private final CombustionChamber chamber;
    private final CombustionTurbine turbine;
    private final Stack stack;
    private final Actuator drive = Actuator.required(this, "shaft");

    /** Takes the number of machines, and the air's temperature in K. */
    public GasTurbineSet(int machines, Signal ambientTemperature) {
        this.machines = machines;
        var atmosphere = new Atmosphere(ambientTemperature, ambientPressure, humidity);
        var intake = add("intake", new Intake(() -> machines * air.value(), atmosphere, DRY_OXYGEN));
        compressor = add("compressor", new Compressor(COMPRESSOR, ambientPressure));
        var casing = CHAMBER.section(machines * CHAMBER.section()).heatLoss(machines * CHAMBER.heatLoss());
        chamber = add("chamber", new CombustionChamber(NATURAL_GAS, casing));
        turbine = add("expander", new CombustionTurbine(TURBINE, machines * CORRECTED_FLOW));
        stack = add("stack", new Stack(exhaustPressure));

        line(new FlueGas()).from(intake).via(compressor, chamber).to(turbine);
        shaft(compressor, turbine).drives(this);

        var thermocouple = add("thermocouple", new Lag(this::exhaustTemperature, KELVIN, 2.5, 893.75));
        Signal hottest = parameter(
                        "hottestExhaust", KELVIN, 1023.15, "Temperature of the exhaust from which the fuel is cut back")
                .range(700, 1200)
                .tunable();
        largestRatio = loop(
                RATIO_LOOP, add("exhaustControl", new PiController(hottest, thermocouple, EXHAUST_CONTROL, RICHEST)));
        chamber.fuelFlow().follow(() -> machines * fuel.value());
        include(new Protection(
                "fuelCutBack",
                "There has been too little air for fuelFlow, and the fuel is cut back to protect the turbine",
                this::excessFuel));

        include(new Protection(
                "beyondMap",
                "The gas turbine's pressure ratio has passed 20, or its firing 1800 K: far beyond what its maps and its blades are made for",
                () -> isSeekingStart()
                        ? -1
                        : Math.max(
                                        compressor.pressureRatio() / 20,
                                        chamber.leaving().temperature() / 1800)
                                - 1));

        output("exhaustTemperature", KELVIN, "Temperature of the gas behind the gas turbine", this::exhaustTemperature)
                .nominal(500);
        output(
                        "exhaustFlow",
                        KILOGRAM_PER_SECOND,
                        "Flow of gas from one gas turbine",
                        () -> turbine.leaving().massFlow() / machines)
                .nominal(AIR_FLOW);
        output(
                        "firingTemperature",
                        KELVIN,
                        "Temperature of the gas that leaves the chamber",
                        () -> chamber.leaving().temperature())
                .nominal(1000);
        output("pressureRatio", ONE, "Pressure ratio of the compressor", compressor::pressureRatio)
                .nominal(10);
        include(new FuelBooks(intake, chamber, stack));
    }

    /** Declares the input {@code ambientTemperature} at the design point, for a model that has no other weather. */
    public static Input ambientInput(Terminals model) {
        return model.input("ambientTemperature", KELVIN, 302.56, "Temperature of the air")
                .range(223.15, 333.15);
    }

    private static double speedAt(double share) {
        return Limiter.limit(PURGE_SPEED + (1 - PURGE_SPEED) * share / SUSTAINING, 0, 1);
    }

    private double wantedAir() {
        double vanes =
                LEAST_VANES + Smooth.positivePart(1 - LEAST_VANES - VANES_BY_FIRING * (1 - firing.value()), 0.01);
        return airFlow.value() * vanes * speed.value();
    }

    private double wantedFuel() {
        double allowed = largestRatio.value() * air.value();
        double asked = fuelFlow.value() * firing.value();
        return asked - Smooth.positivePart(asked - allowed, 0.01 * Math.abs(allowed));
    }

    /** Above 0 if the limit acts on the inputs as they are given, and not merely while the air catches up. */
    private double excessFuel() {
        return isSeekingStart()
                ? -1
                : firing.value() * fuelFlow.value() - largestRatio.value() * airFlow.value() - 1e-3;
    }

    @Override
    protected void guess() {
        startAt(1);
    }

    /** Lets the owner's {@code guess()} start from a share of the fuel. */
    public void startAt(double share) {
        speed.startFrom(speedAt(share));
        air.startFrom(airFlow.value() * speed.value() * (LEAST_VANES + share * (1 - LEAST_VANES)));
        fuel.startFrom(Math.min(share * fuelFlow.value(), RICHEST * air.value()));
        compressor.startFrom(Math.max(exhaustPressure.value(), 14e5 * air.value() / AIR_FLOW));
        turbine.startFrom(exhaustPressure.value());
    }

    /** The share of {@code fuelFlow} that is fired, which the air follows. At 0 the rotors run down. Unconnected it is 1. */
    public Actuator firing() {
        return firing;
    }

    /** Where the gas leaves the turbines. */
    public GasPart exhaust() {
        return turbine;
    }

    /** Where it must end, at {@code exhaustPressure}. */
    public Stack stack() {
        return stack;
    }

    /** K, from {@code flows()} on. */
    public double exhaustTemperature() {
        return turbine.leaving().temperature();
    }

    /** The heating value of all the fuel that {@code fuelFlow} offers and {@code airFlow} allows, W. */
    public double offeredHeat() {
        return machines
                * Math.min(fuelFlow.value(), RICHEST * airFlow.value())
                * chamber.burner().heatingValue();
    }

    /** That of the fuel that is fired, W. */
    public double firedHeat() {
        return machines * fuel.value() * chamber.burner().heatingValue();
    }

    /** Of all machines, less their compressors', W; from {@code flows()} on. */
    public double shaftPower() {
        return drive.value();
    }

    @Override
    public Actuator drive() {
        return drive;
    }

    @Override
    public String title() {
        return "gas turbine's shaft";
    }
}
