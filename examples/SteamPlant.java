import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;

import org.heliofmu.components.condenser.CoolingWater;
import org.heliofmu.components.condenser.HeiCondenser;
import org.heliofmu.components.control.Band;
import org.heliofmu.components.control.Defocus;
import org.heliofmu.components.control.LevelControl;
import org.heliofmu.components.control.PiController.Tuning;
import org.heliofmu.components.control.Proportional;
import org.heliofmu.components.exchanger.ExchangerData;
import org.heliofmu.components.exchanger.FilmData;
import org.heliofmu.components.exchanger.LiquidSideData;
import org.heliofmu.components.exchanger.LogMeanExchanger;
import org.heliofmu.components.exchanger.ThroughSideData;
import org.heliofmu.components.generator.Rating;
import org.heliofmu.components.pump.CirculatingPump;
import org.heliofmu.components.pump.CirculatorData;
import org.heliofmu.components.pump.PumpData;
import org.heliofmu.components.pump.VolumetricPump;
import org.heliofmu.components.solar.SolarField;
import org.heliofmu.components.solar.TroughType;
import org.heliofmu.components.turbine.StageDesign;
import org.heliofmu.components.turbine.StodolaStage;
import org.heliofmu.components.valve.ControlValve;
import org.heliofmu.components.valve.ValveData;
import org.heliofmu.components.vessel.EquilibriumVessel;
import org.heliofmu.components.vessel.VesselData;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Settings;
import org.heliofmu.network.Loop;
import org.heliofmu.network.LoopData;
import org.heliofmu.network.SolarPlant;

/** The plant of docs/guide/steam-plant-tutorial.md: troughs heat oil, which boils water for a turbine of 1 MW. */
public final class SteamPlant extends SolarPlant {
    private static final Liquid OIL = Liquid.THERMINOL_VP1;

    private static final Rating RATING =
            new Rating().power(1e6).efficiency(0.97).minimumPressure(10e5).fullLoadPressure(40e5);
    private static final SolarField.Design FIELD = new SolarField.Design(TroughType.LS2, OIL)
            .loops(8)
            .collectorsPerLoop(4)
            .collectorLength(47.1);
    private static final CirculatorData OIL_PUMP = new CirculatorData().flow(25).power(15e3);
    private static final ExchangerData EVAPORATOR = ExchangerData.hot(
                    new LiquidSideData(OIL).volume(0.5).flow(25),
                    new FilmData().area(150).coefficient(1500))
            .cold(
                    new ThroughSideData().holdup(50).flow(8),
                    new FilmData().area(150).coefficient(5000))
            .metalHeatCapacity(5e5);
    private static final VesselData DRUM =
            new VesselData().volume(4).pressure(40e5).level(0.5);
    private static final PumpData CIRCULATOR = new PumpData().capacity(0.01);
    private static final StageDesign TURBINE = new StageDesign()
            .flow(1.8)
            .inletPressure(40e5)
            .inletEnthalpy(2.8e6)
            .outletPressure(1e4)
            .efficiency(0.8);
    private static final ValveData BYPASS =
            new ValveData().flow(2.5).drop(55e5).steamPressure(55e5).density(28);
    private static final VesselData HOT_WELL =
            new VesselData().volume(10).pressure(1e4).level(0.3);
    private static final HeiCondenser.Rating TUBES =
            new HeiCondenser.Rating().area(80).coefficient(3000).flow(80).temperature(293.15);
    private static final PumpData FEED_PUMP = new PumpData().capacity(3e-3);

    private static final Tuning LEVEL = new Tuning().gain(4).integralTime(400);
    private static final Band DEFOCUS = new Band(PASCAL).from(42e5).to(50e5);
    private static final Band BYPASS_OPENS = new Band(PASCAL).from(50e5).to(55e5);

    private final Parameter oilFlow = parameter("oilFlow", KILOGRAM_PER_SECOND, 25, "Flow of oil through the field")
            .range(1, 50);

    /** Declares the parts, connects them in the order of flow, and closes the loops. */
    public SteamPlant(Settings settings) {
        super(settings, RATING, new Sun().dni(850));
        var drum = add("drum", new EquilibriumVessel(water, DRUM));
        Loop allowedFocus = loop(
                new LoopData("allowedFocus", "Share of the mirrors that the pressure leaves in focus").start(1),
                add("defocus", new Defocus(drum::pressure, DEFOCUS)));
        var field = add("field", new SolarField(FIELD, windyWeather(2), () -> focus.value() * allowedFocus.value()));
        var oilPump = add("oilPump", new CirculatingPump(OIL_PUMP));
        var evaporator = add("evaporator", new LogMeanExchanger(water, EVAPORATOR));
        var circulator = add("circulator", new VolumetricPump(CIRCULATOR));
        var turbine = add("turbine", new StodolaStage(water, TURBINE));
        var bypass = add("bypass", new ControlValve(BYPASS));
        var hotWell = new EquilibriumVessel(water, HOT_WELL).holdLevel();
        var cooling = CoolingWater.fromTower(TUBES::flow, ambientTemperature);
        var condenser = add("condenser", new HeiCondenser(water, hotWell, TUBES, cooling));
        var feedPump = add("feedPump", new VolumetricPump(FEED_PUMP));

        circuit(OIL, oilFlow).via(oilPump, field, evaporator.hot()).at(540).closed();
        line(water).from(drum.liquid()).via(circulator, evaporator.cold()).to(drum.liquid());
        line(water).from(drum.steam()).via(turbine).to(condenser);
        line(water).from(drum.steam()).via(bypass).to(condenser);
        line(water).from(condenser).via(feedPump).to(drum.liquid());
        shaft(turbine).drives(generator);

        generator.governs(turbine.admission(), drum);
        circulator.speed().follow(() -> 1);
        var levelControl = add("levelControl", new LevelControl(drum::level, DRUM.level(), LEVEL));
        loop(new LoopData("feedPumpSpeed", "Speed of the feed pump"), levelControl)
                .moves(feedPump.speed());
        var bypassControl = add("bypassControl", new Proportional(drum::pressure, BYPASS_OPENS));
        loop(new LoopData("bypassOpening", "Opening of the bypass"), bypassControl)
                .moves(bypass.opening());

        showFieldOutlet(field::outletTemperature);
        output("drumLevel", ONE, "The water's share of the drum's volume", drum::level);
    }
}
