package org.heliofmu.simulation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.heliofmu.model.Assembly;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Role;
import org.heliofmu.model.Slot;
import org.heliofmu.model.ValueType;
import org.heliofmu.numerics.Decimal;

/** Names the places in one model's snapshots, so that a snapshot can be stored, and read by a later release. */
public final class SnapshotNames {
    private static final List<String> HEADER = List.of("#time", "#tolerance", "#stage");

    private final String model;
    private final Snapshots layout;
    private final Map<String, Slot> structure = new LinkedHashMap<>();
    private final Map<String, Integer> numberPlaces = new LinkedHashMap<>();
    private final Map<String, Integer> textPlaces = new LinkedHashMap<>();
    private final List<String> numbersOfFormat1 = new ArrayList<>();
    private final List<String> textsOfFormat1 = new ArrayList<>();

    /** For the snapshots of simulations of this model and structure. */
    public SnapshotNames(Assembly assembly) {
        model = assembly.model().name();
        layout = new Snapshots(assembly, new InputTrends(assembly));
        for (Slot slot : assembly.slots()) {
            if (slot.role() == Role.STRUCTURE) {
                structure.put(slot.name(), slot);
            }
        }
        for (String name : HEADER) {
            place(name, false, numberPlaces, numbersOfFormat1);
        }
        for (Slot slot : layout.numbers) {
            place(slot.name(), slot.isAfterFormat1(), numberPlaces, numbersOfFormat1);
        }
        for (Slot slot : layout.numbers) {
            boolean hasTrend = slot.role() == Role.INPUT && slot.type() == ValueType.REAL;
            for (int order = 0; hasTrend && order <= Simulation.MAX_INPUT_ORDER; order++) {
                place(slot.name() + "#" + order, slot.isAfterFormat1(), numberPlaces, numbersOfFormat1);
            }
        }
        for (Slot slot : layout.texts) {
            place(slot.name(), slot.isAfterFormat1(), textPlaces, textsOfFormat1);
        }
    }

    private static void place(String name, boolean afterFormat1, Map<String, Integer> places, List<String> ofFormat1) {
        places.put(name, places.size());
        if (!afterFormat1) {
            ofFormat1.add(name);
        }
    }

    /** Names a snapshot of this model. */
    public NamedSnapshot name(Snapshot snapshot) {
        NamedSnapshot named = empty();
        int firstTrend = Snapshots.HEADER + layout.numbers.size();
        for (Map.Entry<String, Integer> place : numberPlaces.entrySet()) {
            double value = snapshot.values()[place.getValue()];
            if (place.getValue() < firstTrend || Double.doubleToLongBits(value) != 0) {
                named.numbers().put(place.getKey(), value);
            }
        }
        for (Map.Entry<String, Integer> place : textPlaces.entrySet()) {
            named.texts().put(place.getKey(), snapshot.texts()[place.getValue()]);
        }
        return named;
    }

    /** Names the values of a state in format 1, which tells neither its model nor its structure: these are assumed. */
    public NamedSnapshot nameFormat1(double[] values, String[] texts) {
        if (values.length != numbersOfFormat1.size() || texts.length != textsOfFormat1.size()) {
            throw foreign("it holds " + values.length + " numbers and " + texts.length + " texts, where one of this "
                    + model + " holds " + numbersOfFormat1.size() + " and " + textsOfFormat1.size());
        }
        NamedSnapshot named = empty();
        for (int k = 0; k < values.length; k++) {
            named.numbers().put(numbersOfFormat1.get(k), values[k]);
        }
        for (int k = 0; k < texts.length; k++) {
            named.texts().put(textsOfFormat1.get(k), texts[k]);
        }
        return named;
    }

    private NamedSnapshot empty() {
        Map<String, Double> options = new LinkedHashMap<>();
        for (Slot option : structure.values()) {
            options.put(option.name(), option.start());
        }
        return new NamedSnapshot(model, options, new LinkedHashMap<>(), new LinkedHashMap<>());
    }

    /**
     * The snapshot that a simulation of this model can restore. A variable that is not named takes its start value.
     * Throws {@link ModelException} for another model or structure, an unknown name, or a value out of its range.
     */
    public Snapshot arrange(NamedSnapshot named, double[] solverMemory) {
        requireOrigin(named.model(), named.structure());
        if (!named.numbers().keySet().containsAll(HEADER)) {
            throw new ModelException("The saved state is damaged: it lacks its time, its tolerance or its progress");
        }
        double[] values = new double[numberPlaces.size()];
        for (int k = 0; k < layout.numbers.size(); k++) {
            values[Snapshots.HEADER + k] = layout.numbers.get(k).start();
        }
        for (Map.Entry<String, Double> number : named.numbers().entrySet()) {
            values[find(number.getKey(), numberPlaces)] = number.getValue();
        }
        String[] texts = new String[textPlaces.size()];
        for (int k = 0; k < texts.length; k++) {
            texts[k] = layout.texts.get(k).startText();
        }
        for (Map.Entry<String, String> text : named.texts().entrySet()) {
            texts[find(text.getKey(), textPlaces)] = text.getValue();
        }
        Snapshot snapshot = new Snapshot(values, texts, solverMemory);
        layout.check(snapshot);
        return snapshot;
    }

    /** Throws {@link ModelException} unless this is that model with these options, and with any others as declared. */
    public void requireOrigin(String savedModel, Map<String, Double> savedStructure) {
        if (!savedModel.equals(model)) {
            throw foreign("it is " + savedModel + "'s, and this is " + model);
        }
        for (Slot option : structure.values()) {
            Double saved = savedStructure.get(option.name());
            if (saved == null ? !option.startsAsDeclared() : saved != option.start()) {
                throw foreign("its " + option.name() + " is " + (saved == null ? "the default" : words(option, saved))
                        + ", and here it is " + words(option, option.start()));
            }
        }
        for (String name : savedStructure.keySet()) {
            find(name, structure);
        }
    }

    private static String words(Slot option, double value) {
        List<String> items = option.items();
        return value >= 1 && value <= items.size() ? items.get((int) value - 1) : Decimal.of(value);
    }

    private <T> T find(String name, Map<String, T> known) {
        T found = known.get(name);
        if (found == null) {
            throw foreign("it holds " + name + ", which this " + model + " does not have");
        }
        return found;
    }

    private static ModelException foreign(String evidence) {
        return new ModelException("The state was saved by another FMU, or by one with another structure: " + evidence);
    }
}
