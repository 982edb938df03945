package org.heliofmu.builder.describe;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.heliofmu.builder.InvalidExportException;
import org.heliofmu.description.fmi2.Fmi2SimpleType;
import org.heliofmu.description.fmi2.FmiModelDescription.TypeDefinitions;
import org.jspecify.annotations.Nullable;

/** Gathers the enumerations that a model uses, under names that FMI allows. */
final class EnumerationCatalogue {
    private final Set<String> variableNames;
    private final Map<String, List<String>> types = new TreeMap<>();

    EnumerationCatalogue(Set<String> variableNames) {
        this.variableNames = variableNames;
    }

    /** Gives the type's name, with a number added if a variable or another type has it already. */
    String add(String wantedName, List<String> items) {
        if (new HashSet<>(items).size() < items.size()) {
            throw new InvalidExportException("Two constants of " + wantedName + " are shown alike: " + items);
        }
        String name = wantedName;
        for (int n = 2; variableNames.contains(name) || !items.equals(types.getOrDefault(name, items)); n++) {
            name = wantedName + n;
        }
        types.put(name, items);
        return name;
    }

    /** Null if there are none, since the schema forbids an empty list. */
    @Nullable
    TypeDefinitions definitions() {
        TypeDefinitions definitions = new TypeDefinitions();
        types.forEach((name, items) -> {
            Fmi2SimpleType.Enumeration enumeration = new Fmi2SimpleType.Enumeration();
            for (String itemName : items) {
                Fmi2SimpleType.Enumeration.Item item = new Fmi2SimpleType.Enumeration.Item();
                item.setName(itemName);
                item.setValue(enumeration.getItem().size() + 1);
                enumeration.getItem().add(item);
            }
            Fmi2SimpleType type = new Fmi2SimpleType();
            type.setName(name);
            type.setEnumeration(enumeration);
            definitions.getSimpleType().add(type);
        });
        return types.isEmpty() ? null : definitions;
    }
}
