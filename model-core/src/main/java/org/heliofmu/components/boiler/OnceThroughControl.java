package org.heliofmu.components.boiler;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;
import static org.heliofmu.model.Unit.WATT;

import org.heliofmu.components.control.Defocus;
import org.heliofmu.components.control.FieldControl;
import org.heliofmu.components.control.Lag;
import org.heliofmu.components.control.PiController;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.network.Loop;
import org.heliofmu.network.LoopData;
import org.heliofmu.network.Subsystem;
import org.heliofmu.numerics.Smooth;

/**
 * The controls of a once-through field. The feed holds the outlet's temperature, and never falls below a minimum. The
 * spray catches what the slow feed lets through, and defocus what is left. Defocus also sheds the sun that the turbine
 * does not take. Its constants are those of the DISS loop, and its loops are {@code feedFlow}, {@code sprayFlow} and
 * {@code protectiveFocus}.
 */
public final class OnceThroughControl extends Subsystem {
    /** For one loop, kg/s. The least keeps cold water from meeting stagnant steam, and the night's frost out. */
    private static final double LARGEST_FEED = 1;

    private static final double LEAST_FEED = 0.2;

    /** The most spray, as a share of the field's outflow. */
    private static final double LARGEST_SPRAY = 0.15;

    /** The nominal steam of the DISS loop, K and Pa, and the fall of its enthalpy with pressure, J/(kg Pa). */
    private static final double SETPOINT = 623.15;

    private static final double NOMINAL_PRESSURE = 6e6;
    private static final double ENTHALPY_FALL = 0.0233;

    /** The fall of the outlet's temperature for each share of spray, K. */
    private static final double SPRAY_COOLING = 950;

    /** The feed heeds no larger shortfall, K. After a cloud the outlet stays wet for long, and would wind it up. */
    private static final double COLDEST_SEEN = 30;

    /** A typical mean of the wall's temperature in operation, K. */
    private static final double WORKING_WALL = 540;

    /** Over this, W for one loop, the feed leaves its minimum. */
    private static final double HEAT_WIDTH = 1e4;

    /** Below about this outflow, kg/s for one loop, the spray is shut. */
    private static final double OUTFLOW_WIDTH = 0.01;

    /** The start value of the feed that is given by hand, for one loop, kg/s. */
    private static final double USUAL_FEED = 0.64;

    /** For all loops, kg/s. */
    private final double leastFeed;

    /** The flow of feed, kg/s. */
    private final FieldControl feed;

    /** The flow of spray, kg/s. */
    private final Loop spray;

    /** The share of the mirrors that is in focus. */
    private final Signal inFocus;

    private final Parameter usualSpray = parameter(
                    "usualSpray", ONE, 0.05, "Share of the outflow that the feed leaves to the spray")
            .range(0, LARGEST_SPRAY)
            .tunable();
    private final PiController sprayShare;
    private final Water water;
    private final Signal pressure;
    private final Signal feedEnthalpy;
    private final Lag thermometer;
    private final Lag outflow;
    private final Lag heat;
    private final Defocus pressureDefocus;
    private final Defocus temperatureDefocus;

    private final Signal expected;
    private double nominalEnthalpy;

    /** What the controls read, in SI units. The irradiance is what the mirrors could use. */
    public record Readings(Field field, Signal irradiance, Signal focus, Signal pressure, Signal feedEnthalpy) {}

    /** What the controls know of all loops together. */
    public interface Field {
        /** K. */
        double outletTemperature();

        /** The hotter of the outlet and the steam ahead of the injector, K. */
        double hottest();

        /** kg/s. */
        double outflow();

        /** What the water would gain from a usable irradiance in W/m2 with all the wall at a temperature in K, W. */
        double netHeat(double irradiance, double wallTemperature);
    }

    /** For a field of so many loops. */
    public OnceThroughControl(Water water, int loops, Readings read) {
        this.water = water;
        leastFeed = loops * LEAST_FEED;
        pressure = read.pressure;
        feedEnthalpy = read.feedEnthalpy;
        Field field = read.field;
        thermometer = add("thermometer", new Lag(field::outletTemperature, KELVIN, 5, SETPOINT));
        outflow = add("outflow", new Lag(field::outflow, KILOGRAM_PER_SECOND, 10, loops * LARGEST_FEED));
        pressureDefocus = add("pressureDefocus", new Defocus(pressure, PASCAL, 6.2e6, 7.4e6));
        temperatureDefocus = add("temperatureDefocus", new Defocus(field::hottest, KELVIN, 648, 673));

        Loop allowed = loop(
                new LoopData("protectiveFocus", "Share of the mirrors that pressure and temperature leave in focus")
                        .start(1),
                () -> pressureDefocus.value() * temperatureDefocus.value());
        inFocus = () -> read.focus.value() * allowed.value();
        // The feed must not follow mirrors that are turned away because it is too small.
        Signal unshed = () -> allowed.isManual() ? allowed.value() : pressureDefocus.value();
        expected = () -> field.netHeat(read.irradiance.value() * read.focus.value() * unshed.value(), WORKING_WALL);
        heat = add("heat", new Lag(expected, WATT, 30, loops * 1e6));

        Signal floored = () -> {
            double least = leastFeed * rise();
            return least + Smooth.positivePart(heat.value() - least, loops * HEAT_WIDTH);
        };
        var tuning = new PiController.Tuning(-2e-4, 500, LEAST_FEED / LARGEST_FEED, 1);
        var design = new FieldControl.Design(SETPOINT, loops * LARGEST_FEED, tuning);
        sprayShare = add(
                "spray",
                new PiController(
                        this::setpoint, thermometer, new PiController.Tuning(-2e-3, 300, 0, LARGEST_SPRAY), 0));
        double width = loops * OUTFLOW_WIDTH;
        spray = loop(
                flow("sprayFlow", "Flow of spray into all loops").highest(LARGEST_SPRAY * loops),
                () -> sprayShare.value() * Smooth.positivePart(outflow.value() - width, width));
        sprayShare.manual(
                spray::isManual,
                () -> spray.value() / (width + Smooth.positivePart(outflow.value() - 2 * width, width)));
        // The feed sees what the outlet would be with the usual spray, and so brings the spray back to that.
        Signal unsprayed = () -> thermometer.value()
                + (spray.isManual() ? 0 : SPRAY_COOLING * (sprayShare.value() - usualSpray.value()));
        Signal seen = () -> {
            double coldest = setpoint() - COLDEST_SEEN;
            return coldest + Smooth.positivePart(unsprayed.value() - coldest, COLDEST_SEEN / 2);
        };
        feed = add("feed", new FieldControl(design, seen, floored, wanted -> rise()));
        loop(
                flow("feedFlow", "Flow of feed to all loops")
                        .start(USUAL_FEED * loops)
                        .highest(1.5 * loops),
                feed);
    }

    private static LoopData flow(String name, String meaning) {
        return new LoopData(name, meaning).unit(KILOGRAM_PER_SECOND);
    }

    /** For the feed pump, kg/s. */
    public Signal feed() {
        return feed;
    }

    /** For the spray pump, kg/s. */
    public Signal spray() {
        return spray;
    }

    /** The share of the mirrors that is in focus. */
    public double inFocus() {
        return inFocus.value();
    }

    /** For all loops, kg/s. */
    public double leastFeed() {
        return leastFeed;
    }

    private double setpoint() {
        return feed.setpoint();
    }

    /** The heat that brings a kilogram of feed and its share of spray to the set point, J/kg. */
    private double rise() {
        return (steamEnthalpy(pressure.value()) - feedEnthalpy.value()) / (1 - usualSpray.value());
    }

    /** Near that at the set point and a pressure in Pa, J/kg. */
    public double steamEnthalpy(double p) {
        return nominalEnthalpy - ENTHALPY_FALL * (p - NOMINAL_PRESSURE);
    }

    @Override
    protected void prepare() {
        nominalEnthalpy = water.enthalpy(NOMINAL_PRESSURE, feed.setpoint());
    }

    /** The share of the mirrors that a pressure in Pa leaves in focus. */
    public double inFocusAt(double p) {
        return pressureDefocus.shareAt(p);
    }

    /** At which none is left, Pa. */
    public double highestPressure() {
        return pressureDefocus.limit();
    }

    /** Starts the controls with a share of the mirrors left in focus by the pressure, and gives the feed in kg/s. */
    public double guessFor(double share) {
        pressureDefocus.startFrom(share);
        heat.startFrom(expected.value());
        double flow = feed.guessFlow();
        double sprayed = flow > 1.02 * leastFeed ? usualSpray.value() : 0;
        sprayShare.startFrom(sprayed);
        outflow.startFrom(flow / (1 - sprayed));
        return feed.value();
    }
}
