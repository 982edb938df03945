package org.heliofmu.harness.ssp;

import java.util.List;
import java.util.OptionalDouble;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Type;
import org.jspecify.annotations.Nullable;

/**
 * What an .ssd file says. Each {@code place} is a file and line, for messages.
 *
 * @param bindings of the whole tree, under full names; of two for one variable, the later counts
 * @param step the master's step, which SSP itself cannot state, from OMSimulator's annotation
 */
public record SystemStructure(
        String name,
        String description,
        Element root,
        List<Binding> bindings,
        Units units,
        OptionalDouble startTime,
        OptionalDouble stopTime,
        OptionalDouble step) {

    /**
     * A component, or a system with its elements and their connections.
     *
     * @param path its name after those of the systems around it, joined by dots; empty for the root
     * @param source the relative path of a component's FMU; null for a system
     */
    public record Element(
            String name,
            String path,
            @Nullable String source,
            List<Connector> connectors,
            List<Element> elements,
            List<Connection> connections,
            String place,
            String implementation) {
        /** One that may run by any interface. */
        public Element(
                String name,
                String path,
                @Nullable String source,
                List<Connector> connectors,
                List<Element> elements,
                List<Connection> connections,
                String place) {
            this(name, path, source, connectors, elements, connections, place, "any");
        }

        /** The full name of one of its variables or connectors. */
        public String qualify(String variable) {
            return path.isEmpty() ? variable : path + "." + variable;
        }

        /** The components in it at any depth, in the file's order. */
        public List<Element> components() {
            return source != null
                    ? List.of(this)
                    : elements.stream()
                            .flatMap(inner -> inner.components().stream())
                            .toList();
        }
    }

    /** A connector, whose type is null and whose unit empty where the file leaves them open. */
    public record Connector(
            String name, Causality kind, @Nullable Type type, String unit, String description, String place) {}

    /** A connector of an element, or of the enclosing system if the element is empty. */
    public record End(String element, String connector) {}

    /** Which end is the source follows from the connectors' kinds, not from their order. */
    public record Connection(End start, End end, Transformation transformation, String place) {}

    /** A value for the variable or connector of this full name. */
    public record Binding(String target, ParameterSet.Value value, Transformation transformation) {}
}
