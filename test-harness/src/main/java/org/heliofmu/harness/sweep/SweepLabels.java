package org.heliofmu.harness.sweep;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.harness.report.DisplayUnit;
import org.heliofmu.harness.simulate.Setting;

/** How the page and the summary of a sweep show its measures and cases. */
final class SweepLabels {
    private SweepLabels() {}

    /** An integral stays in the model's unit, since that of a temperature in degC would mean nothing. */
    static DisplayUnit unit(ModelDescription model, Measure measure) {
        return measure.statistic() == Statistic.INTEGRAL
                ? DisplayUnit.of((measure.variable().unit() + " s").strip())
                : DisplayUnit.of(model, measure.variable());
    }

    /** The values of all factors but one. */
    static String label(ModelDescription model, List<Setting> settings, int except) {
        return IntStream.range(0, settings.size())
                .filter(f -> f != except)
                .mapToObj(settings::get)
                .map(setting -> setting.variable().name() + " = "
                        + (setting.variable().type() == Type.REAL
                                ? DisplayUnit.of(model, setting.variable()).quantity(setting.number())
                                : setting.text()))
                .collect(joining(", "));
    }
}
