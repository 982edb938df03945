package org.heliofmu.media.water;

import org.heliofmu.numerics.Elementary;

/**
 * Viscosity (IAPWS R12-08), thermal conductivity (R15-11) and surface tension (R1-76, revised 2014).
 *
 * <p>The first two are in their forms for industrial use: viscosity has no critical enhancement, and that of
 * conductivity takes its heat capacities and compressibility from IF97.
 */
final class TransportEquations {
    // spotless:off
    // R12-08, the dilute gas and the factor for finite density. Rows are powers of 1/T - 1, columns of rho - 1.
    private static final double[] DILUTE_VISCOSITY = {1.67752, 2.20462, 0.6366564, -0.241605};
    private static final double[] DENSE_VISCOSITY = {
        5.20094e-1, 2.22531e-1, -2.81378e-1, 1.61913e-1, -3.25372e-2, 0, 0,
        8.50895e-2, 9.99115e-1, -9.06851e-1, 2.57399e-1, 0, 0, 0,
        -1.08374, 1.88797, -7.72479e-1, 0, 0, 0, 0,
        -2.89555e-1, 1.26613, -4.89837e-1, 0, 6.98452e-2, 0, -4.35673e-3,
        0, 0, -2.57040e-1, 0, 0, 8.72102e-3, 0,
        0, 1.20573e-1, 0, 0, 0, 0, -5.93264e-4
    };

    // R15-11, tables 1 and 2, laid out alike.
    private static final double[] DILUTE_CONDUCTIVITY = {
        2.443221e-3, 1.323095e-2, 6.770357e-3, -3.454586e-3, 4.096266e-4
    };
    private static final double[] DENSE_CONDUCTIVITY = {
        1.60397357, -0.646013523, 0.111443906, 0.102997357, -0.0504123634, 0.00609859258,
        2.33771842, -2.78843778, 1.53616167, -0.463045512, 0.0832827019, -0.00719201245,
        2.19650529, -4.54580785, 3.55777244, -1.40944978, 0.275418278, -0.0205938816,
        -1.21051378, 1.60812989, -0.621178141, 0.0716373224, 0, 0,
        -2.7203370, 4.57586331, -3.18369245, 1.1168348, -0.19268305, 0.012913842
    };

    // R15-11, table 6: the reciprocal of the reduced compressibility at 1.5 Tc, a row for each range of density.
    private static final double[] DENSITY_RANGES = {0.310559006, 0.776397516, 1.242236025, 1.863354037};
    private static final double[] REFERENCE_STIFFNESS = {
        6.53786807199516, -5.61149954923348, 3.39624167361325, -2.27492629730878, 10.2631854662709, 1.97815050331519,
        6.52717759281799, -6.30816983387575, 8.08379285492595, -9.82240510197603, 12.1358413791395, -5.54349664571295,
        5.35500529896124, -3.96415689925446, 8.91990208918795, -12.0338729505790, 9.19494865194302, -2.16866274479712,
        1.55225959906681, 0.464621290821181, 8.93237374861479, -11.0321960061126, 6.16780999933360, -0.965458722086812,
        1.11999926419994, 0.595748562571649, 9.88952565078920, -10.3255051147040, 4.66861294457414, -0.503243546373828
    };
    // spotless:on

    /** J/(kg K): that of IAPWS-95, not of IF97. */
    private static final double GAS_CONSTANT = 461.51805;

    /** Stands in for a reduced heat capacity or compressibility that diverges at the critical point. */
    private static final double CRITICAL_LIMIT = 1e13;

    private TransportEquations() {}

    static void evaluate(Region state, Transport result) {
        Region point = state.inRange();
        double viscosity = viscosity(point.density, point.temperature);
        result.heatCapacity = GAS_CONSTANT * limited(point.isobaricHeatCapacity / GAS_CONSTANT);
        result.viscosity = viscosity;
        result.conductivity = backgroundConductivity(point.density, point.temperature)
                + criticalEnhancement(point, result.heatCapacity, viscosity);
    }

    static double viscosity(double density, double temperature) {
        return 1e-4 * diluteTimesDense(DILUTE_VISCOSITY, DENSE_VISCOSITY, 7, density, temperature);
    }

    static double backgroundConductivity(double density, double temperature) {
        return 1e-3 * diluteTimesDense(DILUTE_CONDUCTIVITY, DENSE_CONDUCTIVITY, 6, density, temperature);
    }

    static double surfaceTension(double temperature) {
        double tau = Math.max(0, 1 - temperature / Water.CRITICAL_TEMPERATURE);
        return 235.8e-3 * Elementary.pow(tau, 1.256) * (1 - 0.625 * tau);
    }

    private static double diluteTimesDense(double[] dilute, double[] dense, int columns, double density, double t) {
        double rho = density / Water.CRITICAL_DENSITY;
        double tau = Water.CRITICAL_TEMPERATURE / t;
        double sum = 0;
        for (int row = dense.length - columns; row >= 0; row -= columns) {
            sum = sum * (tau - 1) + polynomial(dense, row, columns, rho - 1);
        }
        return Elementary.exp(rho * sum) / (Math.sqrt(tau) * polynomial(dilute, 0, dilute.length, tau));
    }

    /** The constants are those of R15-11, table 3; y is the correlation length times the cut-off wave number. */
    private static double criticalEnhancement(Region point, double heatCapacity, double viscosity) {
        double rho = point.density / Water.CRITICAL_DENSITY;
        double t = point.temperature / Water.CRITICAL_TEMPERATURE;
        int range = 0;
        while (range < DENSITY_RANGES.length && rho > DENSITY_RANGES[range]) {
            range++;
        }
        double zeta = limited(point.isothermalDensitySlope * Water.CRITICAL_PRESSURE / Water.CRITICAL_DENSITY);
        double excess = rho * (zeta - 1.5 / (t * polynomial(REFERENCE_STIFFNESS, 6 * range, 6, rho)));
        double y = excess > 0 ? 0.13 / 0.40 * Elementary.pow(excess / 0.06, 0.630 / 1.239) : 0;
        if (y < 1.2e-7) {
            return 0;
        }
        double ratio = point.isochoricHeatCapacity / heatCapacity;
        double decay = 1 - Elementary.exp(-1 / (1 / y + y * y / (3 * rho * rho)));
        double z = 2 / (Math.PI * y) * ((1 - ratio) * Elementary.atan(y) + ratio * y - decay);
        return 1e-3 * 177.8514 * rho * (heatCapacity / GAS_CONSTANT) * t * z / (viscosity / 1e-6);
    }

    private static double limited(double value) {
        return value >= 0 && value < CRITICAL_LIMIT ? value : CRITICAL_LIMIT;
    }

    private static double polynomial(double[] coefficients, int start, int count, double x) {
        double sum = 0;
        for (int k = start + count - 1; k >= start; k--) {
            sum = sum * x + coefficients[k];
        }
        return sum;
    }
}
