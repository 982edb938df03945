package org.heliofmu.model;

/**
 * A part that declares inputs and outputs of the model that it is in. Its variables bear no prefix, however deep it lies,
 * so their names must be unique in the model.
 */
public class Terminals extends Component {
    /** For an owner, which includes it. */
    public Terminals() {}

    /** Declares a real input. */
    public final Input input(String name, Unit unit, double start, String description) {
        return declare(new Input(name, unit, start, description));
    }

    /** Declares a Boolean input. */
    public final Flag input(String name, boolean start, String description) {
        return declare(new Flag(name, Role.INPUT, start, description));
    }
}
