package org.heliofmu.media.gas;

import org.heliofmu.media.FluidTransport;
import org.heliofmu.numerics.Elementary;

/**
 * Viscosity and conductivity at low pressure, by the fits of Svehla (NASA TM-4647, 1995) and the mixing rule of Wilke (J.
 * Chem. Phys. 18, 1950). The numbers are those of NASA's CEA, under the Apache License 2.0.
 */
final class GasTransport {
    // For each species: the kelvins at which the second range begins, then A to D of both. ln value = A ln T + B/T +
    // C/T^2 + D.
    // spotless:off
    private static final double[][] VISCOSITY = {
        {1000,
            6.2526577e-1, -3.1779652e1, -1.6407983e3, 1.7454992,
            8.7395209e-1, 5.6152222e2, -1.7394809e5, -3.9335958e-1},
        {1000,
            6.091618e-1, -5.2244847e1, -5.9974009e2, 2.0410801,
            7.2216486e-1, 1.7550839e2, -5.7974816e4, 1.0901044},
        {1073.2,
            5.0019557e-1, -6.9712796e2, 8.8163892e4, 3.0836508,
            5.8988538e-1, -5.3769814e2, 5.4263513e4, 2.3386375},
        {1000,
            5.1137258e-1, -2.2951321e2, 1.3710678e4, 2.7075538,
            6.3978285e-1, -4.2637076e1, -1.5522605e4, 1.6628843},
        {1000,
            5.3157084e-1, -2.9589873e2, 2.122484e4, 2.5975549,
            6.0783098e-1, -1.9283581e2, 7.8232002e3, 1.9811072},
    };
    private static final double[][] CONDUCTIVITY = {
        {1000,
            8.5439436e-1, 1.0573224e2, -1.2347848e4, 4.7793128e-1,
            8.8407146e-1, 1.3357293e2, -1.142964e4, 2.4417019e-1},
        {1000,
            7.7229167e-1, 6.846321, -5.8933377e3, 1.2210365,
            9.0917351e-1, 2.9124182e2, -7.9650171e4, 6.4851631e-2},
        {1073.2,
            1.0966389, -5.5513429e2, 1.0623408e5, -2.466455e-1,
            3.9367933e-1, -2.2524226e3, 6.1217458e5, 5.8011317},
        {1000,
            4.8056568e-1, -5.078672e2, 3.5088811e4, 3.6747794,
            6.9857277e-1, -1.1830477e2, -5.0688859e4, 1.8650551},
        {1000,
            6.1476551e-1, -5.6409295e2, 4.9580787e4, 2.3940064,
            5.3617558e-1, -6.9413085e2, 7.5304908e4, 3.0412002},
    };
    // spotless:on

    /** The fits' units, in Pa s and W/(m K). */
    private static final double MICROPOISE = 1e-7;

    private static final double MICROWATT_PER_CENTIMETRE = 1e-4;

    private static final Species[] SPECIES = Species.values();

    private final double[] viscosities = new double[SPECIES.length];

    /** Takes the shares of the mass, in the order of {@link Species}, and a temperature in K. */
    void mix(double[] fractions, double temperature, FluidTransport result) {
        for (int i = 0; i < SPECIES.length; i++) {
            viscosities[i] = MICROPOISE * at(VISCOSITY[i], temperature);
        }
        result.viscosity = 0;
        result.conductivity = 0;
        for (int i = 0; i < SPECIES.length; i++) {
            double hindrance = 0;
            for (int j = 0; j < SPECIES.length; j++) {
                double masses = SPECIES[i].molarMass / SPECIES[j].molarMass;
                double root = 1 + Math.sqrt(viscosities[i] / viscosities[j] / Math.sqrt(masses));
                hindrance += fractions[j] / SPECIES[j].molarMass * root * root / Math.sqrt(8 * (1 + masses));
            }
            double weight = fractions[i] / SPECIES[i].molarMass / hindrance;
            result.viscosity += weight * viscosities[i];
            result.conductivity += weight * MICROWATT_PER_CENTIMETRE * at(CONDUCTIVITY[i], temperature);
        }
    }

    private static double at(double[] fit, double t) {
        int i = t < fit[0] ? 1 : 5;
        return Elementary.exp(fit[i] * Elementary.log(t) + (fit[i + 1] + fit[i + 2] / t) / t + fit[i + 3]);
    }
}
