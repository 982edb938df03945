package org.heliofmu.harness.ssp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.ssp.SystemStructure.Binding;
import org.heliofmu.harness.ssp.SystemStructure.Connection;
import org.heliofmu.harness.ssp.SystemStructure.Connector;
import org.heliofmu.harness.ssp.SystemStructure.Element;
import org.heliofmu.harness.ssp.SystemStructure.End;

/** Reads a system structure description, and the parameter sets and mappings that it names. */
final class SsdReader {
    private static final Set<String> OUR_MASTER = Set.of("HeliofmuMaster");
    private static final Set<String> OMS_MASTERS = Set.of("FixedStepMaster", "VariableStepMaster");
    static final String ELEMENT = "SystemStructureDescription";

    private static final List<String> IMPLEMENTATIONS = List.of("any", "CoSimulation", "ModelExchange");
    private static final int MAX_COMPONENTS = 200;
    private static final int MAX_CONNECTIONS = 5000;
    private static final int MAX_BINDINGS = 1000;
    private static final int MAX_VALUES = 200_000;
    private static final String FMU = "application/x-fmu-sharedlibrary";
    private static final Map<String, Causality> KINDS = new TreeMap<>(Map.of(
            "input",
            Causality.INPUT,
            "output",
            Causality.OUTPUT,
            "parameter",
            Causality.PARAMETER,
            "local",
            Causality.LOCAL,
            "calculatedParameter",
            Causality.CALCULATED_PARAMETER));

    private final Documents documents;
    private final Units units;
    private final List<Binding> bindings = new ArrayList<>();
    private int components;
    private int connections;
    private int bindingElements;
    private int values;

    /** Finds the files beside the description. */
    @FunctionalInterface
    interface Documents {
        XmlElement read(String relativePath, String rootName);
    }

    private SsdReader(Documents documents, Units units) {
        this.documents = documents;
        this.units = units;
    }

    static SystemStructure read(XmlElement ssd, Documents documents) {
        ssd.holdingOnly("System", "Enumerations", "Units", "DefaultExperiment", "Annotations", "MetaData", "Signature");
        if (ssd.children("System").size() != 1) {
            throw ssd.fault("there must be one System at the top");
        }
        XmlElement system = ssd.children("System").get(0);
        var reader = new SsdReader(documents, Units.in(ssd));
        Element root = reader.element(system, "");
        if (root.components().isEmpty()) {
            throw system.fault("the system has no Component");
        }
        Optional<XmlElement> experiment =
                ssd.child("DefaultExperiment").map(xml -> xml.havingOnly("startTime", "stopTime"));
        Function<String, OptionalDouble> time =
                name -> experiment.map(xml -> xml.optionalNumber(name)).orElse(OptionalDouble.empty());
        return new SystemStructure(
                printable(ssd, ssd.text("name", root.name())),
                ssd.text("description", ""),
                root,
                List.copyOf(reader.bindings),
                reader.units,
                time.apply("startTime"),
                time.apply("stopTime"),
                step(system, OUR_MASTER).isPresent() ? step(system, OUR_MASTER) : step(system, OMS_MASTERS));
    }

    private Element element(XmlElement xml, String path) {
        List<Element> inner = new ArrayList<>();
        List<Connection> wires = new ArrayList<>();
        String source = null;
        if (xml.name().equals("Component")) {
            source = component(xml);
        } else if (xml.name().equals("System")) {
            xml.holdingOnly(
                    "Connectors",
                    "Elements",
                    "Connections",
                    "ParameterBindings",
                    "Annotations",
                    "ElementGeometry",
                    "SystemGeometry",
                    "GraphicalElements",
                    "SignalDictionaries",
                    "MetaData",
                    "Signature");
            for (XmlElement child : named(xml.list("Elements", "Component", "System", "SignalDictionaryReference"))) {
                inner.add(element(child, (path.isEmpty() ? "" : path + ".") + child.text("name")));
            }
            xml.list("Connections", "Connection").forEach(connection -> wires.add(connection(connection)));
        } else {
            throw xml.fault("signal dictionaries are not supported; connect the components directly");
        }
        List<Connector> connectors = named(xml.list("Connectors", "Connector")).stream()
                .map(SsdReader::connector)
                .toList();
        var element = new Element(
                xml.text("name"),
                path,
                source,
                connectors,
                inner,
                wires,
                xml.place(),
                xml.text("implementation", "any"));
        // After those of the inner elements, over which they take precedence.
        xml.list("ParameterBindings", "ParameterBinding").forEach(binding -> bind(binding, element));
        return element;
    }

    private String component(XmlElement xml) {
        xml.holdingOnly("Connectors", "ParameterBindings", "Annotations", "ElementGeometry", "MetaData", "Signature");
        limit(xml, ++components, MAX_COMPONENTS, "components");
        if (!xml.text("type", FMU).equals(FMU)) {
            throw xml.fault(
                    "a component of the type " + Names.quote(xml.text("type")) + " is not supported: it must be an"
                            + " FMU, and a nested system must be written in place, as a System");
        }
        String way = xml.text("implementation", "any");
        if (!IMPLEMENTATIONS.contains(way)) {
            throw xml.fault("the implementation " + Names.quote(way) + " is not one of FMI 2.0"
                    + Names.hint(way, IMPLEMENTATIONS));
        }
        return relativePath(xml);
    }

    private static Connector connector(XmlElement xml) {
        String word = xml.text("kind");
        Causality kind = KINDS.get(word);
        if (kind == null) {
            throw xml.fault("the kind " + Names.quote(word) + " is not supported" + Names.hint(word, KINDS.keySet()));
        }
        Optional<XmlElement> typed = xml.children().stream()
                .filter(child -> !List.of("ConnectorGeometry", "Annotations").contains(child.name()))
                .findFirst();
        Type type = typed.map(ParameterSet::type).orElse(null);
        String unit = type == Type.REAL ? typed.orElseThrow().havingOnly("unit").text("unit", "") : "";
        return new Connector(xml.text("name"), kind, type, unit, xml.text("description", ""), xml.place());
    }

    private Connection connection(XmlElement xml) {
        limit(xml, ++connections, MAX_CONNECTIONS, "connections");
        xml.havingOnly("startElement", "startConnector", "endElement", "endConnector", "suppressUnitConversion");
        return new Connection(
                new End(xml.text("startElement", ""), xml.text("startConnector")),
                new End(xml.text("endElement", ""), xml.text("endConnector")),
                Transformation.in(xml),
                xml.place());
    }

    private void bind(XmlElement xml, Element owner) {
        limit(xml, ++bindingElements, MAX_BINDINGS, "parameter bindings");
        xml.havingOnly("type", "source", "sourceBase", "prefix")
                .holdingOnly("ParameterValues", "ParameterMapping", "Annotations");
        XmlElement set = content(xml, xml.child("ParameterValues").orElse(xml), ParameterSet.ELEMENT, "set");
        Map<String, List<XmlElement>> mapped = xml
                .child("ParameterMapping")
                .map(mapping -> content(mapping, mapping, "ParameterMapping", "mapping")
                        .holdingOnly("MappingEntry", "Annotations"))
                .stream()
                .flatMap(mapping -> mapping.children("MappingEntry").stream())
                .collect(Collectors.groupingBy(entry -> entry.text("source")));
        for (ParameterSet.Value value : ParameterSet.of(set, units).values()) {
            String name = xml.text("prefix", "") + value.name();
            List<XmlElement> entries = mapped.getOrDefault(name, List.of());
            values += Math.max(1, entries.size());
            limit(xml, values, MAX_VALUES, "parameter values");
            // With a mapping, only what it maps is applied (SSP 1.0.1, ParameterBindings).
            if (xml.child("ParameterMapping").isEmpty()) {
                bindings.add(new Binding(owner.qualify(name), value, Transformation.NONE));
            }
            for (XmlElement entry : entries) {
                entry.havingOnly("source", "target", "suppressUnitConversion");
                bindings.add(new Binding(owner.qualify(entry.text("target")), value, Transformation.in(entry)));
            }
        }
    }

    /** The document that an element names as its source, or else the one that stands in the holder. */
    private XmlElement content(XmlElement xml, XmlElement holder, String rootName, String kind) {
        String type = "application/x-ssp-parameter-" + kind;
        if (!xml.text("type", type).equals(type)) {
            throw xml.fault("the type " + Names.quote(xml.text("type")) + " is not supported, only " + type);
        }
        Optional<XmlElement> inline = holder.child(rootName);
        if (inline.isPresent() != xml.text("source", "").isEmpty()) {
            throw xml.fault("a " + xml.name() + " must either name a source or hold a " + rootName);
        }
        if (inline.isEmpty() && !xml.text("sourceBase", "SSD").equals("SSD")) {
            throw xml.fault("a source inside a component is not supported; put the file beside the .ssd");
        }
        return inline.orElseGet(() -> documents.read(relativePath(xml), rootName));
    }

    /** A source is a URI reference. Nothing is ever fetched, so only a relative one can be followed. */
    private static String relativePath(XmlElement xml) {
        String source = xml.text("source").strip();
        String path = Pattern.compile("(%\\p{XDigit}{2})++")
                .matcher(source)
                .replaceAll(escapes -> Matcher.quoteReplacement(URLDecoder.decode(escapes.group(), UTF_8)))
                .replace('\\', '/');
        if (path.isEmpty() || path.matches("(?s)(/|#|[A-Za-z][\\w+.-]*:).*")) {
            throw xml.fault(
                    "the source " + Names.quote(source) + " must be a relative path, such as resources/Model.fmu");
        }
        return printable(xml, path);
    }

    /** The step that an annotation gives a master. OMSimulator's versions put it at different depths. */
    private static OptionalDouble step(XmlElement xml, Set<String> masters) {
        if (masters.contains(xml.name())) {
            OptionalDouble step = xml.optionalNumber(xml.name().startsWith("Fixed") ? "stepSize" : "maximumStepSize");
            if (step.orElse(1) <= 0) {
                throw xml.fault("the step must be positive");
            }
            return step;
        }
        return xml.children().stream()
                .filter(child -> !child.name().equals("Elements"))
                .map(child -> step(child, masters))
                .filter(OptionalDouble::isPresent)
                .findFirst()
                .orElse(OptionalDouble.empty());
    }

    private static List<XmlElement> named(List<XmlElement> siblings) {
        Set<String> names = new HashSet<>();
        for (XmlElement xml : siblings) {
            String name = printable(xml, xml.text("name"));
            if (name.isEmpty() || !names.add(name)) {
                throw xml.fault("the name " + Names.quote(name) + (name.isEmpty() ? " is empty" : " is taken already"));
            }
        }
        return siblings;
    }

    private static String printable(XmlElement xml, String name) {
        if (name.length() > 1000 || name.chars().anyMatch(Character::isISOControl)) {
            throw xml.fault(Names.quote(name) + " has a control character, or more than the limit of 1000 characters");
        }
        return name;
    }

    private static void limit(XmlElement xml, int count, int limit, String things) {
        if (count > limit) {
            throw xml.fault("there are more than the limit of " + limit + " " + things);
        }
    }
}
