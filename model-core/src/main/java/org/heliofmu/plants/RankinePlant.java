package org.heliofmu.plants;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;
import static org.heliofmu.plants.OilBoiler.OIL;

import java.util.List;
import org.heliofmu.components.control.Defocus;
import org.heliofmu.components.control.FieldControl;
import org.heliofmu.components.control.PiController.Tuning;
import org.heliofmu.components.flow.ImposedFlow;
import org.heliofmu.components.pump.CirculatingPump;
import org.heliofmu.components.solar.SolarField;
import org.heliofmu.components.solar.TroughType;
import org.heliofmu.components.solar.Weather;
import org.heliofmu.model.Diagram;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Output;
import org.heliofmu.model.Settings;
import org.heliofmu.model.Signal;

/**
 * The 2.2 MW trough plant of Altés Buch (2014), from the sun to the grid.
 *
 * <pre>oilPump - field - boiler of the {@link RankineCycle} - oilPump</pre>
 */
public final class RankinePlant extends SolarPlantModel {
    /** Of the sunlight on the absorbers, the share that the feed-forward expects in the oil. */
    private static final double EXPECTED_SHARE = 0.95;

    /** With less on the absorbers, W for each m2 of aperture, the field cannot keep the turbine on line. */
    private static final double LEAST_SUN = 20;

    private final Output fieldFlow =
            output("fieldFlow", KILOGRAM_PER_SECOND, "Of the oil").nominal(10);
    private final Output fieldInletTemperature = output(
                    "fieldInletTemperature", KELVIN, "Of the oil that leaves the boiler")
            .nominal(500);
    private final Output hottestTemperature = output("hottestTemperature", KELVIN, "Of the oil anywhere in the field")
            .nominal(500);
    private final FieldControl fieldControl;
    private final Signal inFocus;
    private final SolarField field;
    private final RankineCycle cycle;
    private final CirculatingPump oilPump;

    /** Reads the structure from the settings. */
    public RankinePlant(Settings settings) {
        super(settings, RankineCycle.RATING, 1000, 0.87266);
        int cells = structure("cells", 18, 1, 1000, "Finite volumes along a loop");
        fieldControl = add(
                "fieldControl",
                new FieldControl(
                        new FieldControl.Design(658.15, 40, new Tuning(-0.002, 500, 0.2, 1)),
                        this::fieldOutletTemperature,
                        () -> EXPECTED_SHARE * sunInFocus(),
                        this::wantedRise,
                        handover("oilFlow", KILOGRAM_PER_SECOND, OilBoiler.OIL_FLOW, 45, "Flow through the field")));
        Signal protection = handover("protectiveFocus", ONE, 1, 1, "Share of focus that the steam's pressure allows")
                .or(add("defocus", new Defocus(this::liveSteamPressure, PASCAL, 42e5, 62e5)));
        inFocus = () -> focus.value() * protection.value();
        field = add(
                "field",
                new SolarField(
                        new SolarField.Design(TroughType.PTR70, OIL, 30, 9, 16, cells, 0, OIL.ratedMaximum() - 2),
                        new Weather(dni, incidenceAngle, () -> 0, ambientTemperature, solar.windSpeed(1)),
                        inFocus,
                        fieldControl));
        cycle = include(new RankineCycle(
                this, fieldControl, structure("bleed", RankineCycle.Bleed.LIVE_STEAM, RankineCycle.BLEED)));
        include(new ImposedFlow(fieldControl, field.outlet(), cycle.boiler.oilInlet()));
        // 5.1 bar at 25 kg/s of 900 kg/m3, with efficiencies of 0.7 and 0.98.
        oilPump =
                add("oilPump", new CirculatingPump(fieldControl, cycle.boiler.oilOutlet(), field.inlet(), 25, 20.7e3));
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

    private double sunInFocus() {
        return field.availablePower() * inFocus.value();
    }

    private double wantedRise() {
        return OIL.enthalpy(fieldControl.setpoint()) - OIL.enthalpy(cycle.boiler.oilOutletTemperature());
    }

    @Override
    public Diagram diagram() {
        return RankineCycle.diagram("field", "oilPump").liquid("oilPump field");
    }

    @Override
    protected boolean startsSteady() {
        return sunInFocus() > LEAST_SUN * field.apertureArea() && powerSetpoint.value() > 0 && fieldControl.value() > 1;
    }

    @Override
    protected void guess() {
        fieldControl.guessFlow();
        if (startsSteady()) {
            field.guessSteady(cycle.boiler.oilOutletTemperature());
        } else {
            field.startFrom(cycle.standBy());
        }
    }

    @Override
    double fieldOutletTemperature() {
        return field.outletTemperature();
    }

    @Override
    double shaftPower() {
        return cycle.shaftPower();
    }

    @Override
    double liveSteamPressure() {
        return cycle.boiler.header.pressure();
    }

    @Override
    double liveSteamTemperature() {
        return cycle.boiler.header.temperature();
    }

    @Override
    double absorbedPower() {
        return field.absorbedPower();
    }

    @Override
    double auxiliaryPower() {
        return cycle.pumpPower() + oilPump.power() + field.tracingPower();
    }

    @Override
    double heatLoss() {
        return field.heatLoss() + cycle.heatLoss();
    }

    @Override
    double storedEnergy() {
        return field.storedEnergy() + cycle.storedEnergy();
    }

    @Override
    protected void outputs() {
        super.outputs();
        fieldFlow.set(fieldControl.value());
        fieldInletTemperature.set(cycle.boiler.oilOutletTemperature());
        hottestTemperature.set(field.hottestTemperature());
    }
}
