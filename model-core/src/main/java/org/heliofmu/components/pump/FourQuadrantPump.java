package org.heliofmu.components.pump;

import static org.heliofmu.model.Unit.CUBIC_METRE_PER_SECOND;
import static org.heliofmu.model.Unit.KILOGRAM_PER_CUBIC_METRE;
import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.model.Unit.METRE;
import static org.heliofmu.model.Unit.ONE;
import static org.heliofmu.model.Unit.RADIAN;
import static org.heliofmu.model.Unit.RADIAN_PER_SECOND;
import static org.heliofmu.model.Unit.SECOND;
import static org.heliofmu.model.Unit.WATT;
import static org.heliofmu.numerics.Constants.GRAVITY;

import org.heliofmu.components.flow.FlowElement;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Accounts;
import org.heliofmu.model.Actuator;
import org.heliofmu.model.Output;
import org.heliofmu.model.Parameter;
import org.heliofmu.model.State;
import org.heliofmu.model.Unit;
import org.heliofmu.numerics.Smooth;

/**
 * A centrifugal pump whose shaft has inertia, and whose flow and rotation may each reverse (El Hefni and Bouskela 2019,
 * section 12.3): inertia dw/dt = motor's torque - fluid's torque. After a trip it runs down, brakes the returning flow, and
 * ends as a turbine that runs away. The bearings have no friction.
 *
 * <p>Its {@link SuterCurves} may give one head at several flows. So the flow is a state too, with the inertia of the fluid
 * in the casing. Against a shut-in volume of liquid that inertia rings like a water hammer, which costs the solver many
 * steps. All work of the impeller goes into the fluid.
 */
public final class FourQuadrantPump extends FlowElement implements Accounted {
    /** The share of the nominal flow over which the upstream side changes. */
    private static final double TURNING = 1e-3;

    /** Shows the probe for a model's sparsity that the fluid may yet come from the other side. */
    private static final double TRACE = 1e-9;

    private final Actuator motor = Actuator.required(this, "torque");
    private final SuterCurves curves;
    private final Parameter nominalFlow;
    private final Parameter nominalHead;
    private final Parameter nominalSpeed;
    private final Parameter nominalDensity;
    private final Parameter efficiency;
    private final Parameter inertia;
    private final Parameter waterTime = parameter(
                    "waterTime",
                    SECOND,
                    0.05,
                    "Time in which the nominal head brings the fluid from rest to the nominal flow")
            .range(1e-4, 1e3);
    private final State speed = state("speed", ONE, 1, "Speed as a share of the nominal one; negative in reverse");
    private final State flow;
    private final Output angle = output(
                    "angle", RADIAN, "Angle whose tangent is flow over speed, both as shares of the nominal ones")
            .local();
    private final Output head = output("head", METRE, "Head of the impeller").local();
    private final Output power = output("power", WATT, "Power that the motor gives to the shaft")
            .nominal(1e3)
            .local();
    private double density;
    private double fluidTorque;

    /**
     * The nominal point, and the rotor.
     *
     * @param flow m3/s
     * @param head m
     * @param speed rad/s
     * @param density kg/m3
     * @param efficiency hydraulic
     * @param inertia of impeller, shaft and motor, kg m2
     */
    public record Design(double flow, double head, double speed, double density, double efficiency, double inertia) {}

    /** One that a line connects, and whose {@link #torque()} is connected later. */
    public FourQuadrantPump(Design design, SuterCurves curves) {
        this.curves = curves;
        nominalFlow = parameter("nominalFlow", CUBIC_METRE_PER_SECOND, design.flow, "Flow at the nominal point")
                .positive();
        nominalHead = parameter("nominalHead", METRE, design.head, "Head at the nominal point")
                .positive();
        nominalSpeed = parameter("nominalSpeed", RADIAN_PER_SECOND, design.speed, "Speed at the nominal point")
                .positive();
        nominalDensity = parameter(
                        "nominalDensity", KILOGRAM_PER_CUBIC_METRE, design.density, "Density at the nominal point")
                .positive();
        efficiency = parameter("efficiency", ONE, design.efficiency, "Hydraulic efficiency at the nominal point")
                .range(0.01, 1);
        inertia = parameter(
                        "inertia", Unit.of("kg.m2", 1, 2, 0, 0), design.inertia, "Moment of inertia of all that turns")
                .positive();
        flow = state("flow", KILOGRAM_PER_SECOND, design.flow * design.density, "Flow; negative if it runs back");
    }

    /** The motor's, as a share of the torque at the nominal point. It is 0 after a trip. */
    public Actuator torque() {
        return motor;
    }

    /** A share of the nominal speed. It is a state, so a motor's torque may depend on it. */
    public double speed() {
        return speed.value();
    }

    @Override
    protected void guess() {
        flow.set(nominalMassFlow());
    }

    @Override
    protected void flows() {
        double m = flow.value();
        double r = speed.value();
        double forward = TRACE + (1 - 2 * TRACE) * Smooth.step(m / nominalMassFlow(), TURNING);
        density = forward * density(from) + (1 - forward) * density(to);
        double q = m / (density * nominalFlow.value());
        double size = q * q + r * r;
        angle.set(SuterCurves.angle(q, r));
        head.set(nominalHead.value() * size * curves.head(angle.value()));
        fluidTorque = density / nominalDensity.value() * size * curves.torque(angle.value());
        pass(m, 1);
        double work = nominalPower() * fluidTorque * r;
        to.receive(0, forward * work);
        from.receive(0, (1 - forward) * work);
    }

    @Override
    protected void equations() {
        double m = flow.value();
        double drive = density * GRAVITY * head.value() + drop() - portResistance(m) * m * Math.abs(m);
        flow.rate(drive * nominalFlow.value() / (GRAVITY * nominalHead.value() * waterTime.value()));
        speed.rate((motor.value() - fluidTorque) * nominalPower() / (2 * nominalEnergy()));
        power.set(nominalPower() * motor.value() * speed.value());
    }

    private double nominalMassFlow() {
        return nominalDensity.value() * nominalFlow.value();
    }

    private double nominalPower() {
        return nominalMassFlow() * GRAVITY * nominalHead.value() / efficiency.value();
    }

    private double nominalEnergy() {
        return inertia.value() * nominalSpeed.value() * nominalSpeed.value() / 2;
    }

    /** Of the rotor, J. */
    @Override
    public double storedEnergy() {
        return nominalEnergy() * speed.value() * speed.value();
    }

    @Override
    public void account(Accounts accounts) {
        accounts.draw(power.value());
    }
}
