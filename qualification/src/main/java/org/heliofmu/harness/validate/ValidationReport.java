package org.heliofmu.harness.validate;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.heliofmu.harness.report.Page;
import org.heliofmu.harness.report.Table;
import org.heliofmu.harness.report.Tone;
import org.heliofmu.harness.validate.Result.Status;
import org.jspecify.annotations.Nullable;

/** The results as a page, with the measurements plotted over the model. */
public final class ValidationReport {
    private final Map<Group, List<Result>> groups = new LinkedHashMap<>();
    private final @Nullable Path dataFolder;

    public ValidationReport(@Nullable Path dataFolder) {
        this.dataFolder = dataFolder;
    }

    public void put(Group group, List<Result> results) {
        groups.put(group, results);
    }

    public Page page() {
        List<Result> all = groups.values().stream().flatMap(List::stream).toList();
        var page = new Page("Validation")
                .subtitle(
                        "The models, run on the JVM, against figures that were measured on a real plant or test rig,"
                                + " published by others, or derived by us from a source's equations, and against our own invariants.")
                .verdict(tone(all), "Of " + all.size() + " cases: " + Result.tally(all))
                .setting(
                        "Data folder",
                        dataFolder == null ? "none, so cases that need it are not run" : dataFolder.toString());
        page.table(Table.of(Result.byOrigin(all)));
        // Measurements prove most, so they come first.
        List<Group> order = groups.keySet().stream()
                .sorted(Comparator.comparing(group -> !any(group, r -> r.subject.origin == Origin.MEASURED)))
                .toList();
        if (groups.size() > 1) {
            page.table(overview(order));
        }
        order.forEach(group -> section(page, group));
        return page;
    }

    private Table overview(List<Group> order) {
        var table = new Table("group", "subject", "cases", "results", "origins");
        for (Group group : order) {
            List<Result> results = results(group);
            String origins = results.stream()
                    .map(result -> result.subject.origin)
                    .distinct()
                    .sorted()
                    .map(Origin::toString)
                    .collect(Collectors.joining(", "));
            table.row(
                    tone(results) == Tone.GOOD ? Tone.PLAIN : tone(results),
                    List.of(group.name(), group.title(), "" + results.size(), Result.tally(results), origins));
        }
        return table;
    }

    private void section(Page page, Group group) {
        List<Result> results = results(group);
        var table = new Table(Result.HEADINGS);
        results.forEach(result -> table.row(tone(result.status()), result.cells()));
        page.heading(group.title() + " (" + group.name() + ")").table(table);
        Result.notes(results).forEach(page::note);
        results.stream()
                .filter(result -> !Double.isNaN(result.obtained))
                .forEach(result -> result.subject.plots().forEach(page::plot));
        page.footnote(results.stream()
                .map(result -> result.subject.source.citation())
                .distinct()
                .collect(Collectors.joining("\n")));
    }

    private boolean any(Group group, Predicate<Result> test) {
        return results(group).stream().anyMatch(test);
    }

    private List<Result> results(Group group) {
        return groups.getOrDefault(group, List.of());
    }

    private static Tone tone(List<Result> results) {
        List<Status> all = results.stream().map(Result::status).toList();
        boolean doubted = all.stream().anyMatch(status -> tone(status) == Tone.WARNING);
        return all.contains(Status.MISSED) ? Tone.BAD : doubted ? Tone.WARNING : Tone.GOOD;
    }

    private static Tone tone(Status status) {
        return switch (status) {
            case MET, FITTED -> Tone.PLAIN;
            case MISSED -> Tone.BAD;
            case DIFFERS, FAULT_IN_SOURCE, NOT_RUN -> Tone.WARNING;
        };
    }
}
