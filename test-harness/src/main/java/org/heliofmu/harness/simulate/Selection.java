package org.heliofmu.harness.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.io.FilenameUtils;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.description.ScalarVariable.Variability;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Names;

/** Chooses the variables that a run records. */
final class Selection {
    private Selection() {}

    /** Takes names, and patterns in which * stands for any text and ? for one character. With none, the usual ones. */
    static List<ScalarVariable> of(ModelDescription model, List<String> words, Listener listener) {
        if (words.isEmpty()) {
            return usual(model, listener);
        }
        return words.stream()
                .flatMap(word -> matching(model, word).stream())
                .distinct()
                .toList();
    }

    private static List<ScalarVariable> usual(ModelDescription model, Listener listener) {
        List<ScalarVariable> chosen = new ArrayList<>(Recorder.inputsAndOutputs(model));
        List<String> texts = model.variables(Causality.OUTPUT).stream()
                .filter(output -> output.type() == Type.STRING)
                .map(ScalarVariable::name)
                .toList();
        if (!texts.isEmpty()) {
            listener.note("Outputs that are text are recorded only if --record names them: " + Names.list(texts));
        } else if (model.variables(Causality.OUTPUT).isEmpty()) {
            listener.note(model.modelName() + " declares no output, so its inner variables that change are recorded;"
                    + " --record chooses others");
            model.variables(Causality.LOCAL).stream()
                    .filter(local ->
                            local.type() != Type.STRING && !local.name().startsWith("der("))
                    .filter(local ->
                            Set.of(Variability.CONTINUOUS, Variability.DISCRETE).contains(local.variability()))
                    .forEach(chosen::add);
        }
        return chosen;
    }

    private static List<ScalarVariable> matching(ModelDescription model, String word) {
        List<ScalarVariable> found = model.variable(word)
                .map(List::of)
                .orElseGet(() -> model.variables().stream()
                        .filter(variable -> FilenameUtils.wildcardMatch(variable.name(), word))
                        .toList());
        if (found.isEmpty()) {
            throw new BadInputException("--record: " + Names.missing(model, "variable", word, any -> true));
        }
        // The time is the first column anyway.
        return found.stream()
                .filter(variable -> variable.causality() != Causality.INDEPENDENT)
                .toList();
    }
}
