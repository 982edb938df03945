package org.heliofmu.model;

/**
 * How far a real input may pass a limit and still be taken as that limit. Solvers and controllers hold a bound only to
 * their own precision: the state of a lag behind a shut valve settles near zero, on either side of it.
 */
public final class InputMargin {
    /** Of the input's size. Ten times the default tolerance of Modelica tools, and far above single precision. */
    public static final double SHARE = 1e-5;

    private InputMargin() {}

    /** The limit, if the value is past it by no more than the margin; otherwise the value. */
    public static double snap(double value, double min, double max, double nominal) {
        double limit = value < min ? min : max;
        // A host that knows no nominal value takes it as 1, and sizes its errors by that.
        double size = Math.max(Math.max(Math.abs(limit), nominal), Math.min(1, max - min));
        return (value < min || value > max) && Math.abs(value - limit) <= SHARE * size ? limit : value;
    }
}
