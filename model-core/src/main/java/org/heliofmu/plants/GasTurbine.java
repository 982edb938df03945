package org.heliofmu.plants;

import static org.heliofmu.model.Unit.JOULE;
import static org.heliofmu.model.Unit.WATT;

import java.util.List;
import org.heliofmu.components.gasturbine.GasTurbineSet;
import org.heliofmu.media.gas.FlueGas;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Documentation;
import org.heliofmu.model.Experiment;
import org.heliofmu.model.Input;
import org.heliofmu.model.Settings;
import org.heliofmu.model.State;
import org.heliofmu.model.Terminals;
import org.heliofmu.network.NetworkModel;
import org.heliofmu.plants.common.Families;
import org.heliofmu.plants.common.Sources;

/** A heavy-duty gas turbine at constant speed: one of the two at Phu My. */
public final class GasTurbine extends NetworkModel {
    /** W and J. */
    private static final double TYPICAL_POWER = 2e8;

    private static final double TYPICAL_ENERGY = 3600 * TYPICAL_POWER;

    private final Input ambientTemperature = GasTurbineSet.ambientInput(include(new Terminals()));
    private final GasTurbineSet machine = include(new GasTurbineSet(1, ambientTemperature));
    private final State absorbed =
            runningTotal("absorbedEnergy", JOULE, TYPICAL_ENERGY, "Heating value and warmth of the fuel fired");
    private final State worked = runningTotal("shaftEnergy", JOULE, TYPICAL_ENERGY, "Integral of shaftPower");
    private final State lost =
            runningTotal("lostEnergy", JOULE, TYPICAL_ENERGY, "Heat that exhaust and casing have carried off");

    /** Reads the structure from the settings. */
    public GasTurbine(Settings settings) {
        super(settings);
        line(new FlueGas()).from(machine.exhaust()).to(machine.stack());
        output(
                        "shaftPower",
                        WATT,
                        "Power of the turbine less that of the compressor; negative if it must be driven",
                        machine::shaftPower)
                .nominal(TYPICAL_POWER);
    }

    @Override
    protected void equations() {
        Accounts accounts = accounts();
        accounts.sum();
        absorbed.rate(accounts.absorbedPower());
        worked.rate(machine.shaftPower());
        lost.rate(accounts.heatLoss());
    }

    @Override
    public String family() {
        return Families.FIRED;
    }

    @Override
    public Experiment experiment() {
        return new Experiment(1200, 1, 1e-5);
    }

    @Override
    public Documentation documentation() {
        return new Documentation(
                "Gas turbine of 229 MW at Phu My, with its fuel valve, guide vanes and limit on the exhaust",
                List.of(
                        "The speed is constant, and the flow of air is an input: there is no map of the compressor's flow, no surge and no cooling air.",
                        "The gas is an ideal mixture that stores nothing. The lags are those of the actuators and of the casings' pressures.",
                        "The chamber's loss and the turbine's efficiency and flow are fitted to the design point at full load. Nothing was measured.",
                        "The fuel is cut back, with a warning, beyond 3 % of the air or when the exhaust passes hottestExhaust."),
                List.of(Sources.EL_HEFNI, Sources.NASA_GASES));
    }
}
