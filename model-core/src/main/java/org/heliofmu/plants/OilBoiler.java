package org.heliofmu.plants;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.ONE;

import org.heliofmu.components.control.LevelControl;
import org.heliofmu.components.control.PiController;
import org.heliofmu.components.control.PiController.Tuning;
import org.heliofmu.components.exchanger.ConstantFilm;
import org.heliofmu.components.exchanger.Exchanger;
import org.heliofmu.components.exchanger.LiquidStream;
import org.heliofmu.components.exchanger.LogMeanExchanger;
import org.heliofmu.components.exchanger.ThroughStream;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.ImposedFlow;
import org.heliofmu.components.flow.LinearFlow;
import org.heliofmu.components.pump.VolumetricPump;
import org.heliofmu.components.vessel.EquilibriumVessel;
import org.heliofmu.components.vessel.SteamVolume;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Component;
import org.heliofmu.model.Signal;
import org.heliofmu.numerics.Smooth;

/**
 * The oil-heated drum boiler of Altés Buch (2014, table 2), from the feed tank to the live-steam header.
 *
 * <pre>
 * oil:    superheater[2] - superheater[1] - evaporator - economiser
 * water:  feedPump - economiser - drum - superheater[1] - superheater[2] - header
 *                circulationPump, evaporator -'           sprayPump -'
 * </pre>
 */
final class OilBoiler extends Component {
    static final Liquid OIL = Liquid.THERMINOL_VP1;

    /** At the design point, kg/s. */
    static final double OIL_FLOW = 31;

    static final double STEAM_FLOW = 3.7;

    /** The spray at full opening, as a share of the steam. */
    private static final double SPRAY_SHARE = 0.1;

    /** Of the metal, J/(kg K). */
    private static final double STEEL = 500;

    final EquilibriumVessel drum;
    final SteamVolume header;

    /** The feed pump's speed, as a share of the full one. */
    final LevelControl drumControl;

    private final Water water;
    private final Signal oilFlow;
    private final LinearFlow steam;
    private final Exchanger economiser;
    private final Exchanger evaporator;
    private final Exchanger firstSuperheater;
    private final Exchanger secondSuperheater;
    private final VolumetricPump feedPump;
    private final VolumetricPump circulationPump;
    private final VolumetricPump sprayPump;
    private final Saturation line = new Saturation();

    OilBoiler(PlantModel plant, Signal oilFlow, FluidPort feedTank) {
        water = plant.water;
        this.oilFlow = oilFlow;
        drum = add("drum", new EquilibriumVessel(water, new EquilibriumVessel.Size(4, 0, 0), 41e5, 0.6));
        header = add("header", new SteamVolume(water, 1, 40e5, 3.07e6));
        steam = add("steamLine", new LinearFlow(() -> drum.pressure() - header.pressure(), () -> 1, 3.0339, 1.009e5));

        var feed = new ThroughStream(water, this::feedFlow, () -> drum.pressure() + 1e5, 50, 4, 5.6e5, 1.38e6);
        var boiling =
                new ThroughStream(water, this::circulation, () -> drum.pressure() + 3e4, 30, 10.5, 1.09e6, 1.64e6);
        var saturated = new ThroughStream(water, steam, header::pressure, 3, STEAM_FLOW, 2.8e6, 2.99e6);
        var sprayed = new ThroughStream(water, this::sprayedFlow, header::pressure, 3, STEAM_FLOW, 2.99e6, 3.07e6);
        economiser = add("economiser", exchanger(oil(570, 524), feed, 100, 1000, 800, 150));
        evaporator = add("evaporator", exchanger(oil(646, 570), boiling, 150, 700, 2000, 500));
        firstSuperheater = add("superheater[1]", exchanger(oil(654, 646), saturated, 15, 1000, 1000, 300));
        secondSuperheater = add("superheater[2]", exchanger(oil(658, 654), sprayed, 15, 800, 600, 200));

        drumControl = add(
                "drumControl",
                new LevelControl(
                        drum::level,
                        0.6,
                        new Tuning(4, 400, 0, 1),
                        plant.handover("feedPumpSpeed", ONE, 0.5, 1, "Share of the feed pump's full speed")));
        Signal hottest = parameter("sprayTemperature", KELVIN, 633.15, "The spray keeps the live steam down to this")
                .range(400, 900)
                .tunable();
        Signal spray = add(
                "spray",
                plant.handover("sprayOpening", ONE, 0, 1, "Spray, at 1 about a tenth of the steam's flow")
                        .of(new PiController(
                                hottest, secondSuperheater.cold()::outletTemperature, new Tuning(-0.01, 60, 0, 1), 0)));
        Signal spraySpeed = () -> spray.value() * Smooth.positivePart(steam.value() / STEAM_FLOW / 2 - 0.01, 0.01);
        Signal circulationSpeed = plant.command("circulationPumpSpeed", ONE, 1, "Share of that pump's full speed")
                .range(0, 1)
                .optional();

        feedPump = add("feedPump", pump(feedTank, economiser, drumControl, 8.5e-3, 0.8));
        include(new ImposedFlow(this::feedFlow, economiser.cold().outlet(), drum.liquid()));
        // The source's 10.5 kg/s at the density of the drum's water.
        circulationPump = add("circulationPump", pump(drum.liquid(), evaporator, circulationSpeed, 13.2e-3, 0.7));
        include(new ImposedFlow(this::circulation, evaporator.cold().outlet(), drum.liquid()));
        include(new ImposedFlow(steam, drum.steam(), firstSuperheater.cold().inlet()));
        include(new ImposedFlow(
                steam,
                firstSuperheater.cold().outlet(),
                secondSuperheater.cold().inlet()));
        sprayPump =
                add("sprayPump", pump(feedTank, secondSuperheater, spraySpeed, 2e-3 * SPRAY_SHARE * STEAM_FLOW, 0.8));
        include(new ImposedFlow(this::sprayedFlow, secondSuperheater.cold().outlet(), header.port()));

        passOil(secondSuperheater, firstSuperheater);
        passOil(firstSuperheater, evaporator);
        passOil(evaporator, economiser);
    }

    /** From K to K at the design point. The source's exchangers hold no oil; ours hold 0.2 m3 each. */
    private LiquidStream oil(double inlet, double outlet) {
        return new LiquidStream(OIL, oilFlow, 0.2, OIL_FLOW, inlet, outlet);
    }

    /** The area in m2, both film coefficients in W/(m2 K), and the metal in kg. */
    private static Exchanger exchanger(
            LiquidStream hot, ThroughStream cold, double area, double oilFilm, double waterFilm, double metal) {
        return new LogMeanExchanger(
                hot, new ConstantFilm(area, oilFilm), cold, new ConstantFilm(area, waterFilm), metal * STEEL);
    }

    private VolumetricPump pump(FluidPort from, Exchanger to, Signal speed, double capacity, double efficiency) {
        return new VolumetricPump(water, from, to.cold().inlet(), speed, capacity, efficiency, 0.98);
    }

    private void passOil(Exchanger from, Exchanger to) {
        include(new ImposedFlow(oilFlow, from.hot().outlet(), to.hot().inlet()));
    }

    private double feedFlow() {
        return feedPump.delivery();
    }

    private double circulation() {
        return circulationPump.delivery();
    }

    private double sprayedFlow() {
        return steam.value() + sprayPump.delivery();
    }

    /** In {@code guess()}: oil, water and metal rest at the boiling point of a pressure in Pa. Gives that in K. */
    double standBy(double pressure) {
        water.saturation(pressure, line);
        drum.startFrom(pressure, drum.level());
        header.startFrom(pressure, line.vapourEnthalpy);
        double oil = OIL.enthalpy(line.temperature);
        economiser.startFrom(pressure, oil, line.liquidEnthalpy);
        evaporator.startFrom(pressure, oil, line.liquidEnthalpy);
        firstSuperheater.startFrom(pressure, oil, line.vapourEnthalpy);
        secondSuperheater.startFrom(pressure, oil, line.vapourEnthalpy);
        drumControl.startFrom(0);
        return line.temperature;
    }

    FluidPort oilInlet() {
        return secondSuperheater.hot().inlet();
    }

    FluidPort oilOutlet() {
        return economiser.hot().outlet();
    }

    /** K. */
    double oilOutletTemperature() {
        return economiser.hot().outletTemperature();
    }

    /** Drawn by the three pumps, W. */
    double pumpPower() {
        return feedPump.power() + circulationPump.power() + sprayPump.power();
    }

    /** What they give to the water, W. */
    double pumpWork() {
        return feedPump.work() + circulationPump.work() + sprayPump.work();
    }

    /** J. */
    double storedEnergy() {
        return drum.storedEnergy()
                + header.storedEnergy()
                + economiser.storedEnergy()
                + evaporator.storedEnergy()
                + firstSuperheater.storedEnergy()
                + secondSuperheater.storedEnergy();
    }
}
