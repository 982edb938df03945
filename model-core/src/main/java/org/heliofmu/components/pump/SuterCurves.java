package org.heliofmu.components.pump;

import org.heliofmu.model.ModelException;
import org.heliofmu.numerics.Elementary;

/**
 * A pump's head and torque at any flow and speed (El Hefni and Bouskela 2019, eqs. 12.20 to 12.22). With all four as
 * shares of their nominal values,
 *
 * <pre>head = (flow^2 + speed^2) F(angle),   torque = (flow^2 + speed^2) G(angle),   tan angle = flow / speed</pre>
 *
 * <p>The angle is 0 against a shut valve and 45 degrees at the nominal point, where F and G are 0.5. It is -90 degrees where
 * fluid runs back through a locked rotor.
 */
public final class SuterCurves {
    private static final int FEWEST_POINTS = 8;

    private final double[] head;
    private final double[] torque;

    /** Takes F and G at equal steps round the circle, from 0 up to the last before 360 degrees. Cubics join them. */
    public SuterCurves(double[] head, double[] torque) {
        boolean sound = head.length >= FEWEST_POINTS && head.length == torque.length;
        for (int i = 0; sound && i < head.length; i++) {
            sound = Double.isFinite(head[i]) && Double.isFinite(torque[i]);
        }
        if (!sound) {
            throw new ModelException("A pump's curves need a finite head and torque at each of at least 8 angles");
        }
        this.head = head.clone();
        this.torque = torque.clone();
    }

    /** Round figures of our own in the shape usual for a radial pump. They are no measurement: prefer the maker's. */
    public static SuterCurves radial() {
        return new SuterCurves(
                new double[] {1.3, 1.05, 0.5, -0.1, -0.55, -0.65, -0.3, 0.3, 0.6, 0.55, 0.5, 0.55, 0.7, 0.85, 1, 1.15},
                new double[] {0.45, 0.6, 0.5, 0.1, -0.35, -1.2, -1.5, -1.1, -0.7, -0.3, 0.1, 0.6, 0.85, 0.75, 0.5, 0.35
                });
    }

    /** From -pi to pi, and 0 at rest. */
    static double angle(double flow, double speed) {
        if (Math.abs(flow) > Math.abs(speed)) {
            return (flow > 0 ? Math.PI : -Math.PI) / 2 - Elementary.atan(speed / flow);
        }
        double halfTurn = speed >= 0 ? 0 : flow >= 0 ? Math.PI : -Math.PI;
        return speed == 0 ? 0 : halfTurn + Elementary.atan(flow / speed);
    }

    /** F at an angle from -pi to pi. */
    double head(double angle) {
        return interpolate(head, angle);
    }

    /** G at an angle from -pi to pi. */
    double torque(double angle) {
        return interpolate(torque, angle);
    }

    /** The slope at each point is that between its neighbours. */
    private static double interpolate(double[] y, double angle) {
        int n = y.length;
        double place = n * (1 + angle / (2 * Math.PI));
        int i = (int) place;
        double t = place - i;
        double left = y[i % n];
        double right = y[(i + 1) % n];
        double leftSlope = (right - y[(i + n - 1) % n]) / 2;
        double rightSlope = (y[(i + 2) % n] - left) / 2;
        double rise = right - left;
        return left
                + t
                        * (leftSlope
                                + t
                                        * (3 * rise
                                                - 2 * leftSlope
                                                - rightSlope
                                                + t * (leftSlope + rightSlope - 2 * rise)));
    }
}
