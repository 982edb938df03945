package org.heliofmu.plants;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.plants.rankine.RankineData.DEFOCUS;
import static org.heliofmu.plants.rankine.RankineData.FIELD;
import static org.heliofmu.plants.rankine.RankineData.FIELD_CONTROL;
import static org.heliofmu.plants.rankine.RankineData.FOCUS_LOOP;
import static org.heliofmu.plants.rankine.RankineData.GENERATOR;
import static org.heliofmu.plants.rankine.RankineData.OIL;
import static org.heliofmu.plants.rankine.RankineData.OIL_LOOP;
import static org.heliofmu.plants.rankine.RankineData.OIL_PUMP;
import static org.heliofmu.plants.rankine.RankineData.SUN;
import static org.heliofmu.plants.rankine.RankineData.WIND_SPEED;

import java.util.List;
import org.heliofmu.components.control.Defocus;
import org.heliofmu.components.control.FieldControl;
import org.heliofmu.components.pump.CirculatingPump;
import org.heliofmu.components.solar.SolarField;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Settings;
import org.heliofmu.model.Signal;
import org.heliofmu.network.Loop;
import org.heliofmu.network.SolarPlant;
import org.heliofmu.plants.common.ReleasedOrder;
import org.heliofmu.plants.common.Sources;
import org.heliofmu.plants.rankine.RankineCycle;
import org.heliofmu.plants.rankine.RankineCycle.Bleed;
import org.heliofmu.plants.rankine.WarmUpLimit;

/** The 2.2 MW trough plant of Altés Buch (2014), from the sun to the grid. */
public final class RankinePlant extends SolarPlant {
    /** Of the sunlight on the absorbers, the share that the feed-forward expects in the oil. */
    private static final double EXPECTED_SHARE = 0.95;

    /** With less on the absorbers, W for each m2 of aperture, the field cannot keep the turbine on line. */
    private static final double LEAST_SUN = 20;

    private final RankineCycle cycle;
    private final Signal inFocus;
    private final SolarField field;
    private final FieldControl fieldControl;

    /** Reads the structure from the settings. */
    public RankinePlant(Settings settings) {
        super(settings, GENERATOR, SUN);
        int cells = structure("cells", FIELD.cells(), 1, 1000, "Number of finite volumes along a loop of the field");
        cycle = include(new RankineCycle(
                water, generator, structure("bleed", Bleed.LIVE_STEAM, RankineCycle.BLEED), ambientTemperature));
        var defocus = add("defocus", new Defocus(generator::liveSteamPressure, DEFOCUS));
        var warmUp = include(new WarmUpLimit(this::sunlight, generator.machine()::loadingProgress));
        Loop protectiveFocus = loop(FOCUS_LOOP, () -> defocus.value() * warmUp.value());
        inFocus = () -> focus.value() * protectiveFocus.value();
        field = add("field", new SolarField(FIELD.cells(cells), windyWeather(WIND_SPEED), inFocus));
        var oilPump = add("oilPump", new CirculatingPump(OIL_PUMP));
        fieldControl = add(
                "fieldControl",
                new FieldControl(
                        FIELD_CONTROL, OIL, cycle::oilOutletTemperature, field::outletTemperature, this::expectedHeat));

        fieldControl.warmsUpWith(generator.machine()::loadingProgress);
        circuit(OIL, loop(OIL_LOOP, fieldControl))
                .via(oilPump, field, cycle.oil())
                .closed();

        generator.couldGive(this::powerFromSun);
        showFieldOutlet(field::outletTemperature);
        output("fieldFlow", KILOGRAM_PER_SECOND, "Flow of oil through the field", fieldControl)
                .nominal(10);
        output("fieldInletTemperature", KELVIN, "Oil temperature at the boiler's outlet", cycle::oilOutletTemperature)
                .nominal(500);
        output("hottestTemperature", KELVIN, "Highest oil temperature in the field", field::hottestTemperature)
                .nominal(500);
    }

    private double sunlight() {
        return field.availablePower() * focus.value();
    }

    private double sunInFocus() {
        return field.availablePower() * inFocus.value();
    }

    /** W, by a line that is fitted to the plant's own steady states. */
    private double powerFromSun() {
        return 0.2145 * sunlight() - 0.95 * field.apertureArea();
    }

    private double expectedHeat() {
        return EXPECTED_SHARE * sunInFocus();
    }

    @Override
    protected boolean startsSteady() {
        return sunInFocus() > LEAST_SUN * field.apertureArea() && powerSetpoint.value() > 0 && fieldControl.value() > 1;
    }

    @Override
    protected void guess() {

        fieldControl.guessFlow();
        if (startsSteady()) {
            field.guessSteady(cycle.oilOutletTemperature());
        } else {
            field.startFrom(cycle.standBy());
        }
    }

    @Override
    protected List<String> releasedOrder() {
        return ReleasedOrder.RANKINE_PLANT;
    }

    @Override
    public Documentation documentation() {
        return RankineCycle.documentation(
                "Trough plant of 2.2 MW with oil and a steam cycle, from the sun to the grid",
                List.of(Sources.ALTES_BUCH, Sources.FORRISTALL),
                "The field has 30 equal loops of 144 m, without headers, storage or a fired heater. The oil keeps circulating at night.",
                "Mirrors turn away as the live steam's pressure rises, which is how the plant is curtailed, and wherever the oil nears its rating.",
                "The run starts from the steady state. Without sun, flow or a power set point it starts at standbyPressure instead, and cools from there.");
    }
}
