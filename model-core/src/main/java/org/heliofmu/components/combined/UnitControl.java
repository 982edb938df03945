package org.heliofmu.components.combined;

import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.SECOND;

import org.heliofmu.components.control.Controller;
import org.heliofmu.components.control.Handover;
import org.heliofmu.components.control.Limiter;
import org.heliofmu.components.control.Protection;
import org.heliofmu.components.gasturbine.GasTurbineSet;
import org.heliofmu.components.generator.GeneratorMode;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Component;
import org.heliofmu.model.Flag;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.State;
import org.heliofmu.network.GeneratorSet;
import org.heliofmu.numerics.Smooth;

/**
 * The gas turbines' generators, and the share of the offered fuel that they fire. That share rises to 1 unless the plant's
 * set point asks for less, and it falls no further than to where the gas turbines idle. The droop acts on it at once.
 * With the breaker open they idle. A trip shuts their fuel, and so does a set point of 0 once the steam turbine has unloaded.
 */
final class UnitControl extends Component implements Controller, Accounted, GeneratorSet.OtherMachines {
    /** Of the whole plant, W. The errors and the droop are shares of this. */
    private static final double RATED = 729e6;

    /** What one more watt of fuel gives the gas turbine's shaft and the steam turbine's; from the ends of the book's ramp. */
    private static final double GAS_TURBINE_GAIN = 0.51;

    private static final double STEAM_TURBINE_GAIN = 0.17;

    /** The heat at which the gas turbines about keep themselves turning, W. */
    private static final double IDLE_HEAT = 320e6;

    /** What the steam turbine would give without fuel on the line through both ends of that ramp, W. */
    private static final double STEAM_TURBINE_BASE = 60e6;

    /** The grid drives them by more than this, W, only if they are offered too little fuel. */
    private static final double MOTORING = 10e6;

    /** For a share of the plant's rating. */
    private static final double FIRING_BY_POWER = 1.13;

    /** The most heat that is fired while the steam turbine waits, W, and the progress of its loading at which that limit is gone. */
    private static final double WAITING_HEAT = 570e6;

    private static final double LOADED = 0.7;

    /** The integrator goes this far beyond full firing, clear of the limit's rounding. */
    private static final double OVERTRAVEL = 0.004;

    /** s. */
    private static final double SERVO_TIME = 2;

    /** W. */
    private static final double CORNER = 1e5;

    private final GeneratorSet steamSet;
    private final GasTurbineSet gasTurbines;
    private final Parameter efficiency = parameter(
                    "efficiency", ONE, 0.988, "Efficiency of the gas turbines' generators")
            .range(0.1, 1);
    private final Parameter rampRate = parameter(
                    "rampRate",
                    ONE.perSecond().shownAs("%/min", 6000, 0),
                    0.1 / 60,
                    "Share of the fuel by which the firing may change in a second, droop apart")
            .range(1e-5, 1)
            .tunable();
    private final Parameter integralTime = parameter(
                    "integralTime", SECOND, 8, "Time for the whole firing at an error of the plant's rating")
            .range(1, 1e4)
            .tunable();
    private final State firing = state("firing", ONE, 1, "Share of the fuel that is fired, droop apart")
            .jumps();
    private final Flag idling = mode("idling", false, "Whether the gas turbines are parted from the grid");
    private Handover handover = Handover.NONE;

    UnitControl(GeneratorSet steamSet, GasTurbineSet gasTurbines) {
        this.steamSet = steamSet;
        this.gasTurbines = gasTurbines;
        include(new Protection(
                "motoring",
                "The gas turbines have had too little fuel for their air, and the grid has driven them; a real one would trip",
                () -> isByHand() || firing.value() > 1 ? -electricalPower() / MOTORING - 1 : -1));
    }

    /** Whether the fuel may flow. */
    boolean isFired() {
        GeneratorMode mode = steamSet.machine().mode();
        return mode == GeneratorMode.ON_LINE || (mode != GeneratorMode.TRIPPED && steamSet.setpoint() > 0);
    }

    /** Whether the boilers make steam that the turbine cannot take yet. */
    boolean awaitsSteamTurbine() {
        return isFired() && steamSet.machine().mode() != GeneratorMode.ON_LINE;
    }

    /** The boilers are warmed gently until the steam turbine takes load.  */
    private double largestFiring() {
        double loaded = Limiter.limit(steamSet.machine().loadingProgress() / LOADED, 0, 1);
        double waiting = WAITING_HEAT / Math.max(WAITING_HEAT, gasTurbines.offeredHeat());
        return waiting + loaded * (1 - waiting) + OVERTRAVEL;
    }

    private boolean isOnLine() {
        return isFired() && !idling.value();
    }

    void startFrom(double share) {
        firing.set(share);
    }

    private double idleFiring() {
        return IDLE_HEAT / Math.max(IDLE_HEAT, gasTurbines.offeredHeat());
    }

    /** The hand fires neither a plant that has tripped nor gas turbines that have lost their load. */
    private boolean isByHand() {
        return isOnLine() && handover.manual().getAsBoolean();
    }

    /** The share of the rating that the frequency calls for, unless the rotors do not feel it. */
    private double support() {
        return isOnLine() || steamSet.machine().followsFrequency()
                ? steamSet.governor().support()
                : 0;
    }

    private double droopFiring() {
        return FIRING_BY_POWER * support();
    }

    @Override
    public double command() {
        double spare = Smooth.positivePart(firing.value() - idleFiring(), OVERTRAVEL);
        double droop = Math.max(-spare, droopFiring());
        return isFired() ? Math.max(0, Limiter.limit(firing.value() + droop, -OVERTRAVEL, 1)) : 0;
    }

    @Override
    public boolean commandsFromItsActuator() {
        return true;
    }

    @Override
    public void obey(Handover loop) {
        handover = loop;
    }

    @Override
    public double value() {
        return isByHand()
                ? handover.given().value()
                : isFired() ? command() + handover.offset().value() : 0;
    }

    @Override
    protected void equations() {
        double target = isByHand() ? value() - droopFiring() : isFired() ? automatic() : 0;
        firing.rate((target - firing.value()) / SERVO_TIME);
    }

    private double automatic() {
        double scale = RATED * integralTime.value();
        double lack = isOnLine() ? steamSet.setpoint() - steamSet.electricalPower() : -shaftPower();
        double rate = (lack + RATED * support()) / scale;
        double ramped =
                isSeekingStart() || !isOnLine() ? rate : Limiter.limit(rate, -rampRate.value(), rampRate.value());
        double toIdle = -shaftPower() / scale;
        double allowed = toIdle + Smooth.positivePart(ramped - toIdle, CORNER / scale);
        return Limiter.limit(firing.value() + SERVO_TIME * allowed, -1, largestFiring());
    }

    @Override
    protected void update() {
        // On line the steam turbine's protection trips the whole plant.
        boolean parted = steamSet.isBreakerOpen()
                || (awaitsSteamTurbine() && !steamSet.machine().isGridFit());
        if (parted && !idling.value()) {
            firing.set(Math.min(firing.value(), idleFiring()));
        }
        idling.set(parted);
    }

    /** A gas turbine with too little fuel for its air is driven by the grid. */
    @Override
    public double electricalPower() {
        return isOnLine() ? shaftPower() - (1 - efficiency.value()) * Smooth.abs(shaftPower(), CORNER) : 0;
    }

    @Override
    public double shaftPower() {
        return gasTurbines.shaftPower();
    }

    @Override
    public double availablePower() {
        double unfired = gasTurbines.offeredHeat() - gasTurbines.firedHeat();
        return isFired() ? Math.max(0, efficiency.value() * (shaftPower() + GAS_TURBINE_GAIN * unfired)) : 0;
    }

    /** What the steam turbine would give at full firing, W. It is no less than what other heat lets it give there now. */
    double steamPotential() {
        double steady = STEAM_TURBINE_BASE + STEAM_TURBINE_GAIN * gasTurbines.offeredHeat();
        return Math.max(steady, value() * steamSet.machine().electricalPower());
    }

    /** Off line the rotors take up what the shafts give, and give what the compressors take as they run down. */
    @Override
    public void account(Accounts accounts) {
        accounts.lose(shaftPower() - electricalPower());
    }
}
