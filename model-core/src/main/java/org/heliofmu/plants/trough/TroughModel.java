package org.heliofmu.plants.trough;

import static org.heliofmu.model.Unit.JOULE;
import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.PASCAL;
import static org.heliofmu.model.Unit.WATT;

import java.util.ArrayList;
import java.util.List;
import org.heliofmu.Internal;
import org.heliofmu.components.flow.LiquidEnds;
import org.heliofmu.components.solar.SolarField;
import org.heliofmu.components.solar.SolarInputs;
import org.heliofmu.components.solar.Weather;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.model.Component;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Experiment;
import org.heliofmu.model.Flag;
import org.heliofmu.model.Input;
import org.heliofmu.model.Model;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Settings;
import org.heliofmu.model.Signal;
import org.heliofmu.plants.common.Totals;

/** What the troughs with a liquid share: one {@link SolarField} between open ends, with the balance of the whole. */
@Internal
public abstract class TroughModel extends Model {

    /** Tests run up to the rating, so a test rig's mirrors turn away only this far above it, K. */
    protected static final double TEST_MARGIN = 25;

    /** Errors count against the temperature in K, so that at 1e-4 a sharp front of 20 K can overshoot by 1 K. */
    protected static final double TOLERANCE = 1e-5;

    /** The inlet may be this far above the liquid's rating, K, so that a model upstream can overshoot. */
    private static final double OVERSHOOT = 50;

    private final Output outletTemperature =
            output("outletTemperature", KELVIN, "Temperature at the outlet").nominal(500);
    private final Output usefulPower =
            output("usefulPower", WATT, "Enthalpy that leaves with the liquid, less that which enters");
    private final SolarInputs solar = this::input;
    private final Input dni = solar.dni(900);
    private final Input incidenceAngle = solar.incidenceAngle(0);
    private final Input ambientTemperature = solar.ambientTemperature();
    private final Input windSpeed = solar.windSpeed(2);
    private final Input focus = solar.focus();
    private final Flag steadyStart = parameter(
            "steadyStart", true, "Start from the steady state of the first inputs, or else from startTemperature");

    protected TroughModel(Settings settings) {
        super(settings);
    }

    /** Declares the flow, from its start value and its largest in either direction, kg/s. */
    protected final Input inletFlow(double start, double largest) {
        return input("inletFlow", KILOGRAM_PER_SECOND, start, "Flow into the inlet; negative if it is reversed")
                .range(-largest, largest);
    }

    /** Declares the temperature of the supply, from its start value in K. */
    protected final Input inletTemperature(Liquid liquid, double start) {
        return input("inletTemperature", KELVIN, start, "Temperature of the liquid fed to the inlet")
                .range(liquid.ratedMinimum(), liquid.ratedMaximum() + OVERSHOOT);
    }

    /** Adds the field and its ends. */
    protected final void build(SolarField.Design design, Signal trackingAngle, Input flow, Input temperature) {
        Weather weather = new Weather(dni, incidenceAngle, trackingAngle, ambientTemperature, windSpeed);
        SolarField field = include(new SolarField(design, weather, focus, flow));
        include(new Boundary(design, field, flow, temperature));
    }

    @Override
    public Experiment experiment() {
        return new Experiment(3600, 1, TOLERANCE);
    }

    @Override
    protected final boolean startsSteady() {
        return steadyStart.value();
    }

    /** The documentation of one of the models, with the assumptions that they share. */
    protected static Documentation documentation(String summary, List<String> sources, String... ownAssumptions) {
        List<String> assumptions = new ArrayList<>(List.of(ownAssumptions));
        assumptions.addAll(List.of(
                "The liquid is incompressible: its flow is the same everywhere, and it does not boil.",
                "Each cell has one temperature each of liquid, absorber and glass. Nothing is conducted along the tube.",
                "Mirrors turn away where the liquid reaches defocusTemperature, and heat tracing keeps it from freezing. The outputs dumpedPower and tracingPower show when they act.",
                "Liquid that flows back through the outlet is like that at the end of the tube."));
        return new Documentation(summary, assumptions, sources);
    }

    /** Feeds the field, starts it and reports on it. */
    private final class Boundary extends Component {
        private final SolarField field;
        private final Signal flow;
        private final Signal temperature;
        private final Parameter startTemperature;
        private final Totals totals = include(new Totals());
        private final Output absorbedPower;
        private final Output heatLoss;
        private final Output dumpedPower;
        private final Output tracingPower;
        private final Output storedEnergy;
        private final Output hottestTemperature = output(
                        "hottestTemperature", KELVIN, "Highest temperature of the liquid")
                .nominal(500);
        private final Output pressureDrop = output("pressureDrop", PASCAL, "Friction along one loop's absorber")
                .nominal(1e3);

        Boundary(SolarField.Design design, SolarField field, Signal flow, Signal temperature) {
            this.field = field;
            this.flow = flow;
            this.temperature = temperature;
            Liquid liquid = design.liquid();
            include(new LiquidEnds(liquid, flow, temperature, field.inlet(), field.outlet()));
            startTemperature = parameter(
                            "startTemperature",
                            KELVIN,
                            Math.max(298.15, liquid.ratedMinimum() + 10),
                            "Temperature of liquid and metal at a start that is not steady")
                    .range(liquid.ratedMinimum(), liquid.ratedMaximum());
            double metres = design.loops() * design.collectorsPerLoop() * design.collectorLength();
            double power = 3000 * metres;
            usefulPower.nominal(power);
            absorbedPower = output("absorbedPower", WATT, "Sunlight absorbed by absorbers and glass")
                    .nominal(power);
            heatLoss =
                    output("heatLoss", WATT, "Heat given to the surroundings").nominal(power / 10);
            dumpedPower = output("dumpedPower", WATT, "Sunlight given up by protective defocus")
                    .nominal(power);
            tracingPower = output("tracingPower", WATT, "Electric heating against freezing")
                    .nominal(power / 10);
            storedEnergy = output("storedEnergy", JOULE, "Energy of liquid, metal and glass, from 0 degC")
                    .nominal(1e6 * metres);
        }

        @Override
        protected void guess() {
            if (steadyStart.value()) {
                field.guessSteady(temperature.value());
            } else {
                field.startFrom(startTemperature.value());
            }
        }

        @Override
        protected void equations() {
            totals.supply(flow.value(), field.inlet().energyInflow());
            totals.deliver(flow.value(), -field.outlet().energyInflow());
            totals.heat(field.absorbedPower() + field.tracingPower(), field.heatLoss());
        }

        @Override
        protected void outputs() {
            outletTemperature.set(field.outletTemperature());
            usefulPower.set(-field.outlet().energyInflow() - field.inlet().energyInflow());
            absorbedPower.set(field.absorbedPower());
            heatLoss.set(field.heatLoss());
            dumpedPower.set(field.dumpedPower());
            tracingPower.set(field.tracingPower());
            storedEnergy.set(field.storedEnergy());
            hottestTemperature.set(field.hottestTemperature());
            pressureDrop.set(field.loopPressureDrop());
        }
    }
}
