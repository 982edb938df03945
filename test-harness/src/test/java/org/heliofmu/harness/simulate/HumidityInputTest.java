package org.heliofmu.harness.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.heliofmu.harness.Meter.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.description.ScalarVariable.Variability;
import org.heliofmu.description.fmi2.FmiModelDescription;
import org.heliofmu.harness.weather.WeatherRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HumidityInputTest {
    private static final String GOOD = "time,dni,RH 0,1,45 60,1,45";
    private static final String BAD = "time,dni,RH 0,1,45 60,1,wet";
    private static final String NONE = "time,dni 0,1 60,1";

    @ParameterizedTest
    @CsvSource({"'', 0.3, 0.45", "%, 30, 45"})
    void drivesTheInputInItsOwnUnit(String unit, double start, double expected) {
        double[] values = new double[2];
        try (Signals signals =
                inputs(GOOD, input("relativeHumidity", unit, start)).signals(0, 60)) {
            signals.take(values);
        }
        assertThat(values[1]).isCloseTo(expected, within(1e-12));
    }

    @Test
    void saysWhenTheInputKeepsItsValue() {
        ScalarVariable fraction = input("relativeHumidity", "", 0.3);
        assertThat(notes(NONE, fraction)).endsWith("drives dni; not in the file, so left as set: relativeHumidity");
        assertThat(notes(BAD, fraction))
                .contains("line 3, column 'RH'", "not usable, so left as set: relativeHumidity");
        assertThat(notes(GOOD, input("relativeHumidity", "", 30)))
                .contains("is left as set")
                .endsWith("drives dni");
    }

    @Test
    void aModelWithoutTheInputHearsNothingOfIt() {
        ScalarVariable other = input("focus", "", 1);
        assertThat(notes(BAD, other)).isEqualTo(notes(NONE, other)).doesNotContain("umidity");
    }

    private static String notes(String rows, ScalarVariable second) {
        List<String> notes = new ArrayList<>();
        inputs(rows, second).check(0, 60, notes::add);
        return String.join("\n", notes);
    }

    private static WeatherInputs inputs(String rows, ScalarVariable second) {
        var header = new FmiModelDescription();
        header.setModelName("tower");
        header.setGuid("");
        ModelDescription model = ModelDescription.of(header, List.of(input("dni", "W/m2", 0), second));
        return new WeatherInputs(WeatherRequest.of(table(rows)), Map.of(), model, List.of());
    }

    private static ScalarVariable input(String name, String unit, double start) {
        double any = Double.POSITIVE_INFINITY;
        return new ScalarVariable(
                name,
                0,
                "",
                Type.REAL,
                Causality.INPUT,
                Variability.CONTINUOUS,
                unit,
                false,
                -any,
                any,
                1,
                start,
                Map.of());
    }
}
