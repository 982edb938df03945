package org.heliofmu.harness.ssp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.jspecify.annotations.Nullable;

/** What a connection or a parameter mapping says is to be done to its values. Units are converted first. */
public final class Transformation {
    /** Only converts units. */
    public static final Transformation NONE = new Transformation(null, false);

    private static final String LINEAR = "LinearTransformation";
    private static final String BOOLEANS = "BooleanMappingTransformation";
    private static final String INTEGERS = "IntegerMappingTransformation";
    private static final String ITEMS = "EnumerationMappingTransformation";
    private static final String SUPPRESS = "suppressUnitConversion";

    private final @Nullable XmlElement xml;
    private final boolean ignoresUnits;

    private Transformation(@Nullable XmlElement xml, boolean ignoresUnits) {
        this.xml = xml;
        this.ignoresUnits = ignoresUnits;
    }

    static Transformation in(XmlElement owner) {
        List<XmlElement> found =
                owner
                        .holdingOnly(LINEAR, BOOLEANS, INTEGERS, ITEMS, "ConnectionGeometry", "Annotations")
                        .children()
                        .stream()
                        .filter(child -> child.name().endsWith("Transformation"))
                        .toList();
        if (found.size() > 1) {
            throw owner.fault("a " + owner.name() + " can have only one transformation");
        }
        return new Transformation(
                found.isEmpty() ? null : found.get(0),
                owner.attributes().containsKey(SUPPRESS) && owner.flag(SUPPRESS));
    }

    public boolean ignoresUnits() {
        return ignoresUnits;
    }

    /** Whether it says nothing, so that all rests on the units. */
    public boolean isPlain() {
        return xml == null && !ignoresUnits;
    }

    /** Refuses ends whose types, units or items do not fit, with a message that begins at the place. */
    public Transfer between(Quantity from, Quantity to, String place) {
        Transfer stated = xml == null ? Transfer.NONE : stated(xml, from.type());
        try {
            if (!Quantity.areAlike(from.type(), to.type())) {
                throw new BadInputException(from.name() + " is " + Quantity.word(from.type()) + ", but " + to.name()
                        + " is " + Quantity.word(to.type()));
            }
            if (from.type() == Type.ENUMERATION
                    && (xml == null ? to.type() == Type.ENUMERATION : xml.name().equals(ITEMS))) {
                return byName(from, to);
            }
            return ignoresUnits ? stated : Transfer.of(from.conversionTo(to)).then(stated);
        } catch (BadInputException e) {
            throw new BadInputException(place + ": " + e.getMessage());
        }
    }

    private static Transfer stated(XmlElement xml, Type type) {
        boolean fits =
                switch (type) {
                    case REAL -> xml.name().equals(LINEAR);
                    case BOOLEAN -> xml.name().equals(BOOLEANS);
                    case INTEGER -> xml.name().equals(INTEGERS);
                    case ENUMERATION ->
                        xml.name().equals(INTEGERS) || xml.name().equals(ITEMS);
                    case STRING -> false;
                };
        if (!fits) {
            throw xml.fault("a " + xml.name() + " does not apply to the type " + Quantity.word(type));
        }
        xml.havingOnly("factor", "offset").holdingOnly("MapEntry");
        Map<Integer, Integer> table = new HashMap<>();
        for (XmlElement entry : xml.children()) {
            String source = entry.text("source");
            String target = entry.text("target");
            if (xml.name().equals(BOOLEANS)) {
                table.put(entry.flag("source") ? 1 : 0, entry.flag("target") ? 1 : 0);
            } else if (xml.name().equals(INTEGERS)) {
                table.put(entry.integer("source"), entry.integer("target"));
            } else if (type == Type.REAL) {
                throw entry.fault("a " + LINEAR + " cannot map " + Names.quote(source) + " to " + Names.quote(target));
            }
        }
        return new Transfer(
                xml.optionalNumber("factor").orElse(1),
                xml.optionalNumber("offset").orElse(0),
                table);
    }

    /** Two FMUs may number the same items differently. */
    private Transfer byName(Quantity from, Quantity to) {
        Map<String, String> renamed = new HashMap<>();
        if (xml != null) {
            xml.children().forEach(entry -> renamed.put(entry.text("source"), entry.text("target")));
        }
        Map<Integer, Integer> table = new HashMap<>();
        from.items().forEach((item, value) -> {
            String name = renamed.getOrDefault(item, item);
            Integer target = to.items().get(name);
            if (target == null) {
                throw new BadInputException(to.name() + " has no item " + Names.quote(name)
                        + Names.hint(name, to.items().keySet()));
            }
            table.put(value, target);
        });
        return new Transfer(1, 0, table);
    }
}
