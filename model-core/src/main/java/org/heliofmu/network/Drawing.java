package org.heliofmu.network;

import java.util.ArrayList;
import java.util.List;
import org.heliofmu.components.flow.Element;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.components.turbine.ShaftPart;
import org.heliofmu.media.liquid.Liquid;
import org.heliofmu.media.water.Water;
import org.heliofmu.model.Component;
import org.heliofmu.model.Diagram;
import org.heliofmu.model.Parts;

/** The flow diagram of a graph. A box is a part as its owner declared it: an exchanger, and not one of its sides. */
final class Drawing {
    /** Water with more enthalpy, J/kg, is drawn as steam. */
    private static final double STEAM_FROM = 1.6e6;

    private final List<Diagram.Place> places = new ArrayList<>();
    private final List<Diagram.Arrow> arrows = new ArrayList<>();

    private Drawing() {}

    static Diagram of(Graph graph) {
        Drawing drawing = new Drawing();
        for (Route route : graph.routes) {
            drawing.draw(route);
        }
        for (Shaft shaft : graph.shafts) {
            for (ShaftPart machine : shaft.machines) {
                if (shaft.load != null) {
                    drawing.arrow(box(machine), shaft.load.title(), Diagram.Carrier.POWER);
                }
            }
        }
        for (HeatFlow heat : graph.heatFlows) {
            if (heat.vessel != null) {
                String vessel = box(heat.vessel);
                drawing.arrow(
                        heat.leaves ? vessel : box(heat.element), heat.leaves ? "air" : vessel, Diagram.Carrier.POWER);
            }
        }
        return new Diagram(List.copyOf(drawing.places), List.copyOf(drawing.arrows));
    }

    private void draw(Route route) {
        if (route.isOpenCircuit()) {
            arrow(route.medium.title() + " in", box(route.firstVolume().inlet()), Diagram.Carrier.LIQUID);
            arrow(box(route.lastVolume().outlet()), route.medium.title() + " out", Diagram.Carrier.LIQUID);
        }
        for (Link link : route.links()) {
            Diagram.Carrier carrier = carrier(link);
            Element element = link.element();
            if (element == null) {
                arrow(box(link.from()), box(link.to()), carrier);
            } else {
                arrow(box(link.from()), box(element), carrier);
                arrow(box(element), box(link.to()), carrier);
            }
        }
    }

    private static Diagram.Carrier carrier(Link link) {
        if (link.medium() instanceof Water) {
            return link.from().expectedEnthalpy() > STEAM_FROM ? Diagram.Carrier.STEAM : Diagram.Carrier.WATER;
        }
        return link.medium() instanceof Liquid ? Diagram.Carrier.LIQUID : Diagram.Carrier.GAS;
    }

    private void arrow(String from, String to, Diagram.Carrier carrier) {
        for (Diagram.Arrow drawn : arrows) {
            if (drawn.from().name().equals(from) && drawn.to().name().equals(to) && drawn.carrier() == carrier) {
                return;
            }
        }
        arrows.add(new Diagram.Arrow(place(from), place(to), carrier));
    }

    private Diagram.Place place(String name) {
        for (Diagram.Place place : places) {
            if (place.name().equals(name)) {
                return place;
            }
        }
        places.add(new Diagram.Place(name));
        return places.get(places.size() - 1);
    }

    private static String box(Object part) {
        Object inner = part instanceof FluidPort port && port.owner() != null ? port.owner() : part;
        if (!(inner instanceof Component component)) {
            return String.valueOf(inner);
        }
        Component box = component;
        Component owner = Parts.ownerOf(box);
        while (owner != null && !(owner instanceof Subsystem || owner instanceof NetworkModel)) {
            box = owner;
            owner = Parts.ownerOf(box);
        }
        return Parts.isNamed(box) ? Parts.nameOf(box) : box.getClass().getSimpleName();
    }
}
