package org.heliofmu.harness.calibrate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.simulate.BoundColumn;
import org.heliofmu.harness.simulate.Setting;
import org.heliofmu.harness.table.TableReader;

/**
 * A variable that was measured.
 *
 * @param column {@code COLUMN} or {@code COLUMN[UNIT]}
 */
record Sensor(ScalarVariable variable, String column) {
    /** Reads {@code NAME} or {@code NAME=COLUMN[UNIT]}. */
    static Sensor parse(String text, ModelDescription model) {
        int equals = model.variable(text).isPresent() ? -1 : text.indexOf('=', 1);
        String name = equals < 0 ? text : text.substring(0, equals);
        ScalarVariable variable = model.variable(name)
                .orElseThrow(() -> new BadInputException(Names.missing(model, "output", name, Sensor::canMeasure)));
        if (!canMeasure(variable)) {
            throw new BadInputException(
                    name + " cannot be compared with measurements: it is no real number that the model computes");
        }
        return new Sensor(variable, text.substring(equals + 1));
    }

    /** One for each column that is named like an output or an inner variable. */
    static List<Sensor> in(TableReader table, ModelDescription model) {
        List<Sensor> sensors = new ArrayList<>();
        table.columns()
                .forEach(column -> BoundColumn.namesake(column, model)
                        .filter(Sensor::canMeasure)
                        .ifPresent(variable -> sensors.add(new Sensor(variable, column.heading()))));
        if (sensors.isEmpty()) {
            throw new BadInputException(table.name() + " has no column named like an output of " + model.modelName()
                    + "; use --measure NAME=COLUMN, where COLUMN is one of " + Names.list(table.headings()));
        }
        return sensors;
    }

    /** The standard deviation of each sensor in its variable's unit, or NaN where none is given. */
    static double[] deviations(List<Sensor> sensors, Map<String, String> given, ModelDescription model) {
        List<String> names = sensors.stream().map(Sensor::name).toList();
        for (String name : given.keySet()) {
            if (!names.contains(name)) {
                throw new BadInputException(
                        "--sigma names " + Names.quote(name) + ", which is not measured" + Names.hint(name, names));
            }
        }
        return sensors.stream()
                .mapToDouble(sensor -> {
                    String text = given.get(sensor.name());
                    return text == null ? Double.NaN : deviation("--sigma", sensor.variable, text, model);
                })
                .toArray();
    }

    String name() {
        return variable.name();
    }

    /** A deviation is a difference, so 1 degC is 1 K. */
    static double deviation(String option, ScalarVariable variable, String text, ModelDescription model) {
        double value = Setting.quantity(model, variable, text)
                - Setting.quantity(model, variable, text.strip().replaceFirst("^" + Numbers.DECIMAL, "0"));
        if (!(value > 0 && Double.isFinite(value))) {
            throw new BadInputException(
                    option + " of " + variable.name() + " is " + Names.quote(text) + ", but must be positive");
        }
        return value;
    }

    private static boolean canMeasure(ScalarVariable variable) {
        return variable.type() == Type.REAL
                && (variable.causality() == Causality.OUTPUT || variable.causality() == Causality.LOCAL);
    }
}
