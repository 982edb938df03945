package org.heliofmu.harness.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heliofmu.Internal;
import org.heliofmu.harness.Numbers;

/**
 * One warning of a run.
 *
 * @param time by which it had arisen, or NaN if the message does not say
 * @param text without that time
 */
@Internal
public record Warning(double time, String text) {
    private static final Pattern TIMED =
            Pattern.compile("(?s)(.*?: )?By t = (?<time>" + Numbers.DECIMAL + ") s, (?<rest>.*)");

    /** Our FMUs give the time, and join the warnings of one step into one message if there are many. */
    public static List<Warning> in(String message) {
        Matcher timed = TIMED.matcher(message);
        if (!timed.matches()) {
            return List.of(new Warning(Double.NaN, message.strip().replaceFirst("^warning: ", "")));
        }
        String source = timed.group(1) == null ? "" : timed.group(1);
        List<Warning> warnings = new ArrayList<>();
        for (String part : timed.group("rest").split("; also (?=\\S+(?:; also |$))", -1)) {
            warnings.add(new Warning(Double.parseDouble(timed.group("time")), source + part));
        }
        return warnings;
    }

    /** The text without the name of the model, where the page has only that one. */
    public String textWithout(String model) {
        return text.startsWith(model + ": ") ? text.substring(model.length() + 2) : text;
    }

    /** Such as "1 warning". */
    public static String counted(long count) {
        return count + (count == 1 ? " warning" : " warnings");
    }
}
