package org.heliofmu.media.water;

/** Knots at any distances, and the weights of cubic Hermite interpolation at the last point asked. */
final class HermiteAxis {
    /** The knot at the start of the point's interval. */
    int knot;

    /** How much of the interval lies before the point. */
    private double share;

    private double perWidth;

    // The weights of the rise over the interval, and of the slopes at its two ends.
    private double ofRise;
    private double ofFromSlope;
    private double ofToSlope;

    private final double[] knots;
    private final double[] perWidths;

    /** Even bins, too narrow to hold two knots, spare a search. Each has the last knot before it. */
    private final int[] bins;

    private final double perBin;

    HermiteAxis(double[] knots) {
        this.knots = knots;
        perWidths = new double[knots.length - 1];
        double most = 0;
        for (int i = 0; i < perWidths.length; i++) {
            perWidths[i] = 1 / (knots[i + 1] - knots[i]);
            most = Math.max(most, perWidths[i]);
        }
        perBin = 2 * most;
        bins = new int[bin(knots[knots.length - 1]) + 1];
        for (int i = 1; i < perWidths.length; i++) {
            for (int later = bin(knots[i]) + 1; later < bins.length; later++) {
                bins[later] = i;
            }
        }
    }

    private int bin(double x) {
        return (int) ((x - knots[0]) * perBin);
    }

    /** To a point from the first knot to the last. */
    void moveTo(double x) {
        int at = bins[bin(x)];
        knot = x > knots[at + 1] ? at + 1 : at;
        double distance = x - knots[knot];
        perWidth = perWidths[knot];
        share = distance * perWidth;
        double rest = 1 - share;
        ofRise = share * share * (3 - 2 * share);
        ofFromSlope = distance * rest * rest;
        ofToSlope = -distance * rest * share;
    }

    /** The cubic with these values and slopes at the ends of the interval. */
    double value(double from, double fromSlope, double to, double toSlope) {
        return from + ((to - from) * ofRise + (fromSlope * ofFromSlope + toSlope * ofToSlope));
    }

    /** Its derivative. */
    double slope(double from, double fromSlope, double to, double toSlope) {
        double rest = 1 - share;
        return (to - from) * (6 * share * rest * perWidth)
                + (fromSlope * (rest * (1 - 3 * share)) + toSlope * (share * (3 * share - 2)));
    }
}
