package org.heliofmu.media.water;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.heliofmu.media.water.Probe.state;
import static org.heliofmu.media.water.Probe.transport;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The check values of IAPWS for the inner equations, which {@code heliofmu validate} cannot reach from outside. */
class CheckValuesTest {
    private final Water water = new If97Water();

    /** IAPWS R7-97, tables 7 and 24. */
    @ParameterizedTest
    @CsvSource({
        "1, 3, 500, 391.798509", "1, 80, 1500, 611.041229", "2, 0.001, 3000, 534.433241", "2, 3, 4000, 1010.77577",
        "2, 5, 3500, 801.299102", "2, 25, 3500, 875.279054", "2, 40, 2700, 743.056411", "2, 60, 3200, 882.756860"
    })
    void backwardEquations(int region, double megapascals, double kilojoules, String t) {
        GibbsRegion equation = region == 1 ? new Region1() : new Region2();
        assertDigits(equation.backwardTemperature(megapascals * 1e6, kilojoules * 1e3), t);
    }

    /** IAPWS R7-97, table 42. */
    @ParameterizedTest
    @CsvSource({
        "1500, 0.5, 1.38455090, 5219.76855, 9.65408875, 2.61609445",
        "1500, 30, 0.0230761299, 5167.23514, 7.72970133, 2.72724317",
        "2000, 30, 0.0311385219, 6571.22604, 8.53640523, 2.88569882"
    })
    void region5(double t, double megapascals, String volume, String enthalpy, String entropy, String heatCapacity) {
        double p = megapascals * 1e6;
        double h = water.enthalpy(p, t);
        assertDigits(1 / state(water, p, h).density, volume);
        assertDigits(h / 1e3, enthalpy);
        assertDigits(water.entropy(p, h) / 1e3, entropy);
        assertDigits(transport(water, p, h).heatCapacity / 1e3, heatCapacity);
    }

    /** IAPWS R7-97, section 4. */
    @Test
    void borderOfRegion3() {
        assertDigits(Region2.boundaryTemperature(16.5291643e6), "623.15000");
    }

    /** IAPWS R12-08 and R15-11, without critical enhancement and then in the industrial form. */
    @Test
    void transportEquations() {
        assertDigits(TransportEquations.viscosity(600, 873.15) * 1e6, "77.430195");
        assertDigits(TransportEquations.backgroundConductivity(998, 298.15) * 1e3, "607.712868");
        assertDigits(TransportEquations.backgroundConductivity(0, 873.15) * 1e3, "79.1034659");
        assertDigits(conductivityAtDensity(322, 647.35), "1241.82415");
    }

    @Test
    void everyApplicableRowOfTheIf97File() throws IOException {
        int checked = 0;
        for (String[] row : rows("iapws_if97_verification.csv")) {
            double t = number(row[1]);
            double p = number(row[2]) * 1e6;
            String expected = row[7];
            switch (row[0]) {
                case "boundary23" -> assertDigits(invert(Region2::boundaryTemperature, t, 15e6, 1e8) / 1e6, expected);
                case "region1_backward", "region2_backward", "region3_backward" -> {
                    if (Double.isNaN(p)) {
                        continue;
                    }
                    checkBackward(row, p);
                }
                default -> {
                    continue;
                }
            }
            checked++;
        }
        // The basic equations are validation cases. Metastable steam and p(h, s) are not offered.
        assertThat(checked).isEqualTo(49);
    }

    @Test
    void everyApplicableRowOfTheTransportFile() throws IOException {
        List<String[]> rows = rows("iapws_transport_verification.csv").stream()
                .filter(row -> !row[1].equals("near_critical_iapws95"))
                .toList();
        assertThat(rows).hasSize(21);
        for (String[] row : rows) {
            double t = number(row[2]);
            double rho = number(row[3]);
            if (row[0].equals("viscosity_2008")) {
                assertDigits(TransportEquations.viscosity(rho, t) * 1e6, row[5]);
            } else if (row[1].equals("no_critical_enhancement")) {
                assertDigits(TransportEquations.backgroundConductivity(rho, t) * 1e3, row[5]);
            } else if (Double.isNaN(rho)) {
                assertDigits(conductivityAtPressure(number(row[4]) * 1e6, t), row[5]);
            } else {
                assertDigits(conductivityAtDensity(rho, t), row[5]);
            }
        }
    }

    /** Where we have no such backward equation, our exact inverse meets it within what IAPWS allows between them. */
    private void checkBackward(String[] row, double p) {
        boolean byEntropy = row[4].isEmpty();
        if (!byEntropy && !row[0].equals("region3_backward")) {
            backwardEquations(row[0].equals("region1_backward") ? 1 : 2, number(row[2]), number(row[4]), row[7]);
            return;
        }
        WaterState found =
                state(water, p, byEntropy ? water.enthalpyAtEntropy(p, number(row[5]) * 1e3) : number(row[4]) * 1e3);
        if (row[6].equals("T")) {
            assertThat(found.temperature).isCloseTo(number(row[7]), within(0.025));
        } else {
            assertThat(1 / found.density).isCloseTo(number(row[7]), withinPercentage(0.01));
        }
    }

    private double conductivityAtPressure(double p, double t) {
        return transport(water, p, water.enthalpy(p, t)).conductivity * 1e3;
    }

    private double conductivityAtDensity(double rho, double t) {
        Region point = densePoint(rho, t);
        return transport(water, point.pressure, point.enthalpy).conductivity * 1e3;
    }

    private static Region densePoint(double rho, double t) {
        Region3 point = new Region3();
        point.evaluate(rho, t);
        return point;
    }

    private static double invert(DoubleUnaryOperator function, double target, double low, double high) {
        return new BrentSolver(1e-14, 1e-9).solve(200, x -> function.applyAsDouble(x) - target, low, high);
    }

    private static void assertDigits(double actual, String printed) {
        BigDecimal expected = new BigDecimal(printed);
        assertThat(actual)
                .isCloseTo(expected.doubleValue(), within(expected.ulp().doubleValue() / 2));
    }

    private static double number(String field) {
        return field.isEmpty() ? Double.NaN : Double.parseDouble(field);
    }

    private static List<String[]> rows(String file) throws IOException {
        String folder = System.getenv("HELIOFMU_DATA");
        assumeTrue(folder != null, "HELIOFMU_DATA does not name the folder of reference data");
        return Files.readAllLines(Path.of(folder, "fluids", file)).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }
}
