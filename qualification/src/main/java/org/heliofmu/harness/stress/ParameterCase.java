package org.heliofmu.harness.stress;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.step.Steppers;
import org.heliofmu.model.Assembly;

/**
 * A plausible set of parameters: some of a model's, moved from their defaults as a user's own plant would move them.
 *
 * <p>Four kinds take turns: all parameters within 10 %, a third of them within 10 %, up to five between half and twice
 * their defaults, and likewise those of one name in all parts. Absolute temperatures stay within 10 %.
 */
public record ParameterCase(int number, Map<String, Double> values) {
    /** Seconds for which a model must also run, since a false steady state shows only then. */
    private static final double RUN = 60;

    private static final double NEAR = 0.1;
    private static final double FAR = 2;
    private static final int FEW = 5;
    private static final int DIGITS = 4;

    /** From good to bad. */
    public enum Kind {
        STARTED,
        /** For a contradiction between parameters, with the part that has them. */
        REFUSED,
        FAILED
    }

    /** How a case ended. The reason is empty if it started. */
    public record Result(Kind kind, String reason) {}

    /**
     * The same model, seed and number give the same set. Four kinds take turns: all parameters within 10 %, a third of them
     * within 10 %, up to five between half and twice their defaults, and likewise those of one name in all parts.
     */
    public static ParameterCase draw(ModelDescription model, long seed, int number) {
        List<ScalarVariable> parameters = new ArrayList<>(model.variables(Causality.PARAMETER).stream()
                .filter(one -> one.type() == Type.REAL && one.settable() && one.startNumber() != 0)
                .toList());
        if (parameters.isEmpty()) {
            throw new BadInputException(model.modelName() + " has no real parameter that could be moved");
        }
        Random random = Hour.random(model, seed, number);
        Collections.shuffle(parameters, random);
        int kind = number % 4;
        int count = kind == 1 ? (parameters.size() + 2) / 3 : kind == 2 ? 1 + random.nextInt(FEW) : parameters.size();
        String family = lastWord(parameters.get(0));
        // Moved apart, a tube's diameters would contradict each other in most sets, and so hide all else.
        double ofDiameters = 2 * random.nextDouble() - 1;
        Map<String, Double> values = new LinkedHashMap<>();
        for (ScalarVariable parameter : parameters.subList(0, Math.min(count, parameters.size()))) {
            double draw =
                    kind == 0 && parameter.name().endsWith("Diameter") ? ofDiameters : 2 * random.nextDouble() - 1;
            // No plant has twice or half of an absolute temperature.
            boolean far = kind >= 2 && (!parameter.unit().equals("K") || parameter.relativeQuantity());
            double value = parameter.startNumber() * (far ? Math.pow(FAR, draw) : 1 + NEAR * draw);
            double rounded = Double.parseDouble(Numbers.rounded(value, DIGITS));
            if (rounded > parameter.min()
                    && rounded < parameter.max()
                    && (kind < 3 || lastWord(parameter).equals(family))) {
                values.put(parameter.name(), rounded);
            }
        }
        return new ParameterCase(number, values);
    }

    /** Starts a fresh instance, and runs it for a minute. */
    public Result run(Steppers steppers) {
        try (Stepper stepper = steppers.open(Listener.SILENT)) {
            ModelDescription model = stepper.description();
            values.forEach((name, value) ->
                    stepper.channel(List.of(model.variable(name).orElseThrow())).set(new double[] {value}));
            stepper.beginInitialization(0, OptionalDouble.empty());
            stepper.endInitialization();
            var audit = new Audit(model);
            Optional<String> fault = inspect(0, stepper, audit);
            if (fault.isEmpty()) {
                stepper.step(0, RUN);
                fault = inspect(RUN, stepper, audit);
            }
            return new Result(fault.isEmpty() ? Kind.STARTED : Kind.FAILED, fault.orElse(""));
        } catch (RunFailedException e) {
            String reason = String.valueOf(e.getMessage());
            return new Result(reason.contains(Assembly.CONTRADICTION) ? Kind.REFUSED : Kind.FAILED, reason);
        }
    }

    /** A set that ends alike, and from which no single value can be taken. */
    public ParameterCase smallest(Steppers steppers) {
        Kind kind = run(steppers).kind();
        ParameterCase smallest = this;
        for (String name : values.keySet()) {
            Map<String, Double> rest = new LinkedHashMap<>(smallest.values);
            rest.remove(name);
            var smaller = new ParameterCase(number, rest);
            smallest = kind != Kind.STARTED && smaller.run(steppers).kind() == kind ? smaller : smallest;
        }
        return smallest;
    }

    /** As options of {@code simulate}. */
    @Override
    public String toString() {
        return values.entrySet().stream()
                .map(one -> "--set '" + one.getKey().replace("'", "'\\''") + "=" + Numbers.exact(one.getValue()) + "'")
                .collect(Collectors.joining(" "));
    }

    private static String lastWord(ScalarVariable parameter) {
        return parameter.name().substring(parameter.name().lastIndexOf('.') + 1);
    }

    private static Optional<String> inspect(double time, Stepper stepper, Audit audit) {
        double[] outputs = new double[audit.outputs.size()];
        stepper.channel(audit.outputs).get(outputs);
        return audit.fault(time, outputs);
    }
}
