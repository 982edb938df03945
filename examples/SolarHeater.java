import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.METRE_PER_SECOND;
import static org.heliofmu.model.Unit.RADIAN;
import static org.heliofmu.model.Unit.WATT;
import static org.heliofmu.model.Unit.WATT_PER_SQUARE_METRE;

import java.util.List;
import org.heliofmu.components.control.Lag;
import org.heliofmu.components.control.PiController;
import org.heliofmu.components.flow.LiquidEnds;
import org.heliofmu.components.solar.SolarField;
import org.heliofmu.components.solar.TroughType;
import org.heliofmu.components.solar.Weather;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Input;
import org.heliofmu.model.Model;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Settings;

/** The plant of docs/guide/tutorial.md: two loops of troughs heat oil, and the pump holds the outlet temperature. */
public final class SolarHeater extends Model {
    private static final Liquid OIL = Liquid.THERMINOL_VP1;

    private final Input dni = input("dni", WATT_PER_SQUARE_METRE, 800, "Direct normal irradiance");
    private final Input incidenceAngle = input("incidenceAngle", RADIAN, 0, "Of the sun on the aperture");
    private final Input ambientTemperature = input("ambientTemperature", KELVIN, 298.15, "Of the air");
    private final Input windSpeed = input("windSpeed", METRE_PER_SECOND, 2, "Speed of the wind");
    private final Input setpoint =
            input("setpoint", KELVIN, 573.15, "Wanted at the outlet").range(500, 650);
    private final Parameter returnTemperature = parameter("returnTemperature", KELVIN, 473.15, "Of the cold oil");

    private final Output outletTemperature = output("outletTemperature", KELVIN, "Of the hot oil");
    private final Output oilFlow = output("oilFlow", KILOGRAM_PER_SECOND, "Through the field");
    private final Output usefulPower = output("usefulPower", WATT, "Heat that the oil carries off");

    private final Lag pump;
    private final SolarField field;
    private final LiquidEnds ends;
    private final PiController control;

    /** Builds the plant from its parts. */
    public SolarHeater(Settings settings) {
        super(settings);
        pump = add("pump", new Lag(this::flowDemand, KILOGRAM_PER_SECOND, 10, 5));

        int cells = structure("cells", 10, 2, 100, "Finite volumes along a loop");
        var design = new SolarField.Design(TroughType.LS2, OIL, 2, 4, 47.1, cells, 0, OIL.ratedMaximum());
        var weather = new Weather(dni, incidenceAngle, () -> 0, ambientTemperature, windSpeed);
        field = add("field", new SolarField(design, weather, () -> 1, pump));
        ends = include(new LiquidEnds(OIL, pump, returnTemperature, field.inlet(), field.outlet()));

        var tuning = new PiController.Tuning(-0.03, 200, 1, 10);
        control = add("control", new PiController(setpoint, field::outletTemperature, tuning, 5));
    }

    private double flowDemand() {
        return control.value();
    }

    @Override
    protected void guess() {
        field.guessSteady(returnTemperature.value());
    }

    @Override
    protected void outputs() {
        outletTemperature.set(field.outletTemperature());
        oilFlow.set(pump.value());
        usefulPower.set(ends.heatCarriedOff());
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A small trough field that delivers oil at a set temperature",
                List.of("The oil returns at a constant temperature.", "The rows do not shade each other."),
                List.of());
    }
}
