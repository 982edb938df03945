package org.heliofmu.harness.bench;

/** What a run gave after each step, K, and the processor seconds that its steps took. */
record Run(double[] outletTemperature, double seconds) {
    /** Of a run against which the solver's own error is counted. */
    static final double REFERENCE_TOLERANCE = 1e-7;

    /** The root mean square of the difference, K. */
    double errorAgainst(Run reference) {
        double sum = 0;
        for (int i = 0; i < outletTemperature.length; i++) {
            double difference = outletTemperature[i] - reference.outletTemperature[i];
            sum += difference * difference;
        }
        return Math.sqrt(sum / outletTemperature.length);
    }
}
