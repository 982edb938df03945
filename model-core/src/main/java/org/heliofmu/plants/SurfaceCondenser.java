package org.heliofmu.plants;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.WATT;

import java.util.List;
import org.heliofmu.components.condenser.CrossFlowCondenser;
import org.heliofmu.components.flow.Feed;
import org.heliofmu.components.flow.FeedLimit;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.LiquidEnds;
import org.heliofmu.components.flow.Reservoir;
import org.heliofmu.components.flow.WaterWatch;
import org.heliofmu.components.valve.ReliefValve;
import org.heliofmu.components.valve.Trim;
import org.heliofmu.components.vessel.EquilibriumVessel;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Input;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.Settings;
import org.heliofmu.plants.common.Sources;
import org.heliofmu.plants.common.Totals;
import org.heliofmu.plants.tube.FedModel;

/** The condenser of Altés Buch (2014) with half its tubes, to fit {@link SteamTurbine}. */
public final class SurfaceCondenser extends FedModel {
    private static final double ATMOSPHERE = 101_325;

    /** A draw through the inlet fades between these pressures, Pa: below that of the coldest feed, and above ice. */
    private static final double FULL_SUCTION = 900;

    private static final double NO_SUCTION = 700;

    private final Input coolantFlow = input(
                    "coolantFlow", KILOGRAM_PER_SECOND, 80, "Flow of the coolant; negative if it runs back")
            .range(-1000, 1000);
    private final Input coolantTemperature = input(
                    "coolantTemperature", KELVIN, 293.15, "Temperature of the coolant's supply")
            .range(248.15, 363.15);
    private final Parameter levelSetpoint = parameter(
                    "levelSetpoint", ONE, 0.2, "Level at which no condensate is drawn")
            .range(0.05, 0.9)
            .tunable();
    private final Parameter levelGain = parameter(
                    "levelGain", KILOGRAM_PER_SECOND, 60, "Condensate drawn for each unit of level above the set point")
            .range(1e-3, 1e6)
            .tunable();
    private final Output level = output("level", ONE, "The condensate's share of the shell's volume");
    private final Output heatLoss =
            output("heatLoss", WATT, "Heat that the coolant carries off").nominal(1e6);
    private final Output coolantOutletTemperature = output(
                    "coolantOutletTemperature", KELVIN, "Temperature of the coolant at its outlet")
            .nominal(300);
    private final Output ventFlow =
            output("ventFlow", KILOGRAM_PER_SECOND, "Steam that the safety valve lets out to the air");
    private final Totals totals = include(new Totals());

    private final EquilibriumVessel shell = new EquilibriumVessel(water, new EquilibriumVessel.Size(4, 0, 0), 1e4, 0.2);
    private final CrossFlowCondenser condenser = include(new CrossFlowCondenser(
            water,
            shell,
            new CrossFlowCondenser.Bundle(438, 0.0229, 0.0254, 4, 81.3),
            structure("cells", 5, 1, 200, "Cells along the coolant's path"),
            Liquid.GLYCOL,
            coolantFlow));
    private final LiquidEnds coolant = include(new LiquidEnds(
            Liquid.GLYCOL, coolantFlow, coolantTemperature, condenser.coolantInlet(), condenser.coolantOutlet()));
    private final FeedLimit suction = afterFormat1(include(FeedLimit.suction(FULL_SUCTION, NO_SUCTION)));
    private final Feed steam = include(new Feed(inletFlow, inletEnthalpy, shell.steam()).limitedBy(suction));
    private final Feed condensate = include(new Feed(
            () -> levelGain.value() * (levelSetpoint.value() - shell.level()),
            shell.liquid()::enthalpy,
            shell.liquid()));
    private final FluidPort air =
            include(new Reservoir(() -> ATMOSPHERE, shell.steam()::enthalpy)).port();

    /** Reads the structure from the settings. */
    public SurfaceCondenser(Settings settings) {
        super(settings, 0.82, 2.29e6, 5);
        add(
                "safetyValve",
                new ReliefValve(water, shell.steam(), air, Trim.forSteam(10, 5e4, 1.5e5, 0.86), 1.2e5, 1.5e5));
        afterFormat1(include(new WaterWatch(shell::temperature, shell::temperature)));
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "Surface condenser of 1.7 MW with its hot well, whose pressure follows the coolant",
                List.of(
                        "Steam and condensate are saturated at one pressure. The shell's metal stores no heat; tubes and coolant do, and count in storedEnergy.",
                        "The coolant is 47 % propylene glycol. Its film coefficient goes as its flow to the power 0.8, and that of the steam is constant. Tubes and coefficients are those of Altés Buch, with half as many tubes.",
                        "Condensate is drawn in proportion to the level above its set point. Below it, make-up water like the condensate flows back through the outlet.",
                        "Air is left out, except that it keeps the tubes from drawing a vacuum below lowestPressure.",
                        "Above 1.2 bar a safety valve lets steam out, which counts in deliveredMass and deliveredEnergy.",
                        "Steam drawn back through the inlet cools the hot well. Before it would freeze, from 900 Pa down, the draw loses suction, with a warning."),
                List.of(Sources.ALTES_BUCH));
    }

    @Override
    protected void equations() {
        totals.supply(steam.massFlow(), steam.energyFlow());
        totals.deliver(air.massInflow() - condensate.massFlow(), air.energyInflow() - condensate.energyFlow());
        totals.heat(0, coolant.heatCarriedOff());
    }

    @Override
    protected void outputs() {
        outletFlow.set(-condensate.massFlow());
        outletEnthalpy.set(shell.liquid().enthalpy());
        outletTemperature.set(shell.temperature());
        inletPressure.set(shell.pressure());
        storedMass.set(condenser.storedMass());
        storedEnergy.set(condenser.storedEnergy());
        level.set(shell.level());
        heatLoss.set(coolant.heatCarriedOff());
        coolantOutletTemperature.set(condenser.coolantOutletTemperature());
        ventFlow.set(air.massInflow());
    }
}
