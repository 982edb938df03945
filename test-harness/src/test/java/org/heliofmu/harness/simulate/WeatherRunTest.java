package org.heliofmu.harness.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.heliofmu.harness.Meter.table;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Meter;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.step.FmuStepper;
import org.heliofmu.harness.weather.WeatherRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Another maker's FMU, whose input has another name, under the weather. */
class WeatherRunTest {
    private static final Map<String, String> COLUMNS = Map.of("power", "dni[kW/m2]", "dni", "sun");

    @TempDir
    Path folder;

    private final Scenario scenario = new Scenario()
            .weather(WeatherRequest.of(table("time,sun 2021-06-21T00:00,1000 2021-06-21T00:01,500 2021-06-21T00:02,0")))
            .input(null, COLUMNS);

    @Test
    void takesItsTimesFromTheWeatherAndGivesTheSameAtAnyStep() throws Exception {
        assertThat(run(scenario)).endsWith("0,1,1,0,0", "60,0.5,1,60,1", "120,0,1,90,2", "180,0,1,90,3");
        assertThat(run(scenario.step(Moment.duration("1h")))).endsWith("0,1,1,0,0", "180,0,1,90,3");
    }

    @Test
    void aTableJoinsTheWeatherOnItsCalendar() throws Exception {
        scenario.input(table("time,on 2021-06-20T23:00,1 2021-06-21T00:01:30,0"), COLUMNS)
                .from(Moment.parse("06-21T00:01"))
                .until(Moment.parse("2min"));
        assertThat(run(scenario)).endsWith("60,0.5,1,0,0", "120,0,0,15,2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            power | dni[W/m2] | 1h       | covers 2021-06-21 00:00 (0 s) to 2021-06-21 00:03 (180 s)
            power | dni[W/m2] | 02-29    | is a leap day
            power | dni[W/m2] | 1/2/2021 | the day or the month may come first
            power | dni       | 60       | dni cannot drive power: power is in W
            power | dnj       | 60       | did you mean 'dni'?
            powr  | dni       | 60       | did you mean 'power'?
            time  | time      | 60       | use --column INPUT=QUANTITY
            """)
    void refusesBeforeTheRun(String input, String quantity, String stop, String message) {
        assertThatThrownBy(() -> run(scenario.input(null, Map.of(input, quantity, "dni", "sun"))
                        .until(Moment.parse(stop))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    private List<String> run(Scenario chosen) throws Exception {
        var csv = new StringWriter();
        try (Fmu fmu = Fmu.open(Meter.fmu(folder, xml -> xml, Map.of()));
                FmuStepper stepper = FmuStepper.of(fmu, Listener.SILENT)) {
            chosen.run(stepper, csv, Listener.SILENT);
        }
        return csv.toString().lines().toList();
    }
}
