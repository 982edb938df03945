package org.heliofmu.media.gas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.heliofmu.media.FluidState;
import org.heliofmu.media.FluidTransport;
import org.heliofmu.numerics.OutOfRangeException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlueGasTest {
    /** Computed apart from this code, by the published formulas. */
    @ParameterizedTest
    @CsvSource({
        "0.23, 0.01, 0, 0, 300, 1020.042, 27361.7, 95.5457, 1.149625, 1.835493e-05, 0.02615925",
        "0.14, 0.06, 0.06, 0, 680, 1143.537, 445017.9, 991.8023, 0.4984371, 3.224182e-05, 0.04940053",
        "0.025, 0.048, 0.226, 0.001, 1500, 1325.916, 1463387, 1956.178, 0.2387438, 5.484225e-05, 0.096296"
    })
    void followsTheFits(
            double oxygen,
            double water,
            double carbon,
            double sulphur,
            double t,
            double cp,
            double h,
            double s,
            double density,
            double viscosity,
            double conductivity) {
        FlueGas gas = new FlueGas().compose(oxygen, water, carbon, sulphur);
        var state = new FluidState();
        var transport = new FluidTransport();
        gas.state(1e5, h, state);
        gas.transport(1e5, h, transport);
        assertThat(new double[] {
                    gas.enthalpy(t) / h,
                    gas.entropy(1e5, t) / s,
                    state.temperature / t,
                    state.density / density,
                    transport.heatCapacity / cp,
                    transport.viscosity / viscosity,
                    transport.conductivity / conductivity
                })
                .containsExactly(new double[] {1, 1, 1, 1, 1, 1, 1}, within(3e-6));
    }

    @Test
    void invertsEnthalpyAndEntropy() {
        var random = new Random(1);
        var gas = new FlueGas();
        for (int i = 0; i < 2000; i++) {
            gas.compose(
                    random.nextDouble(0.25), random.nextDouble(0.4), random.nextDouble(0.3), random.nextDouble(0.01));
            double t = random.nextDouble(220, 2800);
            double ratio = t > 900 ? random.nextDouble(0.03, 1) : random.nextDouble(1, 40);
            assertThat(gas.temperature(gas.enthalpy(t))).isCloseTo(t, within(1e-4));
            assertThat(gas.entropy(ratio * 1e5, gas.isentropicTemperature(t, ratio)))
                    .isCloseTo(gas.entropy(1e5, t), within(1e-4));
        }
    }

    @Test
    void theDensitysSlopesAreItsOwn() {
        FlueGas gas = new FlueGas().compose(0.1, 0.1, 0.1, 0);
        var at = new FluidState();
        var moved = new FluidState();
        gas.state(2e5, 6e5, at);
        gas.state(2e5 + 2, 6e5 - 1, moved);
        assertThat(moved.density - at.density)
                .isCloseTo(2 * at.densityByPressure - at.densityByEnthalpy, withinPercentage(0.01));
    }

    /** Psychrometric tables give 27.3 g for a kilogram of dry air at 30 degC, and a dew point of 18.4 degC at half of that pressure. */
    @Test
    void humidAirHoldsWhatTheTablesSay() {
        FlueGas air = new FlueGas().composeHumidAir(FlueGas.OXYGEN_IN_AIR, 101_325, 303.15, 1);
        double water = air.fraction(Species.WATER);
        assertThat(water / (1 - water)).isCloseTo(0.0273, withinPercentage(0.5));
        assertThat(air.dewPoint(101_325)).isCloseTo(303.15, within(1e-6));
        assertThat(air.composeHumidAir(FlueGas.OXYGEN_IN_AIR, 101_325, 303.15, 0.5)
                        .dewPoint(101_325))
                .isCloseTo(291.55, within(0.1));
    }

    @Test
    void refusesWhatIsNoGas() {
        assertThatThrownBy(() -> new FlueGas().compose(0.6, 0.5, 0, 0)).hasMessageContaining("NITROGEN");
        assertThatThrownBy(() -> new FlueGas().temperature(-2e5))
                .isInstanceOf(OutOfRangeException.class)
                .hasMessageContaining("150");
        assertThatThrownBy(() -> new FlueGas().temperature(2e7)).hasMessageContaining("6000");
        assertThatThrownBy(() -> new FlueGas().composeHumidAir(0.23, 1e5, 400, 1))
                .hasMessageContaining("vapour");
    }
}
