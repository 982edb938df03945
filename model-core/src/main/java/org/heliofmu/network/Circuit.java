package org.heliofmu.network;

import org.heliofmu.components.flow.LinePart;
import org.heliofmu.components.flow.LiquidEnds;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.model.Signal;

/**
 * The way of a liquid whose flow is stated once, for all that it passes:
 *
 * <pre>circuit(OIL, oilFlow).via(oilPump, field, evaporator.hot()).closed();</pre>
 *
 * <p>The flow is that through its first volume. A {@link Line} may branch off and come back.
 */
public final class Circuit {
    private final Wiring wiring;
    private final Route route;
    private final Liquid liquid;
    private final Signal flow;

    Circuit(Wiring wiring, Route route, Liquid liquid, Signal flow) {
        this.wiring = wiring;
        this.route = route;
        this.liquid = liquid;
        this.flow = flow;
    }

    /** What it passes, in the order of flow. */
    public Circuit via(LinePart... parts) {
        route.add(parts);
        return this;
    }

    /** Gives a first guess, in K, to those of its volumes whose data have none. */
    public Circuit at(double temperature) {
        route.enthalpy = liquid.enthalpy(temperature);
        return this;
    }

    /** Leads its last part back to its first. */
    public void closed() {
        route.closed = true;
        route.finished = true;
    }

    /** Supplies it from outside the model at a temperature in K. The heat that it leaves behind counts as absorbed. */
    public LiquidEnds heatSource(Signal supplyTemperature) {
        route.finished = true;
        return wiring.part(new LiquidEnds(
                liquid,
                flow,
                supplyTemperature,
                route.firstVolume().inlet(),
                route.lastVolume().outlet()));
    }

    /** The same for a coolant. The heat that it carries off counts as lost. */
    public LiquidEnds heatSink(Signal supplyTemperature) {
        return heatSource(supplyTemperature).asCoolant();
    }
}
