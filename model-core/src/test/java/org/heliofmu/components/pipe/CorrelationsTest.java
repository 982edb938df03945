package org.heliofmu.components.pipe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.heliofmu.components.flow.FrictionLaw;
import org.heliofmu.correlations.Nusselt;
import org.heliofmu.media.water.Saturation;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterProperties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** How the correlations are joined. Their own values are cases of validate. */
class CorrelationsTest {
    private final Water water = WaterProperties.TABLES.create();
    private final Saturation line = new Saturation();

    @ParameterizedTest
    @EnumSource(names = "CONSTANT", mode = EnumSource.Mode.EXCLUDE)
    void convectionRisesWithoutAJumpFromRestInEitherDirection(ConvectionCorrelation choice) {
        Nusselt law = choice.law();
        double before = law.at(0, 3);
        assertThat(before).isEqualTo(48.0 / 11);
        for (double reynolds = 100; reynolds < 1e6; reynolds *= 1.002) {
            double now = law.at(-reynolds, 3);
            assertThat(now).isBetween(before, 1.02 * before);
            before = now;
        }
        assertThat(law.at(1e4, 3)).isCloseTo(law.turbulent(1e4, 3), withinPercentage(1e-10));
    }

    @ParameterizedTest
    @EnumSource(names = "CONSTANT", mode = EnumSource.Mode.EXCLUDE)
    void theFlowInvertsTheDropInEveryRegime(FrictionCorrelation choice) {
        double unit = 1e8;
        double laminar = 64e4; // The Reynolds number is then 1e4 times the flow.
        for (double roughness : new double[] {1e-7, 6e-4, 0.05}) {
            var law = new FrictionLaw(choice.law(), () -> roughness);
            assertThat(law.massFlow(0, 0, unit, laminar)).isZero();
            assertThat(law.massFlow(1, 0, unit, laminar)).isCloseTo(1 / laminar, withinPercentage(1e-8));
            for (double flow = 0.05; flow < 1e3; flow *= 1.03) {
                double drop = law.drop(-flow, unit, laminar) - 1e5 * flow * flow;
                assertThat(law.massFlow(drop, 1e5, unit, laminar)).isCloseTo(-flow, withinPercentage(1e-4));
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = "CONSTANT", mode = EnumSource.Mode.EXCLUDE)
    void theCoefficientHasNoJumpFromWaterToSteam(BoilingCorrelation choice) {
        HeatTransfer law = correlated(choice);
        for (double pressure : new double[] {1e5, 6e6, 2e7}) {
            for (double flux : new double[] {0, 30, 400}) {
                double before = law.at(place(pressure, -0.1, flux, 3));
                for (double quality = -0.1; quality < 1.1; quality += 2e-4) {
                    double now = law.at(place(pressure, quality, flux, 3));
                    // Measured against the mixture's size, since laminar steam has next to nothing.
                    assertThat(Math.abs(now - before))
                            .isLessThan(0.02 * Math.max(now, law.at(place(pressure, 0.9, flux, 3))) + 20);
                    assertThat(now).isPositive();
                    before = now;
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = "CONSTANT", mode = EnumSource.Mode.EXCLUDE)
    void theHeatRisesWithTheWallsTemperatureFromCondensingToBoiling(BoilingCorrelation choice) {
        HeatTransfer law = correlated(choice);
        for (double flux : new double[] {0, 400}) {
            double before = Double.NEGATIVE_INFINITY;
            for (double superheat = -0.3; superheat < 0.3; superheat += 1e-3) {
                double heat = superheat * law.at(place(6e6, 0.5, flux, superheat));
                assertThat(heat).isGreaterThan(before);
                before = heat;
            }
        }
    }

    @ParameterizedTest
    @EnumSource(BoilingCorrelation.class)
    void theCoefficientHasNoJumpAtTheCriticalPressure(BoilingCorrelation choice) {
        HeatTransfer law = correlated(choice);
        for (double quality : new double[] {-1, 0, 0.3, 0.5, 0.9, 2}) {
            Station place = place(Water.CRITICAL_PRESSURE - 1e-3, quality, 1000, 3);
            double below = law.at(place);
            place.pressure = Water.CRITICAL_PRESSURE;
            place.quality = quality < 0.5 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            assertThat(law.at(place)).isCloseTo(below, withinPercentage(0.01));
        }
    }

    private HeatTransfer correlated(BoilingCorrelation choice) {
        return new CorrelatedHeatTransfer(
                water, ConvectionCorrelation.GNIELINSKI, choice, CondensationCorrelation.SHAH);
    }

    private Station place(double pressure, double quality, double massFlux, double wallSuperheat) {
        water.saturation(pressure, line);
        var place = new Station();
        place.pressure = pressure;
        place.quality = quality;
        place.enthalpy = line.liquidEnthalpy + quality * (line.vapourEnthalpy - line.liquidEnthalpy);
        place.diameter = 0.05;
        place.massFluxSquared = massFlux * massFlux;
        place.wallSuperheat = wallSuperheat;
        place.heatFlux = 2e4;
        return place;
    }
}
