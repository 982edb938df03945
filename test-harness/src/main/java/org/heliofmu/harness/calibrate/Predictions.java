package org.heliofmu.harness.calibrate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.heliofmu.harness.Numbers;

/** Judges how a fitted model does on the files that it was not fitted to. */
final class Predictions {
    /** A prediction has failed if its error is so many times the fit's, */
    private static final double TIMES_THE_FIT = 3;

    /** or so many times that of the first guess, which noise alone seldom makes it. */
    private static final double TIMES_THE_GUESS = 1.1;

    /** An error below this share of the measurements' span is no failure, however exact the fit is. */
    private static final double NEGLIGIBLE = 0.01;

    /** Nor is one below this share of their size, which is the solver's noise. */
    private static final double NOISE = 1e-6;

    private Predictions() {}

    /** A sentence for each variable whose prediction has failed in a file. */
    static List<String> failures(Fit fit) {
        List<String> failures = new ArrayList<>();
        for (Comparison file : fit.comparisons()) {
            for (Trace trace : file.fitted() ? List.<Trace>of() : file.traces()) {
                double error = trace.rmsError();
                double fitted = fittedError(fit, trace);
                List<String> reasons = new ArrayList<>();
                if (error > TIMES_THE_FIT * fitted) {
                    reasons.add("against " + text(fitted, trace) + " in the fit");
                }
                if (error > TIMES_THE_GUESS * trace.rmsErrorBefore()) {
                    reasons.add("worse than the " + text(trace.rmsErrorBefore(), trace) + " before the fit");
                }
                if (!reasons.isEmpty() && error > negligible(trace)) {
                    failures.add("The prediction of " + trace.variable().name() + " failed on " + file.file()
                            + ": its RMS error is " + text(error, trace) + ", " + String.join(", and ", reasons) + ".");
                }
            }
        }
        return failures;
    }

    /** The largest in any fitted file, or NaN if none has the variable. */
    private static double fittedError(Fit fit, Trace predicted) {
        return fit.comparisons().stream()
                .filter(Comparison::fitted)
                .flatMap(file -> file.traces().stream())
                .filter(trace -> trace.variable().equals(predicted.variable()))
                .mapToDouble(Trace::rmsError)
                .max()
                .orElse(Double.NaN);
    }

    private static double negligible(Trace trace) {
        DoubleSummaryStatistics measured = Arrays.stream(trace.counted())
                .mapToDouble(row -> trace.measured()[row])
                .summaryStatistics();
        return NEGLIGIBLE * (measured.getMax() - measured.getMin()) + NOISE * Math.abs(measured.getAverage());
    }

    private static String text(double error, Trace trace) {
        return Numbers.rounded(error, 3) + (" " + trace.variable().unit()).replaceFirst("^ 1?$", "");
    }
}
