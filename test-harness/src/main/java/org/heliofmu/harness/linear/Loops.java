package org.heliofmu.harness.linear;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.simulate.Plan;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.step.Steppers;

/** The ports by which an FMU shows a control loop: NAME, NAMEManual, NAMECommand and NAMEOffset. */
public final class Loops {
    /** The structural option that gives our plants the inputs NAMEOffset. */
    public static final String OPTION = "analysisPoints";

    static final String OFFSET = "Offset";
    static final String COMMAND = "Command";
    private static final String MANUAL = "Manual";

    /** Of each output's size. */
    private static final double SAME_POINT = 1e-3;

    /**
     * A plan that puts loops in manual, and the values at which they are opened.
     *
     * @param closed the settings that close just those loops
     * @param closedOutputs what the plan gives with those settings, if that is known already
     */
    record Opening(Plan plan, List<Setting> commands, List<Setting> closed, Optional<List<Signal>> closedOutputs) {
        /** With the loops open from the start. */
        Plan fromTheStart() {
            return plan.with(commands);
        }

        /**
         * With an actuator held from the start, a plant may find a second steady state, as a boiler with fixed firing does
         * with its valve wide open. The loops are then opened only at the operating point, if the FMU allows that.
         */
        Approach atThePoint(ModelDescription model, Steppers steppers) {
            var open = new Approach(fromTheStart());
            var shut = new Approach(plan.with(closed));
            if (commands.isEmpty() || model.modelExchange().isEmpty()) {
                return open;
            }
            List<Signal> there = closedOutputs.orElseGet(() -> outputsAfter(shut, steppers));
            double[] reached = Signal.values(outputsAfter(open, steppers));
            if (IntStream.range(0, reached.length)
                    .allMatch(i -> Math.abs(reached[i] - there.get(i).value())
                            <= SAME_POINT * there.get(i).size())) {
                return open;
            }
            List<Setting> inputs = new ArrayList<>(commands);
            closed.forEach(
                    flag -> inputs.add(Setting.parse(model, flag.variable().name(), "true")));
            return shut.then(new Approach.Jump(new double[0], inputs));
        }

        private static List<Signal> outputsAfter(Approach approach, Steppers steppers) {
            try (Stepper stepper = steppers.open(Listener.SILENT)) {
                approach.run(stepper, Listener.SILENT);
                return outputs(stepper);
            }
        }
    }

    private Loops() {}

    /** Refuses a name that is no loop's. It need not have its NAMEOffset yet. */
    public static void requireKnown(ModelDescription model, String loop) {
        List<String> names = model.variables().stream()
                .map(ScalarVariable::name)
                .filter(name -> name.endsWith(COMMAND))
                .map(name -> name.substring(0, name.length() - COMMAND.length()))
                .filter(name -> model.variable(name + MANUAL).isPresent()
                        || model.variable(name + OFFSET).isPresent())
                .toList();
        if (!names.contains(loop)) {
            throw new BadInputException(model.modelName() + " has no loop " + Names.quote(loop)
                    + (names.isEmpty()
                            ? "; a loop is an output NAMECommand with an input NAMEOffset that is added to it"
                            : Names.hint(loop, names)));
        }
    }

    static void requireOffset(ModelDescription model, String loop) {
        requireKnown(model, loop);
        if (model.variable(loop + OFFSET).isEmpty()) {
            throw new BadInputException(model.modelName() + " has no input " + loop + OFFSET
                    + " at which to cut the loop: give the model's name, or export it with --set " + OPTION + "=true");
        }
    }

    /**
     * Opens each of these loops at its command, if the plan puts it in manual and gives it no value. At the input's start
     * value the plant would not be at rest, and an integrating level would pass for a slow, unstable pole.
     */
    static Opening atTheirCommands(
            ModelDescription model, List<String> names, Steppers steppers, Plan plan, Listener listener) {
        Map<String, Double> set = new HashMap<>();
        plan.settings().forEach(setting -> set.put(setting.variable().name(), setting.number()));
        List<String> opened = names.stream()
                .filter(loop -> set.getOrDefault(loop + MANUAL, 0.0) != 0 && !set.containsKey(loop))
                .filter(loop -> model.variable(loop + COMMAND).isPresent()
                        && model.variable(loop).isPresent())
                .toList();
        if (opened.isEmpty()) {
            return new Opening(plan, List.of(), List.of(), Optional.empty());
        }
        List<Setting> commands = new ArrayList<>();
        List<Setting> closed = opened.stream()
                .map(loop -> Setting.parse(model, loop + MANUAL, "false"))
                .toList();
        List<Setting> switches = new ArrayList<>();
        try (Stepper stepper = steppers.open(Listener.SILENT)) {
            new Approach(plan.with(closed)).run(stepper, Listener.SILENT);
            for (String loop : opened) {
                ScalarVariable input = model.variable(loop).orElseThrow();
                List<Signal> read = Signal.read(
                        stepper, List.of(input, model.variable(loop + COMMAND).orElseThrow()));
                // A table may drive it.
                if (read.get(0).value() == input.startNumber()) {
                    String command = Numbers.exact(read.get(1).value());
                    commands.add(Setting.parse(model, loop, command));
                    switches.add(closed.get(opened.indexOf(loop)));
                    listener.note("Opened the loop at its command, " + loop + " = " + command
                            + "; --set gives another value");
                }
            }
            // A loop that a table drives stays open, and this run had it closed.
            return new Opening(
                    plan,
                    commands,
                    switches,
                    switches.size() == closed.size() ? Optional.of(outputs(stepper)) : Optional.empty());
        }
    }

    private static List<Signal> outputs(Stepper stepper) {
        return Signal.read(
                stepper,
                stepper.description().variables(Causality.OUTPUT).stream()
                        .filter(output ->
                                output.type() == Type.REAL && !output.name().endsWith(COMMAND))
                        .toList());
    }

    /** By the name of each loop, whether it is now in manual. */
    static Map<String, Boolean> switches(Stepper stepper) {
        List<ScalarVariable> flags = stepper.description().variables(Causality.INPUT).stream()
                .filter(input -> input.type() == Type.BOOLEAN && input.name().endsWith(MANUAL))
                .toList();
        Map<String, Boolean> switches = new LinkedHashMap<>();
        for (Signal flag : Signal.read(stepper, flags)) {
            switches.put(flag.name().substring(0, flag.name().length() - MANUAL.length()), flag.value() != 0);
        }
        return switches;
    }

    /** The end of a message about inputs that do nothing: which of them a switch cuts off. */
    static String hints(List<ScalarVariable> inputs, Map<String, Boolean> switches) {
        var hints = new StringBuilder();
        for (ScalarVariable input : inputs) {
            switches.forEach((loop, manual) -> {
                if (input.name().equals(manual ? loop + OFFSET : loop)) {
                    hints.append("; " + input.name() + " does nothing while " + loop + MANUAL + " is " + manual);
                }
            });
        }
        return hints.toString();
    }
}
