package org.heliofmu.components.flow;

import static org.heliofmu.model.Unit.KILOGRAM_PER_SECOND;
import static org.heliofmu.numerics.Constants.GRAVITY;

import org.heliofmu.media.Medium;
import org.heliofmu.media.water.Water;
import org.heliofmu.media.water.WaterState;
import org.heliofmu.model.Component;
import org.heliofmu.model.Evaluation;
import org.heliofmu.model.Output;
import org.heliofmu.model.Unit;
import org.heliofmu.numerics.Smooth;
import org.jspecify.annotations.Nullable;

/**
 * Carries any fluid between two volumes and stores none. What it takes from one it gives to the other, with the
 * enthalpy of the side from which it comes. Flow counts as positive from the first port to the second.
 */
public abstract class FlowElement extends Component implements Element {

    /** Of the coefficient in dp = coefficient m |m| / density. */
    protected static final Unit PER_QUARTIC_METRE = Unit.PER_QUARTIC_METRE;

    /** A non-return flap starts to open at no pressure difference, and takes this much of any larger one, Pa. */
    private static final double FLAP_DROP = 10;

    /** The share of the pressure difference that acts through a shut flap, so that a probe finds both sides. */
    private static final double FLAP_LEAK = 1e-11;

    /** A pipe's friction factor follows the flow weakly, so a fixed number of turns finds it, and keeps the law smooth. */
    private static final int FRICTION_TURNS = 3;

    /** These are known once it is connected. */
    protected Medium medium;

    protected FluidPort from;
    protected FluidPort to;

    /** The medium, if that is water. */
    protected @Nullable Water water;

    /** What {@link #density} last found. */
    protected final WaterState fluid = new WaterState();

    private final Output massFlow = output("massFlow", KILOGRAM_PER_SECOND, "Mass flow; negative if it runs back")
            .local();
    private boolean oneWay;
    private double energyFlow;

    /** For subclasses. */
    protected FlowElement(Water water, FluidPort from, FluidPort to) {
        this();
        connect(water, from, to);
    }

    /** For an element that a line connects. */
    @SuppressWarnings("NullAway.Init") // Assembly refuses one that has not been connected.
    protected FlowElement() {}

    @Override
    public final void connect(Medium carried, FluidPort before, FluidPort behind) {
        Ends.join(this, from, before, behind);
        medium = carried;
        water = carried instanceof Water steam ? steam : null;
        from = before;
        to = behind;
    }

    /** A subclass that overrides it calls it too. */
    @Override
    protected void onAssembly() {
        Ends.check(this, medium, from, to);
    }

    /** kg/s, from {@code flows()} on. */
    @Override
    public final double massFlow() {
        Evaluation.needFlows(this);
        return massFlow.value();
    }

    /** The enthalpy that leaves the first volume, W, from {@code flows()} on. */
    public final double energyFlow() {
        Evaluation.needFlows(this);
        return energyFlow;
    }

    /** Builds in a non-return flap, which spares a check valve and the volume before it. */
    protected final void blockReverseFlow() {
        oneWay = true;
    }

    /** The first port's pressure less the second's, Pa. */
    protected final double drop() {
        return from.pressure() - to.pressure();
    }

    /** Of the fluid that leaves a port, kg/m3. */
    protected final double density(FluidPort port) {
        if (water != null) {
            port.state(water, fluid);
        } else {
            medium.state(port.pressure(), port.enthalpy(), fluid);
        }
        return fluid.density;
    }

    /** The density in the law of {@link #flowAt} when the flow comes from this port. */
    protected double flowDensity(FluidPort upstream) {
        return density(upstream);
    }

    /** The weight of a column of the two fluids' mean density, Pa, for a rise in m. */
    protected final double staticHead(double rise) {
        return rise == 0 ? 0 : GRAVITY * rise * (density(from) + density(to)) / 2;
    }

    /**
     * The flow m, kg/s, for which drive = m |m| / (density area^2) + linear m, in series with the ports' own friction.
     * It is linear about zero, as {@link Passage#massFlow} is.
     *
     * @param drive Pa
     * @param area m2; 0 if shut
     * @param linear Pa s/kg
     */
    protected final double flowAt(double drive, double area, double linear) {
        double acting = acting(drive);
        double own = area * area * upstreamDensity(acting);
        double flow = quadratic(acting, own, linear);
        for (int turn = 0; turn < FRICTION_TURNS; turn++) {
            double ports = portResistance(flow);
            if (ports == 0) {
                break;
            }
            flow = quadratic(acting, own / (1 + own * ports), linear);
        }
        return flow;
    }

    /** R in dp = R m |m| of the friction within both volumes, near a flow in kg/s. It is 0 between vessels. */
    protected final double portResistance(double flow) {
        double size = Math.sqrt(flow * flow + Passage.REVERSAL_FLOW * Passage.REVERSAL_FLOW);
        return (from.drop(size) + to.drop(size)) / (size * size);
    }

    private static double quadratic(double acting, double conductance, double linear) {
        double size = Math.sqrt(acting * acting + Passage.LINEAR_DROP * Passage.LINEAR_DROP);
        double root = Math.sqrt(conductance);
        return 2 * acting * root / (linear * root + Math.sqrt(linear * linear * conductance + 4 * size));
    }

    /** What a non-return flap, if there is one, leaves of a pressure difference. */
    protected final double acting(double drive) {
        return oneWay ? Smooth.positivePart(drive - FLAP_DROP, FLAP_DROP) + FLAP_LEAK * drive : drive;
    }

    /**
     * Moves a flow in kg/s between the ports. The opening, from 0 to 1, scales the slight mixing at rest of
     * {@link Passage#REVERSAL_FLOW}, so that no heat passes a shut valve.
     */
    protected final void pass(double flow, double opening) {
        double forward = Smooth.positivePart(flow, oneWay ? 0 : opening * Passage.REVERSAL_FLOW);
        energyFlow = flow * to.enthalpy() + forward * (from.enthalpy() - to.enthalpy());
        massFlow.set(flow);
        from.receive(-flow, -energyFlow);
        to.receive(flow, energyFlow);
        Evaluation.haveResults(this);
    }

    /** At rest both directions take the lighter fluid's, which keeps the flow's slope continuous and positive. */
    private double upstreamDensity(double drive) {
        double upstream = flowDensity(drive >= 0 ? from : to);
        double share = Smooth.step(Math.abs(drive) - Passage.LINEAR_DROP / 2, Passage.LINEAR_DROP);
        if (share == 1) {
            return upstream;
        }
        double lighter = Math.min(upstream, flowDensity(drive >= 0 ? to : from));
        return lighter + share * (upstream - lighter);
    }
}
