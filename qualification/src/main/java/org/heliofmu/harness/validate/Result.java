package org.heliofmu.harness.validate;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** What a case gave: one row of the table. */
public final class Result {
    /** The headings of {@link #cells()}. */
    public static final List<String> HEADINGS =
            List.of("case", "unit", "expected", "obtained", "tolerance", "result", "origin", "source");

    /** How a case ended. */
    public enum Status {
        MET("met"),
        MISSED("MISSED"),
        FAULT_IN_SOURCE("fault in source"),
        NOT_RUN("not run"),
        /** Met, but a parameter or the form of the model was chosen with the figure in view. */
        FITTED("fitted"),
        /** Not met, as is known and explained, and no further off than it has been. */
        DIFFERS("differs");

        private final String words;

        Status(String words) {
            this.words = words;
        }

        @Override
        public String toString() {
            return words;
        }
    }

    final Case subject;
    final double obtained;
    final String remark;

    private final Status status;

    Result(Case subject, Status status, double obtained, String remark) {
        this.subject = subject;
        this.status = status;
        this.obtained = obtained;
        this.remark = remark;
    }

    /** How many results have each status, as in "12 met, 1 not run". */
    public static String tally(List<Result> results) {
        Map<Status, Integer> counts = new EnumMap<>(Status.class);
        results.forEach(result -> counts.merge(result.status(), 1, Integer::sum));
        return counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", "));
    }

    /** A heading, and for each origin and for all a row of how many figures have each result. */
    public static List<List<String>> byOrigin(List<Result> results) {
        return Tally.of(results.stream().map(Result::cells).toList());
    }

    /** The {@linkplain #note() notes}, with those that several cases share given once, after all their names. */
    public static List<String> notes(List<Result> results) {
        Map<String, StringJoiner> names = new LinkedHashMap<>();
        results.stream()
                .filter(result -> !result.remark.isEmpty())
                .forEach(result -> names.computeIfAbsent(
                                result.remark, remark -> new StringJoiner("; ", "", ": " + remark))
                        .add(result.subject.name));
        return names.values().stream().map(StringJoiner::toString).toList();
    }

    public Status status() {
        return status;
    }

    /** What explains the result, or the reason why no value was obtained, after the case's name; or empty. */
    public String note() {
        return remark.isEmpty() ? "" : subject.name + ": " + remark;
    }

    public List<String> cells() {
        Expected expected = subject.expected;
        boolean known = !Double.isNaN(obtained);
        String shown = known ? expected.show(obtained) : "";
        boolean differs = known && status != Status.MET && status != Status.FITTED;
        return List.of(
                subject.name,
                subject.unit,
                expected.value(),
                shown,
                expected.tolerance(),
                status + (differs ? ", off by " + expected.show(expected.difference(Double.parseDouble(shown))) : ""),
                subject.origin.toString(),
                subject.source.label());
    }
}
