package org.heliofmu.plants.coal;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;
import static org.heliofmu.plants.coal.CoalData.ADMISSION;
import static org.heliofmu.plants.coal.CoalData.AIR_FLOW;
import static org.heliofmu.plants.coal.CoalData.BYPASS;
import static org.heliofmu.plants.coal.CoalData.COAL_FLOW;
import static org.heliofmu.plants.coal.CoalData.FEED_SPEED;
import static org.heliofmu.plants.coal.CoalData.SEPARATOR;

import org.heliofmu.Internal;
import org.heliofmu.components.control.Band;
import org.heliofmu.components.control.Lag;
import org.heliofmu.components.control.Limiter;
import org.heliofmu.components.control.PiController;
import org.heliofmu.components.control.PiController.Tuning;
import org.heliofmu.components.control.Proportional;
import org.heliofmu.components.control.Protection;
import org.heliofmu.components.generator.GeneratorMode;
import org.heliofmu.components.generator.Governor;
import org.heliofmu.model.Parameter;
import org.heliofmu.network.GeneratorSet;
import org.heliofmu.network.Loop;
import org.heliofmu.network.LoopData;
import org.heliofmu.network.Subsystem;
import org.heliofmu.numerics.Smooth;

/**
 * The controls of the once-through boiler. The firing follows the governor's aim, and holds the steam on its sliding line.
 * The feed follows the firing, in a ratio that holds the live steam's temperature, and the spray takes off its peaks. Tubes
 * that grow too hot cut the coal, by hand or not.
 */
@Internal
public final class BoilerControl extends Subsystem {
    /** The sliding line: the pressure without load and at the rating, and its floor. Pa. */
    private static final double IDLE_PRESSURE = 10e5;

    private static final double FULL_PRESSURE = 270e5;
    private static final double LEAST_PRESSURE = 100e5;
    private static final double CORNER = 2e5;

    /** The pressure follows its line down with this lag, s, while the turbine uses up the boiler's stored heat. */
    private static final double SLIDING_TIME = 320;

    /** Of the rating. Without it, a load that yields to the pressure would take the firing down with it. */
    private static final double LEAD = 0.06;

    /** Shares of the coal at full load: the least for a stable flame, and the most that the mills grind. */
    private static final double LEAST_FIRING = 0.2;

    private static final double MOST_FIRING = 1.1;

    /** The firing without load, on the straight line to full load; from steady runs. */
    private static final double IDLE_FIRING = 0.05;

    /** The air follows the coal as in the book's model, down to the flow that purges the furnace. Shares of full load. */
    private static final double IDLE_AIR = 0.097;

    /** The feed's ratio to the coal rises by 1 for so many J/kg behind the wall, within the two limits. */
    private static final double ENTHALPY_BAND = 1.2e6;

    private static final double MOST_LESS = -0.5;
    private static final double MOST_MORE = 0.6;

    /** By how much the wall's outlet is richer without load than at full load, J/kg; from steady runs. */
    private static final double ENTHALPY_RISE = 3e5;

    private static final Tuning PRESSURE =
            new Tuning().gain(2.5e-8).integralTime(800).lowest(LEAST_FIRING).highest(MOST_FIRING);
    private static final Tuning TEMPERATURE =
            new Tuning().gain(-2e-3).integralTime(400).highest(2);
    private static final LoopData FIRING = new LoopData(
                    "firing", "Flow of coal into the mills, as a share of that at full load")
            .start(1)
            .highest(MOST_FIRING);
    private static final LoopData FEED = new LoopData(
                    "feedRatio", "The feed pump's speed over the firing, both as shares of those at full load")
            .start(1)
            .highest(2);
    private static final LoopData SPRAY = new LoopData("sprayOpening", "Opening of the spray valve");

    /** K: the spray gives the book's 2.3 kg/s at 600 degC. */
    private static final Band SPRAYS = new Band(KELVIN).from(872.2).to(892.2);

    /** K. */
    private static final double CUT_FROM = 960;

    private static final double CUT_BAND = 60;

    private final GeneratorSet generator;
    private final CoalBoiler boiler;
    private final SteamCycle cycle;

    private final Lag pressureSetpoint;
    private final Lag mills;
    private final Lag feed;

    private final Parameter steamTemperature = parameter(
                    "steamTemperature", KELVIN, 873.15, "Temperature at which the feed holds the live steam")
            .range(773.15, 883.15)
            .tunable();

    /** Connects the actuators of boiler and cycle. */
    public BoilerControl(GeneratorSet generator, CoalBoiler boiler, SteamCycle cycle) {
        this.generator = generator;
        this.boiler = boiler;
        this.cycle = cycle;
        pressureSetpoint = add("pressureSetpoint", new Lag(this::slidingPressure, PASCAL, SLIDING_TIME, FULL_PRESSURE));
        var pressureControl = add(
                "pressureControl",
                new PiController(this::wantedPressure, boiler.liveSteam::pressure, PRESSURE, 0)
                        .feedForward(() -> IDLE_FIRING + (1 - IDLE_FIRING) * demand()));
        Loop firing = loop(FIRING, pressureControl);
        Protection cut = include(new Protection(
                "coalCut",
                "The boiler's tubes have grown too hot for lack of water, and the coal is cut",
                () -> (boiler.hottestTube() - CUT_FROM) / CUT_BAND));
        mills = add("mills", new Lag(() -> isFired() ? firing.value() : 0, ONE, 30, 1));
        boiler.coalFlow.follow(() -> COAL_FLOW * mills.value() * (1 - cut.share()));
        boiler.airFlow.follow(() -> AIR_FLOW * (IDLE_AIR + (1 - IDLE_AIR) * mills.value()));

        var temperatureControl = add(
                "temperatureControl",
                new PiController(this::wantedTemperature, boiler::superheatedTemperature, TEMPERATURE, 1)
                        .feedForward(this::enthalpyCorrection));
        Loop ratio = loop(FEED, temperatureControl);
        feed = add("feedPumpDrive", new Lag(() -> ratio.value() * mills.value(), ONE, 20, 1));
        cycle.feedPumpSpeed.follow(() -> FEED_SPEED * feed.value());
        loop(SPRAY, add("sprayControl", new Proportional(boiler::superheatedTemperature, SPRAYS)))
                .moves(boiler.spray);

        cycle.bypass.holdsWhile(() -> isFired() && !isLoaded(), LEAST_PRESSURE + 10e5);
    }

    private boolean isLoaded() {
        return generator.machine().mode() == GeneratorMode.ON_LINE;
    }

    /** The fire burns while the turbine is wanted or still unloads, and a trip puts it out. */
    private boolean isFired() {
        return isLoaded()
                || (generator.machine().isWanted() && generator.machine().mode() != GeneratorMode.TRIPPED);
    }

    /** The load for which the boiler is fired, as a share of the rating. It leads the governor towards the set point. */
    private double demand() {
        Governor governor = generator.governor();
        double wanted = Math.min(1, generator.setpoint() / generator.machine().ratedPower()) + governor.support();
        return isLoaded() ? governor.aim() + Limiter.limit(wanted - governor.aim(), -LEAD, LEAD) : 0;
    }

    private double slidingPressure() {
        // What a high frequency sheds is throttled, for the governor takes it off the load that the pressure allows.
        double shed = isLoaded() ? Math.min(0, generator.governor().support()) : 0;
        double sliding = IDLE_PRESSURE + (FULL_PRESSURE - IDLE_PRESSURE) * (demand() - shed);
        return LEAST_PRESSURE
                + Smooth.positivePart(Limiter.limit(sliding, 0, BYPASS.opensAt() - 5e5) - LEAST_PRESSURE, CORNER);
    }

    private double wantedPressure() {
        double line = slidingPressure();
        return line + Smooth.positivePart(pressureSetpoint.value() - line - CORNER, CORNER);
    }

    /** Off line the controller rests, for cold steam would wind it down to no feed at all. */
    private double wantedTemperature() {
        return isLoaded() ? steamTemperature.value() : boiler.superheatedTemperature();
    }

    private double enthalpyCorrection() {
        double usual = SEPARATOR.enthalpy() + ENTHALPY_RISE * (1 - mills.value());
        return Limiter.limit((boiler.separator.enthalpy() - usual) / ENTHALPY_BAND, MOST_LESS, MOST_MORE);
    }

    @Override
    protected void guess() {

        if (generator.mayCarryLoad()) {
            generator.governor().startFrom(ADMISSION);
            return;
        }
        generator.governor().startFrom(0);
        mills.startFrom(0);
        pressureSetpoint.startFrom(LEAST_PRESSURE);
        feed.startFrom(0);
        boiler.standBy();
        cycle.standBy();
    }
}
