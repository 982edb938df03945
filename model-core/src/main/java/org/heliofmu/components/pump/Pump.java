package org.heliofmu.components.pump;

import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.WATT;

import org.heliofmu.components.flow.FlowElement;
import org.heliofmu.components.flow.Passage;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Actuator;
import org.heliofmu.model.Evaluation;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.numerics.Smooth;

/** What pumps share: they work on forward flow against a rise of pressure, and recover nothing from any other. */
public abstract class Pump extends FlowElement implements Accounted {
    final Actuator command;
    private final Parameter driveEfficiency;
    private final Output power =
            output("power", WATT, "Power that the motor draws").nominal(1e3).local();
    private double work;

    Pump(String commanded, double drive) {
        command = Actuator.required(this, commanded);
        driveEfficiency = parameter(
                        "driveEfficiency", ONE, drive, "Efficiency of motor and bearings, whose loss goes to the air")
                .range(0.01, 1);
    }

    /** Drawn by the motor, W, from {@code flows()} on. */
    public final double power() {
        Evaluation.needFlows(this);
        return power.value();
    }

    /** Given to the fluid, W, from {@code flows()} on. */
    public final double work() {
        Evaluation.needFlows(this);
        return work;
    }

    @Override
    public final void account(Accounts accounts) {
        accounts.draw(power.value());
        accounts.lose(power.value() - work);
    }

    /** What is asked of it. It does not turn backwards. */
    final double commanded() {
        return Math.max(0, command.value());
    }

    /** Gives the fluid the work of raising a flow in m3/s to the outlet's pressure. */
    final void lift(double volumeFlow, double efficiency) {
        give(Math.max(0, volumeFlow)
                * Smooth.positivePart(-drop() - Passage.LINEAR_DROP, Passage.LINEAR_DROP)
                / efficiency);
    }

    /** Gives the fluid a power in W. */
    final void give(double fluidPower) {
        work = fluidPower;
        to.receive(0, work);
        power.set(work / driveEfficiency.value());
    }
}
