package org.heliofmu.components.pipe;

/**
 * How much of a row of equal cells holds each phase. A cell's quality is that at its end, and linear from the end of the
 * one before. The first cell continues the slope of the second, so that no output follows the inlet at once.
 */
final class PhaseShares {
    /** Stands for the infinite quality beyond the critical pressure. */
    private static final double FAR = 1e9;

    private PhaseShares() {}

    /** From 0 to 1; the three add up to 1. */
    static double of(Phase phase, double[] quality) {
        return switch (phase) {
            case SUBCOOLED -> below(0, quality);
            case TWO_PHASE -> below(1, quality) - below(0, quality);
            case SUPERHEATED -> 1 - below(1, quality);
        };
    }

    private static double below(double limit, double[] quality) {
        double start = 2 * finite(quality[0]) - finite(quality[quality.length > 1 ? 1 : 0]);
        double cells = 0;
        for (double end : quality) {
            if (start < limit && end < limit) {
                cells += 1;
            } else if (start < limit || end < limit) {
                cells += shareBelow(limit, finite(start), finite(end));
            }
            start = end;
        }
        return cells / quality.length;
    }

    /** Also for the cells' variable, since an FMU gives no infinite value. */
    static double finite(double quality) {
        return Math.abs(quality) > FAR ? Math.signum(quality) * FAR : quality;
    }

    private static double shareBelow(double limit, double start, double end) {
        return (limit - Math.min(start, end)) / Math.abs(end - start);
    }
}
