package org.heliofmu.harness.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heliofmu.builder.Draft;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.harness.MatlabText;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.Resources;

/**
 * The MATLAB function that adds an FMU to a Simulink model.
 *
 * @param seldomWired the inputs that get no port unless the user asks for one
 */
record SimulinkScript(ModelDescription model, Set<String> seldomWired) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)}}");
    private static final String SUFFIX = "_simulink";
    private static final int LONGEST_NAME = 63;

    void writeBeside(Path fmu) {
        Draft.write(fmu.resolveSibling(function() + ".m"), text().getBytes(UTF_8));
    }

    /** MATLAB's names begin with a letter. */
    private String function() {
        String stem = model.modelName().replaceFirst("^_", "fmu_");
        return stem.substring(0, Math.min(stem.length(), LONGEST_NAME - SUFFIX.length())) + SUFFIX;
    }

    private String text() {
        var inputs = model.variables(Causality.INPUT);
        var outputs = model.variables(Causality.OUTPUT);
        boolean enumerations =
                Stream.concat(inputs.stream(), outputs.stream()).anyMatch(port -> port.type() == Type.ENUMERATION);
        Map<String, String> parts = Map.of(
                "function", function(),
                "model", model.modelName(),
                "inputs", inputs.stream().map(this::row).collect(joining()),
                "outputs",
                        outputs.stream()
                                .map(port -> "    " + MatlabText.of(port.name()) + ", ...\n")
                                .collect(joining()),
                "enumerations", Boolean.toString(enumerations),
                "step", Numbers.exact(model.defaultExperiment().getStepSize()));
        return PLACEHOLDER
                .matcher(Resources.text(SimulinkScript.class, "simulink.m"))
                .replaceAll(found -> Matcher.quoteReplacement(Objects.requireNonNull(parts.get(found.group(1)))));
    }

    private String row(ScalarVariable input) {
        String start = input.start() instanceof String text ? MatlabText.of(text) : Numbers.exact(input.startNumber());
        return "    %s, %s, %s, %b, ...%s\n"
                .formatted(
                        MatlabText.of(input.name()),
                        MatlabText.of(dataType(input)),
                        start,
                        !seldomWired.contains(input.name()),
                        input.unit().isEmpty() ? "" : " " + input.unit().replaceAll("[^ -~]", "?"));
    }

    private String dataType(ScalarVariable input) {
        return switch (input.type()) {
            case REAL -> "double";
            case INTEGER -> "int32";
            case BOOLEAN -> "boolean";
            case STRING -> "string";
            case ENUMERATION ->
                "Enum: "
                        + model.xml()
                                .getModelVariables()
                                .getScalarVariable()
                                .get(model.variables().indexOf(input))
                                .getEnumeration()
                                .getDeclaredType();
        };
    }
}
