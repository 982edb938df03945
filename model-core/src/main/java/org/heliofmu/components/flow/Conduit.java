package org.heliofmu.components.flow;

import org.heliofmu.media.Medium;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.model.Component;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Parts;
import org.heliofmu.model.Signal;

/**
 * The flow, kg/s, through a part that stores no mass and so cannot find that flow from its own pressures: a liquid's pipe,
 * or a side of an exchanger that water passes straight through. The part's line or circuit gives it, and the pressure.
 */
public final class Conduit implements Signal {
    private Signal flow = () -> Double.NaN;
    private Signal pressure = () -> 0;
    private boolean carrying;
    private boolean needsPressure;

    /** One that waits for its line. */
    public Conduit() {}

    /** The conduit that a part was given in place of a flow, or else one that carries that flow already. */
    public static Conduit of(Signal massFlow) {
        if (massFlow instanceof Conduit conduit) {
            return conduit;
        }
        Conduit given = new Conduit();
        given.carry(massFlow, () -> 0);
        return given;
    }

    /** Says that these are the two ends of its part. */
    public void between(Component owner, Medium medium, FluidPort inlet, FluidPort outlet) {
        needsPressure = !(medium instanceof Liquid);
        inlet.inConduit(owner, medium, this, false);
        outlet.inConduit(owner, medium, this, true);
    }

    /** Gives the flow in kg/s and the pressure in Pa. */
    public void carry(Signal massFlow, Signal linePressure) {
        flow = massFlow;
        pressure = linePressure;
        carrying = true;
    }

    /** Whether it has its flow. */
    public boolean isCarrying() {
        return carrying;
    }

    /** Whether the properties of its fluid depend on the pressure. */
    public boolean needsPressure() {
        return needsPressure;
    }

    /** In {@code onAssembly()}: refuses a part that no line passes. */
    public void requireCarrying(Component owner) {
        if (!carrying) {
            throw new ModelException("A loose end: no line or circuit passes " + Parts.nameOf(owner));
        }
    }

    @Override
    public double value() {
        return flow.value();
    }

    /** That of the nearest volume with a pressure of its own, Pa; 0 in a closed circuit of a liquid. */
    public double pressure() {
        return pressure.value();
    }
}
