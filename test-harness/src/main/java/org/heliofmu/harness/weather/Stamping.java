package org.heliofmu.harness.weather;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;

/** Where a row's stamp lies in the interval over which its values apply. */
public enum Stamping {
    START(0),
    MIDDLE(0.5),
    END(1);

    private final double share;

    Stamping(double share) {
        this.share = share;
    }

    /** Reads {@code start}, {@code middle} or {@code end}. */
    public static Stamping parse(String text) {
        List<String> words = Arrays.stream(values()).map(Stamping::word).toList();
        return Arrays.stream(values())
                .filter(stamping -> Names.alike(stamping.word(), text))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("--stamps cannot be " + Names.quote(text) + Names.hint(text, words)));
    }

    /** The share of the interval that lies before the stamp. */
    double share() {
        return share;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
