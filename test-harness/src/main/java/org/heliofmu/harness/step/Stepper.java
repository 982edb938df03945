package org.heliofmu.harness.step;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.BadInputException;

/**
 * One run of something that steps through time. Calls come in FMI's order: set parameters, begin initialisation, set
 * inputs, end it, then by turns get, set and step. A refusal is a {@link org.heliofmu.harness.RunFailedException}.
 */
public interface Stepper extends AutoCloseable {
    ModelDescription description();

    /** Prepares access to variables of any type but String. */
    Channel channel(List<ScalarVariable> variables);

    void setString(ScalarVariable variable, String value);

    /** The value of a String. */
    default String getString(ScalarVariable variable) {
        throw new BadInputException(variable.name() + " is a String, which cannot be read here");
    }

    /** With no tolerance, the model uses its own. */
    void beginInitialization(double startTime, OptionalDouble tolerance);

    void endInitialization();

    /** Whether steps may differ in length. */
    boolean takesAnyStep();

    /** Gives the time reached, which is earlier than the end only if the model has ended the run itself. */
    double step(double from, double to);

    /** A new place for the model's state, if it can save that. It is freed with the stepper. */
    default Optional<Checkpoint> checkpoint() {
        return Optional.empty();
    }

    /** Ends the run and frees the model. */
    @Override
    void close();

    /** One saved state, which can be restored many times, and also after a step has failed. */
    interface Checkpoint {
        void save();

        void restore();
    }

    /** Several variables, read or written together. Integers and enumerations are whole numbers, booleans 0 or 1. */
    interface Channel {
        void get(double[] values);

        void set(double[] values);
    }
}
