package org.heliofmu.model;

import java.util.ArrayList;
import java.util.List;

/**
 * A parameter, input or mode that is one of the constants of an enum. Users see {@code BLACK_CHROME} as
 * {@code blackChrome}, numbered from 1 in the enum's order.
 *
 * @param <E> the enum
 */
public final class Choice<E extends Enum<E>> extends Discrete {
    private final E[] constants;

    Choice(String name, Role role, E start, String description) {
        super(name, role, ValueType.ENUMERATION, start.ordinal() + 1, description);
        constants = start.getDeclaringClass().getEnumConstants();
        limit(1, constants.length);
    }

    /** The present value. */
    public E value() {
        return constants[(int) scalar - 1];
    }

    /** Changes a mode. Only in {@code guess()} and {@code update()}. */
    public void set(E value) {
        change(value.ordinal() + 1);
    }

    /** Makes a mode an output too. */
    public Choice<E> output() {
        expose();
        return this;
    }

    /** Lets the user change a parameter between steps too. */
    public Choice<E> tunable() {
        allowTuning();
        return this;
    }

    @Override
    List<String> items() {
        List<String> items = new ArrayList<>();
        for (E constant : constants) {
            items.add(camelCase(constant.name()));
        }
        return items;
    }

    @Override
    String typeName() {
        return constants[0].getDeclaringClass().getSimpleName();
    }

    private static String camelCase(String constant) {
        for (int i = 0; i < constant.length(); i++) {
            if (constant.charAt(i) >= 'a' && constant.charAt(i) <= 'z') {
                return constant;
            }
        }
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < constant.length(); i++) {
            char c = constant.charAt(i);
            boolean startsWord = i > 0 && constant.charAt(i - 1) == '_';
            if (c != '_') {
                name.append(startsWord || c < 'A' || c > 'Z' ? c : (char) (c - 'A' + 'a'));
            }
        }
        return name.toString();
    }
}
