package org.heliofmu.harness.validate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.heliofmu.harness.validate.Result.Status;

/** How many figures of each origin have each result. It counts rows of cells, so that a written page can be counted. */
final class Tally {
    private static final int RESULT = Result.HEADINGS.indexOf("result");
    private static final int ORIGIN = Result.HEADINGS.indexOf("origin");
    private static final List<Status> ORDER =
            List.of(Status.MET, Status.FITTED, Status.DIFFERS, Status.FAULT_IN_SOURCE, Status.MISSED, Status.NOT_RUN);

    private Tally() {}

    /** A heading, a row for each origin, and one for all. Misses and cases not run get a column only if there are any. */
    static List<List<String>> of(List<List<String>> cases) {
        List<Status> shown = ORDER.stream()
                .filter(status -> (status != Status.MISSED && status != Status.NOT_RUN)
                        || cases.stream().anyMatch(has(status)))
                .toList();
        List<String> heading = new ArrayList<>(List.of("origin", "figures"));
        shown.forEach(status -> heading.add(status.toString()));
        List<List<String>> table = new ArrayList<>(List.of(heading));
        Arrays.stream(Origin.values())
                .map(Origin::toString)
                .forEach(origin -> table.add(row(
                        origin,
                        cases.stream()
                                .filter(cells -> cells.get(ORIGIN).equals(origin))
                                .toList(),
                        shown)));
        table.add(row("all", cases, shown));
        return table;
    }

    private static List<String> row(String name, List<List<String>> cases, List<Status> shown) {
        List<String> row = new ArrayList<>(List.of(name, Integer.toString(cases.size())));
        shown.forEach(status ->
                row.add(Long.toString(cases.stream().filter(has(status)).count())));
        return row;
    }

    private static Predicate<List<String>> has(Status status) {
        return cells -> cells.get(RESULT).split(",", -1)[0].equals(status.toString());
    }
}
