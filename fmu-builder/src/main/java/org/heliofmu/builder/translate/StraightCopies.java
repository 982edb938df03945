package org.heliofmu.builder.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import org.heliofmu.numerics.Scattered;

/** The C that copies one layout's elements to and from a vector, without the indices of {@link Scattered}'s loops. */
final class StraightCopies {
    private final Scattered layout;
    private final String name;

    StraightCopies(Scattered layout, String name) {
        this.layout = layout;
        this.name = name;
    }

    String gather() {
        return StraightCode.function(
                name + "_gather", "void *const *restrict a, OUT v", "a, v", byArray((own, flat) -> flat + "=" + own));
    }

    String scatter() {
        return StraightCode.function(
                name + "_scatter", "void *const *restrict a, IN v", "a, v", byArray((own, flat) -> own + "=" + flat));
    }

    /** A block for each array, which finds that once. */
    private List<String> byArray(BinaryOperator<String> assignment) {
        List<StringBuilder> blocks = new ArrayList<>();
        for (int k = 0; k < layout.size(); k++) {
            if (layout.home(k) == blocks.size()) {
                blocks.add(new StringBuilder("{double*p=TEAVM_ARRAY_DATA(a[" + blocks.size() + "],double);"));
            }
            blocks.get(layout.home(k))
                    .append(assignment.apply("p[" + layout.index(k) + "]", "v[" + k + "]"))
                    .append(';');
        }
        return blocks.stream().map(block -> block + "}\n").toList();
    }
}
