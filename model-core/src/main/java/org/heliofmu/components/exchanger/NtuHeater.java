package org.heliofmu.components.exchanger;

import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.SQUARE_METRE;
import static org.heliofmu.model.Unit.WATT;
import static org.heliofmu.model.Unit.WATT_PER_SQUARE_METRE_KELVIN;

import org.heliofmu.components.flow.Element;
import org.heliofmu.components.flow.Ends;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.media.Medium;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.Transport;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterState;
import org.heliofmu.model.Component;
import org.heliofmu.model.Evaluation;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.numerics.Smooth;

/**
 * A closed feed-water heater of three zones: desuperheating, condensing and drain cooling (El Hefni and Bouskela 2019,
 * section 9.5.5).
 *
 * <p>The shell stores nothing and has the pressure of the volume that it bleeds. It draws just the steam that it
 * condenses, and an ideal trap passes the condensate on. It draws none if the feed rests, runs back or is hotter than
 * the steam, or if the drain's pressure is too high to take the condensate.
 */
public final class NtuHeater extends Component implements Element {
    /** The zones depend on each other so weakly that each round gains a digit. A fixed count keeps the result smooth. */
    private static final int ROUNDS = 6;

    /** The coefficient of desuperheating, as a share of that of condensation. */
    private static final double DRY_SHARE = 0.5;

    /** Widths over which a difference of temperature, K, of enthalpy, J/kg, and of pressure, Pa, fades out. */
    private static final double KELVINS = 0.1;

    private static final double JOULES = 500;
    private static final double TRAP_DROP = 2000;

    /** The least flows of steam and of drain that count, as a share of the nominal feed. */
    private static final double TRICKLE = 1e-6;

    private final Water water;
    private final Side feed;
    private FluidPort steam;
    private FluidPort drain;
    private Signal pressureShare = () -> 1;
    private final Parameter area;
    private final Parameter coefficient;
    private final Parameter coolerArea;
    private final Parameter coolerCoefficient;
    private final Output steamFlow =
            output("steamFlow", KILOGRAM_PER_SECOND, "Flow of bled steam").local();
    private final Output heatFlow = output("heatFlow", WATT, "Heat flow into the feed water")
            .nominal(1e5)
            .local();
    private final Output drainEnthalpy = output(
                    "drainEnthalpy", JOULE_PER_KILOGRAM, "Enthalpy of the condensate as it leaves")
            .nominal(1e6)
            .local();

    private final Saturation line = new Saturation();
    private final WaterState state = new WaterState();
    private final Transport phase = new Transport();
    private final FluidPort cascade = new FluidPort();

    // The present round: the steam in kg/s, the share of the area that condenses, and the zones' heats in W.
    private double bled;
    private double condensingShare;
    private double cooling;
    private double condensing;
    private double desuperheating;

    // The same in all rounds: the reciprocal of the feed's flow, s/kg, and its pressure, Pa.
    private double perFeed;
    private double feedPressure;

    /** NaN until it is needed. */
    private double coolerWarming;

    /**
     * Start values in m2 and W/(m2 K).
     *
     * @param area that condenses and desuperheats
     * @param coolerArea of the drain cooler; 0 for none
     */
    public record Surfaces(double area, double coefficient, double coolerArea, double coolerCoefficient) {
        /** Data to be named one by one. All but coolerArea must be given. */
        public Surfaces() {
            this(Double.NaN, Double.NaN, 0, Double.NaN);
        }

        public Surfaces area(double value) {
            return new Surfaces(value, coefficient, coolerArea, coolerCoefficient);
        }

        public Surfaces coefficient(double value) {
            return new Surfaces(area, value, coolerArea, coolerCoefficient);
        }

        public Surfaces coolerArea(double value) {
            return new Surfaces(area, coefficient, value, coolerCoefficient);
        }

        public Surfaces coolerCoefficient(double value) {
            return new Surfaces(area, coefficient, coolerArea, value);
        }
    }

    /** Bleeds one volume and drains into another. */
    public NtuHeater(WaterStream feed, Surfaces surfaces, FluidPort steam, FluidPort drain) {
        this(feed, surfaces);
        connect(water, steam, drain);
    }

    /** One that two lines connect: that of the bled steam passes the heater itself, and that of the feed its tubes. */
    public NtuHeater(Water water, WaterSideData feed, Surfaces surfaces) {
        this(feed.stream(water), surfaces);
    }

    /** The same for a feed that passes straight through, which spares the solver its pressures. */
    public NtuHeater(Water water, ThroughSideData feed, Surfaces surfaces) {
        this(water, feed.stream(water).side(2), surfaces);
    }

    private NtuHeater(WaterStream feed, Surfaces surfaces) {
        this(feed.water(), new WaterSide(2, feed, null), surfaces);
    }

    @SuppressWarnings("NullAway.Init") // Assembly refuses one that has not been connected.
    private NtuHeater(Water water, Side feed, Surfaces surfaces) {
        this.water = water;
        this.feed = add("feed", feed);
        cascade.inVessel(this, water);
        area = parameter("area", SQUARE_METRE, surfaces.area, "Surface that condenses and desuperheats")
                .range(1e-4, 1e6);
        coefficient = overall("coefficient", surfaces.coefficient, "of condensation");
        coolerArea = parameter("coolerArea", SQUARE_METRE, surfaces.coolerArea, "Surface of the drain cooler")
                .range(0, 1e6);
        coolerCoefficient = overall("coolerCoefficient", surfaces.coolerCoefficient, "of the drain cooler");
    }

    /** Puts a pipe before the shell, which leaves it this share of the bled steam's pressure at any load. */
    public NtuHeater behindLoss(double share) {
        pressureShare = parameter("pressureShare", ONE, share, "The shell's share of the bled steam's pressure")
                .range(0.1, 1);
        return this;
    }

    private double shellPressure() {
        return pressureShare.value() * steam.pressure();
    }

    @Override
    public void connect(Medium medium, FluidPort from, FluidPort to) {
        Ends.join(this, steam, from, to);
        steam = from;
        drain = to;
    }

    @Override
    protected void onAssembly() {
        Ends.check(this, water, steam, drain);
    }

    private Parameter overall(String name, double start, String zone) {
        return parameter(name, WATT_PER_SQUARE_METRE_KELVIN, start, "Overall heat transfer coefficient " + zone)
                .range(0.1, 1e6);
    }

    @Override
    protected void properties() {
        steam.needPublished();
        water.saturation(shellPressure(), line);
        cascade.publish(shellPressure(), line.liquidEnthalpy, 0);
    }

    @Override
    protected void flows() {
        cascade.needInflows();
        water.state(shellPressure(), steam.enthalpy(), state);
        double steamTemperature = state.temperature;
        double feeding = feed.moving(0) * feed.forward(0);
        double draining = Smooth.step(shellPressure() - drain.pressure() - TRAP_DROP / 2, TRAP_DROP);
        bled = 0;
        condensingShare = 1;
        cooling = 0;
        condensing = 0;
        desuperheating = 0;
        perFeed = 1 / feed.speed(0);
        feedPressure = feed.meanPressure(0);
        coolerWarming = Double.NaN;
        for (int round = 0; round < ROUNDS; round++) {
            coolDrain(feeding);
            condense(feeding * draining, steamTemperature);
        }
        double power = cooling + condensing + desuperheating;
        double mass = bled + cascade.massInflow();
        double energy = bled * steam.enthalpy() + cascade.energyInflow() - power;
        steam.receive(-bled, -bled * steam.enthalpy());
        drain.receive(mass, energy);
        feed.heatDownstream(0, power);
        steamFlow.set(bled);
        heatFlow.set(power);
        drainEnthalpy.set(line.liquidEnthalpy + (energy - mass * line.liquidEnthalpy) / Smooth.abs(mass, trickle()));
    }

    private void coolDrain(double activity) {
        double mass = bled + cascaded();
        if (coolerArea.value() == 0 || mass == 0) {
            cooling = 0;
            return;
        }
        double size = Smooth.abs(mass, trickle());
        double entering = line.liquidEnthalpy - cascaded() * Smooth.positivePart(-cascadeExcess(), JOULES) / size;
        if (entering < line.liquidEnthalpy) {
            water.state(shellPressure(), entering, state);
        }
        double difference =
                (entering < line.liquidEnthalpy ? state.temperature : line.temperature) - feed.inletTemperature();
        double leaving = Math.max(entering - cooling / size, Math.min(entering, feed.enthalpies()[0]));
        double drainWarming = 1 / (size * water.heatCapacity(shellPressure(), (entering + leaving) / 2, phase));
        double conductance = coolerArea.value() * coolerCoefficient.value();
        double perKelvin = Effectiveness.crossFlow(conductance, drainWarming, coolerWarming());
        cooling = activity * mass / size * perKelvin * difference;
        coolerWarming = Double.NaN;
    }

    private void condense(double activity, double steamTemperature) {
        double entering = feed.inletTemperature() + (cooling == 0 ? 0 : cooling * coolerWarming());
        double warming = feedWarming(cooling + condensing / 2);
        double conductance = condensingShare * area.value() * coefficient.value();
        double difference = line.temperature - entering;
        difference *= Smooth.step(difference - KELVINS / 2, KELVINS);
        double wanted = activity * Effectiveness.parallelFlow(conductance, warming, 0) * difference;

        double latent = line.vapourEnthalpy - line.liquidEnthalpy;
        double superheat = Smooth.positivePart(steam.enthalpy() - line.vapourEnthalpy, JOULES);
        double released = steam.enthalpy() - superheat - line.liquidEnthalpy;
        double flash = cascaded() * Smooth.positivePart(cascadeExcess(), JOULES);
        double lacking = Smooth.positivePart(wanted - flash, 0.01 * flash);
        // A volume that has filled with water gives no steam, however much is drawn.
        double dryness = Smooth.step(released / latent - 0.1, 0.1);
        bled = dryness == 0 ? 0 : dryness * lacking / released;
        condensing = wanted - (1 - dryness) * lacking;
        desuperheating = bled * superheat;

        double wet = entering + condensing * warming;
        double mean = Effectiveness.logMean(
                atLeastSome(steamTemperature - wet - desuperheating * warming), atLeastSome(line.temperature - wet));
        double dryShare = desuperheating / (DRY_SHARE * coefficient.value() * mean * area.value());
        condensingShare /= condensingShare + dryShare;
    }

    private static double atLeastSome(double difference) {
        return KELVINS + Smooth.positivePart(difference - KELVINS, KELVINS);
    }

    /** K/W of the feed, once it has taken up so many watts. */
    private double feedWarming(double takenUp) {
        return perFeed / water.heatCapacity(feedPressure, feed.enthalpies()[0] + takenUp * perFeed, phase);
    }

    /** That in the drain cooler, for its present heat. */
    private double coolerWarming() {
        if (Double.isNaN(coolerWarming)) {
            coolerWarming = feedWarming(cooling / 2);
        }
        return coolerWarming;
    }

    /** kg/s. */
    private double cascaded() {
        return Math.max(0, cascade.massInflow());
    }

    /** How far the cascade's enthalpy is above that of boiling water, J/kg. */
    private double cascadeExcess() {
        double mass = cascade.massInflow();
        return (cascade.energyInflow() - mass * line.liquidEnthalpy) / Smooth.abs(mass, trickle());
    }

    private double trickle() {
        return TRICKLE * feed.nominalFlow.value();
    }

    /** The tubes. */
    public Side feed() {
        return feed;
    }

    /** Takes the drain of a heater at a higher pressure. The shell passes it on at once. */
    public FluidPort cascade() {
        return cascade;
    }

    /** Bled, kg/s. */
    public double steamFlow() {
        Evaluation.needFlows(this);
        return steamFlow.value();
    }

    /** Into the feed, W. */
    public double heatFlow() {
        Evaluation.needFlows(this);
        return heatFlow.value();
    }

    /** The bled steam, kg/s. */
    @Override
    public double massFlow() {
        return steamFlow();
    }
}
