package org.heliofmu.plants;

import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.plants.directsteam.DirectSteamData.BLEED_PRESSURE;
import static org.heliofmu.plants.directsteam.DirectSteamData.BYPASS_LOOP;
import static org.heliofmu.plants.directsteam.DirectSteamData.BYPASS_OPENS;
import static org.heliofmu.plants.directsteam.DirectSteamData.CAPACITY;
import static org.heliofmu.plants.directsteam.DirectSteamData.CONDENSATE_LOOP;
import static org.heliofmu.plants.directsteam.DirectSteamData.CONDENSATE_SHUT_OFF;
import static org.heliofmu.plants.directsteam.DirectSteamData.DRAIN_LOOP;
import static org.heliofmu.plants.directsteam.DirectSteamData.DRAIN_OPENS;
import static org.heliofmu.plants.directsteam.DirectSteamData.DRAIN_SHUT;
import static org.heliofmu.plants.directsteam.DirectSteamData.FEED_SHUT_OFF;
import static org.heliofmu.plants.directsteam.DirectSteamData.HEATER_HEATS;
import static org.heliofmu.plants.directsteam.DirectSteamData.HEATER_LOOP;
import static org.heliofmu.plants.directsteam.DirectSteamData.HOT_WELL_LEVEL;
import static org.heliofmu.plants.directsteam.DirectSteamData.LIVE_PRESSURE;
import static org.heliofmu.plants.directsteam.DirectSteamData.STEAM;
import static org.heliofmu.plants.directsteam.DirectSteamData.SUN;

import java.util.ArrayList;
import java.util.List;
import org.heliofmu.components.boiler.OnceThroughControl;
import org.heliofmu.components.boiler.OnceThroughControl.Readings;
import org.heliofmu.components.condenser.CoolingWater;
import org.heliofmu.components.condenser.HeiCondenser;
import org.heliofmu.components.control.LevelControl;
import org.heliofmu.components.control.Proportional;
import org.heliofmu.components.flow.Separator;
import org.heliofmu.components.generator.Governor;
import org.heliofmu.components.pipe.HeatedTube;
import org.heliofmu.components.pump.ControlledPump;
import org.heliofmu.components.pump.Pump;
import org.heliofmu.components.turbine.ExtractionTurbine;
import org.heliofmu.components.valve.ControlValve;
import org.heliofmu.components.valve.GoverningValve;
import org.heliofmu.components.valve.LinearValve;
import org.heliofmu.components.valve.ReliefValve;
import org.heliofmu.components.vessel.EquilibriumVessel;
import org.heliofmu.components.vessel.ImmersionHeater;
import org.heliofmu.components.vessel.LevelWatch;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Experiment;
import org.heliofmu.model.Settings;
import org.heliofmu.network.Loop;
import org.heliofmu.network.SolarPlant;
import org.heliofmu.plants.common.ReleasedOrder;
import org.heliofmu.plants.common.Sources;
import org.heliofmu.plants.directsteam.DirectSteamBalance;
import org.heliofmu.plants.directsteam.DirectSteamData;
import org.heliofmu.plants.directsteam.Discretisation;
import org.heliofmu.plants.diss.DissField;
import org.heliofmu.plants.diss.DissRow;

/** A plant of 450 kW for each DISS loop, whose steam goes straight to the turbine. The sizes are ours. */
public final class DirectSteamPlant extends SolarPlant {
    private static final int LOOPS = 10;
    private static final int MOST_LOOPS = 200;

    private final int loops;
    private final Separator separator;
    private final EquilibriumVessel feedTank;
    private final DissField field;
    private final OnceThroughControl control;
    private final ExtractionTurbine turbine;
    private final LevelControl hotWellControl;

    /** Reads the structure from the settings. */
    public DirectSteamPlant(Settings settings) {
        this(settings, new DirectSteamData(foreseen(settings, "loops", LOOPS, 1, MOST_LOOPS)));
    }

    private DirectSteamPlant(Settings settings, DirectSteamData data) {
        super(settings, data.generator(), SUN);
        loops = structure(
                "loops",
                LOOPS,
                1,
                MOST_LOOPS,
                "Number of DISS loops in parallel; the rest of the plant is sized to them");
        separator = add("separator", new Separator(water, data.separator()));
        feedTank = add("feedTank", new EquilibriumVessel(water, data.feedTank()).holdLevel());
        var row = new DissRow(water, this::structure, dni, incidenceAngle, this::inFocus, ambientTemperature);
        field = add("field", new DissField(water, loops, row, tubesOf(row)));
        turbine = add(
                "turbine", new ExtractionTurbine(water, data.bleedChamber(), data.highPressure(), data.lowPressure()));
        var hotWell = new EquilibriumVessel(water, data.hotWell());
        double coolantFlow = data.condenser().flow();
        var cooling = CoolingWater.fromTower(() -> coolantFlow, ambientTemperature);
        var condenser = add("condenser", new HeiCondenser(water, hotWell, data.condenser(), cooling));
        var condensatePump = add("condensatePump", new ControlledPump(CONDENSATE_SHUT_OFF));
        var feedPump = add("feedPump", new ControlledPump(FEED_SHUT_OFF));
        var sprayPump = add("sprayPump", new ControlledPump(FEED_SHUT_OFF));
        var heater = add("heater", new ImmersionHeater(data.heaterPower()));
        var drain = add("drain", new GoverningValve(data.drain(), DRAIN_SHUT));
        var bleedValve = add("bleedValve", new LinearValve(data.bleedValve()).nonReturn());
        var glandSteam = add("glandSteam", new LinearValve(data.glandSteam()).nonReturn());
        var bypass = add("bypass", new ControlValve(data.bypass()));
        var safetyValve = add("safetyValve", new ReliefValve(data.safetyValve()));
        var tankRelief = add("tankRelief", new ReliefValve(data.tankRelief()));

        line(water)
                .from(feedTank.liquid())
                .via(feedPump, field, separator.top(), turbine)
                .to(condenser);
        line(water).from(condenser).via(condensatePump).to(feedTank.liquid());
        line(water).from(feedTank.liquid()).via(sprayPump).to(field.injector());
        line(water).from(separator.bottom()).via(drain).to(feedTank.liquid());
        line(water).from(turbine.chamber(0)).via(bleedValve).to(feedTank.steam());
        line(water).from(feedTank.steam()).via(glandSteam).to(turbine.chamber(0));
        line(water).from(separator.top()).via(bypass).to(condenser);
        line(water).from(separator.top()).via(safetyValve).to(condenser);
        line(water).from(feedTank.steam()).via(tankRelief).to(condenser);
        heat(heater).into(feedTank);
        shaft(turbine).drives(generator);

        generator.governs(turbine.admission(), separator);
        // A line that is fitted to the plant's own steady states.
        generator.couldGive(() -> loops * (0.2925 * row.effectiveArea() * irradiance() * focus.value() - 25e3));
        var readings = new Readings(field, this::irradiance, focus, separator::pressure, feedTank.liquid()::enthalpy);
        control = add("control", new OnceThroughControl(water, loops, readings));
        feedPump.flow().follow(control.feed());
        sprayPump.flow().follow(control.spray());
        hotWellControl = add(
                "hotWellControl",
                new LevelControl(hotWell::level, data.hotWell().level(), HOT_WELL_LEVEL));
        Loop condensate = loop(CONDENSATE_LOOP, hotWellControl);
        condensatePump.flow().follow(() -> data.largestCondensateFlow() * condensate.value());
        loop(DRAIN_LOOP, add("drainControl", new Proportional(separator::level, DRAIN_OPENS)))
                .moves(drain.opening());
        loop(BYPASS_LOOP, add("bypassControl", new Proportional(separator::pressure, BYPASS_OPENS)))
                .moves(bypass.opening());
        loop(HEATER_LOOP, add("heaterControl", new Proportional(feedTank::pressure, HEATER_HEATS)))
                .moves(heater.load());
        report(hotWell, feedPump, sprayPump);
    }

    private void report(EquilibriumVessel hotWell, Pump feedPump, Pump sprayPump) {
        add("hotWellWatch", new LevelWatch("hot well", hotWell::level));
        add("feedTankWatch", new LevelWatch("feed tank", feedTank::level));
        showFieldOutlet(field::outletTemperature);
        output("inFocus", ONE, "Share of the mirrors that is in focus", this::inFocus);
        output("fieldFlow", KILOGRAM_PER_SECOND, "Flow of feed to all loops", feedPump::massFlow);
        output("injectionFlow", KILOGRAM_PER_SECOND, "Flow of spray into all loops", sprayPump::massFlow);
        output("feedTankLevel", ONE, "The water's share of the feed tank's volume", feedTank::level);
        output("hotWellLevel", ONE, "The water's share of the condenser's volume", hotWell::level);
    }

    private HeatedTube[] tubesOf(DissRow row) {
        return switch (structure("discretisation", Discretisation.FINITE_VOLUMES, "How the loops are modelled")) {
            case FINITE_VOLUMES ->
                row.byFiniteVolumes(structure("cellsPerCollector", 2, 1, 200, "Finite volumes in each collector"));
            case MOVING_BOUNDARIES -> row.byMovingBoundaries();
        };
    }

    private double inFocus() {
        return control.inFocus();
    }

    private double irradiance() {
        return Math.max(0, dni.value()) * DissRow.MODIFIER.withCosine(incidenceAngle.value());
    }

    @Override
    protected void guess() {
        Governor governor = generator.governor();
        double wanted = Math.min(powerSetpoint.value() / generator.machine().ratedPower(), CAPACITY);
        double none = governor.pressureFor(0);
        double span = governor.pressureFor(1) - none;
        var demand = new DirectSteamBalance.Demand(
                p -> Math.max(0, Math.min(wanted, (p - none) / span)), loops * STEAM, 0.9 * BLEED_PRESSURE);
        var balance = new DirectSteamBalance(water, field, control, demand, irradiance() * focus.value());
        double pressure = balance.pressure;
        double load = balance.load;
        double feedEnthalpy = balance.feedEnthalpy();
        feedTank.startFrom(balance.tankPressure, feedTank.level());
        feedTank.liquid().publish(balance.tankPressure, feedEnthalpy, 0);
        Saturation boiling = separator.guessPressure(pressure);
        double enthalpy = field.guessFor(
                pressure, control.guessFor(balance.inFocus), control.spray().value(), feedEnthalpy);
        if (enthalpy > boiling.liquidEnthalpy && enthalpy < boiling.vapourEnthalpy) {
            separator.guessLevel(0.04);
        } else {
            separator.guessEnthalpy(enthalpy);
        }
        governor.startFrom(load * LIVE_PRESSURE / pressure / CAPACITY);
        turbine.chamber(0).startFrom(Math.max(8e3, load * BLEED_PRESSURE), 2.67e6);
        hotWellControl.startFrom(0.8 * load * STEAM);
    }

    @Override
    protected List<String> releasedOrder() {
        return ReleasedOrder.DIRECT_STEAM_PLANT;
    }

    @Override
    public Experiment experiment() {
        return new Experiment(7200, 10, 1e-4);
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
}
