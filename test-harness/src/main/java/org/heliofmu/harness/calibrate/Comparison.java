package org.heliofmu.harness.calibrate;

import java.util.List;

/**
 * The model against one file.
 *
 * @param fitted false for a validation file
 * @param times those of the rows in its window
 * @param settled the time from which rows count
 * @param failure why the fitted model failed on it, or empty
 */
public record Comparison(
        String file, boolean fitted, double[] times, double settled, List<Trace> traces, String failure) {}
