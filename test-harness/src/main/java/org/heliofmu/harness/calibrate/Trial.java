package org.heliofmu.harness.calibrate;

/**
 * What the model gave for one choice of the unknowns.
 *
 * @param errors model less measurement, series after series; none if a run failed
 * @param failure why a run failed, or empty
 */
record Trial(double[] point, double[] errors, String failure) {
    boolean failed() {
        return errors.length == 0;
    }
}
