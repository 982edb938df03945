package org.heliofmu.builder.describe;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.heliofmu.Internal;
import org.heliofmu.builder.ExportRequest;
import org.heliofmu.builder.Ports;
import org.heliofmu.builder.ShownVariable;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.Slot;
import org.heliofmu.model.Unit;
import org.heliofmu.model.ValueType;
import org.heliofmu.simulation.Dependencies;
import org.heliofmu.simulation.ExplicitForm;

/**
 * The fingerprint of all on which the XML and the library must agree: variables, units, limits, start and nominal values,
 * structure, events, dependencies, and the choice of ports and variant. Descriptions, display units, and equations that
 * keep their dependencies, can change without it.
 *
 * <p>It also covers the model's name, and each variable's position, type and role. Platforms do not enter it.
 */
@Internal
public final class Guid {
    private Guid() {}

    public static String of(Assembly assembly, Dependencies dependencies, ExportRequest request) {
        StringBuilder facts =
                new StringBuilder(assembly.model().name()).append(' ').append(ExplicitForm.indicatorCount(assembly));
        if (request.forOpenModelica() || !request.ports().equals(Ports.ALL)) {
            facts.append(Arrays.asList(
                    request.forOpenModelica(),
                    request.ports().inputs(),
                    request.ports().outputs()));
        }
        for (Slot slot : assembly.slots()) {
            // Numbers go in as bits, because their decimal text differs between versions of Java.
            facts.append('\n')
                    .append(Arrays.asList(
                            slot.name(),
                            slot.type(),
                            slot.role(),
                            slot.isOutput(),
                            slot.isTunable(),
                            counted(slot.unit().symbol()),
                            exponents(slot.unit().dimension()),
                            slot.unit().difference(),
                            slot.typeName(),
                            slot.items().stream().map(Guid::counted).toList(),
                            Double.doubleToLongBits(slot.nominal()),
                            Double.doubleToLongBits(slot.min()),
                            Double.doubleToLongBits(slot.max()),
                            start(slot),
                            Arrays.toString(dependencies.of(assembly, slot))));
        }
        return "{" + UUID.nameUUIDFromBytes(facts.toString().getBytes(StandardCharsets.UTF_8)) + "}";
    }

    private static List<Integer> exponents(Unit.Dimension of) {
        return List.of(of.kilogram(), of.metre(), of.second(), of.kelvin(), of.radian());
    }

    /** With its length, so that no text can pass for two. */
    private static String counted(String text) {
        return text.length() + ":" + text;
    }

    private static String start(Slot slot) {
        if (!ShownVariable.of(slot, "").hasStart()) {
            return "";
        }
        return slot.type() == ValueType.STRING ? counted(slot.startText()) : Double.toHexString(slot.start());
    }
}
