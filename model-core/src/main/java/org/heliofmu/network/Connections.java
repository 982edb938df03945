package org.heliofmu.network;

import org.heliofmu.components.flow.Element;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.flow.ImposedFlow;
import org.heliofmu.components.flow.Joint;
import org.heliofmu.components.flow.StreamPart;
import org.heliofmu.components.flow.Volume;
import org.heliofmu.components.turbine.ShaftPart;
import org.heliofmu.model.Accounted;
import org.heliofmu.model.Component;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Parts;
import org.jspecify.annotations.Nullable;

/** Turns a graph into parts that are joined to each other, and refuses what cannot run or would not balance. */
final class Connections {
    private Connections() {}

    /** The joints that it needs are added to the wiring. */
    static void make(Graph graph, Wiring wiring) {
        for (Link link : graph.links) {
            requireAdded(graph, link.element());
        }
        for (Route route : graph.routes) {
            route.ports().forEach(port -> requireAccounted(graph, port));
        }
        ConduitFlows flows = new ConduitFlows(graph);
        for (Link link : graph.links) {
            Element element = link.element();
            if (link.from().owner() instanceof StreamPart || link.to().owner() instanceof StreamPart) {
                joinStream(link);
            } else if (element != null) {
                element.connect(link.medium(), link.from(), link.to());
            } else if (link.from().conduit() == null && link.to().conduit() == null) {
                wiring.part(new Joint(link.from(), link.to()));
            } else {
                wiring.part(new ImposedFlow(flows.of(link), link.from(), link.to()));
            }
        }
        requireJoinedEnds(graph);
        flows.carry();
        requireDrivingShafts(graph);
    }

    private static void joinStream(Link link) {
        Element element = link.element();
        if (element != null) {
            throw new ModelException(Link.nameOf(element) + " would set a flow of its own between " + link.from()
                    + " and " + link.to() + ", but the flow of gas is that of its intake");
        }
        if (!(link.to().owner() instanceof StreamPart part)) {
            throw new ModelException(
                    link.to() + " cannot take the gas of " + link.from() + ". End the line at a stack");
        }
        part.follow(link.from());
    }

    private static void requireAdded(Graph graph, @Nullable Object part) {
        if (part instanceof Component component && !graph.has(component)) {
            throw new ModelException(Parts.nameOf(component) + " is connected, but has not been added to the model");
        }
    }

    private static void requireAccounted(Graph graph, FluidPort port) {
        Component owner = port.owner();
        requireAdded(graph, owner);
        if (owner != null
                && !(owner instanceof Element
                        || owner instanceof Accounted
                        || Graph.isWithin(owner, Accounted.class))) {
            throw new ModelException(
                    port + " holds fluid, so it must implement Accounted: the balances would not close without it");
        }
    }

    private static void requireJoinedEnds(Graph graph) {
        for (Volume volume : graph.all(Volume.class)) {
            boolean inner = Graph.isWithin((Component) volume, Volume.class);
            if (!inner && !(volume.inlet().isJoined() && volume.outlet().isJoined())) {
                throw new ModelException("A loose end: nothing is joined to the "
                        + (volume.inlet().isJoined() ? "outlet" : "inlet") + " of " + Link.nameOf(volume));
            }
        }
    }

    private static void requireDrivingShafts(Graph graph) {
        for (ShaftPart machine : graph.all(ShaftPart.class)) {
            int count = 0;
            for (Shaft shaft : graph.shafts) {
                for (ShaftPart onShaft : shaft.machines) {
                    count += onShaft == machine && shaft.load != null ? 1 : 0;
                }
            }
            if (count > 1) {
                throw new ModelException(Link.nameOf(machine) + " is put on a shaft twice");
            }
            if (count == 0 && !Graph.isWithin((Component) machine, ShaftPart.class)) {
                throw new ModelException(
                        "A loose end: " + Link.nameOf(machine) + " drives nothing. Write shaft(...).drives(...)");
            }
        }
    }
}
