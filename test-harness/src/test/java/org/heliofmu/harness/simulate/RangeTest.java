package org.heliofmu.harness.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RangeTest {
    @ParameterizedTest
    @CsvSource({
        "10..14h, 10h, 14h",
        "150..250 degC, 150 degC, 250 degC",
        "5MPa..70bar, 5MPa, 70bar",
        "1e2..2e3, 1e2, 2e3",
        "2min.., 2min, ''",
        "3600..14:45, 3600, 14:45",
        "10:15..53000, 10:15, 53000",
        "0..2024-06-21T14:30, 0, 2024-06-21T14:30"
    })
    void theLastUnitHoldsForABareNumber(String text, String from, String to) {
        assertThat(Range.parse(text, "here")).isEqualTo(new Range(from, to));
    }

    @Test
    void aUnitOnTheFirstEndAloneIsUnclear() {
        assertThatThrownBy(() -> Range.parse("150degC..300", "here")).hasMessage("here: '300' needs a unit too");
    }

    @ParameterizedTest
    @CsvSource({"1hour, 3600", "30 sec, 30", "2days, 172800", "5ms, 0.005"})
    void timesTakeTheUnitsThatTablesDo(String text, double seconds) {
        assertThat(Moment.duration(text)).isEqualTo(seconds);
    }
}
