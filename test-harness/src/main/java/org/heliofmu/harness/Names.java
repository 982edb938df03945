package org.heliofmu.harness;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.heliofmu.Internal;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;

/** Compares names as people type them, and words the help for one that is wrong. */
public final class Names {
    private static final int MAX_LISTED = 12;
    private static final int MAX_QUOTED = 80;
    private static final Pattern SEPARATORS = Pattern.compile("[\\h\\v_-]");
    private static final LevenshteinDistance DISTANCE = new LevenshteinDistance(MAX_QUOTED / 3);

    private Names() {}

    /** Whether two names differ only in letter case, spaces, hyphens and underscores. */
    public static boolean alike(String a, String b) {
        return fold(a).equals(fold(b));
    }

    /** Whether a text begins with something {@linkplain #alike like} a name. */
    @Internal
    public static boolean begins(String text, String name) {
        return fold(text).startsWith(fold(name));
    }

    /** The candidate that the name is most likely a slip for, if any is near. */
    public static Optional<String> nearest(String name, Collection<String> candidates) {
        String typed = fold(name);
        return candidates.stream()
                .filter(candidate -> near(typed, fold(candidate)))
                .min(Comparator.comparingInt(candidate -> distance(typed, fold(candidate))));
    }

    /** The end of a message about an unknown name: a suggestion, or failing that the first few choices. */
    public static String hint(String name, Collection<String> candidates) {
        if (candidates.isEmpty()) {
            return "";
        }
        return nearest(name, candidates)
                .map(near -> "; did you mean " + quote(near) + "?")
                .orElseGet(() -> "; the choices are " + list(candidates));
    }

    /** Says that the model has no such thing, as in "no input 'dnii'", with a hint from the variables that are one. */
    public static String missing(ModelDescription model, String kind, String name, Predicate<ScalarVariable> isOne) {
        List<String> names = model.variables().stream()
                .filter(isOne)
                .map(ScalarVariable::name)
                .toList();
        return model.modelName() + " has no " + kind + " " + quote(name) + hint(name, names);
    }

    /** The first few names, quoted. */
    public static String list(Collection<String> names) {
        String first = names.stream().limit(MAX_LISTED).map(Names::quote).collect(Collectors.joining(", "));
        return names.size() > MAX_LISTED ? first + " and " + (names.size() - MAX_LISTED) + " more" : first;
    }

    /** Text from a file, made short and harmless enough for a terminal. */
    public static String quote(String text) {
        String cut = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
        return "'" + cut.replaceAll("\\p{Cc}", "?") + "'";
    }

    private static boolean near(String typed, String candidate) {
        int shorter = Math.min(typed.length(), candidate.length());
        return distance(typed, candidate) <= (shorter + 2) / 3
                || shorter >= 3 && (candidate.contains(typed) || typed.startsWith(candidate));
    }

    private static int distance(String a, String b) {
        int distance = DISTANCE.apply(a, b);
        return distance < 0 ? Integer.MAX_VALUE : distance;
    }

    private static String fold(String name) {
        return SEPARATORS.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
