package org.heliofmu.network;

import org.heliofmu.components.flow.LinePart;
import org.heliofmu.components.flow.Volume;
import org.heliofmu.model.ModelException;

/**
 * The way of a fluid from one volume to another, written in the order of flow:
 *
 * <pre>line(water).from(deaerator.liquid()).via(feedPump, economiser.cold()).to(drum.liquid());</pre>
 *
 * <p>Volumes alternate with elements. Two volumes may follow each other if one of them has friction, or stores no mass.
 * One that stores no mass takes its flow from the element in its stretch of the line.
 */
public final class Line {
    private final Route route;

    Line(Route route) {
        this.route = route;
    }

    /** Where it begins: the outlet of a volume, or a port. */
    public Line from(Volume source) {
        if (!route.parts.isEmpty()) {
            throw new ModelException(route + " is given a second beginning, " + Link.nameOf(source));
        }
        route.add(source);
        return this;
    }

    /** What it passes. */
    public Line via(LinePart... parts) {
        requireBeginning();
        route.add(parts);
        return this;
    }

    /** Gives a first guess, in Pa and J/kg, to those of its volumes whose data have none. */
    public Line at(double pressure, double enthalpy) {
        route.pressure = pressure;
        route.enthalpy = enthalpy;
        return this;
    }

    /** Where it ends: the inlet of a volume, or a port. */
    public void to(Volume sink) {
        requireBeginning();
        route.add(sink);
        route.finished = true;
    }

    private void requireBeginning() {
        if (route.parts.isEmpty()) {
            throw new ModelException("A loose end: " + route + " comes from nowhere. Begin it with from(...)");
        }
    }
}
