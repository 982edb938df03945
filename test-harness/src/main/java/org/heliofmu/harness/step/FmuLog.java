package org.heliofmu.harness.step;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.fmi.loader.FmiFunction;
import org.heliofmu.fmi.loader.FmuLogger;
import org.heliofmu.fmi.loader.Status;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.RunFailedException;

/** Passes an FMU's warnings on, and keeps its errors to explain the call that fails. */
final class FmuLog implements FmuLogger {
    private static final int MAX_MESSAGES = 20;
    private static final Pattern REFERENCE = Pattern.compile("##|#([ribs])(\\d{1,10})#");

    private final String name;
    private final ModelDescription description;
    private final Listener listener;
    private final List<String> errors = new ArrayList<>();
    private int notes;

    FmuLog(String name, ModelDescription description, Listener listener) {
        this.name = name;
        this.description = description;
        this.listener = listener;
    }

    @Override
    public boolean wants(Status status) {
        return status != Status.OK;
    }

    @Override
    public synchronized void log(Status status, String category, String message) {
        if (!wants(status)) {
            return;
        }
        String text = REFERENCE.matcher(message.strip()).replaceAll(found -> Matcher.quoteReplacement(expand(found)));
        text = text.replaceAll("[\\p{Cc}&&[^\n\t]]", "?");
        if (status == Status.WARNING) {
            note(text);
        } else if (errors.size() < MAX_MESSAGES) {
            errors.add(text);
        }
    }

    RunFailedException notInstantiated() {
        return new RunFailedException(name + " cannot be instantiated: " + takeErrors());
    }

    /** For a call that was refused; what happened is worded like " failed after 60 s". */
    RunFailedException failure(String happened, FmiFunction function, Status status) {
        return new RunFailedException(name + happened + " (" + function.symbol() + " returned "
                + status.name().toLowerCase(Locale.ROOT) + "): " + takeErrors());
    }

    /** The errors logged since the last call that succeeded. */
    synchronized String takeErrors() {
        String all = errors.isEmpty() ? "the FMU logged no reason" : String.join("\n", errors);
        errors.clear();
        return all;
    }

    /** After a call that succeeded, whatever it logged as an error was only a warning. */
    synchronized void succeeded() {
        if (!errors.isEmpty()) {
            note(takeErrors());
        }
    }

    private void note(String text) {
        if (notes <= MAX_MESSAGES) {
            listener.warning(name + ": " + (notes++ < MAX_MESSAGES ? text : "further warnings are not shown"));
        }
    }

    /** FMI 2.0, section 2.1.5: #r12# stands for the name of a variable, and ## for #. */
    private String expand(MatchResult found) {
        if (found.group(1) == null) {
            return "#";
        }
        return description.variables().stream()
                .filter(v -> Integer.toUnsignedLong(v.valueReference()) == Long.parseLong(found.group(2)))
                .filter(v -> letter(v.type()).equals(found.group(1)))
                .map(ScalarVariable::name)
                .findFirst()
                .orElse(found.group());
    }

    private static String letter(ScalarVariable.Type type) {
        return switch (type) {
            case REAL -> "r";
            case INTEGER, ENUMERATION -> "i";
            case BOOLEAN -> "b";
            case STRING -> "s";
        };
    }
}
