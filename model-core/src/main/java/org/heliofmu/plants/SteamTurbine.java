package org.heliofmu.plants;

import static org.heliofmu.model.Unit.JOULE;
import static org.heliofmu.model.Unit.JOULE_PER_KILOGRAM;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.PASCAL;
import static org.heliofmu.model.Unit.WATT;

import java.util.List;
import org.heliofmu.components.flow.Feed;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.Reservoir;
import org.heliofmu.components.flow.WaterWatch;
import org.heliofmu.components.turbine.ExtractionTurbine;
import org.heliofmu.components.turbine.StageDesign;
import org.heliofmu.components.turbine.StodolaStage;
import org.heliofmu.components.valve.ControlValve;
import org.heliofmu.components.valve.GoverningValve;
import org.heliofmu.components.valve.LinearValve;
import org.heliofmu.components.valve.ReliefValve;
import org.heliofmu.components.valve.Trim;
import org.heliofmu.components.vessel.SteamVolume;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.WaterState;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Experiment;
import org.heliofmu.model.Input;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Settings;
import org.heliofmu.model.State;
import org.heliofmu.plants.common.Sources;
import org.heliofmu.plants.common.Totals;
import org.heliofmu.plants.tube.WaterModel;

/**
 * A 560 kW condensing turbine sized for one DISS loop. The design values are ours, not a plant's.
 *
 * <pre>
 * inlet, auxiliary steam - header - governing valve - chest - stage[1] - chamber[1] - stage[2] - outlet
 *                            '- bypass - outlet                            '- extraction valve
 * </pre>
 */
public final class SteamTurbine extends WaterModel {
    private static final double FLOW = 0.82;
    private static final double ENTHALPY = 2.99e6;

    /** Of the auxiliary steam: dry at 2 bar, J/kg. */
    private static final double AUXILIARY_ENTHALPY = 2.707e6;

    /** kg/s; below this the outlet has the enthalpy of the last stage, not that of the bypass's leak. */
    private static final double LEAST_FLOW = 1e-4;

    private final Input valveOpening =
            input("valveOpening", ONE, 1, "Opening of the governing valve").range(0, 1);
    private final Input admission = input("admission", ONE, 1, "Open share of the first stage's nozzles")
            .optional()
            .range(0, 1);
    private final Input extractionOpening = input("extractionOpening", ONE, 0, "Opening of the extraction valve")
            .range(0, 1);
    private final Input extractionBackPressure = input(
                    "extractionBackPressure", PASCAL, 2e5, "Pressure beyond the extraction valve")
            .range(1e3, 5e6);
    private final Parameter auxiliaryPressure = parameter(
                    "auxiliaryPressure", PASCAL, 1.5e5, "Pressure of the steam that keeps a vacuum from the header")
            .range(1e3, 2e5);
    private final Output shaftPower =
            output("shaftPower", WATT, "Power given to the shaft").nominal(5e5);
    private final Output heatLoss = output("heatLoss", WATT, "Mechanical loss, given to the surroundings")
            .nominal(1e4);
    private final Output extractionFlow =
            output("extractionFlow", KILOGRAM_PER_SECOND, "Steam bled between the stages");
    private final Output extractionEnthalpy = output(
                    "extractionEnthalpy", JOULE_PER_KILOGRAM, "Enthalpy between the stages")
            .nominal(1e6);
    private final Output extractionPressure =
            output("extractionPressure", PASCAL, "Pressure between the stages").nominal(1e5);
    private final Output bypassFlow =
            output("bypassFlow", KILOGRAM_PER_SECOND, "The part of outletFlow that relieves the header");
    private final Output auxiliaryFlow =
            output("auxiliaryFlow", KILOGRAM_PER_SECOND, "Auxiliary steam into the header");
    private final State shaftEnergy = state("shaftEnergy", JOULE, 0, "Work given to the shaft since the start")
            .nominal(1e9)
            .fixedAtStart()
            .output();
    private final Totals totals = include(new Totals());

    private final SteamVolume header = add("header", new SteamVolume(water, 2, 6e6, ENTHALPY));
    private final SteamVolume chest = add("chest", new SteamVolume(water, 0.05, 5.7e6, ENTHALPY));
    private final Feed feed = include(new Feed(inletFlow, inletEnthalpy, header.port()));
    private final FluidPort exhaust =
            include(new Reservoir(outletPressure, this::exhaustEnthalpy)).port();
    private final FluidPort consumer = include(new Reservoir(extractionBackPressure, () -> AUXILIARY_ENTHALPY))
            .port();
    private final FluidPort auxiliary =
            include(new Reservoir(auxiliaryPressure, () -> AUXILIARY_ENTHALPY)).port();

    private final ExtractionTurbine turbine = include(new ExtractionTurbine(
            water,
            chest.port(),
            exhaust,
            admission,
            0.2,
            StageDesign.of(FLOW, 5.7e6, ENTHALPY, 5e5, 0.7),
            StageDesign.of(FLOW, 5e5, 2.663e6, 8700, 0.7)));
    private final ReliefValve bypass =
            add("bypass", new ReliefValve(water, header.port(), exhaust, Trim.forSteam(4, 11e6, 12e6, 25), 11e6, 12e6));
    private final Saturation line = new Saturation();
    private final WaterState leaving = new WaterState();

    /** Reads the structure from the settings. */
    public SteamTurbine(Settings settings) {
        super(settings, FLOW, ENTHALPY, 8700, 5);
        outletPressure.range(1e3, 1e6);
        add(
                "governingValve",
                new GoverningValve(
                        water, header.port(), chest.port(), valveOpening, Trim.forSteam(FLOW, 3e5, 6e6, 24.8), 2e5));
        add(
                "extractionValve",
                new ControlValve(
                                water,
                                turbine.chamber(0).port(),
                                consumer,
                                extractionOpening,
                                Trim.forSteam(0.2, 2e5, 4e5, 2.2))
                        .nonReturn());
        add("auxiliaryValve", new LinearValve(water, auxiliary, header.port(), () -> 1, 5, 3e4).nonReturn());
        afterFormat1(include(new WaterWatch(this::coldest, this::hottest)));
    }

    private double coldest() {
        return Math.min(
                header.temperature(),
                Math.min(chest.temperature(), turbine.chamber(0).temperature()));
    }

    private double hottest() {
        return Math.max(
                header.temperature(),
                Math.max(chest.temperature(), turbine.chamber(0).temperature()));
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "Condensing steam turbine of 560 kW, with its inlet header, governing valve and one extraction",
                List.of(
                        "Two groups of stages follow Stodola's ellipse at constant speed. Their efficiency falls with wetness by Baumann's rule, and does not depend on load. The design values are ours, and fit one DISS loop.",
                        "Header, chest and extraction chamber are well mixed and adiabatic; their metal stores no heat. Steam of more than about 3.2 MJ/kg that is shut in can be compressed beyond 1073 K, which raises a warning.",
                        "Water passes as steam does, and gives next to no work. Nothing models the harm that it would do.",
                        "The governing valve closes by itself as the header falls from 3 to 2 bar. Below 1.5 bar auxiliary steam enters, which counts in suppliedMass and suppliedEnergy.",
                        "Above 110 bar a bypass relieves the header into the outlet.",
                        "deliveredMass and deliveredEnergy count the outlet and the extraction.",
                        "What flows back through the outlet is saturated steam, as from a condenser, and does no work."),
                List.of(Sources.ALTES_BUCH, Sources.EL_HEFNI));
    }

    /** At a tolerance of 1e-4, storedMass is 0.2 % off inside a step in which the header starts to condense. */
    @Override
    public Experiment experiment() {
        return new Experiment(3600, 1, 1e-5);
    }

    private double exhaustEnthalpy() {
        water.saturation(outletPressure.value(), line);
        return line.vapourEnthalpy;
    }

    @Override
    protected void guess() {
        double flow = Math.max(0, Math.min(inletFlow.value(), 2 * FLOW));
        double enthalpy = flow > 0 ? inletEnthalpy.value() : AUXILIARY_ENTHALPY;
        turbine.guessFor(chest, flow, enthalpy, outletPressure.value());
        header.startFrom(flow > 0 ? 1.05 * chest.pressure() : auxiliaryPressure.value(), enthalpy);
    }

    @Override
    protected void equations() {
        shaftEnergy.rate(turbine.shaftPower());
        totals.heat(0, turbine.work() - turbine.shaftPower());
        totals.supply(feed.massFlow() - auxiliary.massInflow(), feed.energyFlow() - auxiliary.energyInflow());
        totals.deliver(exhaust.massInflow() + consumer.massInflow(), exhaust.energyInflow() + consumer.energyInflow());
    }

    @Override
    protected void outputs() {
        StodolaStage last = turbine.stage(1);
        double relieved = Math.max(0, bypass.massFlow());
        double share = relieved / Math.max(LEAST_FLOW, relieved + Math.abs(last.massFlow()));
        outletFlow.set(exhaust.massInflow());
        double crossing = last.massFlow() < 0 ? exhaust.enthalpy() : last.outletEnthalpy();
        outletEnthalpy.set(crossing + share * (header.enthalpy() - crossing));
        water.state(outletPressure.value(), outletEnthalpy.value(), leaving);
        outletTemperature.set(leaving.temperature);
        inletPressure.set(header.pressure());
        storedMass.set(header.storedMass() + chest.storedMass() + turbine.storedMass());
        storedEnergy.set(header.storedEnergy() + chest.storedEnergy() + turbine.storedEnergy());
        shaftPower.set(turbine.shaftPower());
        heatLoss.set(turbine.work() - turbine.shaftPower());
        extractionFlow.set(consumer.massInflow());
        extractionEnthalpy.set(turbine.chamber(0).enthalpy());
        extractionPressure.set(turbine.chamber(0).pressure());
        bypassFlow.set(bypass.massFlow());
        auxiliaryFlow.set(-auxiliary.massInflow());
    }
}
