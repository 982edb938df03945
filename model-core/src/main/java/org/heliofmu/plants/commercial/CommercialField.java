package org.heliofmu.plants.commercial;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.PASCAL;
import static org.heliofmu.model.Unit.WATT_PER_METRE;
import static org.heliofmu.model.Unit.WATT_PER_SQUARE_METRE;
import static org.heliofmu.plants.commercial.CommercialData.BROKEN_GLASS;
import static org.heliofmu.plants.commercial.CommercialData.DESIGN_LOSS;
import static org.heliofmu.plants.commercial.CommercialData.DRIVE_POWER;
import static org.heliofmu.plants.commercial.CommercialData.EXPANSION_LOOPS;
import static org.heliofmu.plants.commercial.CommercialData.FIELD;
import static org.heliofmu.plants.commercial.CommercialData.FIELD_CONTROL;
import static org.heliofmu.plants.commercial.CommercialData.FITTINGS;
import static org.heliofmu.plants.commercial.CommercialData.FOCUS_LOOP;
import static org.heliofmu.plants.commercial.CommercialData.FREEZE_LIMIT;
import static org.heliofmu.plants.commercial.CommercialData.GROSS_WIDTH;
import static org.heliofmu.plants.commercial.CommercialData.HEADER_LOSS;
import static org.heliofmu.plants.commercial.CommercialData.HEADER_METAL;
import static org.heliofmu.plants.commercial.CommercialData.HEADER_SPEED;
import static org.heliofmu.plants.commercial.CommercialData.LARGEST_LOOP_FLOW;
import static org.heliofmu.plants.commercial.CommercialData.LOOP_BORE;
import static org.heliofmu.plants.commercial.CommercialData.LOOP_PIPING;
import static org.heliofmu.plants.commercial.CommercialData.LOST_VACUUM;
import static org.heliofmu.plants.commercial.CommercialData.OIL;
import static org.heliofmu.plants.commercial.CommercialData.OIL_LOOP;
import static org.heliofmu.plants.commercial.CommercialData.PRESSURE_DROP;
import static org.heliofmu.plants.commercial.CommercialData.PUMP_EFFICIENCY;
import static org.heliofmu.plants.commercial.CommercialData.ROW_SPACING;
import static org.heliofmu.plants.commercial.CommercialData.RUNNER;
import static org.heliofmu.plants.commercial.CommercialData.STOW_ANGLE;
import static org.heliofmu.plants.commercial.CommercialData.STOW_WIND_SPEED;
import static org.heliofmu.plants.commercial.CommercialData.SUN;

import org.heliofmu.Internal;
import org.heliofmu.components.control.FieldControl;
import org.heliofmu.components.control.Limiter;
import org.heliofmu.components.liquid.LiquidVolume;
import org.heliofmu.components.pump.CirculatingPump;
import org.heliofmu.components.pump.CirculatorData;
import org.heliofmu.components.solar.SolarField;
import org.heliofmu.components.solar.Weather;
import org.heliofmu.components.storage.SaltStorage;
import org.heliofmu.model.Actuator;
import org.heliofmu.model.Flag;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Signal;
import org.heliofmu.model.Sizing;
import org.heliofmu.network.Loop;
import org.heliofmu.network.Subsystem;
import org.heliofmu.numerics.Decimal;
import org.heliofmu.numerics.Smooth;

/**
 * A field of troughs sized from its heat, with its headers, its pump and its controls. Oil that is too cold, or that the
 * plant cannot take, returns from the hot header to the cold one.
 */
@Internal
public final class CommercialField extends Subsystem {
    /** Rounds the lesser of two flows, kg/s. */
    private static final double CORNER = 1;
    /** Each header serves half the loops, which lie in pairs to either side of it. */
    private static final int SECTIONS = 2;

    private final Sizing sizing = include(new Sizing());
    private final Signal designHeat;
    private final Signal focus;
    private final Parameter designDni = parameter(
                    "designDni",
                    WATT_PER_SQUARE_METRE,
                    SUN.dni(),
                    "Irradiance at normal incidence for which the field is sized")
            .range(500, 1200);
    private final Parameter designLoss = parameter(
                    "designReceiverLoss",
                    WATT_PER_METRE,
                    DESIGN_LOSS,
                    "Loss of the receivers that sizing and feed-forward expect")
            .range(0, 500);
    private final Parameter largestLoopFlow = parameter(
                    "largestLoopFlow", KILOGRAM_PER_SECOND, LARGEST_LOOP_FLOW, "Most oil through one loop")
            .range(3, 30);
    private final Parameter pressureDrop = parameter(
                    "fieldPressureDrop",
                    PASCAL,
                    PRESSURE_DROP,
                    "Pressure that the field's pump gives at the largest flow")
            .range(0, 50e5);
    private final Parameter darkTemperature = parameter(
                    "darkStartTemperature", KELVIN, 498.15, "Temperature of the field at a start without sun")
            .range(373.15, 568.15);
    private final Flag started = mode("fieldStarted", false, "Whether the start is over");
    private final Actuator room = Actuator.required(this, "flow for which the plant has room");
    private final Actuator accepted = Actuator.required(this, "flow that the plant accepts");
    private final SolarField field;
    private final LiquidVolume coldHeader;
    private final LiquidVolume hotHeader;
    private final FieldControl control;
    private final FieldSequence sequence;
    private final Loop protectiveFocus;
    private final Signal loops;
    private final Signal collectors;
    private final Signal loopLength;
    private double sunlight;
    private double allowedFocus;
    private double deliveredFlow;

    /** Takes the heat in W that it gives at the design point, which follows from parameters, and the focus asked for. */
    public CommercialField(int cells, Signal designHeat, Weather weather, Signal focus) {
        this.designHeat = designHeat;
        this.focus = focus;
        protectiveFocus = loop(FOCUS_LOOP, () -> allowedFocus);
        coldHeader = add(
                "coldHeader",
                new LiquidVolume(OIL, 800, SaltStorage.COLD_OIL).losing(2000, weather.ambientTemperature()));
        var pump = add(
                "oilPump",
                new CirculatingPump(
                        new CirculatorData().flow(FIELD_CONTROL.largestFlow()).power(5e6)));
        field = add(
                "field", new SolarField(FIELD.cells(cells), weather, () -> focus.value() * protectiveFocus.value()));
        hotHeader = add(
                "hotHeader",
                new LiquidVolume(OIL, 900, SaltStorage.HOT_OIL).losing(2000, weather.ambientTemperature()));
        control = add(
                "fieldControl",
                new FieldControl(
                        FIELD_CONTROL, OIL, coldHeader::temperature, field::loopOutletTemperature, this::expectedHeat));
        // This field takes so long to warm through that it is never done with it.
        control.warmsUpWith(() -> 0);
        Signal freezeLimit = Sizing.read(field, "tracingTemperature");
        sequence = include(new FieldSequence(
                hotHeader::temperature,
                () -> field.coldestTemperature() - freezeLimit.value(),
                () -> sunlight / designHeat.value(),
                protectiveFocus));

        circuit(OIL, loop(OIL_LOOP, control))
                .via(coldHeader, pump, field, hotHeader)
                .closed();

        loops = Sizing.read(field, "loops");
        collectors = Sizing.read(field, "collectorsPerLoop");
        Signal collectorLength = Sizing.read(field, "collectorLength");
        loopLength = () -> collectors.value() * collectorLength.value();
        preset();
        size(pump);
    }

    private void preset() {
        Sizing.preset(field, "rowSpacing", ROW_SPACING);
        Sizing.preset(field, "shadowRatio", GROSS_WIDTH / FIELD.type().mirrors().width());
        Sizing.preset(field, "stowAngle", STOW_ANGLE);
        Sizing.preset(field, "stowWindSpeed", STOW_WIND_SPEED);
        Sizing.preset(field, "lostVacuumShare", LOST_VACUUM);
        Sizing.preset(field, "brokenGlassShare", BROKEN_GLASS);
        Sizing.preset(field, "absorber.fittingsHeatCapacity", FITTINGS);
        Sizing.preset(field, "tracingTemperature", FREEZE_LIMIT);
    }

    private void size(CirculatingPump pump) {
        Signal width = Sizing.read(field, "apertureWidth");
        Signal optics = Sizing.read(field, "opticalEfficiency");
        sizing.derive(field, "loops", () -> loopsFor(designDni.value() * width.value() * optics.value()));
        sizing.derive(field, "endRecovery", () -> 1 - 1 / collectors.value());
        sizing.derive(control, "largestFlow", this::largestFlow);
        sizing.derive(pump, "nominalFlow", this::largestFlow);
        sizing.derive(
                pump,
                "nominalPower",
                () -> largestFlow() * pressureDrop.value() / (OIL.density(SaltStorage.COLD_OIL) * PUMP_EFFICIENCY));
        sizeHeader(coldHeader, SaltStorage.COLD_OIL);
        sizeHeader(hotHeader, SaltStorage.HOT_OIL);
    }

    private double loopsFor(double absorbedPerMetre) {
        double gain = absorbedPerMetre - designLoss.value();
        double count = Math.ceil(designHeat.value() / (gain * loopLength.value()));
        if (!(gain > 0 && count <= 10_000)) {
            throw new ModelException("A metre of receiver absorbs " + Decimal.of(absorbedPerMetre, "W")
                    + " at designDni and loses " + Decimal.of(designLoss.value(), "W")
                    + ", so that not even 10000 loops give the field's " + Decimal.of(designHeat.value(), "W"));
        }
        return count;
    }

    /**
     * A header narrows as its loops branch off, so its mean cross-section is half, and its mean bore two thirds, of the
     * runner's. It counts half of the loops' own piping.
     */
    private void sizeHeader(LiquidVolume header, double temperature) {
        Signal spacing = Sizing.read(field, "rowSpacing");
        Signal length = () -> EXPANSION_LOOPS * loops.value() / SECTIONS * spacing.value();
        Signal section = () -> largestFlow() / (SECTIONS * OIL.density(temperature) * HEADER_SPEED);
        Signal piping = () -> loops.value() * LOOP_PIPING / 2;
        Signal surface = () -> SECTIONS * (length.value() * 2 / 3 + RUNNER) * 2 * Math.sqrt(Math.PI * section.value())
                + piping.value() * Math.PI * LOOP_BORE;
        sizing.derive(
                header,
                "volume",
                () -> SECTIONS * (length.value() / 2 + RUNNER) * section.value()
                        + piping.value() * Math.PI / 4 * LOOP_BORE * LOOP_BORE);
        sizing.derive(header, "metalHeatCapacity", () -> HEADER_METAL * designHeat.value());
        sizing.derive(header, "lossCoefficient", () -> HEADER_LOSS * surface.value());
    }

    /** Many laws read these, so they are worked out once. */
    @Override
    protected void properties() {
        sunlight = field.availablePower() * focus.value();
        // As many mirrors stay in focus as heat the flow for which there is room to the set point.
        double largest = Limiter.limit(room.value(), 0, largestFlow());
        double rise = Smooth.positivePart(OIL.enthalpy(control.setpoint()) - coldHeader.enthalpy(), 1e3);
        allowedFocus = Limiter.limit((largest * rise + expectedLoss()) / (sunlight + 1), 0, 1);
        double flow = control.value();
        deliveredFlow = sequence.opening() * (flow - Smooth.positivePart(flow - accepted.value() - CORNER, CORNER));
    }

    private double expectedLoss() {
        return designLoss.value() * loops.value() * loopLength.value();
    }

    private double expectedHeat() {
        return Smooth.positivePart(sunlight * protectiveFocus.value() - expectedLoss(), expectedLoss());
    }

    /** kg/s. */
    double largestFlow() {
        return loops.value() * largestLoopFlow.value();
    }

    /** The flow of hot oil in kg/s that block and store could take. Mirrors turn away beyond it. */
    Actuator room() {
        return room;
    }

    /** The flow in kg/s that they take at the oil's present temperature. The rest circulates. */
    Actuator accepted() {
        return accepted;
    }

    /** Where hot oil leaves. */
    public LiquidVolume hotHeader() {
        return hotHeader;
    }

    /** Where it returns. */
    public LiquidVolume coldHeader() {
        return coldHeader;
    }

    /** The flow that is hot enough to be delivered, kg/s. */
    double offeredFlow() {
        return sequence.opening() * control.value();
    }

    /** The part of it that is delivered, kg/s, from {@code flows()} on. */
    public double deliveredFlow() {
        return deliveredFlow;
    }

    /** What the sun would give the oil in the long run with no mirror turned away, W; negative in the dark. */
    double solarHeat() {
        return sunlight - expectedLoss();
    }

    /** The sunlight that defocus gives up, W. */
    double dumpedPower() {
        return sunlight * (1 - protectiveFocus.value()) + field.dumpedPower();
    }

    /** From receivers and headers, W. */
    double heatLoss() {
        return field.heatLoss() + coldHeader.heatLoss() + hotHeader.heatLoss();
    }

    /** Of the collectors' drives, which rest in the dark, W. */
    double drivePower() {
        return sunlight > 0 ? DRIVE_POWER * loops.value() * collectors.value() : 0;
    }

    /** Through the loops, kg/s. */
    public double flow() {
        return control.value();
    }

    /** In the loops, K. */
    public double hottestTemperature() {
        return field.hottestTemperature();
    }

    /** In {@code guess()}: about steady in the sun, and in the dark at {@code darkStartTemperature}. */
    public void start() {
        properties();
        boolean lit = solarHeat() > 0;
        sequence.startFrom(lit);
        // The field's own guess has read the focus of an earlier evaluation, and the controller would read that guess.
        field.startFrom(control.setpoint());
        control.guessFlow();
        if (lit) {
            hotHeader.startFrom(field.guessSteady(coldHeader.temperature()));
        } else {
            startDark();
        }
    }

    private void startDark() {
        field.startFrom(darkTemperature.value());
        coldHeader.startFrom(darkTemperature.value());
        hotHeader.startFrom(darkTemperature.value());
    }

    /** The steady state of a dark field is that of a week without sun. It delivers nothing, so the plant's start stands. */
    @Override
    protected void update() {
        if (!started.value() && !isSeekingStart()) {
            started.set(true);
            if (solarHeat() <= 0 && !sequence.isDelivering()) {
                startDark();
            }
        }
    }
}
