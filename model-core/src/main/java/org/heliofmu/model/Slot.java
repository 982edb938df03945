package org.heliofmu.model;

import java.util.List;
import org.heliofmu.numerics.Decimal;

/** One scalar of an assembled model as its user sees it: a variable, an element of an array, or the rate of a state. */
public final class Slot {
    final Variable variable;
    final int element;
    private final String prefix;
    private final boolean rate;
    private final int index;

    /** For a state or a rate, its place in the state vector. */
    int stateIndex = -1;

    Slot(Variable variable, String prefix, int element, boolean rate, int index) {
        this.variable = variable;
        this.prefix = prefix;
        this.element = element;
        this.rate = rate;
        this.index = index;
    }

    /** The place in {@link Assembly#slots()}. */
    public int index() {
        return index;
    }

    /** The structured name, such as {@code collector[3].wallTemperature[2]} or {@code der(level)}. */
    public String name() {
        String name = prefix + variable.name + (variable.array ? "[" + (element + 1) + "]" : "");
        return rate ? "der(" + name + ")" : name;
    }

    /** What it means. */
    public String description() {
        return rate ? "Rate of change of: " + variable.description : variable.description;
    }

    /** Its unit. */
    public Unit unit() {
        return rate ? variable.unit.perSecond() : variable.unit;
    }

    /** What it holds. */
    public ValueType type() {
        return variable.type;
    }

    /** Who gives it its value. */
    public Role role() {
        return rate ? Role.RATE : variable.role;
    }

    /** Whether it is one of the model's outputs; its role is then state, computed or mode. */
    public boolean isOutput() {
        return variable.output && !rate && prefix.isEmpty();
    }

    /** Whether it is a Boolean whose description the user is to see when it turns true. */
    public boolean isWarning() {
        return variable.warning;
    }

    /** See {@link Input#optional()}. */
    public boolean isOptional() {
        return variable.optional;
    }

    /** Whether it is one of the two inputs of {@link Input#onlyWhile}. */
    public boolean isDormant() {
        return variable.dormant;
    }

    /** Whether it is a parameter that may change between steps. */
    public boolean isTunable() {
        return variable.tunable;
    }

    /** See {@link Component#afterFormat1(Variable)}. */
    public boolean isAfterFormat1() {
        return variable.afterFormat1;
    }

    /** For a state or its rate, the place in the state vector; otherwise -1. */
    public int stateIndex() {
        return stateIndex;
    }

    /** The start value of a structural option, a parameter or an input. */
    public double start() {
        return variable.start;
    }

    /** Whether the settings have left its start value, a number, as it was declared. */
    public boolean startsAsDeclared() {
        return variable.start == variable.declaredStart;
    }

    /** The start value of a text. */
    public String startText() {
        return asText().startText;
    }

    /** The lower limit: minus infinity, or for an integer {@link Integer#MIN_VALUE}, if there is none. */
    public double min() {
        return rate ? Double.NEGATIVE_INFINITY : variable.min;
    }

    /** The upper limit: infinity, or for an integer {@link Integer#MAX_VALUE}, if there is none. */
    public double max() {
        return rate ? Double.POSITIVE_INFINITY : variable.max;
    }

    /** The typical size: as declared, or else that of the start value, or else 1. */
    public double nominal() {
        if (rate) {
            return 1;
        }
        if (variable.nominal > 0) {
            return variable.nominal;
        }
        return Math.abs(variable.start) > 0 ? Math.abs(variable.start) : 1;
    }

    /** The names of an enumeration's items, whose values count from 1. */
    public List<String> items() {
        return variable.items();
    }

    /** The name of an enumeration's type. */
    public String typeName() {
        return variable.typeName();
    }

    /** What the storage holds now. A running simulation brings it up to date only when it is asked. */
    public double stored() {
        return rate ? rates()[element] : variable.get(element);
    }

    /** Throws {@link ModelException} unless this is an input, a parameter before the start, or a tunable one. */
    public void requireSettable(boolean started) {
        Role role = role();
        if (role == Role.INPUT || (role == Role.PARAMETER && (!started || isTunable()))) {
            return;
        }
        String reason = role == Role.STRUCTURE ? "it was fixed when the model was built" : "the model computes it";
        throw new ModelException(name() + " cannot be set: "
                + (role == Role.PARAMETER ? "the run has started, and it is not tunable" : reason));
    }

    /** Overwrites the storage, unchecked. For the machinery that runs a model. */
    public void store(double value) {
        if (rate) {
            rates()[element] = value;
        } else {
            variable.put(element, value);
        }
    }

    private double[] rates() {
        return ((StateVariable) variable).rates;
    }

    /** See {@link #stored()}. */
    public String storedText() {
        return asText().text;
    }

    /** See {@link #store(double)}. */
    public void storeText(String value) {
        asText().text = value;
    }

    /** The value, or for a real input the limit that it has passed within the {@link InputMargin}. */
    public double snapped(double value) {
        boolean past = value < variable.min || value > variable.max;
        return past && role() == Role.INPUT && type() == ValueType.REAL
                ? InputMargin.snap(value, variable.min, variable.max, nominal())
                : value;
    }

    /** Throws {@link ModelException} unless the value is finite, within the limits and, if it must be, whole. */
    public void check(double value) {
        if (variable.type == ValueType.STRING) {
            throw new ModelException(name() + " is a text, not a number");
        }
        if (!(value >= variable.min && value <= variable.max && value - value == 0)) {
            throw new ModelException(outOfRange(value));
        }
        if (variable.type != ValueType.REAL && value != (int) value) {
            throw new ModelException(name() + " = " + Decimal.of(value) + " is not a whole number");
        }
    }

    /** Throws {@link ModelException} unless this is a text and the value is short enough. */
    public void check(String value) {
        asText();
        if (value.length() > Text.MAX_LENGTH) {
            throw new ModelException(
                    name() + " was given " + value.length() + " characters; allowed are " + Text.MAX_LENGTH);
        }
    }

    /** The number that a user's text stands for: a number, {@code true}, {@code false} or the name of an item. */
    public double parse(String text) {
        String word = text.trim();
        List<String> words = variable.type == ValueType.BOOLEAN ? List.of("false", "true") : items();
        for (int i = 0; i < words.size(); i++) {
            if (words.get(i).equals(word)) {
                return variable.min + i;
            }
        }
        try {
            // Java would also take the suffixes of its own literals, as in 1d.
            if (!word.isEmpty() && word.charAt(word.length() - 1) <= '9') {
                return Double.parseDouble(word);
            }
        } catch (NumberFormatException e) {
            throw notUnderstood(text, words);
        }
        throw notUnderstood(text, words);
    }

    Slot rateAt(int place) {
        Slot slot = new Slot(variable, prefix, element, true, place);
        slot.stateIndex = stateIndex;
        return slot;
    }

    /** Words a value that is outside the limits. An excess too small for its digits is given apart. */
    public String outOfRange(double value) {
        String symbol = variable.unit.symbol();
        double limit = value < variable.min ? variable.min : variable.max;
        boolean hidden = Double.isFinite(value) && Decimal.of(value).equals(Decimal.of(limit));
        return name() + " = " + Decimal.of(value, symbol) + " is outside its range, "
                + Decimal.range(variable.min, variable.max, symbol)
                + (hidden ? ", by " + Decimal.of(Math.abs(value - limit), symbol) : "");
    }

    void startFrom(String text) {
        if (variable.type == ValueType.STRING) {
            check(text);
            asText().startText = text;
        } else {
            double value = snapped(parse(text));
            check(value);
            variable.start = value;
        }
        variable.reset();
    }

    private ModelException notUnderstood(String text, List<String> words) {
        return new ModelException(name() + " = '" + text + "' is not "
                + (words.isEmpty() ? "a number" : "one of " + String.join(", ", words)));
    }

    private Text asText() {
        if (variable instanceof Text text) {
            return text;
        }
        throw new ModelException(name() + " is not a text");
    }
}
