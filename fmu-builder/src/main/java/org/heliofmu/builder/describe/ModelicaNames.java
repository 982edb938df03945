package org.heliofmu.builder.describe;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/** The names in one Modelica scope. A name that is a keyword, or is taken, gets underscores at its end. */
public final class ModelicaNames {
    /** The keywords of Modelica 3.6, section 2.3.3, and the predefined types, which no component may be named. */
    private static final Set<String> RESERVED = Set.of("""
            algorithm and annotation block break class connect connector constant constrainedby der discrete each else
            elseif elsewhen encapsulated end enumeration equation expandable extends external false final flow for
            function if import impure in initial inner input loop model not operator or outer output package parameter
            partial protected public pure record redeclare replaceable return stream then true type when while within
            time Real Integer Boolean String""".split("\\s+"));

    private final Set<String> taken = new HashSet<>(RESERVED);

    /** A scope in which these names are taken already. */
    public ModelicaNames(Collection<String> used) {
        taken.addAll(used);
    }

    /** Takes a name for a variable or an item. Dots and brackets become one underscore. */
    public String claim(String wanted) {
        String name = wanted.replaceAll("]$", "").replaceAll("\\W+", "_").replaceFirst("^(?=\\d|$)", "_");
        while (!taken.add(name)) {
            name += "_";
        }
        return name;
    }

    /** Takes an identifier if it is free, and says so. */
    boolean claimAsItIs(String identifier) {
        return taken.add(identifier);
    }
}
