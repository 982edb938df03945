package org.heliofmu.builder.describe;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heliofmu.builder.ShownVariable;
import org.heliofmu.model.Role;
import org.heliofmu.model.Slot;
import org.heliofmu.model.ValueType;

/**
 * Shows a model's variables so that the wrapper which OpenModelica's importFMU writes gets each of them right. What it
 * gets wrong otherwise, as tried with version 1.27, is told at each step.
 *
 * <p>The faults of the wrapper, and what the variant does about each: It declares {@code time} twice, so there is no
 * variable {@code time}. It does not escape names, so reserved words get an underscore. It drops the values of
 * constants, so structural options are local variables. It never sends tunable parameters, so all parameters are fixed.
 * It garbles Booleans and never sends enumerations, so these are Integers: 0 or 1, and the item's number from 1. It
 * sends discrete inputs only at events, so these are Reals that take whole numbers; a text input is a parameter. It
 * cannot read a text variable, or a text with a quotation mark, so that variable is left out. It sends parameters and
 * inputs after initialisation, so the steady state is found again 1 ns after the start. It takes an error for a failed
 * trial step, so the instance stays usable after an error.
 */
final class OpenModelicaVariant {
    /** What the wrapper declares or calls beside the FMU's variables. */
    private static final List<String> WRAPPER_NAMES = List.of("""
            fmuWorkingDir logLevel debugLogging fmi2me numberOfContinuousStates numberOfEventIndicators fmi_x fmi_x_new
            fmi_z fmi_z_positive flowStartTime flowTime flowEnterInitialization flowInitialized flowParamsStart
            flowInitInputs flowStatesInputs realInputVariables realEventInputVariables callEventUpdate
            newStatesAvailable triggerDSSEvent nextEventTime fmi2Functions FMI2ModelExchange Modelica
            size pre change reinit terminal noEvent""".split("\\s+"));

    private final String model;
    private final List<String> notes = new ArrayList<>();

    OpenModelicaVariant(String model) {
        this.model = model;
    }

    List<ShownVariable> applyTo(List<ShownVariable> variables) {
        return rename(variables.stream().filter(this::isKept).map(this::retype).toList());
    }

    /** What a user must know of the variables that were renamed, left out or lost their port. */
    List<String> notes() {
        return List.copyOf(notes);
    }

    private boolean isKept(ShownVariable variable) {
        if (variable.type() != ValueType.STRING) {
            return true;
        }
        if (variable.slot().role() == Role.MODE) {
            note(variable.name() + " is left out, because importFMU cannot read a text");
            return false;
        }
        if (variable.slot().startText().matches("(?s).*[\"\\\\].*")) {
            note(variable.name()
                    + " is left out and keeps its start value, whose quote or backslash importFMU garbles");
            return false;
        }
        return true;
    }

    private ShownVariable retype(ShownVariable variable) {
        if (variable.type() == ValueType.STRING) {
            if (variable.isInput()) {
                note(variable.name() + " is a parameter, because importFMU sends a text only at events");
            }
            return variable.asFixedParameter();
        }
        // It never sends a tunable parameter.
        ShownVariable sent = variable.isParameter() ? variable.asFixedParameter() : variable;
        // It drops the value of a constant.
        ShownVariable read = sent.slot().role() == Role.STRUCTURE ? sent.asDiscrete() : sent;
        // It packs Booleans wrongly, and never sends an enumeration. An Integer input it sends only at the FMU's
        // events.
        return read.type() == ValueType.REAL
                ? read
                : read.asNumber(read.isInput() ? ValueType.REAL : ValueType.INTEGER);
    }

    /** Ports are first to keep their names, and rates last, since they follow their states'. */
    private List<ShownVariable> rename(List<ShownVariable> variables) {
        ModelicaNames scope = new ModelicaNames(Stream.concat(
                        WRAPPER_NAMES.stream(),
                        variables.stream().filter(ShownVariable::isInput).map(input -> "fmi_input_" + input.name()))
                .toList());
        Map<Slot, String> names = new HashMap<>();
        Map<Integer, String> stateNames = new HashMap<>();
        variables.stream()
                .sorted(Comparator.comparing(variable -> !variable.isInput() && !variable.isOutput()))
                .forEach(variable -> {
                    Slot slot = variable.slot();
                    boolean isRate = slot.role() == Role.RATE;
                    String wanted = isRate ? "der(" + stateNames.get(slot.stateIndex()) + ")" : variable.name();
                    String name = scope.claimAsItIs(inWrapper(wanted)) ? wanted : scope.claim(inWrapper(wanted));
                    names.put(slot, name);
                    stateNames.putIfAbsent(slot.stateIndex(), name);
                    if (!isRate && !name.equals(wanted)) {
                        note(wanted + " is named " + name + ", because Modelica or importFMU has a use for that name");
                    }
                });
        return variables.stream()
                .map(variable -> variable.named(names.getOrDefault(variable.slot(), variable.name())))
                .toList();
    }

    private static String inWrapper(String name) {
        return name.replaceAll("\\W", "_");
    }

    private void note(String text) {
        notes.add(model + " for OpenModelica: " + text);
    }
}
