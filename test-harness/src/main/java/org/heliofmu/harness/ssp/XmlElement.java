package org.heliofmu.harness.ssp;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import javax.xml.transform.sax.SAXSource;
import org.heliofmu.description.DescriptionException;
import org.heliofmu.description.SafeXml;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.Numbers;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * An element that knows where it stands, so that a fault in it can be shown. Names are without their namespace, on
 * which the tools that write SSP do not quite agree.
 *
 * @param place the file and line, for messages
 */
record XmlElement(String name, Map<String, String> attributes, List<XmlElement> children, String place) {
    /** Reads a document whose root has this name and a version of SSP that is known. */
    static XmlElement read(Path file, String label, String rootName) {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, label, rootName);
        } catch (IOException e) {
            throw new BadInputException("cannot read " + label, e);
        }
    }

    static XmlElement read(InputStream in, String label, String rootName) throws IOException {
        var builder = new Builder(label);
        try {
            SAXSource source = SafeXml.source(in, label);
            source.getXMLReader().setContentHandler(builder);
            source.getXMLReader().parse(source.getInputSource());
        } catch (SAXException e) {
            throw new BadInputException(SafeXml.explain(e, label));
        } catch (DescriptionException e) {
            throw new BadInputException(String.valueOf(e.getMessage()));
        }
        XmlElement root = builder.roots.get(0);
        if (!root.name.equals(rootName)) {
            throw root.fault("the document is a " + Names.quote(root.name) + ", not a " + rootName + " of SSP");
        }
        // Version 2.0 keeps all that 1.0 has; what it adds is refused where it stands.
        if (!root.text("version", "1.0").matches("[12]\\..*")) {
            throw root.fault("version " + Names.quote(root.text("version")) + " is not known; this reads SSP 1.0");
        }
        return root;
    }

    Optional<XmlElement> child(String childName) {
        return children(childName).stream().findFirst();
    }

    List<XmlElement> children(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    /** What the children of this name hold, such as each Connector of Connectors. */
    List<XmlElement> list(String listName, String... itemNames) {
        return children(listName).stream()
                .flatMap(list -> list.holdingOnly(itemNames).children.stream())
                .toList();
    }

    /** Refuses any other child: a misspelt one that was passed over would silently change the system. */
    XmlElement holdingOnly(String... known) {
        List<String> names = List.of(known);
        for (XmlElement child : children) {
            if (!names.contains(child.name)) {
                throw child.fault(name + " cannot hold " + Names.quote(child.name) + Names.hint(child.name, names));
            }
        }
        return this;
    }

    /** The same for attributes, where all that matter are optional. */
    XmlElement havingOnly(String... known) {
        List<String> names = List.of(known);
        for (String attribute : attributes.keySet()) {
            if (!names.contains(attribute) && !attribute.equals("id") && !attribute.equals("description")) {
                throw fault(name + " has no attribute " + Names.quote(attribute) + Names.hint(attribute, names));
            }
        }
        return this;
    }

    String text(String attribute) {
        String text = attributes.get(attribute);
        if (text == null) {
            throw fault(name + " lacks the attribute " + attribute);
        }
        return text;
    }

    String text(String attribute, String otherwise) {
        return attributes.getOrDefault(attribute, otherwise);
    }

    double number(String attribute) {
        String text = text(attribute).strip();
        if (!text.matches(Numbers.DECIMAL) || Double.isInfinite(Double.parseDouble(text))) {
            throw fault(attribute + " = " + Names.quote(text) + " is not a finite number like 1.5");
        }
        return Double.parseDouble(text);
    }

    OptionalDouble optionalNumber(String attribute) {
        return attributes.containsKey(attribute) ? OptionalDouble.of(number(attribute)) : OptionalDouble.empty();
    }

    int integer(String attribute) {
        double number = number(attribute);
        if (number != (int) number) {
            throw fault(attribute + " = " + Names.quote(text(attribute)) + " must be a whole number of 32 bits");
        }
        return (int) number;
    }

    boolean flag(String attribute) {
        return switch (text(attribute).strip().toLowerCase(Locale.ROOT)) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw fault(attribute + " = " + Names.quote(text(attribute)) + " must be true or false");
        };
    }

    BadInputException fault(String problem) {
        return new BadInputException(place + ": " + problem);
    }

    private static final class Builder extends DefaultHandler {
        private final String label;
        private final List<XmlElement> roots = new ArrayList<>();
        private final Deque<List<XmlElement>> open = new ArrayDeque<>(List.of(roots));
        private @Nullable Locator locator;

        Builder(String label) {
            this.label = label;
        }

        @Override
        public void setDocumentLocator(Locator given) {
            locator = given;
        }

        @Override
        public void startElement(String uri, String name, String qualified, Attributes given) {
            Map<String, String> attributes = new HashMap<>();
            for (int i = 0; i < given.getLength(); i++) {
                if (given.getURI(i).isEmpty()) {
                    attributes.put(given.getLocalName(i), given.getValue(i));
                }
            }
            String place = label + ", line " + requireNonNull(locator).getLineNumber();
            var element = new XmlElement(name, Map.copyOf(attributes), new ArrayList<>(), place);
            open.element().add(element);
            open.push(element.children);
        }

        @Override
        public void endElement(String uri, String name, String qualified) {
            open.pop();
        }
    }
}
