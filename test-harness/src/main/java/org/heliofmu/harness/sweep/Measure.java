package org.heliofmu.harness.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;

/** What one column of a sweep's table holds. */
public record Measure(ScalarVariable variable, Statistic statistic) {
    /** Reads texts like {@code heatLoss} or {@code heatLoss:mean,max}. None means the final value of every output. */
    public static List<Measure> parse(ModelDescription model, List<String> texts) {
        List<ScalarVariable> numeric = model.variables().stream()
                .filter(variable -> variable.type() != Type.STRING)
                .toList();
        if (texts.isEmpty()) {
            return numeric.stream()
                    .filter(variable -> variable.causality() == Causality.OUTPUT)
                    .map(variable -> new Measure(variable, Statistic.FINAL))
                    .toList();
        }
        return texts.stream()
                .flatMap(text -> parse(model, numeric, text))
                .distinct()
                .toList();
    }

    public String heading() {
        return variable.name() + ":" + statistic.word();
    }

    private static Stream<Measure> parse(ModelDescription model, List<ScalarVariable> numeric, String text) {
        int colon = model.variable(text).isPresent() ? -1 : text.lastIndexOf(':');
        String name = colon < 0 ? text : text.substring(0, colon);
        ScalarVariable variable = model.variable(name)
                .filter(numeric::contains)
                .orElseThrow(
                        () -> new BadInputException(Names.missing(model, "numeric variable", name, numeric::contains)));
        String words = colon < 0 ? Statistic.FINAL.word() : text.substring(colon + 1);
        return Arrays.stream(words.split(",", -1)).map(word -> new Measure(variable, statistic(word.strip())));
    }

    private static Statistic statistic(String word) {
        List<String> words =
                Arrays.stream(Statistic.values()).map(Statistic::word).toList();
        if (!words.contains(word)) {
            throw new BadInputException("there is no statistic " + Names.quote(word) + Names.hint(word, words));
        }
        return Statistic.values()[words.indexOf(word)];
    }
}
