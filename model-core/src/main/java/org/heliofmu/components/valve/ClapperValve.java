package org.heliofmu.components.valve;

import static org.heliofmu.model.Unit.KILOGRAM;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.SQUARE_METRE;
import static org.heliofmu.numerics.Constants.GRAVITY;

import org.heliofmu.model.Parameter;
import org.heliofmu.model.Unit;
import org.heliofmu.numerics.Elementary;

/**
 * A swing check valve whose clapper has inertia, so that fluid runs back while it closes (El Hefni and Bouskela 2019,
 * section 13.12). It is a control valve at the opening 1 - cos a, where the angle a runs from 0 to 90 degrees. The torques
 * are those on a disc of radius r that hangs from a hinge at its rim, with w = da/dt in rad/s:
 *
 * <pre>inertia dw/dt = dp area r cos a - mass g r sin a - stiffness a - friction w |w|^(n - 1)</pre>
 *
 * <p>Where the backflow does not matter, {@link CheckValve} is cheaper.
 */
public final class ClapperValve extends ControlValve {
    private static final double FULL_ANGLE = Math.PI / 2;
    private static final Unit NEWTON_METRE = Unit.of("N.m", 1, 2, -2, 0);

    /** Friction turns linear below this speed, rad/s. */
    private static final double CREEP = 1e-3;

    /** Shows the probe for a model's sparsity that the angle of a shut clapper matters. */
    private static final double TRACE = 1e-9;

    private final Parameter area;
    private final Parameter mass;
    private final Parameter inertia;
    private final Parameter stiffness;
    private final Parameter friction;
    private final Parameter frictionExponent;
    private final Travel clapper = add("clapper", new Travel(this::acceleration));

    /**
     * The start values of a clapper's parameters.
     *
     * @param area m2
     * @param mass kg
     * @param inertia about the hinge, kg m2
     * @param stiffness of the spring, N m for each radian
     * @param friction N m at 1 rad/s
     * @param frictionExponent n
     */
    public record Clapper(
            double area, double mass, double inertia, double stiffness, double friction, double frictionExponent) {}

    /** One that a line connects. */
    public ClapperValve(Trim trim, Clapper data) {
        super(() -> 1, trim);
        area = parameter("area", SQUARE_METRE, data.area, "Area of the clapper").range(1e-6, 100);
        mass = parameter("mass", KILOGRAM, data.mass, "Mass of the clapper").range(0, 1e5);
        inertia = parameter("inertia", Unit.of("kg.m2", 1, 2, 0, 0), data.inertia, "Moment of inertia about the hinge")
                .positive();
        stiffness = parameter("stiffness", NEWTON_METRE, data.stiffness, "Torque of the spring for each radian")
                .range(0, 1e9);
        friction = parameter("friction", NEWTON_METRE, data.friction, "Torque of friction at 1 rad/s")
                .range(0, 1e9);
        frictionExponent = parameter(
                        "frictionExponent", ONE, data.frictionExponent, "Power of the speed in the friction")
                .range(0, 10);
    }

    private double acceleration() {
        double angle = FULL_ANGLE * clapper.position();
        double w = FULL_ANGLE * clapper.speed();
        double radius = Math.sqrt(area.value() / Math.PI);
        double torque = radius
                        * (drop() * area.value() * Elementary.cos(angle)
                                - mass.value() * GRAVITY * Elementary.sin(angle))
                - stiffness.value() * angle
                - friction.value() * w * Elementary.pow(w * w + CREEP * CREEP, (frictionExponent.value() - 1) / 2);
        return torque / (inertia.value() * FULL_ANGLE);
    }

    @Override
    protected double permitted() {
        return 1 - (1 - TRACE) * Elementary.cos(FULL_ANGLE * clapper.position());
    }
}
