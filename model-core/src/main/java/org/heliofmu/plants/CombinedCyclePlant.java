package org.heliofmu.plants;

import java.util.List;
import org.heliofmu.components.combined.CombinedCycle;
import org.heliofmu.components.gasturbine.GasTurbineSet;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Experiment;
import org.heliofmu.model.Settings;
import org.heliofmu.model.Terminals;
import org.heliofmu.network.Plant;
import org.heliofmu.plants.common.Families;
import org.heliofmu.plants.common.Sources;

/** The combined cycle of Phu My, of 729 MW. */
public final class CombinedCyclePlant extends Plant {
    private final CombinedCycle cycle;

    /** Reads the structure from the settings. */
    public CombinedCyclePlant(Settings settings) {
        super(settings, CombinedCycle.RATING, CombinedCycle.LIMITS);
        cycle = include(
                new CombinedCycle(continuedWater(), generator, GasTurbineSet.ambientInput(include(new Terminals()))));
    }

    @Override
    protected boolean startsSteady() {
        return cycle.isOnLine();
    }

    @Override
    public String family() {
        return Families.FIRED;
    }

    @Override
    public Experiment experiment() {
        return new Experiment(3600, 1, 1e-5);
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "Combined cycle of 729 MW at Phu My: two gas turbines, boilers of three pressures, and reheat",
                List.of(
                        "One gas turbine and its boiler stand for both. airFlow, fuelFlow, gasTurbinePower and the drums' flows are those of one; electricalPower, shaftPower and the totals are the whole plant's.",
                        "airFlow and fuelFlow are what the gas turbines are offered. They take less only if powerSetpoint, which starts at its highest value, or a high frequency asks for less.",
                        "The steam slides with the turbine's valves wide open. There is no spray, so it reaches 606 degC at low load. generatorMode and shaftSpeed are those of the steam turbine.",
                        "The gas stores nothing, and loses no pressure in the boiler. Water and steam store mass only in the drums, the headers and the condenser.",
                        "The banks' conductances and the turbines' efficiencies are fitted to the design point at full load. Nothing was measured.",
                        "The run starts from the steady state, or from a warm standby if the fuel is too little for the steam turbine."),
                List.of(Sources.EL_HEFNI, Sources.NASA_GASES));
    }
}
