package org.heliofmu.harness.linear;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.description.ScalarVariable.Variability;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.sweep.Design;
import org.heliofmu.harness.sweep.Factor;

/**
 * The operating points that are asked for, as users type them. A pin's value may be a list or a grid, as a varied one is.
 *
 * @param pinned values of results by name
 * @param freed the inputs and parameters that are to meet them
 * @param varied lists or grids by name; a result among them counts as a pin
 */
public record Targets(Map<String, String> pinned, List<String> freed, Map<String, String> varied) {
    /** Only the point where the run ends. */
    public static final Targets NONE = new Targets(Map.of(), List.of(), Map.of());

    private static final int MAX_POINTS = 1000;

    /**
     * One of the points.
     *
     * @param varied those of its settings and pins that differ among the points
     */
    record Target(List<Setting> settings, List<Signal> pins, List<Signal> varied) {}

    /** Whether a list or a grid is asked for. */
    public boolean isGrid() {
        return !varied.isEmpty() || pinned.values().stream().anyMatch(text -> text.matches("(?s).*(,|\\.\\.).*"));
    }

    /** Every combination of the varied values and then the pins, with the last changing fastest. */
    List<Target> points(ModelDescription model) {
        List<Factor> factors = new ArrayList<>();
        Set<String> pins = new HashSet<>(pinned.keySet());
        varied.forEach((name, text) -> {
            if (pinned.containsKey(name) || freed.contains(name)) {
                throw new BadInputException(name + " is varied, and may not be given by --pin or --free as well");
            }
            boolean result = model.variable(name).filter(Targets::isResult).isPresent()
                    && !freed.isEmpty()
                    && model.variable(name)
                            .filter(one -> one.settable() && one.causality() != Causality.OUTPUT)
                            .isEmpty();
            if (result) {
                pins.add(name);
            }
            factors.add(result ? pin(model, name, text) : Factor.parse(model, name, text));
        });
        pinned.forEach((name, text) -> factors.add(pin(model, name, text)));
        if (pins.size() != freed.size()) {
            throw new BadInputException("each pin needs one --free, but there " + (pins.size() == 1 ? "is " : "are ")
                    + Summary.counted(pins.size(), "pin") + " and " + Summary.counted(freed.size(), "freed value"));
        }
        for (Factor factor : factors) {
            if (factor.sampled() || factor.variable().type() == Type.STRING) {
                throw new BadInputException(
                        factor.variable().name() + " needs a list of numbers, or a grid with a count as in FROM..TO:5");
            }
        }
        var design = new Design(factors, Design.Sampling.NONE);
        if (design.size() > MAX_POINTS) {
            throw new BadInputException("the grid has " + design.size() + " points, and the limit is " + MAX_POINTS);
        }
        return IntStream.range(0, design.size())
                .mapToObj(point -> target(model, factors, design.settings(point), pins))
                .toList();
    }

    List<ScalarVariable> freed(ModelDescription model) {
        Predicate<ScalarVariable> allowed = one -> one.type() == Type.REAL
                && (one.causality() == Causality.PARAMETER
                        || (one.causality() == Causality.INPUT && one.variability() == Variability.CONTINUOUS));
        if (new HashSet<>(freed).size() < freed.size()) {
            throw new BadInputException("--free names a value twice");
        }
        return freed.stream()
                .map(name -> model.variable(name)
                        .filter(allowed)
                        .orElseThrow(() -> new BadInputException(
                                Names.missing(model, "real parameter or continuous input", name, allowed))))
                .toList();
    }

    private Target target(ModelDescription model, List<Factor> factors, List<Setting> values, Set<String> pins) {
        var target = new Target(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (int f = 0; f < values.size(); f++) {
            String name = values.get(f).variable().name();
            ScalarVariable variable = model.variable(name).orElseThrow();
            Signal value = Signal.of(variable, values.get(f).number(), variable.nominal());
            if (pins.contains(name)) {
                target.pins.add(value);
            } else {
                target.settings.add(values.get(f));
            }
            if (varied.containsKey(name) || factors.get(f).levels().size() > 1) {
                target.varied.add(value);
            }
        }
        return target;
    }

    /** Reads the values as those of a variable that is like the result, but can be set. */
    private static Factor pin(ModelDescription model, String name, String text) {
        ScalarVariable result = model.variable(name)
                .filter(Targets::isResult)
                .orElseThrow(() ->
                        new BadInputException(Names.missing(model, "continuous result", name, Targets::isResult)));
        var settable = new ScalarVariable(
                name,
                result.valueReference(),
                result.description(),
                result.type(),
                result.causality(),
                result.variability(),
                result.unit(),
                result.relativeQuantity(),
                result.min(),
                result.max(),
                result.nominal(),
                0.0,
                Map.of());
        return Factor.parse(ModelDescription.of(model.xml(), List.of(settable)), name, text);
    }

    private static boolean isResult(ScalarVariable variable) {
        return variable.type() == Type.REAL
                && variable.variability() == Variability.CONTINUOUS
                && (variable.causality() == Causality.OUTPUT || variable.causality() == Causality.LOCAL);
    }
}
