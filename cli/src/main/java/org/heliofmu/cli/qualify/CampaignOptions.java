package org.heliofmu.cli.qualify;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.io.FileUtils;
import org.heliofmu.cli.shell.Console;
import org.heliofmu.cli.shell.Failures;
import org.heliofmu.cli.shell.TextTable;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.stress.isolated.Isolation;
import org.heliofmu.harness.stress.isolated.Isolation.Run;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the campaigns in a child process share: the choice of cases, and the report. */
final class CampaignOptions {
    private static final int MOST_CASES = 1_000_000;
    private static final int LONGEST_LIMIT = 86_400;

    @Option(names = "--count", paramLabel = "N", description = "Cases for each. Default: ${DEFAULT-VALUE}.")
    private int count;

    @Option(names = "--seed", paramLabel = "N", description = "Chooses the cases. Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Option(names = "--explain", paramLabel = "NUMBER", description = "Runs only this case, and prints its steps.")
    private @Nullable Integer explained;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Of processor time, for each case. Default: ${DEFAULT-VALUE}.")
    private Double timeLimit;

    @Mixin
    private PageOption page = new PageOption();

    private final PageSection section;

    /** One row of the report, and how its child process is made. */
    record Subject(String name, Function<Duration, Isolation> isolation) {}

    CampaignOptions(PageSection section, int count, double timeLimit) {
        this.section = section;
        this.count = count;
        this.timeLimit = timeLimit;
    }

    void check() {
        page.check(section);
        if (count < 1 || count > MOST_CASES || (explained != null && explained < 0)) {
            throw new BadInputException(
                    "--count must lie between 1 and " + MOST_CASES + ", and --explain must not be negative");
        }
        if (!(timeLimit > 0 && timeLimit <= LONGEST_LIMIT)) {
            throw new BadInputException("--time-limit must be above 0 and at most " + LONGEST_LIMIT);
        }
    }

    /** Gives the exit status. The subjects are made in a temporary folder, which goes afterwards. */
    int run(Function<Path, List<Subject>> subjects, PrintWriter out, Console console) {
        Path scratch;
        try {
            scratch = Files.createTempDirectory("heliofmu-");
        } catch (IOException e) {
            throw new BadInputException("cannot make a temporary folder", e);
        }
        try {
            return run(subjects.apply(scratch), out, console);
        } finally {
            FileUtils.deleteQuietly(scratch.toFile());
        }
    }

    /** Gives the exit status. */
    int run(List<Subject> subjects, PrintWriter out, Console console) {
        Integer only = explained;
        int first = only == null ? 0 : only;
        int cases = only == null ? count : 1;
        Consumer<String> trace = only == null ? step -> {} : out::println;
        var table = new TextTable();
        table.add("", "cases", "results", "errors", "faults", "slowest", "time");
        List<Run> all = new ArrayList<>();
        for (Subject subject : subjects) {
            int before = all.size();
            try (Isolation isolation =
                    subject.isolation().apply(Duration.ofMillis((long) Math.ceil(1e3 * timeLimit)))) {
                for (int k = 0; k < cases; k++) {
                    Run run = isolation.run(seed, first + k, trace);
                    all.add(run);
                    console.progress(all.size() / ((double) cases * subjects.size()));
                    if (run.isFaulty()) {
                        console.close();
                        out.println("FAULT " + subject.name() + " --seed " + seed + " --explain " + run.number() + ": "
                                + run.outcome().fault() + "\n  after " + run.lastStep());
                    }
                }
            }
            addRow(table, subject.name(), all.subList(before, all.size()));
        }
        console.close();
        addRow(table, "all", all);
        page.print(section, table, out);
        return all.stream().anyMatch(Run::isFaulty) ? Failures.FAILED : 0;
    }

    private static void addRow(TextTable table, String name, List<Run> runs) {
        var seconds = runs.stream().mapToDouble(Run::seconds).summaryStatistics();
        table.add(
                name,
                String.valueOf(runs.size()),
                String.valueOf(
                        runs.stream().mapToLong(run -> run.outcome().served()).sum()),
                String.valueOf(
                        runs.stream().mapToLong(run -> run.outcome().refused()).sum()),
                String.valueOf(runs.stream().filter(Run::isFaulty).count()),
                Numbers.rounded(seconds.getMax(), 2) + " s",
                Numbers.rounded(seconds.getSum(), 3) + " s");
    }
}
