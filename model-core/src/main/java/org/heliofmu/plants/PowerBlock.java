package org.heliofmu.plants;

import static org.heliofmu.model.Unit.KELVIN;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.WATT;
import static org.heliofmu.plants.rankine.RankineData.GENERATOR;
import static org.heliofmu.plants.rankine.RankineData.OIL;
import static org.heliofmu.plants.rankine.RankineData.OIL_FLOW;

import java.util.List;
import org.heliofmu.components.flow.LiquidEnds;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Input;
import org.heliofmu.model.Settings;
import org.heliofmu.network.Plant;
import org.heliofmu.plants.common.ReleasedOrder;
import org.heliofmu.plants.common.Sources;
import org.heliofmu.plants.rankine.RankineCycle;
import org.heliofmu.plants.rankine.RankineCycle.Bleed;

/** The {@link RankinePlant} without its field: hot oil in, electricity out. */
public final class PowerBlock extends Plant {
    /** With less oil, kg/s, or oil within so many K of the drum's temperature at no load, the turbine cannot run. */
    private static final double LEAST_FLOW = 1;

    private static final double LEAST_EXCESS = 5;

    private final Input inletFlow = input("inletFlow", KILOGRAM_PER_SECOND, OIL_FLOW, "Flow of oil through the boiler")
            .range(0, 45);
    private final Input inletTemperature = input("inletTemperature", KELVIN, 658.15, "Temperature of the oil supplied")
            .range(OIL.ratedMinimum(), OIL.ratedMaximum() + 50);

    private final RankineCycle cycle;
    private final Saturation noLoad = new Saturation();

    /** Reads the structure from the settings. */
    public PowerBlock(Settings settings) {
        super(settings, GENERATOR);
        cycle = include(
                new RankineCycle(water, generator, structure("bleed", Bleed.LIVE_STEAM, RankineCycle.BLEED), null));

        LiquidEnds oil = circuit(OIL, inletFlow).via(cycle.oil()).heatSource(inletTemperature);
        generator.couldGive(this::powerFromOil);

        output("outletTemperature", KELVIN, "Temperature of the oil returned", cycle::oilOutletTemperature)
                .nominal(500);
        output(
                        "usefulPower",
                        WATT,
                        "Enthalpy flow that leaves with the oil, less that which enters; negative here",
                        oil::heatCarriedOff)
                .nominal(1e7);
    }

    /** W, by a law that is fitted to the block's own steady states. A larger flow leaves the boiler hotter. */
    private double powerFromOil() {
        double flow = inletFlow.value();
        return flow * (0.257 - 0.0033 * flow) * (OIL.enthalpy(inletTemperature.value()) - 293e3);
    }

    @Override
    protected boolean startsSteady() {
        water.saturation(generator.machine().minimumPressure(), noLoad);
        return inletFlow.value() > LEAST_FLOW
                && powerSetpoint.value() > 0
                && inletTemperature.value() > noLoad.temperature + LEAST_EXCESS;
    }

    @Override
    protected void guess() {
        if (!startsSteady()) {
            cycle.standBy();
        }
    }

    @Override
    protected List<String> releasedOrder() {
        return ReleasedOrder.POWER_BLOCK;
    }

    @Override
    public Documentation documentation() {
        return RankineCycle.documentation(
                "Power block of 2.2 MW: oil-heated boiler, steam cycle and generator",
                List.of(Sources.ALTES_BUCH),
                "All the oil, Therminol VP-1, passes the boiler. Steam that the turbine does not take goes round it to the condenser.",
                "The run starts from the steady state. With oil too little or too cool for the turbine, or without a power set point, it starts at standbyPressure instead.");
    }
}
