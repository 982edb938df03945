package org.heliofmu.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.stream.IntStream;
import org.heliofmu.Internal;

/** Text as an expression for MATLAB and GNU Octave. */
@Internal
public final class MatlabText {
    private MatlabText() {}

    /** Text that is not plain ASCII is given as bytes, since a line break would end the string. */
    public static String of(String text) {
        if (text.chars().allMatch(letter -> letter >= ' ' && letter <= '~')) {
            return "'" + text.replace("'", "''") + "'";
        }
        byte[] bytes = text.getBytes(UTF_8);
        return IntStream.range(0, bytes.length)
                .mapToObj(i -> String.valueOf(Byte.toUnsignedInt(bytes[i])))
                .collect(joining(" ", "native2unicode(uint8([", "]), 'UTF-8')"));
    }
}
