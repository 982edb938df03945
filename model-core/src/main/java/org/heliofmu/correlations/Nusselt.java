package org.heliofmu.correlations;

import static org.heliofmu.numerics.Elementary.exp;
import static org.heliofmu.numerics.Elementary.log;
import static org.heliofmu.numerics.Elementary.log10;

import org.heliofmu.numerics.Smooth;

/** Forced convection of one phase in a long round tube, as a function of the Reynolds and Prandtl numbers. */
@FunctionalInterface
public interface Nusselt {
    /** Of developed laminar flow under an even heat flux. */
    double LAMINAR = 48.0 / 11;

    /** Between these Reynolds numbers the laminar value gives way to the turbulent one. */
    double LAST_LAMINAR = 2300;

    /** See {@link #LAST_LAMINAR}. */
    double FIRST_TURBULENT = 1e4;

    /** As published. */
    double turbulent(double reynolds, double prandtl);

    /** With a continuous slope at any flow: turbulent, laminar, zero or reversed. */
    default double at(double reynolds, double prandtl) {
        double re = Math.abs(reynolds);
        double share = Smooth.step(re - (LAST_LAMINAR + FIRST_TURBULENT) / 2, FIRST_TURBULENT - LAST_LAMINAR);
        return share == 0 ? LAMINAR : LAMINAR + share * (turbulent(re, prandtl) - LAMINAR);
    }

    /** Dittus and Boelter (1930), with the exponent for a heated fluid. Re above 1e4, Pr of 0.6 to 160. */
    static double dittusBoelter(double reynolds, double prandtl) {
        return 0.023 * exp(0.8 * log(reynolds) + 0.4 * log(prandtl));
    }

    /** Petukhov, Adv. Heat Transfer 6 (1970) 503, for a smooth tube. Re of 1e4 to 5e6, Pr of 0.5 to 200. */
    static double petukhov(double reynolds, double prandtl) {
        return analogy(reynolds, prandtl, smoothRoot(reynolds), 1.07);
    }

    /** Gnielinski, Int. Chem. Eng. 16 (1976) 359, for a smooth tube. Re of 2300 to 5e6, Pr of 0.5 to 2000. */
    static double gnielinski(double reynolds, double prandtl) {
        return analogy(reynolds - 1000, prandtl, smoothRoot(reynolds), 1);
    }

    /** The same with a given Darcy factor. */
    static double gnielinski(double reynolds, double prandtl, double darcyFactor) {
        return analogy(reynolds - 1000, prandtl, 1 / Math.sqrt(darcyFactor), 1);
    }

    /** (f / 8) Re Pr / (constant + 12.7 sqrt(f / 8) (Pr^(2/3) - 1)), with root = 1 / sqrt(f). */
    private static double analogy(double reynolds, double prandtl, double root, double constant) {
        double layer = 12.7 * Math.sqrt(8) * (exp(2.0 / 3 * log(prandtl)) - 1);
        return reynolds * prandtl / (root * (8 * constant * root + layer));
    }

    /** That of the Darcy factor that goes with both laws. */
    private static double smoothRoot(double reynolds) {
        return 1.82 * log10(reynolds) - 1.64;
    }
}
