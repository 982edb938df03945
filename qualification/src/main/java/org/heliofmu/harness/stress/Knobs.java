package org.heliofmu.harness.stress;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Numbers;

/** The inputs of a model, and which of them play the parts that a {@link Hazard} needs. */
final class Knobs {
    /** Known by the names that heliofmu's models give them. */
    enum Part {
        FLOW("inletFlow", "feedFlow", "supplyFlow", "oilFlow"),
        PUMP(
                "inletFlow",
                "feedFlow",
                "supplyFlow",
                "oilFlow",
                "coolantFlow",
                "feedPumpSpeed",
                "circulationPumpSpeed",
                "airFlow",
                "hpFeedOpening",
                "ipFeedOpening",
                "lpFeedOpening",
                "feedRatio",
                "condensateOpening"),
        HEAT("dni", "heatInput", "focus", "fuelFlow"),
        INCIDENCE("incidenceAngle"),
        FEED("inletEnthalpy", "feedEnthalpy", "injectionEnthalpy", "inletTemperature"),
        WEATHER("ambientTemperature", "coolantTemperature"),
        WIND("windSpeed"),
        PRESSURE("outletPressure", "extractionBackPressure"),
        RELIEF("steamFlow", "bypassOpening", "valveOpening", "drainOpening", "ipBypassOpening", "lpBypassOpening");

        private final List<String> names;

        Part(String... names) {
            this.names = Arrays.asList(names);
        }
    }

    /** Three digits keep a case readable. */
    private static final int DIGITS = 3;

    private final List<ScalarVariable> inputs;

    Knobs(ModelDescription model) {
        inputs = model.variables(Causality.INPUT).stream()
                .filter(input -> input.type() != Type.STRING)
                .toList();
        if (inputs.isEmpty()) {
            throw new BadInputException(model.modelName() + " has no input that could be moved");
        }
    }

    List<ScalarVariable> of(Part part) {
        return inputs.stream()
                .filter(input -> part.names.contains(input.name()))
                .toList();
    }

    /** The flow that jitters. */
    Optional<ScalarVariable> flow() {
        return of(Part.FLOW).stream().findFirst();
    }

    /** Puts a value among the changes, and takes the input from its controller if it has one. */
    void put(Map<String, Double> changes, ScalarVariable input, double value) {
        boolean atLimit = value == least(input) || value == most(input);
        changes.put(input.name(), atLimit ? value : within(input, Double.parseDouble(Numbers.rounded(value, DIGITS))));
        String manual = input.name() + "Manual";
        if (inputs.stream().anyMatch(other -> other.name().equals(manual))) {
            changes.put(manual, 1.0);
        }
    }

    /** Moves any input anywhere. A uniform draw would seldom reach the ends, or stay near the start value. */
    void putAny(Map<String, Double> changes, RandomGenerator random) {
        ScalarVariable input = inputs.get(random.nextInt(inputs.size()));
        double value =
                switch (random.nextInt(6)) {
                    case 0 -> least(input);
                    case 1 -> most(input);
                    case 2, 3 -> input.startNumber() * random.nextDouble(2);
                    default -> least(input) + random.nextDouble() * (most(input) - least(input));
                };
        if (input.type() == Type.ENUMERATION) {
            List<Integer> items = List.copyOf(input.items().values());
            value = items.get(random.nextInt(items.size()));
        }
        put(changes, input, input.type() == Type.REAL ? value : Math.rint(value));
    }

    static double least(ScalarVariable input) {
        return input.type() == Type.BOOLEAN
                ? 0
                : Double.isFinite(input.min()) ? input.min() : input.startNumber() - reach(input);
    }

    static double most(ScalarVariable input) {
        return input.type() == Type.BOOLEAN
                ? 1
                : Double.isFinite(input.max()) ? input.max() : input.startNumber() + reach(input);
    }

    static double within(ScalarVariable input, double value) {
        return Math.max(least(input), Math.min(most(input), value));
    }

    /** How far an input with no declared limit is moved. */
    private static double reach(ScalarVariable input) {
        return 10 * Math.max(Math.abs(input.startNumber()), Math.abs(input.nominal()));
    }
}
