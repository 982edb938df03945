package org.heliofmu.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.heliofmu.components.flow.Conduit;
import org.heliofmu.components.flow.Element;
import org.heliofmu.components.flow.FluidPort;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Signal;

/**
 * Finds the flow and the pressure of each part that stores no mass. What enters such a part leaves it, so its flow is a sum
 * of those that elements set and circuits state. A flow is kept as one whole factor for each of these sources.
 */
final class ConduitFlows {
    private final List<Link> links;
    private final List<Signal> sources = new ArrayList<>();
    private final List<String> sourceNames = new ArrayList<>();
    private final List<End> ends = new ArrayList<>();

    /** By link or conduit. Two links may be equal, and are two all the same. */
    private final Map<Object, int[]> known = new IdentityHashMap<>();

    private final int size;

    /** An end of a conduit: the flows of the links there, each times its sign, add up to the conduit's own. */
    private record End(FluidPort port, Conduit conduit, List<Link> links, List<Integer> signs) {}

    ConduitFlows(Graph graph) {
        links = graph.links;
        size = links.size() + graph.routes.size();
        for (Link link : links) {
            Element element = link.element();
            if (element != null && link.setsFlow()) {
                known.put(link, source(element::massFlow, Link.nameOf(element)));
            }
            note(link, link.from(), -1);
            note(link, link.to(), 1);
        }
        for (Route route : graph.routes) {
            if (route.flow != null) {
                state(route, source(route.flow, route.toString()));
            }
        }
        boolean found = true;
        while (found) {
            found = false;
            for (End end : ends) {
                found |= solve(end);
            }
        }
    }

    private int[] source(Signal flow, String name) {
        int[] factors = new int[size];
        factors[sources.size()] = 1;
        sources.add(flow);
        sourceNames.add(name);
        return factors;
    }

    private void note(Link link, FluidPort port, int inwards) {
        Conduit conduit = port.conduit();
        if (conduit == null) {
            return;
        }
        if (conduit.isCarrying()) {
            throw new ModelException(port + " was constructed with a flow of its own, but its line gives it one");
        }
        End at = null;
        for (End end : ends) {
            at = end.port == port ? end : at;
        }
        if (at == null) {
            at = new End(port, conduit, new ArrayList<>(), new ArrayList<>());
            ends.add(at);
        }
        at.links.add(link);
        at.signs.add(port.endsConduit() ? -inwards : inwards);
    }

    /** The flow of an open circuit is also that which leaves it. */
    private void state(Route circuit, int[] flow) {
        state(circuit, circuit.firstVolume().inlet(), flow);
        if (!circuit.closed) {
            state(circuit, circuit.lastVolume().outlet(), flow);
        }
    }

    private void state(Route circuit, FluidPort port, int[] flow) {
        Conduit conduit = port.conduit();
        if (conduit == null) {
            throw new ModelException(port + " has a pressure of its own, so " + circuit
                    + " cannot state its flow. Write a line with a pump");
        }
        int[] earlier = known.put(conduit, flow);
        if (earlier != null && earlier != flow) {
            throw conflict(port, plus(earlier, -1, flow));
        }
        if (!circuit.closed) {
            ends.add(new End(port, conduit, List.of(), List.of()));
        }
    }

    /** Says whether it found a flow, which it can if that is the only unknown one at this end. */
    private boolean solve(End end) {
        if (end.links.isEmpty()) {
            return false;
        }
        int[] own = known.get(end.conduit);
        int[] rest = own == null ? new int[size] : own;
        Object unknown = own == null ? end.conduit : null;
        int sign = -1;
        for (int k = 0; k < end.links.size(); k++) {
            int[] flow = known.get(end.links.get(k));
            if (flow != null) {
                rest = plus(rest, -end.signs.get(k), flow);
            } else if (unknown != null) {
                return false;
            } else {
                unknown = end.links.get(k);
                sign = end.signs.get(k);
            }
        }
        if (unknown == null && !Arrays.equals(rest, new int[size])) {
            throw conflict(end.port, rest);
        }
        if (unknown != null) {
            known.put(unknown, plus(new int[size], sign, rest));
        }
        return unknown != null;
    }

    private static int[] plus(int[] first, int factor, int[] second) {
        int[] sum = first.clone();
        for (int i = 0; i < sum.length; i++) {
            sum[i] += factor * second[i];
        }
        return sum;
    }

    private ModelException conflict(FluidPort port, int[] excess) {
        List<String> names = new ArrayList<>();
        for (int i = 0; i < sources.size(); i++) {
            if (excess[i] != 0) {
                names.add(sourceNames.get(i));
            }
        }
        return new ModelException(
                names.size() > 1
                        ? "Two flow elements in a row: " + String.join(" and ", names) + " each set the flow through "
                                + port + ", which stores no mass. Leave one out, or put a vessel between them"
                        : port + " stores no mass, but the flow of " + names.get(0)
                                + " enters or leaves it with no way on");
    }

    /** The flow of a link at a conduit, kg/s. {@link #carry()} refuses an unknown one. */
    Signal of(Link link) {
        int[] factors = known.get(link);
        return factors == null ? () -> Double.NaN : signal(factors);
    }

    /** Gives each conduit its flow and its pressure. */
    void carry() {
        for (End end : ends) {
            if (!end.conduit.isCarrying()) {
                end.conduit.carry(signal(required(end.conduit, end.port.toString())), pressure(end));
            }
        }
        for (Link link : links) {
            Element element = link.element();
            Conduit carrier = element == null ? null : element.conduit();
            if (element != null && carrier != null) {
                carrier.carry(signal(required(link, Link.nameOf(element))), () -> 0);
            } else if (link.from().conduit() != null || link.to().conduit() != null) {
                required(link, "the branch from " + link.from() + " to " + link.to());
            }
        }
    }

    private int[] required(Object part, String name) {
        int[] factors = known.get(part);
        if (factors == null) {
            throw new ModelException("Nothing sets the flow through " + name
                    + ", which stores no mass. Put a pump or a valve in its line, or state the flow of its circuit");
        }
        return factors;
    }

    private Signal signal(int[] factors) {
        Signal sum = null;
        for (int i = 0; i < sources.size(); i++) {
            Signal source = sources.get(i);
            Signal before = sum;
            int factor = factors[i];
            if (factor != 0 && before != null) {
                sum = () -> before.value() + factor * source.value();
            } else if (factor != 0) {
                sum = factor == 1 ? source : () -> factor * source.value();
            }
        }
        return sum == null ? () -> 0 : sum;
    }

    /** That of the nearest volume with a pressure of its own that no element parts from the conduit. */
    private Signal pressure(End start) {
        List<Conduit> reached = new ArrayList<>(List.of(start.conduit));
        for (int i = 0; i < reached.size(); i++) {
            for (Link link : links) {
                boolean behind = link.from().conduit() == reached.get(i);
                if (!link.setsFlow() && (behind || link.to().conduit() == reached.get(i))) {
                    FluidPort next = behind ? link.to() : link.from();
                    Conduit further = next.conduit();
                    if (further == null) {
                        return () -> {
                            next.needPublished();
                            return next.pressure();
                        };
                    }
                    if (!reached.contains(further)) {
                        reached.add(further);
                    }
                }
            }
        }
        if (start.conduit.needsPressure()) {
            throw new ModelException("Nothing gives " + start.port + " its pressure: join it directly to a vessel");
        }
        return () -> 0;
    }
}
