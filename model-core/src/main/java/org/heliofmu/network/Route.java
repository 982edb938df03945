package org.heliofmu.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.heliofmu.components.flow.Element;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.LinePart;
import org.heliofmu.components.flow.Volume;
import org.heliofmu.media.Medium;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Signal;
import org.jspecify.annotations.Nullable;

/** What a {@link Line} and a {@link Circuit} share: a medium, and parts in the order of flow. */
final class Route {
    final Medium medium;
    final List<LinePart> parts = new ArrayList<>();

    /** Of a circuit, kg/s. */
    final @Nullable Signal flow;

    boolean finished;
    boolean closed;
    double pressure = Double.NaN;
    double enthalpy = Double.NaN;

    Route(Medium medium, @Nullable Signal flow) {
        this.medium = medium;
        this.flow = flow;
    }

    void add(LinePart... more) {
        if (finished) {
            throw new ModelException(this + " has been finished, and takes no more parts");
        }
        Collections.addAll(parts, more);
    }

    /** Refuses a loose end and two elements in a row. */
    List<Link> links() {
        if (!finished) {
            throw new ModelException("A loose end: " + this + " goes nowhere. End it with "
                    + (flow == null ? "to(...)" : "closed(), heatSource(...) or heatSink(...)"));
        }
        int start = parts.indexOf(firstVolume());
        int count = closed ? parts.size() : parts.size() - 1;
        List<Link> links = new ArrayList<>();
        FluidPort from = firstVolume().outlet();
        Element element = null;
        for (int i = 1; i <= count; i++) {
            LinePart part = parts.get((start + i) % parts.size());
            if (part instanceof Volume volume) {
                links.add(new Link(medium, from, element, volume.inlet()));
                from = volume.outlet();
                element = null;
            } else if (element != null) {
                throw new ModelException("Two flow elements in a row: " + Link.nameOf(element) + " and "
                        + Link.nameOf(part) + ". Put a volume between them");
            } else {
                element = (Element) part;
            }
        }
        return links;
    }

    /** All that it touches. */
    List<FluidPort> ports() {
        List<FluidPort> ports = new ArrayList<>();
        for (Link link : links()) {
            Collections.addAll(ports, link.from(), link.to());
        }
        if (isOpenCircuit()) {
            Collections.addAll(ports, firstVolume().inlet(), lastVolume().outlet());
        }
        return ports;
    }

    boolean isOpenCircuit() {
        return flow != null && !closed;
    }

    Volume firstVolume() {
        for (LinePart part : parts) {
            if (part instanceof Volume volume) {
                return volume;
            }
        }
        throw new ModelException(this + " passes no volume");
    }

    /** The last part of a route that is open. */
    Volume lastVolume() {
        if (parts.get(0) instanceof Volume && parts.get(parts.size() - 1) instanceof Volume last) {
            return last;
        }
        throw new ModelException(this + " is open, and so must begin and end with a volume");
    }

    @Override
    public String toString() {
        return "the " + (flow == null ? "line" : "circuit") + " of " + medium.title()
                + (parts.isEmpty() ? "" : (flow == null ? " from " : " through ") + Link.nameOf(parts.get(0)));
    }
}
