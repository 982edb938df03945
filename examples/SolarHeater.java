import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.METRE_PER_SECOND;
import static org.heliofmu.model.Unit.RADIAN;
import static org.heliofmu.model.Unit.WATT;
import static org.heliofmu.model.Unit.WATT_PER_SQUARE_METRE;

import java.util.List;
import org.heliofmu.components.control.Lag;
import org.heliofmu.components.control.PiController;
import org.heliofmu.components.control.PiController.Tuning;
import org.heliofmu.components.flow.LiquidEnds;
import org.heliofmu.components.solar.SolarField;
import org.heliofmu.components.solar.TroughType;
import org.heliofmu.components.solar.Weather;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Input;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Settings;
import org.heliofmu.network.NetworkModel;

/** The plant of docs/guide/tutorial.md: two loops of troughs heat oil, and the pump holds the outlet temperature. */
public final class SolarHeater extends NetworkModel {
    private static final Liquid OIL = Liquid.THERMINOL_VP1;
    private static final SolarField.Design FIELD = new SolarField.Design(TroughType.LS2, OIL)
            .loops(2)
            .collectorsPerLoop(4)
            .collectorLength(47.1);
    private static final Tuning TUNING =
            new Tuning().gain(-0.03).integralTime(200).lowest(1).highest(10);

    private final Input dni = input("dni", WATT_PER_SQUARE_METRE, 800, "Direct normal irradiance");
    private final Input incidenceAngle = input("incidenceAngle", RADIAN, 0, "Angle of the sun on the aperture");
    private final Input ambientTemperature = input("ambientTemperature", KELVIN, 298.15, "Temperature of the air");
    private final Input windSpeed = input("windSpeed", METRE_PER_SECOND, 2, "Speed of the wind");
    private final Input setpoint = input("setpoint", KELVIN, 573.15, "Oil temperature wanted at the outlet")
            .range(500, 650);
    private final Parameter returnTemperature =
            parameter("returnTemperature", KELVIN, 473.15, "Temperature of the cold oil");

    /** Builds the plant from its parts. */
    public SolarHeater(Settings settings) {
        super(settings);
        int cells = structure("cells", 10, 2, 100, "Number of finite volumes along a loop");
        var weather = new Weather(dni, incidenceAngle, () -> 0, ambientTemperature, windSpeed);
        var field = add("field", new SolarField(FIELD.cells(cells), weather, () -> 1));

        var control = add("control", new PiController(setpoint, field::outletTemperature, TUNING, 5));
        var pump = add("pump", new Lag(control, KILOGRAM_PER_SECOND, 10, 5));
        LiquidEnds ends = circuit(OIL, pump).via(field).at(473.15).heatSource(returnTemperature);

        output("outletTemperature", KELVIN, "Temperature of the hot oil", field::outletTemperature);
        output("oilFlow", KILOGRAM_PER_SECOND, "Flow of oil through the field", pump);
        output("usefulPower", WATT, "Heat that the oil carries off", ends::heatCarriedOff);
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "A small trough field that delivers oil at a set temperature",
                List.of("The oil returns at a constant temperature.", "The rows do not shade each other."),
                List.of());
    }
}
