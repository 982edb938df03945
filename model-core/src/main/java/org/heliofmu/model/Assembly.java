package org.heliofmu.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.heliofmu.Internal;

/** A model with its parts flattened: every scalar numbered, every phase a list of calls. It holds no solver. */
public final class Assembly {
    /** The most states that a model may have. */
    public static final int MAX_STATES = 10_000;

    /** What follows a part's name in the message when {@link Component#prepare()} refuses its parameters. */
    public static final String CONTRADICTION = " do not fit together. ";

    private static final int MAX_DEPTH = 32;

    private final Model model;
    private final Clock clock = new Clock();
    private final Evaluation evaluation = new Evaluation();
    private final List<Slot> slots = new ArrayList<>();
    private final List<Balance> balances = new ArrayList<>();
    private final Component[] components;
    private final Event[] events;
    private final Output[] shown;
    private final StateVector states;

    /** Parts keep results between evaluations until {@link #prepare()}, and a reset has wiped those. */
    private boolean wasReset;

    /** Assembles a model under the settings that it was constructed with. A model object can be assembled once. */
    public Assembly(Model model) {
        this(model, model.settings());
    }

    /** Assembles a model, taking the start values of parameters and inputs from the settings. */
    public Assembly(Model model, Settings settings) {
        this.model = model;
        List<Component> found = new ArrayList<>();
        VariableOrder order = new VariableOrder(model.releasedOrder());
        visit(model, "", 0, found, order, new HashSet<>());
        order.number(slots);
        components = found.toArray(new Component[0]);
        evaluation.take(components);
        List<Event> allEvents = new ArrayList<>();
        for (Component component : components) {
            allEvents.addAll(component.events);
            balances.addAll(component.balances);
        }
        List<Output> showing = new ArrayList<>();
        for (Slot slot : slots) {
            if (slot.variable instanceof Output output && output.shown != null) {
                showing.add(output);
            }
        }
        shown = showing.toArray(new Output[0]);
        events = allEvents.toArray(new Event[0]);
        states = new StateVector(numberStates(), balances);
        for (Map.Entry<String, String> setting : settings.values.entrySet()) {
            apply(setting.getKey(), setting.getValue());
        }
        for (Slot slot : slots) {
            if ((slot.role() == Role.PARAMETER || slot.role() == Role.INPUT) && slot.type() != ValueType.STRING) {
                if (Double.isNaN(slot.start())) {
                    throw new ModelException(slot.name() + " has no value: give it one in the data of its part");
                }
                slot.check(slot.start());
            }
        }
    }

    private void visit(
            Component component,
            String prefix,
            int depth,
            List<Component> found,
            VariableOrder order,
            Set<String> names) {
        if (component.assembled) {
            throw new ModelException("A model or part can be used only once: construct another");
        }
        if (depth > MAX_DEPTH) {
            throw new ModelException("Parts are nested more than " + MAX_DEPTH + " deep at " + prefix);
        }
        component.onAssembly();
        for (Actuator actuator : component.actuators) {
            actuator.check();
        }
        component.assembled = true;
        component.evaluation = evaluation;
        component.clock = clock;
        component.path = prefix.isEmpty() ? "" : prefix.substring(0, prefix.length() - 1);
        for (Variable variable : component.variables) {
            claim(prefix + variable.name, names);
            variable.afterFormat1 |= component.afterFormat1;
            if (variable.role == Role.INPUT && component != model && !(component instanceof Terminals)) {
                throw new ModelException(prefix + variable.name + " is an input of a part: give the part a Signal");
            }
            order.add(variable, prefix);
        }
        for (Component part : component.parts) {
            String inner = part.label.isEmpty() ? prefix : claim(prefix + part.label, names) + ".";
            part.afterFormat1 |= component.afterFormat1;
            visit(part, part instanceof Terminals ? "" : inner, depth + 1, found, order, names);
        }
        found.add(component);
    }

    private static String claim(String name, Set<String> names) {
        if (!names.add(name)) {
            throw new ModelException(name + " is declared twice");
        }
        return name;
    }

    private List<Slot> numberStates() {
        List<Slot> found = new ArrayList<>();
        for (Slot slot : slots) {
            if (slot.role() == Role.STATE) {
                slot.stateIndex = found.size();
                found.add(slot);
            }
        }
        if (found.size() > MAX_STATES) {
            throw new ModelException(model.name() + " has " + found.size() + " states; allowed are " + MAX_STATES);
        }
        for (Slot state : found) {
            slots.add(state.rateAt(slots.size()));
        }
        return found;
    }

    private void apply(String name, String text) {
        Slot slot = slot(name);
        if (slot.role() == Role.PARAMETER || slot.role() == Role.INPUT) {
            slot.startFrom(text);
        } else if (slot.role() != Role.STRUCTURE) {
            throw new ModelException(
                    name + " is computed by the model; only structure, parameters and inputs can be set");
        } else if (slot.parse(text) != slot.start()) {
            throw new ModelException(name + " is structure: pass the settings to the model's constructor");
        }
    }

    /** The model. */
    public Model model() {
        return model;
    }

    /** Every scalar: those of the model, those of its parts, and last the rates in the order of the states. */
    public List<Slot> slots() {
        return Collections.unmodifiableList(slots);
    }

    /** The scalar of this name. */
    public Optional<Slot> find(String name) {
        for (Slot slot : slots) {
            if (name.contains(slot.variable.name) && slot.name().equals(name)) {
                return Optional.of(slot);
            }
        }
        return Optional.empty();
    }

    /** The scalar of this name, or a {@link ModelException}. */
    public Slot slot(String name) {
        return find(name).orElseThrow(() -> new ModelException(model.name() + " has no variable named " + name));
    }

    /** The states. */
    public StateVector states() {
        return states;
    }

    /** The number of event indicators. */
    public int eventCount() {
        return events.length;
    }

    /** What an event stands for. */
    public String eventDescription(int i) {
        return events[i].description;
    }

    /** Collects the event indicators of the last evaluation. */
    public void indicators(double[] result) {
        for (int i = 0; i < events.length; i++) {
            result[i] = events[i].indicator;
        }
    }

    /** See {@link Model#startsSteady()}. */
    public boolean startsSteady() {
        return model.startsSteady();
    }

    /** Gives every variable its start value. */
    public void reset() {
        wasReset = true;
        for (Slot slot : slots) {
            if (slot.element == 0) {
                slot.variable.reset();
            }
        }
    }

    /** See {@link Component#prepare()}. */
    public void prepare() {
        wasReset = false;
        evaluation.end();
        for (Component component : components) {
            try {
                component.prepare();
            } catch (ModelException e) {
                String owner = component.path.isEmpty() ? "the model" : component.path;
                throw new ModelException("The parameters of " + owner + CONTRADICTION + e.getMessage());
            }
        }
    }

    /** Gives states and modes their declared start values, and then runs {@link Component#guess()}. */
    public void guess(double time) {
        clock.time = time;
        for (Slot slot : slots) {
            if (slot.element == 0 && (slot.role() == Role.STATE || slot.role() == Role.MODE)) {
                slot.variable.reset();
            }
        }
        evaluation.guess();
    }

    /** Runs the three phases on the states that the components hold. */
    public void evaluate(double time) {
        if (wasReset) {
            prepare();
        }
        clock.time = time;
        evaluation.run();
    }

    /** See {@link Component#isSeekingStart()}. */
    @Internal
    public void seekStart(boolean seeking) {
        clock.seeksStart = seeking;
    }

    /** Whether a component has asked for the time since the last call. */
    public boolean takeClockReading() {
        boolean wasRead = clock.wasRead;
        clock.wasRead = false;
        return wasRead;
    }

    /** Runs {@link Component#outputs()} after an evaluation. */
    public void outputs() {
        evaluation.outputs();
        for (Output output : shown) {
            output.set(output.value());
        }
    }

    /** Runs {@link Component#update()} after an evaluation. */
    public void update() {
        evaluation.update();
    }
}
