package org.heliofmu.harness.simulate;

import java.util.List;
import java.util.stream.Stream;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.description.ScalarVariable.Variability;
import org.heliofmu.harness.table.Rows;

/**
 * What a run records, and where to.
 *
 * @param extraTimes instants, in ascending order, that get a row beside those of the experiment's grid
 */
public record Recorder(List<ScalarVariable> variables, double[] extraTimes, Rows rows) {
    /** Records at the experiment's steps. */
    public Recorder(List<ScalarVariable> variables, Rows rows) {
        this(variables, new double[0], rows);
    }

    /** Inputs and discrete variables keep their value from row to row; all others follow a straight line. */
    public static boolean isHeld(ScalarVariable variable) {
        return variable.causality() == Causality.INPUT || variable.variability() != Variability.CONTINUOUS;
    }

    /** The columns of a usual result: inputs, then outputs, less any of type String. */
    public static List<ScalarVariable> inputsAndOutputs(ModelDescription model) {
        return Stream.of(Causality.INPUT, Causality.OUTPUT)
                .flatMap(causality -> model.variables(causality).stream())
                .filter(variable -> variable.type() != Type.STRING)
                .toList();
    }
}
