import static org.heliofmu.model.Unit.KELVIN_DIFFERENCE;
import static org.heliofmu.model.Unit.WATT;

import org.heliofmu.components.combined.CombinedCycle;
import org.heliofmu.components.control.Band;
import org.heliofmu.components.exchanger.ExchangerData;
import org.heliofmu.components.exchanger.FilmData;
import org.heliofmu.components.exchanger.LiquidSideData;
import org.heliofmu.components.exchanger.LogMeanExchanger;
import org.heliofmu.components.exchanger.ThroughSideData;
import org.heliofmu.components.pump.CirculatingPump;
import org.heliofmu.components.pump.CirculatorData;
import org.heliofmu.components.pump.PumpData;
import org.heliofmu.components.pump.VolumetricPump;
import org.heliofmu.components.solar.SolarField;
import org.heliofmu.components.solar.TroughType;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Settings;
import org.heliofmu.model.Signal;
import org.heliofmu.network.SolarPlant;

/** An integrated solar combined cycle: troughs heat oil, which boils water from the high-pressure drums of Phu My. */
public final class SolarCombinedCycle extends SolarPlant {
    private static final Liquid OIL = Liquid.THERMINOL_VP1;

    /** kg/s. It warms by about 40 K in full sun. */
    private static final double OIL_FLOW = 450;

    private static final SolarField.Design FIELD = new SolarField.Design(TroughType.LS2, OIL)
            .loops(48)
            .collectorsPerLoop(6)
            .collectorLength(47.1);
    private static final CirculatorData OIL_PUMP =
            new CirculatorData().flow(OIL_FLOW).power(400e3);
    private static final ExchangerData SOLAR_BOILER = ExchangerData.hot(
                    new LiquidSideData(OIL).volume(15).flow(OIL_FLOW),
                    new FilmData().area(2500).coefficient(1500))
            .cold(
                    new ThroughSideData().holdup(4000).flow(250),
                    new FilmData().area(2500).coefficient(5000))
            .metalHeatCapacity(2.5e7);
    private static final PumpData CIRCULATOR = new PumpData().capacity(0.4);

    /** The water circulates only while the oil is this much hotter, or else the drums would heat the field at night. */
    private static final Band CIRCULATES = new Band(KELVIN_DIFFERENCE).from(0).to(5);

    private final CombinedCycle cycle;

    /** Adds the field to the cycle, which brings its own inputs and controls. */
    public SolarCombinedCycle(Settings settings) {
        super(settings, CombinedCycle.RATING, CombinedCycle.LIMITS, new Sun().dni(850));
        Water steam = continuedWater();
        cycle = include(new CombinedCycle(steam, generator, ambientTemperature));
        // Without hot gas the superheaters would condense the sun's steam.
        Signal inFocus = () -> cycle.isOnLine() ? focus.value() : 0;
        var field = add("field", new SolarField(FIELD, windyWeather(2), inFocus));
        var oilPump = add("oilPump", new CirculatingPump(OIL_PUMP));
        var solarBoiler = add("solarBoiler", new LogMeanExchanger(steam, SOLAR_BOILER));
        var circulator = add("circulator", new VolumetricPump(CIRCULATOR));

        var drum = cycle.highPressureDrum();
        circuit(OIL, () -> OIL_FLOW)
                .via(oilPump, field, solarBoiler.hot())
                .at(620)
                .closed();
        line(steam).from(drum.liquid()).via(circulator, solarBoiler.cold()).to(drum.liquid());
        circulator.speed().follow(() -> CIRCULATES.share(field.outletTemperature() - drum.temperature()));

        showFieldOutlet(field::outletTemperature);
        output("solarHeat", WATT, "Heat that the oil gives to the drums' water", solarBoiler::heatFlow)
                .nominal(5e7);
    }

    @Override
    protected boolean startsSteady() {
        return cycle.isOnLine();
    }
}
