package org.heliofmu.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HumidAirTest {
    /** Read from a psychrometric chart for sea level. */
    @ParameterizedTest
    @CsvSource({"20, 0.5, 13.8", "30, 0.5, 22.0", "40, 0.2, 22.0", "10, 1, 10"})
    void agreesWithThePsychrometricChart(double dry, double humidity, double wet) {
        assertThat(HumidAir.wetBulb(dry + 273.15, humidity) - 273.15).isCloseTo(wet, within(0.2));
    }
}
