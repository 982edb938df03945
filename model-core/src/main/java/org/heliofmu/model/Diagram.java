package org.heliofmu.model;

import java.util.ArrayList;
import java.util.List;

/**
 * A flow diagram for a model's documentation page: names of its parts or variables on a grid, and arrows between them.
 * A model on the network layer derives its own, and types none.
 *
 * <pre>Diagram.of("boiler turbine", "pump condenser").steam("boiler turbine condenser").water("condenser pump boiler")</pre>
 */
public record Diagram(List<Place> places, List<Arrow> arrows) {
    /** No diagram. */
    public static final Diagram NONE = of();

    /** The most rows, and the most columns. */
    private static final int LARGEST = 30;

    /** What an arrow carries. */
    public enum Carrier {
        STEAM,
        WATER,
        /** Oil, salt or coolant. */
        LIQUID,
        POWER,
        /** Air or flue gas. */
        GAS
    }

    /** Where a name stands, counted from the top left; -1 and -1 if that is left to whoever draws it. */
    public record Place(String name, int row, int column) {
        /** A name that may stand anywhere. */
        public Place(String name) {
            this(name, -1, -1);
        }
    }

    /** Points the way of the usual flow. */
    public record Arrow(Place from, Place to, Carrier carrier) {}

    /** Each row is a list of names between spaces, in which a full stop is an empty place. */
    public static Diagram of(String... rows) {
        List<Place> places = new ArrayList<>();
        for (int row = 0; row < rows.length; row++) {
            String[] names = words(rows[row]);
            if (row >= LARGEST || names.length > LARGEST) {
                throw new ModelException("A diagram has at most " + LARGEST + " rows and as many columns");
            }
            for (int column = 0; column < names.length; column++) {
                String name = names[column];
                if (places.stream().anyMatch(place -> place.name.equals(name))) {
                    throw new ModelException("The diagram has " + name + " in two places");
                }
                if (!name.equals(".")) {
                    places.add(new Place(name, row, column));
                }
            }
        }
        return new Diagram(List.copyOf(places), List.of());
    }

    /** Adds arrows from each name of a chain to the next. */
    public Diagram steam(String chain) {
        return with(chain, Carrier.STEAM);
    }

    /** See {@link #steam}. */
    public Diagram water(String chain) {
        return with(chain, Carrier.WATER);
    }

    /** See {@link #steam}. */
    public Diagram liquid(String chain) {
        return with(chain, Carrier.LIQUID);
    }

    /** See {@link #steam}; for light, heat, work and electricity. */
    public Diagram power(String chain) {
        return with(chain, Carrier.POWER);
    }

    /** Refuses a name on the grid that is neither a variable of the model nor a part that has one. */
    public Diagram checkedAgainst(Assembly assembly) {
        for (Place place : places) {
            if (place.row >= 0
                    && assembly.slots().stream().noneMatch(slot -> (slot.name() + ".").startsWith(place.name + "."))) {
                throw new ModelException("The diagram of " + assembly.model().name() + " shows " + place.name
                        + ", which is neither a part nor a variable");
            }
        }
        return this;
    }

    private Diagram with(String chain, Carrier carrier) {
        List<Arrow> all = new ArrayList<>(arrows);
        String[] names = words(chain);
        for (int i = 1; i < names.length; i++) {
            all.add(new Arrow(place(names[i - 1]), place(names[i]), carrier));
        }
        return new Diagram(places, List.copyOf(all));
    }

    private Place place(String name) {
        return places.stream()
                .filter(place -> place.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new ModelException("The diagram has an arrow at " + name + ", but no place for it"));
    }

    private static String[] words(String text) {
        return text.strip().split("\\s+", -1);
    }
}
