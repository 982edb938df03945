package org.heliofmu.model;

import java.util.List;

/**
 * A component that stands alone, with inputs: what becomes one FMU.
 *
 * <p>A model is a public class with a public constructor that takes either nothing or, if it has structural options,
 * {@link Settings}.
 */
public abstract class Model extends Component {
    private final Settings settings;

    /** For a model without structural options. */
    protected Model() {
        this(Settings.NONE);
    }

    /** For a model that calls {@code structure}. */
    protected Model(Settings settings) {
        this.settings = settings;
    }

    /** The name of the FMU; by default that of the class. */
    public String name() {
        return getClass().getSimpleName();
    }

    /**
     * Models that are exported together share their library and sources if they are of one family. So no FMU carries
     * the code of another family. By default it is the nameless one of the solar plants.
     */
    public String family() {
        return "";
    }

    /** The summary, assumptions and sources. */
    public Documentation documentation() {
        return new Documentation(name(), List.of(), List.of());
    }

    /** The flow diagram on its documentation page; by default none. */
    public Diagram diagram() {
        return Diagram.NONE;
    }

    /** The proposed run; by default an hour in steps of a second. */
    public Experiment experiment() {
        return new Experiment(3600, 1, 1e-4);
    }

    /** Whether the run starts from the steady state of the first inputs, or else from what {@link #guess()} sets. */
    protected boolean startsSteady() {
        return true;
    }

    /**
     * The names of the model's own variables and parts in the order that a release gave them. Importers wire ports by
     * position, so naming them here frees the declarations to move. All that is not named comes after, and counts as
     * {@link #afterFormat1(Variable)}. By default the order is that of the declarations.
     */
    protected List<String> releasedOrder() {
        return List.of();
    }

    /** Declares a real input. */
    protected final Input input(String name, Unit unit, double start, String description) {
        return declare(new Input(name, unit, start, description));
    }

    /** Declares an integer input. */
    protected final Count input(String name, int start, String description) {
        return declare(new Count(name, Role.INPUT, start, description));
    }

    /** Declares a Boolean input. */
    protected final Flag input(String name, boolean start, String description) {
        return declare(new Flag(name, Role.INPUT, start, description));
    }

    /** Declares an input that is a constant of an enum. */
    protected final <E extends Enum<E>> Choice<E> input(String name, E start, String description) {
        return declare(new Choice<>(name, Role.INPUT, start, description));
    }

    /** Declares a text input. */
    protected final Text input(String name, String start, String description) {
        return declare(new Text(name, Role.INPUT, start, description));
    }

    /** Declares a structural count, and gives the value chosen for it. */
    protected final int structure(String name, int standard, int lowest, int highest, String description) {
        return chosen(new Count(name, Role.STRUCTURE, standard, description).range(lowest, highest))
                .value();
    }

    /** What {@link #structure(String, int, int, int, String)} will give, for the arguments of a {@code super} call. */
    protected static int foreseen(Settings settings, String name, int standard, int lowest, int highest) {
        return read(settings, new Count(name, Role.STRUCTURE, standard, "").range(lowest, highest))
                .value();
    }

    /** Declares a structural switch, and gives the value chosen for it. */
    protected final boolean structure(String name, boolean standard, String description) {
        return chosen(new Flag(name, Role.STRUCTURE, standard, description)).value();
    }

    /** Declares a structural alternative, and gives the one chosen. */
    protected final <E extends Enum<E>> E structure(String name, E standard, String description) {
        return chosen(new Choice<>(name, Role.STRUCTURE, standard, description)).value();
    }

    final Settings settings() {
        return settings;
    }

    private <V extends Variable> V chosen(V option) {
        return declare(read(settings, option));
    }

    private static <V extends Variable> V read(Settings settings, V option) {
        String text = settings.values.get(option.name);
        if (text != null) {
            new Slot(option, "", 0, false, -1).startFrom(text);
        }
        return option;
    }
}
