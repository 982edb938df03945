package org.heliofmu.harness.check.rules;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.heliofmu.Internal;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.description.fmi2.Fmi2ScalarVariable;
import org.heliofmu.description.fmi2.Fmi2VariableDependency;
import org.heliofmu.description.fmi2.FmiModelDescription;
import org.jspecify.annotations.Nullable;

/** The lists of ModelStructure in one shape. Indices count from 1, and are as the XML gives them: maybe out of range. */
public record Structure(List<Unknown> outputs, List<Unknown> derivatives, List<Unknown> initialUnknowns) {
    /** The dependencies are empty also where the XML leaves them out. */
    public record Unknown(long index, List<Long> dependencies, List<String> kinds) {}

    public static Structure of(ModelDescription model) {
        var xml = requireNonNullElse(model.xml().getModelStructure(), new FmiModelDescription.ModelStructure());
        return new Structure(
                list(xml.getOutputs()),
                list(xml.getDerivatives()),
                xml.getInitialUnknowns() == null
                        ? List.of()
                        : xml.getInitialUnknowns().getUnknown().stream()
                                .map(u -> new Unknown(u.getIndex(), u.getDependencies(), u.getDependenciesKind()))
                                .toList());
    }

    /** The index of the state of which this variable is the derivative; 0 if there is no such variable or state. */
    public static long stateOf(ModelDescription model, long derivative) {
        if (!has(model, derivative)) {
            return 0;
        }
        Fmi2ScalarVariable.Real real = element(model, derivative).getReal();
        Long state = real == null ? null : real.getDerivative();
        return state != null && has(model, state) && variable(model, state).type() == Type.REAL ? state : 0;
    }

    /** Whether the state at this index says that an event may move it. */
    @Internal
    public static boolean mayJump(ModelDescription model, long state) {
        return element(model, state).getReal().isReinit();
    }

    public static ScalarVariable variable(ModelDescription model, long index) {
        return model.variables().get((int) index - 1);
    }

    static Fmi2ScalarVariable element(ModelDescription model, long index) {
        return model.xml().getModelVariables().getScalarVariable().get((int) index - 1);
    }

    public static boolean has(ModelDescription model, long index) {
        return index >= 1 && index <= model.variables().size();
    }

    private static List<Unknown> list(@Nullable Fmi2VariableDependency xml) {
        return xml == null
                ? List.of()
                : xml.getUnknown().stream()
                        .map(u -> new Unknown(u.getIndex(), u.getDependencies(), u.getDependenciesKind()))
                        .toList();
    }
}
