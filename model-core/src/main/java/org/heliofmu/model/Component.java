package org.heliofmu.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a model. It declares its variables and its parts once, in field initialisers or its constructor, and
 * overrides the phases that it needs.
 *
 * <p>An evaluation runs {@link #properties()} of every component, then {@link #flows()} of every component, then
 * {@link #equations()}, and {@link #outputs()} only when somebody reads. Within a phase, parts run before their owner, and
 * else as {@link Evaluation} says. An evaluation must depend on nothing but the declared variables and the time:
 * that is what makes saving, restoring and rejected steps work for every model.
 */
public abstract class Component {
    final List<Variable> variables = new ArrayList<>();
    final List<Balance> balances = new ArrayList<>();
    final List<Event> events = new ArrayList<>();
    final List<Component> parts = new ArrayList<>();
    final List<Actuator> actuators = new ArrayList<>();

    @Nullable
    Component owner;

    /** The name within the owner; empty for the model and for an included part. */
    String label = "";

    String path = "";

    Clock clock = new Clock();
    boolean assembled;
    boolean afterFormat1;

    Evaluation evaluation = new Evaluation();

    /** The last phase that it has entered, as its {@link Evaluation} counts them, and whether it is still in it. */
    int turn;

    boolean running;

    /** A bit for each phase that has reached the method of this class. */
    int idlePhases;

    boolean isLibrarys;

    /** For subclasses. */
    protected Component() {}

    /**
     * Completes and checks the component's connections. Runs once, when the model is assembled, for an owner before its
     * parts. It may still declare variables and parts.
     */
    protected void onAssembly() {}

    /** Derives constants from parameters. Runs before the first evaluation and after a parameter has changed. */
    protected void prepare() {}

    /** Sets states and modes from parameters and inputs: the start itself, or a guess at the steady state. */
    protected void guess() {}

    /** First phase: what follows from the component's own states, published at its ports. */
    protected void properties() {
        idlePhases |= 1 << Evaluation.PROPERTIES;
    }

    /** Second phase: flows of mass and heat between ports. */
    protected void flows() {
        idlePhases |= 1 << Evaluation.FLOWS;
    }

    /** Third phase: rates of states, balances and event indicators. */
    protected void equations() {
        idlePhases |= 1 << Evaluation.EQUATIONS;
    }

    /** What the solver does not need: results for the user. */
    protected void outputs() {
        idlePhases |= 1 << Evaluation.OUTPUTS;
    }

    /**
     * Changes modes and states after an event or a changed input. Runs again until nothing changes any more, and never
     * in a model that has no mode, no event and only real inputs.
     */
    protected void update() {
        idlePhases |= 1 << Evaluation.UPDATE;
    }

    /** The simulation time, s. */
    protected final double time() {
        clock.wasRead = true;
        return clock.time;
    }

    /** Whether the steady state at the start is still being sought. It is false in all that a user can see. */
    protected final boolean isSeekingStart() {
        return clock.seeksStart;
    }

    /** Adds a part, whose variables are then named {@code name.variable}. The name may end in an index, {@code [3]}. */
    protected final <C extends Component> C add(String name, C part) {
        requireOpen(name);
        Component added = part;
        if (!added.label.isEmpty()) {
            throw new ModelException("The part " + name + " has already been added as " + added.label);
        }
        added.label = Names.ofPart(name);
        return include(part);
    }

    /** Adds a part whose variables appear under this component's name, as if they were its own. */
    protected final <C extends Component> C include(C part) {
        requireOpen("a part");
        Component included = part;
        included.owner = this;
        parts.add(part);
        return part;
    }

    /** Declares a real parameter. */
    protected final Parameter parameter(String name, Unit unit, double start, String description) {
        return declare(new Parameter(name, unit, start, description));
    }

    /** Declares an integer parameter. */
    protected final Count parameter(String name, int start, String description) {
        return declare(new Count(name, Role.PARAMETER, start, description));
    }

    /** Declares a Boolean parameter. */
    protected final Flag parameter(String name, boolean start, String description) {
        return declare(new Flag(name, Role.PARAMETER, start, description));
    }

    /** Declares a parameter that is a constant of an enum. */
    protected final <E extends Enum<E>> Choice<E> parameter(String name, E start, String description) {
        return declare(new Choice<>(name, Role.PARAMETER, start, description));
    }

    /** Declares a text parameter. */
    protected final Text parameter(String name, String start, String description) {
        return declare(new Text(name, Role.PARAMETER, start, description));
    }

    /** Declares a state. The start value is where the search for the steady state begins. */
    protected final State state(String name, Unit unit, double start, String description) {
        return declare(new State(name, unit, start, description));
    }

    /** Declares a running total from 0 at the start, as an output. The description is completed by "since the start". */
    protected final State runningTotal(String name, Unit unit, double typicalSize, String description) {
        return state(name, unit, 0, description + " since the start")
                .nominal(typicalSize)
                .fixedAtStart()
                .output();
    }

    /** Declares one state for each cell. */
    protected final StateArray states(String name, int size, Unit unit, double start, String description) {
        return declare(new StateArray(name, Names.size(name, size), unit, start, description));
    }

    /** Declares one conservation law of a group of states. Give the same states, in one order, to each law of it. */
    protected final Balance balance(StateVariable... states) {
        requireOpen("a balance");
        Balance balance = new Balance(states.clone());
        balances.add(balance);
        return balance;
    }

    /** Declares a computed number. */
    protected final Output output(String name, Unit unit, String description) {
        return declare(new Output(name, unit, description));
    }

    /** Declares a computed number that shows a signal, and needs no line in {@link #outputs()}. */
    protected final Output output(String name, Unit unit, String description, Signal shown) {
        Output output = output(name, unit, description);
        output.shown = shown;
        return output;
    }

    /** Declares a computed number for each cell. */
    protected final Profile profile(String name, int size, Unit unit, String description) {
        return declare(new Profile(name, Names.size(name, size), unit, description));
    }

    /** Declares an integer that changes only at events. */
    protected final Count mode(String name, int start, String description) {
        return declare(new Count(name, Role.MODE, start, description));
    }

    /** Declares a Boolean that changes only at events. */
    protected final Flag mode(String name, boolean start, String description) {
        return declare(new Flag(name, Role.MODE, start, description));
    }

    /** Declares a constant of an enum that changes only at events. */
    protected final <E extends Enum<E>> Choice<E> mode(String name, E start, String description) {
        return declare(new Choice<>(name, Role.MODE, start, description));
    }

    /** Declares a text that changes only at events. */
    protected final Text mode(String name, String start, String description) {
        return declare(new Text(name, Role.MODE, start, description));
    }

    /**
     * Declares a Boolean mode that says that the run goes on beyond some limit. When it turns true, the FMU logs the
     * message as a warning.
     */
    protected final Flag warning(String name, String message) {
        Flag flag = mode(name, false, message).output();
        flag.warning = true;
        return flag;
    }

    /** Declares a condition that the solver locates in time. */
    protected final Event event(String description) {
        requireOpen("an event");
        Event event = new Event(description);
        events.add(event);
        return event;
    }

    /**
     * Marks a parameter, input, state or mode that the model did not have when its FMU saved states in format 1. That
     * format holds values by position, so its reader must know which variables to pass over.
     */
    protected final <V extends Variable> V afterFormat1(V variable) {
        Variable marked = variable;
        marked.afterFormat1 = true;
        return variable;
    }

    /** {@link #afterFormat1(Variable)} for every variable of a part and of its parts. */
    protected final <C extends Component> C afterFormat1(C part) {
        Component marked = part;
        marked.afterFormat1 = true;
        return part;
    }

    /** False if it has run in this phase already. */
    final boolean enter(int now) {
        if (turn == now) {
            return false;
        }
        turn = now;
        running = true;
        return true;
    }

    final <V extends Variable> V declare(V variable) {
        requireOpen(Names.ofVariable(variable.name));
        variables.add(variable);
        return variable;
    }

    private void requireOpen(String what) {
        if (assembled) {
            throw new ModelException("Cannot declare " + what + " while the model runs: declare it in the constructor");
        }
    }
}
