package org.heliofmu.network;

import org.heliofmu.components.control.Controller;
import org.heliofmu.components.control.Handover;
import org.heliofmu.model.Actuator;
import org.heliofmu.model.Flag;
import org.heliofmu.model.Input;
import org.heliofmu.model.Output;
import org.heliofmu.model.Signal;
import org.heliofmu.model.Terminals;
import org.jspecify.annotations.Nullable;

/**
 * A control law with its switch. The value is what goes to the actuator. A loop named NAME gives its model
 *
 * <ul>
 *   <li>the inputs {@code NAMEManual} and {@code NAME}: while the first is true, the second moves the actuator;
 *   <li>the output {@code NAMECommand}, what the law asks for;
 *   <li>under the structural option {@code analysisPoints}, the input {@code NAMEOffset}, which is added to that.
 * </ul>
 *
 * <p>Setting {@code NAME} to {@code NAMECommand} goes to manual without a bump, and no return to automatic makes one.
 */
public final class Loop extends Terminals implements Signal {
    private final LoopData data;
    private final Flag manual;
    private final Output command;
    private final Signal asked;
    private final Signal applied;
    private @Nullable Input offset;

    Loop(LoopData data, Signal law) {
        this.data = data;
        String name = data.name();
        manual = input(
                name + "Manual", false, "Takes the actuator from its controller and gives it to the input " + name);
        Input given = input(name, data.unit(), data.start(), data.meaning() + ", while " + name + "Manual is true")
                .range(0, data.highest())
                .onlyWhile(manual);
        command = output(name + "Command", data.unit(), data.meaning() + ", as its controller asks for it")
                .nominal(data.highest());
        Signal added = () -> offset == null ? 0 : offset.value();
        Controller controller = law instanceof Controller own ? own : null;
        asked = controller == null ? law : controller::command;
        Handover handover;
        if (controller != null && controller.commandsFromItsActuator()) {
            handover = new Handover(manual::value, given, added);
        } else {
            Transfer transfer = include(afterFormat1(new Transfer(data, manual::value, asked, this)));
            handover = new Handover(transfer::isManual, given, () -> added.value() + transfer.value());
        }
        if (controller != null) {
            controller.obey(handover);
        }
        applied = controller == null ? handover.or(law) : controller;
    }

    /** Connects it to an actuator. */
    public Loop moves(Actuator actuator) {
        actuator.follow(applied);
        return this;
    }

    /** Whether the user has taken the actuator. */
    public boolean isManual() {
        return manual.value();
    }

    @Override
    public double value() {
        return applied.value();
    }

    void addAnalysisPoint() {
        offset = input(
                        data.name() + "Offset",
                        data.unit(),
                        0,
                        "Added to " + data.name() + "Command while the loop is closed")
                .range(-data.highest(), data.highest())
                .nominal(data.highest());
    }

    @Override
    protected void outputs() {
        // A servo may press beyond its stroke, but the input that takes over from it ends there.
        command.set(Math.max(0, Math.min(data.highest(), asked.value())));
    }
}
