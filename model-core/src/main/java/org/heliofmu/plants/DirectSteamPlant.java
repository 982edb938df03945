package org.heliofmu.plants;

import static org.heliofmu.model.Unit.KILOGRAM;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;

import java.util.ArrayList;
import java.util.List;
import org.heliofmu.components.condenser.CoolingWater;
import org.heliofmu.components.condenser.HeiCondenser;
import org.heliofmu.components.control.LevelControl;
import org.heliofmu.components.control.PiController.Tuning;
import org.heliofmu.components.control.Proportional;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Separator;
import org.heliofmu.components.generator.Rating;
import org.heliofmu.components.pipe.HeatedTube;
import org.heliofmu.components.pump.ControlledPump;
import org.heliofmu.components.pump.Pump;
import org.heliofmu.components.turbine.ExtractionTurbine;
import org.heliofmu.components.turbine.StageDesign;
import org.heliofmu.components.valve.ControlValve;
import org.heliofmu.components.valve.GoverningValve;
import org.heliofmu.components.valve.LinearValve;
import org.heliofmu.components.valve.ReliefValve;
import org.heliofmu.components.valve.Trim;
import org.heliofmu.components.vessel.EquilibriumVessel;
import org.heliofmu.components.vessel.EquilibriumVessel.Size;
import org.heliofmu.components.vessel.ImmersionHeater;
import org.heliofmu.components.vessel.LevelWatch;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.WaterState;
import org.heliofmu.model.Diagram;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Experiment;
import org.heliofmu.model.Output;
import org.heliofmu.model.Settings;
import org.heliofmu.model.Signal;
import org.heliofmu.plants.OnceThroughControl.Readings;
import org.heliofmu.plants.OnceThroughControl.Switches;

/** A plant of 450 kW for each DISS loop, whose steam goes straight to the turbine. The sizes are ours. */
public final class DirectSteamPlant extends SolarPlantModel {
    private static final int LOOPS = 10;
    private static final int MOST_LOOPS = 200;

    /** For one loop: the power in W, and the steam in kg/s that gives it. */
    private static final double POWER = 4.5e5;

    private static final double STEAM = 0.64;

    /** What the open turbine passes at full pressure, as a share of that steam. */
    private static final double CAPACITY = 1.15;

    /** Pa: no load, full load, the bleed at full load, and where the heater keeps the feed tank. */
    private static final double NO_LOAD = 2e6;

    private static final double FULL_LOAD = 6e6;
    private static final double BLEED = 6e5;
    private static final double WARM = 5e4;

    private final int loops;
    private final Separator separator;
    private final EquilibriumVessel feedTank;
    private final DissField field;
    private final OnceThroughControl control;
    private final ExtractionTurbine turbine;
    private final HeiCondenser condenser;
    private final ImmersionHeater heater;
    private final LevelControl hotWellControl;
    private final Pump feedPump;
    private final Pump sprayPump;
    private final Pump condensatePump;
    private final WaterState liveSteam = new WaterState();

    private final Output inFocus = output("inFocus", ONE, "Share of the mirrors that is in focus");
    private final Output fieldFlow = output("fieldFlow", KILOGRAM_PER_SECOND, "Feed to all loops");
    private final Output injectionFlow = output("injectionFlow", KILOGRAM_PER_SECOND, "Spray into all loops");
    private final Output feedTankLevel = output("feedTankLevel", ONE, "The water's share of the feed tank");
    private final Output hotWellLevel = output("hotWellLevel", ONE, "The water's share of the condenser");
    private final Output storedMass = output("storedMass", KILOGRAM, "Water and steam in the plant, which is closed")
            .nominal(1e4);

    /** Reads the structure from the settings. */
    public DirectSteamPlant(Settings settings) {
        super(
                settings,
                new Rating(POWER * foreseen(settings, "loops", LOOPS, 1, MOST_LOOPS), 0.97, NO_LOAD, FULL_LOAD),
                900,
                0);
        loops = structure(
                "loops", LOOPS, 1, MOST_LOOPS, "DISS loops in parallel; the rest of the plant is sized to them");
        double n = loops;

        // Volumes
        separator = add("separator", new Separator(water, 0.3 * n));
        feedTank = add("feedTank", new EquilibriumVessel(water, new Size(5 * n, 0, 0), BLEED, 0.5).holdLevel());
        var shell = new EquilibriumVessel(water, new Size(2 * n, 0, 2e5 * n), 7e3, 0.2);
        var cooling = CoolingWater.fromTower(() -> 35 * n, ambientTemperature);
        condenser = add(
                "condenser",
                new HeiCondenser(water, shell, new HeiCondenser.Rating(50 * n, 3000, 35 * n, 298.15), cooling));
        var row = new DissRow(water, this::structure, dni, incidenceAngle, this::inFocus, ambientTemperature);
        HeatedTube[] tubes = tubesOf(row);
        field = add("field", new DissField(loops, row, tubes, separator.top()));

        // Controls
        control = add("control", fieldControl());
        hotWellControl = add(
                "hotWellControl",
                new LevelControl(
                        shell::level,
                        0.2,
                        new Tuning(-10, 800, 0, 1),
                        handover("condensatePumpSpeed", ONE, 0.5, 1, "Share of the condensate pump's largest flow")));
        add("hotWellWatch", new LevelWatch("hot well", shell::level));
        add("feedTankWatch", new LevelWatch("feed tank", feedTank::level));
        Signal drainOpening = handover("drainOpening", ONE, 0, 1, "Opening of the separator's drain")
                .or(add("drainControl", new Proportional(separator::level, ONE, 0.02, 0.5)));
        Signal bypassOpening = handover("bypassOpening", ONE, 0, 1, "Opening of the turbine's bypass")
                .or(add("bypassControl", new Proportional(separator::pressure, PASCAL, 7e6, 8e6)));
        Signal heaterLoad = handover("heaterLoad", ONE, 0, 1, "Share of the heater's rated power")
                .or(add("heaterControl", new Proportional(feedTank::pressure, PASCAL, WARM, 0.8 * WARM)));

        // Steam
        FluidPort steam = separator.top();
        turbine = add("turbine", turbineBetween(steam, shell.steam()));
        FluidPort bleed = turbine.chamber(0).port();
        add("bleedValve", new LinearValve(water, bleed, feedTank.steam(), () -> 1, 0.13 * n, 5e4).nonReturn());
        add("glandSteam", new LinearValve(water, feedTank.steam(), bleed, () -> 1, 5e-4 * n, WARM).nonReturn());
        add("bypass", new ControlValve(water, steam, shell.steam(), bypassOpening, Trim.forSteam(n, 6e6, 7e6, 28)));
        add(
                "safetyValve",
                new ReliefValve(water, steam, shell.steam(), Trim.forSteam(2 * n, 9e6, 1e7, 40), 1e7, 1.1e7));
        add(
                "tankRelief",
                new ReliefValve(water, feedTank.steam(), shell.steam(), Trim.forSteam(n, 7e5, 8e5, 4), 7e5, 9e5));

        // Water
        add(
                "drain",
                new GoverningValve(
                        water,
                        separator.bottom(),
                        feedTank.liquid(),
                        drainOpening,
                        Trim.forLiquid(2 * n, 1e6, 850),
                        1e6));
        condensatePump = add(
                "condensatePump",
                new ControlledPump(water, shell.liquid(), feedTank.liquid(), () -> n * hotWellControl.value(), 2e6));
        heater = add("heater", new ImmersionHeater(feedTank.liquid(), heaterLoad, 4e4 * n));
        feedPump = add("feedPump", new ControlledPump(water, feedTank.liquid(), field.inlet(), control.feed, 1.5e7));
        sprayPump =
                add("sprayPump", new ControlledPump(water, feedTank.liquid(), field.injector(), control.spray, 1.5e7));
    }

    private HeatedTube[] tubesOf(DissRow row) {
        return switch (structure("discretisation", Discretisation.FINITE_VOLUMES, "How the loops are modelled")) {
            case FINITE_VOLUMES ->
                row.byFiniteVolumes(structure("cellsPerCollector", 2, 1, 200, "Finite volumes in each collector"));
            case MOVING_BOUNDARIES -> row.byMovingBoundaries();
        };
    }

    private OnceThroughControl fieldControl() {
        double n = loops;
        return new OnceThroughControl(
                water,
                loops,
                new Readings(
                        field,
                        this::irradiance,
                        focus,
                        separator::pressure,
                        () -> feedTank.liquid().enthalpy()),
                new Switches(
                        handover("feedFlow", KILOGRAM_PER_SECOND, STEAM * n, 1.5 * n, "Feed to all loops"),
                        handover("sprayFlow", KILOGRAM_PER_SECOND, 0, 0.15 * n, "Spray into all loops"),
                        handover("protectiveFocus", ONE, 1, 1, "Share of focus that pressure and temperature allow")));
    }

    private ExtractionTurbine turbineBetween(FluidPort from, FluidPort to) {
        double n = loops;
        return new ExtractionTurbine(
                water,
                from,
                to,
                governor,
                0.3 * n,
                StageDesign.of(CAPACITY * STEAM * n, FULL_LOAD, 3.044e6, BLEED, 0.78),
                StageDesign.of(0.8 * STEAM * n, BLEED, 2.67e6, 7e3, 0.78));
    }

    @Override
    public Diagram diagram() {
        return Diagram.of(
                        ".          dni       .          bypass      .",
                        "sprayPump  field     separator  turbine     condenser",
                        ".          feedPump  drain      bleedValve  .",
                        ".          .         feedTank   .           condensatePump",
                        ".          .         heater     .           .")
                .power("dni field")
                .steam("field separator turbine condenser")
                .steam("separator bypass condenser")
                .steam("turbine bleedValve feedTank")
                .water("condenser condensatePump feedTank feedPump field")
                .water("separator drain feedTank sprayPump field")
                .power("heater feedTank");
    }

    @Override
    public Documentation documentation() {
        List<String> assumptions = new ArrayList<>(
                List.of(
                        "The loops are equal and share the flow evenly: one is computed, and counts for all. Instabilities between parallel loops are therefore left out.",
                        "The loops run once-through, with at least a fifth of their largest feed by day and night. The separator returns what does not evaporate to the feed tank. It is dry in full sun and floods at night, when its drain holds 11 bar.",
                        "The live steam's pressure slides from 20 bar at no load to 60 bar at full load. Defocus begins at 62 bar, the bypass opens at 70 bar and a safety valve at 100 bar.",
                        "The turbine is governed by its admission, follows Stodola's ellipse and Baumann's rule, and its metal stores no heat. Saturated steam may drive it.",
                        "An electric heater keeps the feed tank at 80 degC, and so the loops from freezing. Gland steam from the tank keeps the standing turbine warm, and a relief valve passes its surplus to the condenser.",
                        "A wet tower gives cooling water at the air's temperature, but not below 10 degC. Its pumps and fans, and the troughs' drives, are not in auxiliaryPower.",
                        "Only the loop is a real one. The sizes of all else are ours, and have not been compared with a plant."));
        assumptions.addAll(DissRow.ASSUMPTIONS);
        return new Documentation(
                "Direct-steam plant from sun to grid: DISS loops in parallel, turbine, condenser and feed system",
                assumptions,
                List.of(Sources.BONILLA, Sources.ALTES_BUCH, Sources.EL_HEFNI));
    }

    @Override
    public Experiment experiment() {
        return new Experiment(7200, 10, 1e-4);
    }

    private double inFocus() {
        return control.inFocus.value();
    }

    private double irradiance() {
        return Math.max(0, dni.value()) * DissRow.MODIFIER.withCosine(incidenceAngle.value());
    }

    @Override
    protected void guess() {
        double wanted = Math.min(powerSetpoint.value() / generator.ratedPower(), CAPACITY);
        double none = governor.pressureFor(0);
        double span = governor.pressureFor(1) - none;
        var demand = new DirectSteamBalance.Demand(
                p -> Math.max(0, Math.min(wanted, (p - none) / span)), loops * STEAM, 0.9 * BLEED);
        var balance = new DirectSteamBalance(water, field, control, demand, irradiance() * focus.value());
        double pressure = balance.pressure;
        double load = balance.load;
        double feedEnthalpy = balance.feedEnthalpy();
        feedTank.startFrom(balance.tankPressure, feedTank.level());
        feedTank.liquid().publish(balance.tankPressure, feedEnthalpy, 0);
        Saturation boiling = separator.guessPressure(pressure);
        double enthalpy =
                field.guessFor(pressure, control.guessFor(balance.inFocus), control.spray.value(), feedEnthalpy);
        if (enthalpy > boiling.liquidEnthalpy && enthalpy < boiling.vapourEnthalpy) {
            separator.guessLevel(0.04);
        } else {
            separator.guessEnthalpy(enthalpy);
        }
        governor.startFrom(load * FULL_LOAD / pressure / CAPACITY);
        turbine.chamber(0).startFrom(Math.max(8e3, load * BLEED), 2.67e6);
        hotWellControl.startFrom(0.8 * load * STEAM);
    }

    @Override
    double shaftPower() {
        return turbine.shaftPower();
    }

    @Override
    double liveSteamPressure() {
        return separator.pressure();
    }

    @Override
    double liveSteamTemperature() {
        water.state(separator.pressure(), separator.top().enthalpy(), liveSteam);
        return liveSteam.temperature;
    }

    @Override
    double fieldOutletTemperature() {
        return field.outletTemperature();
    }

    @Override
    double absorbedPower() {
        return field.absorbedPower();
    }

    @Override
    double auxiliaryPower() {
        return heater.power() + feedPump.power() + sprayPump.power() + condensatePump.power();
    }

    @Override
    double heatLoss() {
        double motors = auxiliaryPower() - heater.power() - feedPump.work() - sprayPump.work() - condensatePump.work();
        return field.heatLoss() + condenser.heatFlow() + turbine.work() - turbine.shaftPower() + motors;
    }

    @Override
    double storedEnergy() {
        return field.storedEnergy()
                + separator.storedEnergy()
                + turbine.storedEnergy()
                + condenser.storedEnergy()
                + feedTank.storedEnergy();
    }

    @Override
    protected void outputs() {
        super.outputs();
        inFocus.set(inFocus());
        fieldFlow.set(feedPump.massFlow());
        injectionFlow.set(sprayPump.massFlow());
        feedTankLevel.set(feedTank.level());
        hotWellLevel.set(condenser.shell().level());
        storedMass.set(field.storedMass()
                + separator.storedMass()
                + turbine.storedMass()
                + condenser.storedMass()
                + feedTank.storedMass());
    }
}
