package org.heliofmu.harness.simulate;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.heliofmu.description.Conversion;
import org.heliofmu.description.DescriptionException;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.PhysicalUnit;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.table.ColumnChoice;
import org.heliofmu.harness.weather.Quantity;
import org.heliofmu.harness.weather.Weather;
import org.heliofmu.harness.weather.WeatherRequest;
import org.jspecify.annotations.Nullable;

/** The inputs of a model that a weather file drives. */
final class WeatherInputs {
    private final ModelDescription model;
    private final Weather weather;
    private final List<Link> links = new ArrayList<>();
    private final Set<Quantity> quantities = EnumSet.noneOf(Quantity.class);
    private final List<String> overridden = new ArrayList<>();
    private final List<String> lacking = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private record Link(ScalarVariable variable, Quantity quantity, Conversion conversion) {}

    /**
     * Inputs that are named like quantities are driven by themselves.
     *
     * @param choices {@code INPUT=QUANTITY[UNIT]} for an input of another name, or {@code QUANTITY=COLUMN[UNIT]} for a
     *     column of another name
     * @param taken the inputs that the user gives in another way
     */
    WeatherInputs(
            WeatherRequest request, Map<String, String> choices, ModelDescription model, Collection<String> taken) {
        this.model = model;
        Map<String, String> columns = new LinkedHashMap<>(request.columns());
        Map<String, Link> chosen = new LinkedHashMap<>();
        choices.forEach((name, text) -> {
            Optional<Quantity> measured = Quantity.named(name).filter(Quantity::isMeasured);
            if (name.equals("time") || measured.isPresent()) {
                columns.put(measured.map(Quantity::input).orElse(name), text);
            } else {
                chosen.put(name, choose(name, ColumnChoice.of(text)));
            }
        });
        for (ScalarVariable variable : model.variables()) {
            if (InputTable.canDrive(variable) && variable.type() == Type.REAL) {
                Quantity.named(variable.name())
                        .filter(quantity -> !taken.contains(variable.name()) && !chosen.containsKey(variable.name()))
                        .filter(quantity -> quantity != Quantity.RELATIVE_HUMIDITY || takesHumidity(variable))
                        .ifPresent(quantity -> chosen.put(variable.name(), link(variable, quantity, "")));
            }
        }
        weather = new Weather(request.withColumns(columns));
        taken.stream().filter(name -> Quantity.named(name).isPresent()).forEach(overridden::add);
        chosen.forEach((name, link) -> {
            if (taken.contains(name)) {
                throw new BadInputException(name + " is given both by the weather and by --set or --input");
            }
            if (weather.offers(link.quantity())) {
                links.add(link);
                quantities.add(link.quantity());
            } else {
                lacking.add(name);
            }
        });
        if (chosen.values().stream().anyMatch(link -> link.quantity() == Quantity.RELATIVE_HUMIDITY)) {
            warnings.addAll(weather.humidityWarnings());
        }
        if (links.isEmpty() && overridden.isEmpty()) {
            throw new BadInputException(model.modelName() + " has no input that " + weather.name()
                    + " can drive; use --column INPUT=QUANTITY, where QUANTITY is one of "
                    + Names.list(Quantity.inputs()));
        }
    }

    Weather weather() {
        return weather;
    }

    List<ScalarVariable> variables() {
        return links.stream().map(Link::variable).toList();
    }

    /** Goes through the run's weather, so that a gap or a value that the model cannot take shows before the run. */
    void check(double from, double to, Listener listener) {
        weather.check(quantities, from, to, listener);
        try (Signals signals = signals(from, to)) {
            double[] values = new double[links.size()];
            while (signals.nextTime() < Double.POSITIVE_INFINITY) {
                double time = Math.max(from, signals.nextTime());
                signals.take(values);
                for (int i = 0; i < values.length; i++) {
                    Values.objection(links.get(i).variable(), values[i]).ifPresent(objection -> {
                        throw new BadInputException(
                                weather.name() + ", at " + Numbers.exact(time) + " s: " + objection);
                    });
                }
            }
        }
        warnings.forEach(listener::warning);
        List<String> driven = variables().stream().map(ScalarVariable::name).toList();
        listener.note("  drives " + (driven.isEmpty() ? "nothing" : String.join(", ", driven))
                + (overridden.isEmpty() ? "" : "; given otherwise: " + String.join(", ", overridden))
                + (lacking.isEmpty()
                        ? ""
                        : "; not in the file" + (warnings.isEmpty() ? "" : " or not usable") + ", so left as set: "
                                + String.join(", ", lacking)));
    }

    /** Starts a pass through the weather of a run. */
    Signals signals(double from, double to) {
        return new Pass(from, to);
    }

    /** Other makers' inputs often take per cent and do not say so. Those are left alone rather than given fractions. */
    private boolean takesHumidity(ScalarVariable variable) {
        boolean beyondOne = (Double.isFinite(variable.max()) && variable.max() > 1)
                || (variable.start() instanceof Double start && start > 1);
        if (variable.unit().equals("%") || (variable.unit().matches("1?") && !beyondOne)) {
            return true;
        }
        warnings.add("  warning: " + variable.name() + " is left as set, since it takes neither a fraction nor a"
                + " declared unit of %; give it by --set or --input");
        return false;
    }

    private Link choose(String input, ColumnChoice choice) {
        ScalarVariable variable = InputTable.drivable(model, input);
        Quantity quantity = Quantity.named(choice.column())
                .orElseThrow(() -> new BadInputException("no --input table has a column " + Names.quote(choice.column())
                        + ", and the weather has no such quantity" + Names.hint(choice.column(), Quantity.inputs())));
        if (variable.type() != Type.REAL) {
            throw new BadInputException(input + " is not a Real, so the weather cannot drive it");
        }
        return link(variable, quantity, choice.unit());
    }

    /** The unit is the one that the input takes, if its description does not say. With neither, it takes SI. */
    private Link link(ScalarVariable variable, Quantity quantity, String unit) {
        String refusal = "the weather's " + quantity.input() + " cannot drive " + variable.name() + ": ";
        try {
            if (unit.isEmpty()) {
                return new Link(
                        variable,
                        quantity,
                        variable.unit().isEmpty() ? Conversion.NONE : model.conversion(quantity.unit(), variable));
            }
            PhysicalUnit own = PhysicalUnit.parse(quantity.unit());
            if (!PhysicalUnit.parse(unit).measuresSameAs(own)) {
                throw new BadInputException(refusal + unit + " does not measure the same as " + quantity.unit());
            }
            return new Link(variable, quantity, own.to(PhysicalUnit.parse(unit)));
        } catch (DescriptionException e) {
            throw new BadInputException(refusal + e.getMessage());
        }
    }

    private final class Pass implements Signals {
        private final Weather.Pass changes;
        private final double to;
        private Weather.@Nullable Change next;

        Pass(double from, double to) {
            this.to = to;
            changes = weather.pass(quantities, from);
            next = changes.next().orElse(null);
        }

        @Override
        public List<ScalarVariable> variables() {
            return WeatherInputs.this.variables();
        }

        @Override
        public double nextTime() {
            return next == null ? Double.POSITIVE_INFINITY : next.time();
        }

        @Override
        public void take(double[] values) {
            Map<Quantity, Double> given = requireNonNull(next).values();
            for (int i = 0; i < links.size(); i++) {
                Link link = links.get(i);
                double value = link.conversion().apply(given.getOrDefault(link.quantity(), Double.NaN));
                values[i] = Values.snapped(link.variable(), value);
            }
            // A gap may begin just where the run ends.
            next = changes.next()
                    .filter(change ->
                            change.time() <= to && change.values().keySet().containsAll(quantities))
                    .orElse(null);
        }

        @Override
        public void close() {
            changes.close();
        }
    }
}
