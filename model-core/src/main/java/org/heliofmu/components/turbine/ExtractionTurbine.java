package org.heliofmu.components.turbine;

import org.heliofmu.components.flow.Element;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.vessel.SteamVolume;
import org.heliofmu.media.Medium;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Actuator;
import org.heliofmu.model.Component;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Signal;

/**
 * Groups of stages on one shaft, with a chamber between each two from which steam may be bled. The first group may have
 * partial admission. To govern by throttling, put a governing valve and a steam volume before it.
 */
public final class ExtractionTurbine extends Component implements Element, ShaftPart {
    private final StodolaStage[] stages;
    private final SteamVolume[] chambers;

    /** Each chamber has a volume in m3, and starts from the nominal inlet of the group behind it. */
    public ExtractionTurbine(
            Water water, FluidPort from, FluidPort to, Signal admission, double chamberVolume, StageDesign... designs) {
        this(water, chamberVolume, designs);
        admission().follow(admission);
        connect(water, from, to);
    }

    /** One that a line connects. It has full admission, unless its {@link #admission()} is connected. */
    public ExtractionTurbine(Water water, double chamberVolume, StageDesign... designs) {
        if (designs.length == 0) {
            throw new ModelException("A turbine needs at least one group of stages");
        }
        stages = new StodolaStage[designs.length];
        chambers = new SteamVolume[designs.length - 1];
        for (int i = 0; i < chambers.length; i++) {
            StageDesign next = designs[i + 1];
            chambers[i] = add(
                    "chamber[" + (i + 1) + "]",
                    new SteamVolume(water, chamberVolume, next.inletPressure(), next.inletEnthalpy()));
        }
        for (int i = 0; i < stages.length; i++) {
            stages[i] = add("stage[" + (i + 1) + "]", new StodolaStage(water, designs[i]));
        }
    }

    @Override
    public void connect(Medium medium, FluidPort from, FluidPort to) {
        for (int i = 0; i < stages.length; i++) {
            stages[i].connect(
                    medium, i == 0 ? from : chambers[i - 1].port(), i == chambers.length ? to : chambers[i].port());
        }
    }

    @Override
    public void expectAt(FluidPort from, FluidPort to) {
        stages[0].expectAt(from, chambers.length == 0 ? to : chambers[0].port());
        if (chambers.length > 0) {
            stages[chambers.length].expectAt(chambers[chambers.length - 1].port(), to);
        }
    }

    /** Of the first group, from 0 to 1. */
    public Actuator admission() {
        return stages[0].admission();
    }

    /** Into the first group, kg/s. */
    @Override
    public double massFlow() {
        return stages[0].massFlow();
    }

    /**
     * For the owner's {@code guess()}: starts the chambers and the volume before the turbine near the pressures at which
     * a flow in kg/s, of an enthalpy in J/kg, passes to an outlet pressure in Pa.
     */
    public void guessFor(SteamVolume inlet, double flow, double enthalpy, double outletPressure) {
        for (int i = stages.length - 1; i >= 0; i--) {
            stages[i].guessInlet(
                    i == 0 ? inlet : chambers[i - 1],
                    flow,
                    enthalpy,
                    i == chambers.length ? outletPressure : chambers[i].pressure());
        }
    }

    /** A group of stages, counted from 0. */
    public StodolaStage stage(int i) {
        return stages[i];
    }

    /** The chamber behind that group. A bleed joins its port. */
    public SteamVolume chamber(int i) {
        return chambers[i];
    }

    /** W, from {@code flows()} on. */
    @Override
    public double shaftPower() {
        double sum = 0;
        for (StodolaStage stage : stages) {
            sum += stage.shaftPower();
        }
        return sum;
    }

    /** Taken from the steam, W: the shaft's power and the mechanical loss. */
    public double work() {
        double sum = 0;
        for (StodolaStage stage : stages) {
            sum += stage.work();
        }
        return sum;
    }

    /** kg. */
    public double storedMass() {
        double sum = 0;
        for (SteamVolume chamber : chambers) {
            sum += chamber.storedMass();
        }
        return sum;
    }

    /** Internal energy, J. */
    public double storedEnergy() {
        double sum = 0;
        for (SteamVolume chamber : chambers) {
            sum += chamber.storedEnergy();
        }
        return sum;
    }
}
