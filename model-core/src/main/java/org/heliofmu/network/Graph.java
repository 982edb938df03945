package org.heliofmu.network;

import java.util.ArrayList;
import java.util.List;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.model.Component;
import org.heliofmu.model.Parts;

/** All parts and connections of a model and its subsystems. Each port has its first guess. */
final class Graph {
    final List<Route> routes = new ArrayList<>();
    final List<Link> links = new ArrayList<>();
    final List<Shaft> shafts = new ArrayList<>();
    final List<HeatFlow> heatFlows = new ArrayList<>();
    private final List<Component> parts = new ArrayList<>();

    Graph(Component model) {
        collect(model);
        for (Wiring wiring : all(Wiring.class)) {
            routes.addAll(wiring.routes);
            shafts.addAll(wiring.shafts);
            heatFlows.addAll(wiring.heatFlows);
        }
        for (Route route : routes) {
            links.addAll(route.links());
            for (FluidPort port : route.ports()) {
                port.require(route.medium, route.toString());
            }
        }
        FirstGuesses.derive(this);
    }

    private void collect(Component owner) {
        for (Component part : Parts.of(owner)) {
            parts.add(part);
            collect(part);
        }
    }

    /** The parts of a kind, at any depth. */
    <T> List<T> all(Class<T> kind) {
        List<T> found = new ArrayList<>();
        for (Component part : parts) {
            if (kind.isInstance(part)) {
                found.add(kind.cast(part));
            }
        }
        return found;
    }

    boolean has(Component part) {
        return parts.contains(part);
    }

    /** Whether a part lies within another of a kind. */
    static boolean isWithin(Component part, Class<?> kind) {
        for (Component owner = Parts.ownerOf(part); owner != null; owner = Parts.ownerOf(owner)) {
            if (kind.isInstance(owner)) {
                return true;
            }
        }
        return false;
    }
}
