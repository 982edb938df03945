package org.heliofmu.components.storage;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.METRE;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.WATT_PER_SQUARE_METRE_KELVIN;

import java.util.ArrayList;
import java.util.List;
import org.heliofmu.Internal;
import org.heliofmu.components.exchanger.Exchanger;
import org.heliofmu.components.exchanger.LiquidStream;
import org.heliofmu.components.exchanger.LogMeanExchanger;
import org.heliofmu.components.exchanger.ScaledFilm;
import org.heliofmu.components.flow.Conduit;
import org.heliofmu.components.flow.ImposedFlow;
import org.heliofmu.components.flow.Volume;
import org.heliofmu.components.liquid.LiquidVolume;
import org.heliofmu.components.liquid.RatingWatch;
import org.heliofmu.components.pump.TransferPump;
import org.heliofmu.components.vessel.ImmersionHeater;
import org.heliofmu.components.vessel.Insulation;
import org.heliofmu.components.vessel.Tank;
import org.heliofmu.components.vessel.TankData;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.model.Sizing;
import org.heliofmu.network.Subsystem;
import org.heliofmu.numerics.Smooth;

/**
 * An indirect store of two tanks of solar salt, sized from its capacity and its duty. Oil that flows forward charges it,
 * and oil that flows back discharges it. The salt's pump follows the oil, so that both change by about the same
 * temperature. Oil that the store cannot serve, because a tank is down to its heel or the oil is too cold or too hot,
 * goes round the exchanger. It has the output {@code storageMode}, so a plant can have only one.
 *
 * <p>The start values are those of the default trough plant of NREL's System Advisor Model.
 */
public final class SaltStorage extends Subsystem implements Accounted {
    /** The share of the capacity over which the exchanger is shut off at either end. */
    @Internal
    public static final double LAST_SHARE = 0.004;

    /** The oil and its temperatures at the design point, K. */
    public static final Liquid OIL = Liquid.THERMINOL_VP1;

    public static final double HOT_OIL = 664.15;
    public static final double COLD_OIL = 566.15;

    private static final Liquid SALT = Liquid.SOLAR_SALT;
    /** Between oil and salt at the design point, K. */
    private static final double APPROACH = 5;

    private static final double HOT_SALT = HOT_OIL - APPROACH;
    private static final double COLD_SALT = COLD_OIL + APPROACH;
    private static final double HOT_DENSITY = SALT.density(HOT_SALT);
    /** The duty for which the sizes below are written, W. Volumes and metal are ours. */
    private static final double DUTY = 311.8e6;

    private static final double OIL_FLOW = DUTY / (OIL.enthalpy(HOT_OIL) - OIL.enthalpy(COLD_OIL));
    private static final double SALT_FLOW = DUTY / (SALT.enthalpy(HOT_OIL) - SALT.enthalpy(COLD_OIL));
    private static final double SURFACE = 6e4;
    private static final double FILM = 2 * DUTY / (APPROACH * SURFACE);
    private static final double SIDE_VOLUME = 60;
    private static final double METAL = 2e8;
    private static final double END_VOLUME = 10;
    private static final double HEATER = 25e6;
    /** J/kg, for the salt and again for the oil that goes with it. */
    private static final double PUMP_WORK = 150 * (1 + OIL_FLOW / SALT_FLOW);
    /** The rim over the full level, for salt that is hotter than at the design point. */
    private static final double FREEBOARD = 1.08;
    /** Of a heater's thermostat, K. */
    private static final double BAND = 2;

    private final Sizing sizing = include(new Sizing());
    private final Signal capacity;
    private final Parameter height = parameter("tankHeight", METRE, 12, "Level of the salt in a full tank")
            .range(4, 30);
    private final Parameter heel = parameter("tankHeel", METRE, 1, "Level of the salt that the pumps must leave")
            .range(0.3, 3);
    private final Parameter initialLevel = parameter(
                    "initialStorageLevel", ONE, 0.3, "Share of the store that is charged at the start")
            .range(0, 1);
    private final Parameter tankLoss = parameter(
                    "tankLossCoefficient",
                    WATT_PER_SQUARE_METRE_KELVIN,
                    0.4,
                    "Loss through the wall and the roof of a tank")
            .range(0, 5);
    private final Tank hotTank;
    private final Tank coldTank;
    private final LiquidVolume hotEnd = add("hotEnd", new LiquidVolume(OIL, END_VOLUME, HOT_OIL));
    private final LiquidVolume coldEnd = add("coldEnd", new LiquidVolume(OIL, END_VOLUME, COLD_OIL));
    private final Exchanger exchanger;
    private final List<Insulation> walls = new ArrayList<>();
    private final Accounts parts;

    /** Takes the capacity in J and the exchanger's duty in W, which follow from parameters, and the air's temperature in K. */
    public SaltStorage(Signal capacity, Signal duty, Signal ambientTemperature) {
        this.capacity = capacity;
        Signal size = () -> duty.value() / DUTY;
        hotTank = tank("hotTank", HOT_SALT, 638.15, initialLevel, ambientTemperature);
        coldTank = tank("coldTank", COLD_SALT, 523.15, () -> 1 - initialLevel.value(), ambientTemperature);
        var control = include(new StoreControl(
                new StoreControl.End(hotEnd, hotTank),
                new StoreControl.End(coldEnd, coldTank),
                this::level,
                SALT_FLOW / OIL_FLOW));
        var valve = add("exchangerValve", new ImposedFlow(control::oilFlow));
        var saltPump = add("saltPump", new TransferPump(control::saltFlow, PUMP_WORK));
        exchanger = add(
                "exchanger",
                new LogMeanExchanger(
                        new LiquidStream(OIL, new Conduit(), SIDE_VOLUME, OIL_FLOW, HOT_OIL, COLD_SALT + APPROACH),
                        new ScaledFilm(SURFACE, FILM, FILM, FILM),
                        new LiquidStream(SALT, new Conduit(), SIDE_VOLUME, SALT_FLOW, COLD_SALT, HOT_SALT),
                        new ScaledFilm(SURFACE, FILM, FILM, FILM),
                        METAL));

        line(OIL).from(hotEnd).via(valve, exchanger.hot()).to(coldEnd);
        line(OIL).from(hotEnd).to(coldEnd);
        line(SALT).from(coldTank).via(saltPump, exchanger.cold()).to(hotTank);

        sizing.scale(this, size);
        include(new StorageWatch(this::level, () -> control.oilFlow() / (OIL_FLOW * size.value())));
        add("saltWatch", new RatingWatch(SALT, exchanger.cold()::inletTemperature, hotTank::temperature));
        parts = Accounts.ofPartsOf(this);
    }

    private Tank tank(String name, double temperature, double keptAt, Signal filled, Signal ambientTemperature) {
        Tank tank = add(
                name,
                new Tank(SALT, new TankData().area(2500).height(13).level(4).temperature(temperature)));
        sizing.derive(tank, "area", this::area);
        sizing.derive(tank, "height", () -> FREEBOARD * height.value());
        Parameter start = parameter(
                        name + "StartTemperature", KELVIN, temperature, "Temperature of the tank's salt at the start")
                .range(temperature - 45, temperature + 45);
        sizing.derive(
                tank,
                "initialLevel",
                () -> (heel.value() + filled.value() * stroke()) * HOT_DENSITY / SALT.density(start.value()));
        sizing.derive(tank, "initialEnthalpy", () -> SALT.enthalpy(start.value()));
        Insulation wall = add(name + "Wall", new Insulation(2000, ambientTemperature));
        sizing.derive(
                wall,
                "lossCoefficient",
                () -> tankLoss.value() * (area() + 2 * Math.sqrt(Math.PI * area()) * height.value()));
        heat(wall).from(tank);
        walls.add(wall);
        Parameter thermostat = parameter(
                        name + "Thermostat", KELVIN, keptAt, "Temperature at which the tank's heater is fully on")
                .range(SALT.ratedMinimum(), temperature)
                .tunable();
        ImmersionHeater heater = add(name + "Heater", new ImmersionHeater(HEATER));
        heater.load().follow(() -> Smooth.step(thermostat.value() + BAND / 2 - tank.temperature(), BAND));
        heat(heater).into(tank);
        return tank;
    }

    private double stroke() {
        return height.value() - heel.value();
    }

    private double area() {
        return capacity.value() / ((SALT.enthalpy(HOT_SALT) - SALT.enthalpy(COLD_SALT)) * HOT_DENSITY * stroke());
    }

    /** The oil's way, from the hot end to the cold one. */
    public Volume oil() {
        return Volume.between(hotEnd.inlet(), coldEnd.outlet());
    }

    /** Of the oil that leaves it, at the cold end if the flow is forward or at rest, and else at the hot one. K. */
    public double outletTemperature() {
        return hotEnd.massFlow() >= 0 ? coldEnd.temperature() : hotEnd.temperature();
    }

    /** The share of the usable salt that is in the hot tank. It may pass 0 and 1 by the solver's error. */
    public double level() {
        hotTank.bottom().needPublished();
        return (hotTank.level() * SALT.density(hotTank.temperature()) / HOT_DENSITY - heel.value()) / stroke();
    }

    /** The same within 0 to 1, to be shown. */
    public double shownLevel() {
        return Math.max(0, Math.min(1, level()));
    }

    /** About that to which a discharge heats the oil, K. */
    public double dischargeTemperature() {
        return hotTank.temperature() - APPROACH;
    }

    /** From the oil into the salt, W; negative in a discharge. */
    public double heatFlow() {
        return exchanger.heatFlow();
    }

    /** From both tanks to the air, W. */
    public double heatLoss() {
        return walls.get(0).heatLoss() + walls.get(1).heatLoss();
    }

    /** K. */
    public double hotTankTemperature() {
        return hotTank.temperature();
    }

    /** K. */
    public double coldTankTemperature() {
        return coldTank.temperature();
    }

    /** The salt is left out of the stored mass, where it would hide that of a plant's water. */
    @Override
    public double storedEnergy() {
        return parts.storedEnergy();
    }

    @Override
    public void account(Accounts accounts) {
        parts.sum();

        accounts.draw(parts.drawnPower());
        // Nothing enters from outside, so what the tanks count as absorbed is the negative enthalpy of a spill.
        accounts.lose(parts.heatLoss() - parts.absorbedPower());
    }
}
