package org.heliofmu.harness.couple;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.ssp.Quantity;
import org.heliofmu.harness.ssp.SystemStructure;
import org.heliofmu.harness.ssp.SystemStructure.Connection;
import org.heliofmu.harness.ssp.SystemStructure.Connector;
import org.heliofmu.harness.ssp.SystemStructure.Element;
import org.heliofmu.harness.ssp.SystemStructure.End;
import org.heliofmu.harness.ssp.Transfer;
import org.heliofmu.harness.ssp.Transformation;
import org.heliofmu.harness.ssp.Units;
import org.jspecify.annotations.Nullable;

/** Checks a system's connections, and follows each through nested systems from its source to its targets. */
final class Wiring {
    private static final int MAX_FAULTS_SHOWN = 20;

    final List<Link> links = new ArrayList<>();
    final List<Port> ports = new ArrayList<>();
    final List<Tap> taps = new ArrayList<>();

    private final Map<String, Member> members = new HashMap<>();
    private final Units units;
    private final Listener listener;
    private final Map<End, Node> nodes = new LinkedHashMap<>();
    private final List<String> faults = new ArrayList<>();

    /** A connector. One of a component has a pin. */
    private static final class Node {
        final Element owner;
        final Connector connector;
        final @Nullable Pin pin;
        final List<Edge> out = new ArrayList<>();

        @Nullable
        Edge in;

        boolean reached;

        Node(Element owner, Connector connector, @Nullable Pin pin) {
            this.owner = owner;
            this.connector = connector;
            this.pin = pin;
        }

        String name() {
            return owner.qualify(connector.name());
        }

        /** Whether values leave its element here. */
        boolean leadsOut() {
            return connector.kind() == Causality.OUTPUT
                    || connector.kind() == Causality.CALCULATED_PARAMETER
                    || connector.kind() == Causality.LOCAL;
        }

        boolean isParameter() {
            return connector.kind() == Causality.PARAMETER || connector.kind() == Causality.CALCULATED_PARAMETER;
        }
    }

    private record Edge(Node from, Node to, Connection connection) {}

    /** What arrives at a node, and what was done to it since its source. */
    private record Arrival(Node node, Quantity quantity, Transfer transfer) {}

    /** Refuses a wrong system with all its faults at once. */
    Wiring(SystemStructure structure, List<Member> components, Listener listener) {
        this.listener = listener;
        units = structure.units();
        components.forEach(member -> members.put(member.name(), member));
        declare(structure.root());
        connect(structure.root());
        for (Node node : nodes.values()) {
            if (node.in == null && node.leadsOut() == (node.pin != null)) {
                collecting(() -> follow(node));
            }
        }
        if (faults.isEmpty()) {
            nodes.values().forEach(this::reportIfUnreached);
        }
        if (!faults.isEmpty()) {
            int hidden = faults.size() - MAX_FAULTS_SHOWN;
            throw new BadInputException(faults.stream().limit(MAX_FAULTS_SHOWN).collect(Collectors.joining("\n"))
                    + (hidden > 0 ? "\nand " + hidden + " more faults" : ""));
        }
    }

    /** The full names of all connectors. */
    Set<String> connectorNames() {
        return nodes.values().stream().map(Node::name).collect(Collectors.toSet());
    }

    private void declare(Element element) {
        for (Connector connector : element.connectors()) {
            collecting(() -> {
                Pin pin = element.source() == null ? null : pin(element, connector.name(), connector.place());
                nodes.put(new End(element.path(), connector.name()), new Node(element, connector, pin));
                if (pin != null) {
                    checkAgainstFmu(connector, pin);
                }
            });
        }
        element.elements().forEach(this::declare);
    }

    private static void checkAgainstFmu(Connector connector, Pin pin) {
        String declared = connector.place() + ": " + pin.name() + " is declared as ";
        if (connector.kind() != pin.variable().causality()) {
            throw new BadInputException(declared + word(connector.kind()) + ", but the FMU has it as "
                    + word(pin.variable().causality()));
        }
        Type type = connector.type();
        if (type != null && !Quantity.areAlike(type, pin.variable().type())) {
            throw new BadInputException(declared + Quantity.word(type) + ", but the FMU has it as "
                    + Quantity.word(pin.variable().type()));
        }
    }

    private Pin pin(Element component, String name, String place) {
        Member member = requireNonNull(members.get(component.path()));
        ModelDescription model = member.description();
        return new Pin(
                member,
                model.variable(name)
                        .orElseThrow(() -> new BadInputException(place + ": " + member.name() + " has no variable "
                                + Names.quote(name)
                                + Names.hint(
                                        name,
                                        model.variables().stream()
                                                .filter(variable -> variable.causality() != Causality.LOCAL)
                                                .map(ScalarVariable::name)
                                                .toList()))));
    }

    private void connect(Element system) {
        system.elements().forEach(this::connect);
        for (Connection connection : system.connections()) {
            collecting(() -> {
                Node start = node(system, connection.start(), connection.place());
                Node end = node(system, connection.end(), connection.place());
                // Seen from inside, a system's own inputs are sources.
                boolean forwards = start.leadsOut() != (start.owner == system);
                if (forwards == (end.leadsOut() != (end.owner == system))) {
                    throw new BadInputException(connection.place() + ": " + describe(start) + " cannot be connected to "
                            + describe(end) + ", because " + (forwards ? "both are sources" : "neither is a source"));
                }
                add(forwards ? new Edge(start, end, connection) : new Edge(end, start, connection));
            });
        }
    }

    private static void add(Edge edge) {
        String place = edge.connection.place() + ": ";
        if (edge.to.isParameter() && !edge.from.isParameter()) {
            throw new BadInputException(
                    place + describe(edge.from) + " changes during the run, so it cannot feed " + describe(edge.to));
        }
        Edge earlier = edge.to.in;
        if (earlier != null) {
            throw new BadInputException(
                    place + edge.to.name() + " has two sources, " + earlier.from.name() + " and " + edge.from.name());
        }
        edge.to.in = edge;
        edge.from.out.add(edge);
    }

    private Node node(Element system, End end, String place) {
        Element owner = end.element().isEmpty()
                ? system
                : system.elements().stream()
                        .filter(element -> element.name().equals(end.element()))
                        .findFirst()
                        .orElseThrow(() ->
                                new BadInputException(place + ": there is no element " + Names.quote(end.element())
                                        + Names.hint(
                                                end.element(),
                                                system.elements().stream()
                                                        .map(Element::name)
                                                        .toList())));
        String name = end.connector();
        return nodes.computeIfAbsent(new End(owner.path(), name), key -> {
            if (owner.source() == null) {
                throw new BadInputException(place + ": the system " + owner.name() + " has no connector "
                        + Names.quote(name)
                        + Names.hint(
                                name,
                                owner.connectors().stream().map(Connector::name).toList()));
            }
            // SSP wants a component's connectors declared, but the FMU tells all that they would.
            Pin pin = pin(owner, name, place);
            Causality kind = pin.variable().causality();
            if (kind == Causality.LOCAL || kind == Causality.INDEPENDENT) {
                throw new BadInputException(place + ": " + pin.name() + " is " + word(kind)
                        + ", and only inputs, outputs and parameters can be connected");
            }
            return new Node(owner, new Connector(name, kind, null, "", "", place), pin);
        });
    }

    private void follow(Node origin) {
        Pin source = origin.pin;
        Port port = null;
        Deque<Arrival> open = new ArrayDeque<>();
        if (source == null) {
            port = new Port(origin.connector, quantity(origin, wantedBeyond(origin)));
            ports.add(port);
            open.add(new Arrival(origin, port.quantity(), Transfer.NONE));
        } else {
            Quantity declared = quantity(origin, source.quantity());
            open.add(new Arrival(
                    origin,
                    declared,
                    Transformation.NONE.between(source.quantity(), declared, origin.connector.place())));
        }
        Port from = port;
        while (!open.isEmpty()) {
            Arrival arrival = open.remove();
            arrival.node.reached = true;
            for (Edge edge : arrival.node.out) {
                collecting(() -> {
                    Arrival next = cross(arrival, edge);
                    deliver(next, source, from, edge.connection.place());
                    open.add(next);
                });
            }
        }
    }

    private Arrival cross(Arrival arrival, Edge edge) {
        Transformation transformation = edge.connection.transformation();
        Quantity from = arrival.quantity;
        Quantity passed = transformation.ignoresUnits() ? from.in("", units) : from;
        Quantity to = quantity(edge.to, edge.to.pin == null ? passed : edge.to.pin.quantity());
        Transfer transfer = transformation.between(from, to, edge.connection.place());
        if (from.type() != to.type() && transformation.isPlain()) {
            listener.note(edge.connection.place() + ": " + from.name() + " is " + Quantity.word(from.type()) + " and "
                    + to.name() + " is " + Quantity.word(to.type()) + "; the items' numbers pass as they are");
        }
        Quantity stated = from.unit().isEmpty() ? to : from;
        if (transformation.isPlain()
                && from.unit().isEmpty() != to.unit().isEmpty()
                && !stated.unit().equals("1")) {
            listener.note(edge.connection.place() + ": " + stated.name() + " is in " + Names.quote(stated.unit())
                    + ", but " + (stated == to ? from : to).name() + " states no unit; values pass as they are");
        }
        return new Arrival(edge.to, to, arrival.transfer.then(transfer));
    }

    private void deliver(Arrival arrival, @Nullable Pin source, @Nullable Port port, String place) {
        Node node = arrival.node;
        if (source != null && arrival.quantity.type() == Type.STRING) {
            throw new BadInputException(
                    place + ": " + source.name() + " is a String, and components exchange only numbers");
        }
        if (node.pin != null) {
            Transfer transfer = arrival.transfer.then(
                    Transformation.NONE.between(arrival.quantity, node.pin.quantity(), node.connector.place()));
            if (source != null) {
                links.add(new Link(source, node.pin, transfer));
            } else {
                requireNonNull(port).feeds().add(new Port.Feed(node.pin, transfer));
            }
        } else if (node.owner.path().isEmpty()) {
            taps.add(new Tap(node.connector, arrival.quantity, source, port, arrival.transfer));
        }
    }

    /** What a connector declares, with whatever it leaves open taken from its variable or its neighbour. */
    private Quantity quantity(Node node, Quantity otherwise) {
        Type type = node.pin == null ? node.connector.type() : null;
        Quantity named = otherwise.as(node.name(), requireNonNullElse(type, otherwise.type()));
        return node.connector.unit().isEmpty() ? named : named.in(node.connector.unit(), units);
    }

    /** What the first variable that a port leads to wants. */
    private Quantity wantedBeyond(Node port) {
        Deque<Edge> way = new ArrayDeque<>();
        Node node = port;
        while (!node.out.isEmpty()) {
            way.push(node.out.get(0));
            node = way.element().to;
        }
        Quantity wanted =
                node.pin == null ? new Quantity("", Type.REAL, "", null, false, Map.of()) : node.pin.quantity();
        for (Edge edge : way) {
            wanted = quantity(edge.to, wanted);
            wanted = edge.connection.transformation().ignoresUnits() ? wanted.in("", units) : wanted;
        }
        return wanted;
    }

    private void reportIfUnreached(Node node) {
        if (node.reached) {
            return;
        }
        if (node.in != null) {
            faults.add(node.in.connection.place() + ": nothing feeds " + node.in.from.name() + ", the source of "
                    + node.name());
        } else if (node.pin == null && node.out.isEmpty()) {
            listener.note(node.connector.place() + ": " + describe(node) + " has no source, and is left out");
        }
    }

    private void collecting(Runnable check) {
        try {
            check.run();
        } catch (BadInputException e) {
            faults.add(String.valueOf(e.getMessage()));
        }
    }

    private static String describe(Node node) {
        return (node.pin == null ? "the system's " : "the ") + word(node.connector.kind()) + " " + node.name();
    }

    private static String word(Causality kind) {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
