package org.heliofmu.harness.calibrate;

import java.util.Arrays;

/**
 * The measurements of one output in one file that count, with the gaps closed up.
 *
 * @param offset where they begin among all that are fitted
 * @param rows the row of each, which tells what was measured at the same time
 */
record Series(int file, int output, int offset, int[] rows, double[] measured) {
    int size() {
        return rows.length;
    }

    /** Its part of a vector that has an entry for every measurement. */
    double[] in(double[] all) {
        return Arrays.copyOfRange(all, offset, offset + size());
    }
}
