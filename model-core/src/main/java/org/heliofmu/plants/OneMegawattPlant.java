package org.heliofmu.plants;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;
import static org.heliofmu.plants.megawatt.MegawattData.BLEED_CHAMBER;
import static org.heliofmu.plants.megawatt.MegawattData.BLEED_PRESSURE;
import static org.heliofmu.plants.megawatt.MegawattData.BOILER;
import static org.heliofmu.plants.megawatt.MegawattData.BYPASS;
import static org.heliofmu.plants.megawatt.MegawattData.BYPASS_CONTROL;
import static org.heliofmu.plants.megawatt.MegawattData.BYPASS_LOOP;
import static org.heliofmu.plants.megawatt.MegawattData.CONDENSER;
import static org.heliofmu.plants.megawatt.MegawattData.DEFOCUS;
import static org.heliofmu.plants.megawatt.MegawattData.DESIGN_OPENING;
import static org.heliofmu.plants.megawatt.MegawattData.DRUM;
import static org.heliofmu.plants.megawatt.MegawattData.FEED_ALLOWED;
import static org.heliofmu.plants.megawatt.MegawattData.FEED_LOOP;
import static org.heliofmu.plants.megawatt.MegawattData.FEED_PUMP;
import static org.heliofmu.plants.megawatt.MegawattData.FIELD;
import static org.heliofmu.plants.megawatt.MegawattData.FIELD_CONTROL;
import static org.heliofmu.plants.megawatt.MegawattData.FOCUS_LOOP;
import static org.heliofmu.plants.megawatt.MegawattData.GENERATOR;
import static org.heliofmu.plants.megawatt.MegawattData.HEADER;
import static org.heliofmu.plants.megawatt.MegawattData.HEATER;
import static org.heliofmu.plants.megawatt.MegawattData.HEATER_TUBES;
import static org.heliofmu.plants.megawatt.MegawattData.HIGH_PRESSURE;
import static org.heliofmu.plants.megawatt.MegawattData.HOT_WELL;
import static org.heliofmu.plants.megawatt.MegawattData.LAG;
import static org.heliofmu.plants.megawatt.MegawattData.LEVEL_CONTROL;
import static org.heliofmu.plants.megawatt.MegawattData.LIVE_PRESSURE;
import static org.heliofmu.plants.megawatt.MegawattData.LOW_PRESSURE;
import static org.heliofmu.plants.megawatt.MegawattData.OIL;
import static org.heliofmu.plants.megawatt.MegawattData.OIL_LOOP;
import static org.heliofmu.plants.megawatt.MegawattData.OIL_VALVE;
import static org.heliofmu.plants.megawatt.MegawattData.SAFETY_VALVE;
import static org.heliofmu.plants.megawatt.MegawattData.SHARE_LOOP;
import static org.heliofmu.plants.megawatt.MegawattData.SPRAY;
import static org.heliofmu.plants.megawatt.MegawattData.SPRAY_CONTROL;
import static org.heliofmu.plants.megawatt.MegawattData.SPRAY_LOOP;
import static org.heliofmu.plants.megawatt.MegawattData.STEAM_FLOW;
import static org.heliofmu.plants.megawatt.MegawattData.SUN;
import static org.heliofmu.plants.megawatt.MegawattData.VACUUM;

import java.util.List;
import org.heliofmu.components.boiler.ForcedCirculationBoiler;
import org.heliofmu.components.condenser.CoolantSupply;
import org.heliofmu.components.condenser.CoolingWater;
import org.heliofmu.components.condenser.HeiCondenser;
import org.heliofmu.components.control.Defocus;
import org.heliofmu.components.control.FieldControl;
import org.heliofmu.components.control.Lag;
import org.heliofmu.components.control.PiController;
import org.heliofmu.components.exchanger.NtuHeater;
import org.heliofmu.components.flow.ImposedFlow;
import org.heliofmu.components.generator.Governor;
import org.heliofmu.components.pump.VolumetricPump;
import org.heliofmu.components.solar.SolarField;
import org.heliofmu.components.turbine.ExtractionTurbine;
import org.heliofmu.components.valve.ControlValve;
import org.heliofmu.components.valve.LinearValve;
import org.heliofmu.components.valve.ReliefValve;
import org.heliofmu.components.valve.SteamTrap;
import org.heliofmu.components.vessel.EquilibriumVessel;
import org.heliofmu.components.vessel.HeaderMetal;
import org.heliofmu.components.vessel.SteamVolume;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Flag;
import org.heliofmu.model.Input;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Settings;
import org.heliofmu.model.Signal;
import org.heliofmu.network.Loop;
import org.heliofmu.network.SolarPlant;
import org.heliofmu.numerics.Bisection;
import org.heliofmu.plants.common.ReleasedOrder;
import org.heliofmu.plants.common.Sources;
import org.heliofmu.plants.megawatt.OilPumping;

/**
 * The 1 MWe plant of El Hefni and Bouskela (2019, section 6.7): three loops of troughs heat an oil, which raises steam
 * of 80 bar for a turbine with one bleed. The source has no controls, no bypass and no spray; those are ours.
 *
 * <p>The source has a dryer that stores nothing, and a feed tank of 1 m3. Here a drum of 8 m3, whose water meets the
 * feed at the economiser, holds what the evaporator takes in at night and expels at dawn. Its centrifugal pumps behind
 * half-open valves are here pumps that set their flow, because they are the actuators.
 *
 * <p>The source's condenser has a given pressure, and cooling water that leaves hotter than the steam. Ours has 52 m2
 * and 45 kg/s, for about 5 kPa. The bleed chamber has 0.2 m3, because with the source's 1 m3 the governor overshoots by
 * 8 %. The source's absorber also gets the sunlight that the glass took in, which here counts once.
 */
public final class OneMegawattPlant extends SolarPlant {
    /** Below this share of the rating, a steady state takes hours to reach and is no place to start from. */
    private static final double LEAST_STEADY_LOAD = 0.02;

    private final Input coolantTemperature = input(
                    "coolantTemperature",
                    KELVIN,
                    CONDENSER.temperature(),
                    "Temperature of the cooling water supplied to the condenser")
            .range(275.15, 333.15);
    private final Parameter coolantFlow = parameter(
                    "coolantFlow", KILOGRAM_PER_SECOND, CONDENSER.flow(), "Flow of cooling water through the condenser")
            .range(1, 1000)
            .tunable();
    private final Flag steadyStart = parameter(
            "steadyStart",
            true,
            "Start steady if sun and set point let the turbine run, or else from standbyTemperature");
    private final Parameter standbyTemperature = parameter(
                    "standbyTemperature",
                    KELVIN,
                    443.15,
                    "Temperature of field and boiler at a start that is not steady")
            .range(293.15, 568.15);
    private final Parameter levelSetpoint = parameter(
                    "levelSetpoint", ONE, DRUM.level(), "Set point of the water's share of the drum's volume")
            .range(0.1, 0.6)
            .tunable();
    private final Parameter steamTemperatureLimit = parameter(
                    "steamTemperatureLimit", KELVIN, 683.15, "Temperature to which the spray keeps the live steam down")
            .range(500, 900)
            .tunable();
    private final Parameter steamPressureLimit = parameter(
                    "steamPressureLimit",
                    PASCAL,
                    DEFOCUS.to(),
                    "Pressure to which the bypass keeps the live steam down")
            .range(1e6, 2e7)
            .tunable();

    private final Signal inFocus;
    private final SolarField field;
    private final ForcedCirculationBoiler boiler;
    private final SteamVolume header;
    private final ExtractionTurbine turbine;
    private final EquilibriumVessel hotWell;
    private final NtuHeater heater;
    private final FieldControl fieldControl;
    private final Lag oilValve;
    private final Lag feedDemand;

    /** Reads the structure from the settings. */
    public OneMegawattPlant(Settings settings) {
        super(settings, GENERATOR, SUN);
        int fieldCells =
                structure("fieldCells", FIELD.cells(), 2, 400, "Number of finite volumes along a loop of the field");
        int evaporatorCells = structure("evaporatorCells", 10, 2, 200, "Number of finite volumes along the evaporator");

        // The governor holds the live steam's pressure from below, and from above first defocus and then the bypass.
        Loop protectiveFocus = loop(FOCUS_LOOP, add("defocus", new Defocus(generator::liveSteamPressure, DEFOCUS)));
        inFocus = () -> focus.value() * protectiveFocus.value();
        field = add("field", new SolarField(FIELD.cells(fieldCells), stillWeather(), inFocus));
        boiler = add("boiler", new ForcedCirculationBoiler(water, BOILER, evaporatorCells, ambientTemperature));
        var oilBypass = add("oilBypass", new ImposedFlow(this::bypassedOil).nonReturn());
        header = add("header", new SteamVolume(water, HEADER));
        var headerMetal = add(
                "headerMetal",
                new HeaderMetal(HEADER.volume(), LIVE_PRESSURE, boiler.water().outlet(), boiler::steamTemperature));
        var headerTrap = add("headerTrap", new SteamTrap(water, 0.05 * STEAM_FLOW));
        turbine = add("turbine", new ExtractionTurbine(water, BLEED_CHAMBER, HIGH_PRESSURE, LOW_PRESSURE));
        var bypass = add("bypass", new ControlValve(BYPASS));
        var safetyValve = add("safetyValve", new ReliefValve(SAFETY_VALVE));
        hotWell = new EquilibriumVessel(water, HOT_WELL).holdLevel();
        var cooling = CoolingWater.at(
                coolantFlow, add("cooler", new CoolantSupply(coolantTemperature, ambientTemperature, 278.15)));
        var condenser = add("condenser", new HeiCondenser(water, hotWell, CONDENSER, cooling));
        var feedPump = add("feedPump", new VolumetricPump(FEED_PUMP));
        heater = add("heater", new NtuHeater(water, HEATER_TUBES, HEATER));
        var spray = add("spray", new LinearValve(SPRAY).nonReturn());
        fieldControl = add(
                "fieldControl",
                new FieldControl(
                        FIELD_CONTROL,
                        OIL,
                        boiler::oilOutletTemperature,
                        field::outletTemperature,
                        this::expectedHeat));
        fieldControl.warmsUpWith(generator.machine()::loadingProgress);
        include(new OilPumping(fieldControl));

        circuit(OIL, loop(OIL_LOOP, fieldControl)).via(field, boiler.oil()).closed();
        line(OIL).from(field).via(oilBypass).to(field);
        line(water)
                .from(condenser)
                .via(feedPump, heater.feed(), boiler.water(), header, turbine)
                .to(condenser);
        line(water).from(turbine.chamber(0)).via(heater).to(condenser);
        line(water).from(heater.feed().inlet()).via(spray).to(header);
        line(water).from(header).via(bypass).to(condenser);
        line(water).from(header).via(headerTrap).to(condenser);
        heat(headerMetal).into(header);
        line(water).from(boiler.drum().steam()).via(safetyValve).to(condenser);
        shaft(turbine).drives(generator);

        generator.governs(turbine.admission(), header);
        oilValve = add("oilValve", new Lag(loop(SHARE_LOOP, this::boilerShare), ONE, LAG, 1));
        var sprayControl = new PiController(steamTemperatureLimit, header::temperature, SPRAY_CONTROL, 0);
        loop(SPRAY_LOOP, add("sprayControl", sprayControl)).moves(spray.opening());
        var bypassControl = new PiController(steamPressureLimit, header::pressure, BYPASS_CONTROL, 0);
        loop(BYPASS_LOOP, add("bypassControl", bypassControl)).moves(bypass.opening());

        // The feed holds the drum's level. The hot well holds the rest of the water, and needs no loop.
        Signal steam = Signal.sum(turbine::massFlow, bypass::massFlow, safetyValve::massFlow);
        feedDemand = add("feedDemand", new Lag(() -> steam.value() / fullFeed(), ONE, LAG, 1));
        var levelControl = new PiController(levelSetpoint, boiler.drum()::level, LEVEL_CONTROL, 0);
        Loop feed = loop(
                FEED_LOOP,
                add("levelControl", levelControl.feedForward(feedDemand).holdAtStart()));
        feedPump.speed().follow(() -> feed.value() * feedAllowed());
        report();
    }

    private void report() {
        generator.couldGive(this::powerFromSun);
        showFieldOutlet(field::outletTemperature);
        output("steamFlow", KILOGRAM_PER_SECOND, "Flow of steam into the turbine", turbine::massFlow);
        output("fieldFlow", KILOGRAM_PER_SECOND, "Flow of oil through the field", fieldControl);
        output("returnTemperature", KELVIN, "Oil temperature at the boiler's outlet", boiler::oilOutletTemperature)
                .nominal(500);
        output("hottestTemperature", KELVIN, "Highest oil temperature in the field", field::hottestTemperature)
                .nominal(500);
        output("drumLevel", ONE, "The water's share of the drum's volume", boiler.drum()::level);
        output("hotWellLevel", ONE, "The water's share of the condenser's volume", hotWell::level);
        output("condenserPressure", PASCAL, "Pressure at the turbine's exhaust", hotWell::pressure)
                .nominal(VACUUM);
    }

    /** The boiler is kept warm while the field is colder. */
    private double boilerShare() {
        return OIL_VALVE.share(field.outletTemperature() - boiler.drum().saturation().temperature);
    }

    private double bypassedOil() {
        return (1 - oilValve.value()) * fieldControl.value();
    }

    /** At the pump's full speed, kg/s. */
    private double fullFeed() {
        return FEED_PUMP.capacity() * hotWell.saturation().liquidDensity;
    }

    /** The pump's protections act by hand too: it stops as the hot well empties or the drum fills. */
    private double feedAllowed() {
        return ForcedCirculationBoiler.whileWet(hotWell)
                * FEED_ALLOWED.share(boiler.drum().level());
    }

    @Override
    protected boolean startsSteady() {
        return steadyStart.value() && powerSetpoint.value() > 0 && expectedLoad() > LEAST_STEADY_LOAD;
    }

    /** Roughly the share of the rating that the sun supports. */
    private double expectedLoad() {
        return 0.33 * expectedHeat() / generator.machine().ratedPower();
    }

    /** W, by a line that is fitted to the plant's own steady states. */
    private double powerFromSun() {
        return 0.328 * field.availablePower() * focus.value() - 14.5 * field.apertureArea();
    }

    /** Roughly what the oil gains, W. The receivers lose 55 W for each m2 of aperture. */
    private double expectedHeat() {
        return field.availablePower() * inFocus.value() - 55 * field.apertureArea();
    }

    @Override
    protected void guess() {
        Governor governor = generator.governor();
        Saturation boiling = new Saturation();
        if (startsSteady()) {
            double load = Math.min(
                    expectedLoad(), powerSetpoint.value() / generator.machine().ratedPower());
            double pressure = governor.pressureFor(Math.min(1, expectedLoad()));
            double hot = fieldControl.setpoint();
            water.saturation(pressure, boiling);
            boiler.startFrom(pressure, levelSetpoint.value(), hot, 0.27 * Math.min(1, load));
            startControls(load * STEAM_FLOW / (1000 * FEED_PUMP.capacity()), 1);
            field.guessSteady(boiling.temperature);
            startSteam(pressure, hot, load * BLEED_PRESSURE + VACUUM);
            governor.startFrom(DESIGN_OPENING * load * LIVE_PRESSURE / pressure);
        } else {
            double warm = standbyTemperature.value();
            double pressure = Bisection.root(
                    p -> {
                        water.saturation(p, boiling);
                        return boiling.temperature - warm;
                    },
                    1e3,
                    100e5,
                    50);
            boiler.startFrom(pressure, levelSetpoint.value(), warm + 2, 0);
            startControls(0, 0);
            field.startFrom(warm);
            startSteam(pressure, warm + 2, VACUUM);
            governor.startFrom(0);
        }
    }

    private void startControls(double feedSpeed, double boilerShare) {
        fieldControl.guessFlow();
        oilValve.startFrom(boilerShare);
        feedDemand.startFrom(feedSpeed);
    }

    private void startSteam(double pressure, double temperature, double bleedPressure) {
        header.startFrom(pressure, water.enthalpy(pressure, temperature));
        turbine.chamber(0).startFrom(bleedPressure, 2.8e6);
        heater.feed().startFrom(pressure, 1.5e5, 1.5e5);
    }

    @Override
    protected List<String> releasedOrder() {
        return ReleasedOrder.ONE_MEGAWATT_PLANT;
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A 1 MWe plant from sun to grid: troughs with oil, a forced-circulation boiler and a turbine with one bleed",
                List.of(
                        "It is a design exercise of its source, and has no measurements and no storage.",
                        "The field's set point is 663 K. The source's 683 K lies above the oil's rating; it needs field.defocusTemperature raised too, and logs a warning.",
                        "The controls, both bypasses, the spray, the drum, the pumps and the sizes of condenser and bleed chamber are not the source's.",
                        "Without enough sun to run the turbine, or without a set point, it starts from standbyTemperature and not from a steady state.",
                        "Even by hand, a pump stops as the vessel before it empties, and the feed pump as the drum passes 70 %.",
                        "The oil is incompressible. The losses of the field do not depend on the wind, and rows do not shade each other.",
                        "The safety valve blows into the condenser, so that no water is lost. The cooling water's pump is not counted."),
                List.of(Sources.EL_HEFNI));
    }
}
