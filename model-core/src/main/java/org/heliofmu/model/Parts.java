package org.heliofmu.model;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tree of a model's parts, for what works on all of them. */
public final class Parts {
    private Parts() {}

    /** Those that were added to a component or included in it. */
    public static List<Component> of(Component owner) {
        return Collections.unmodifiableList(owner.parts);
    }

    /** Null for a model, and for a part that has not been added. */
    public static @Nullable Component ownerOf(Component part) {
        return part.owner;
    }

    /** Whether it was added under a name, and not included. */
    public static boolean isNamed(Component part) {
        return !part.label.isEmpty();
    }

    /** The prefix of its variables, such as {@code boiler.drum}; the name of its class if they have none. */
    public static String nameOf(Component part) {
        String name = "";
        for (Component at = part; at != null; at = at.owner) {
            name = at.label + (at.label.isEmpty() || name.isEmpty() ? "" : ".") + name;
        }
        return name.isEmpty() ? part.getClass().getSimpleName() : name;
    }
}
