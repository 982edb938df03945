package org.heliofmu.cli.qualify;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.heliofmu.cli.shell.Console;
import org.heliofmu.cli.shell.Failures;
import org.heliofmu.cli.shell.Subcommand;
import org.heliofmu.cli.shell.TextTable;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.step.Steppers;
import org.heliofmu.harness.stress.Ending;
import org.heliofmu.harness.stress.Ending.Kind;
import org.heliofmu.harness.stress.Hour;
import org.heliofmu.harness.stress.HourCampaign;
import org.heliofmu.harness.stress.HourRun;
import org.heliofmu.harness.stress.Shrinker;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "hours",
        description = "Runs seeded hostile hours, with inputs anywhere in their declared ranges.",
        footer = {"  heliofmu stress hours", "  heliofmu stress hours DissLoop --explain 17"})
final class StressHoursCommand extends Subcommand {
    private static final int MOST_HOURS = 1_000_000;
    private static final int NUMBERS_SHOWN = 8;

    @Mixin
    private StressedModels models = new StressedModels();

    @Option(names = "--count", paramLabel = "N", description = "Hours for each FMU. Default: ${DEFAULT-VALUE}.")
    private int count = 560;

    @Option(names = "--seed", paramLabel = "N", description = "Chooses the hours. Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Option(
            names = "--explain",
            paramLabel = "NUMBER",
            description = "Runs only the hour of this number, and prints the smallest part of it that ends alike.")
    private @Nullable Integer explained;

    private HourCampaign all = new HourCampaign(List.of());

    @Mixin
    private PageOption page = new PageOption();

    @Override
    protected int run(PrintWriter out, Console console) {
        page.check(PageSection.HOURS);
        List<String> names = models.names();
        Integer number = explained;
        if (count < 1 || count > MOST_HOURS || (number != null && number < 0)) {
            throw new BadInputException(
                    "--count must lie between 1 and " + MOST_HOURS + ", and --explain must not be negative");
        }
        return number == null ? runAll(names, out, console) : explain(names, number, out, console);
    }

    private int runAll(List<String> names, PrintWriter out, Console console) {
        var table = new TextTable();
        table.add("model", "hours", "finished", "warned", "stopped", "failed", "unsound", "gap", "slowest", "time");
        var done = new AtomicInteger();
        models.forEach(cache(), console, (model, pool) -> {
            HourCampaign own = HourCampaign.run(model, pool, seed, count, () -> {
                synchronized (console) {
                    console.progress(done.incrementAndGet() / ((double) count * names.size()));
                }
            });
            console.close();
            printCauses(out, own);
            addRow(table, model.modelName(), own);
            all = all.and(own);
        });
        addRow(table, "all", all);
        page.print(PageSection.HOURS, table, out);
        return all.passed() ? 0 : Failures.FAILED;
    }

    private int explain(List<String> names, int number, PrintWriter out, Console console) {
        var finished = new AtomicInteger();
        models.forEach(
                cache(),
                console,
                (model, pool) -> pool.forEach(1, (steppers, only) -> {
                    if (explain(Hour.draw(model, seed, number), steppers, out) == Kind.FINISHED) {
                        finished.incrementAndGet();
                    }
                }));
        return finished.get() == names.size() ? 0 : Failures.FAILED;
    }

    private static Kind explain(Hour hour, Steppers steppers, PrintWriter out) {
        Ending ending = HourRun.of(hour, steppers);
        Hour shown = ending.kind() == Kind.FINISHED
                ? hour
                : Shrinker.smallest(
                        hour, other -> HourRun.of(other, steppers).cause().equals(ending.cause()));
        out.println("Hour " + hour.number() + ", " + hour.hazard() + ":");
        shown.stretches().forEach(stretch -> out.println("  " + stretch));
        out.println(
                ending.kind() == Kind.FINISHED
                        ? "It finishes in " + Numbers.rounded(ending.seconds(), 2) + " s."
                        : HourRun.of(shown, steppers).reason());
        return ending.kind();
    }

    private static void printCauses(PrintWriter out, HourCampaign campaign) {
        Map<String, List<HourCampaign.Entry>> byCause = campaign.entries().stream()
                .filter(entry -> entry.ending().kind() != Kind.FINISHED)
                .collect(Collectors.groupingBy(
                        entry -> entry.ending().cause(), LinkedHashMap::new, Collectors.toList()));
        for (List<HourCampaign.Entry> alike : byCause.values()) {
            HourCampaign.Entry first = alike.get(0);
            String numbers = alike.stream()
                    .limit(NUMBERS_SHOWN)
                    .map(entry -> String.valueOf(entry.number()))
                    .collect(Collectors.joining(", "));
            out.println(first.ending().kind() + " " + first.model() + ", " + alike.size() + " like hour " + numbers
                    + ": " + first.ending().reason());
        }
    }

    private static void addRow(TextTable table, String name, HourCampaign campaign) {
        var seconds = campaign.endings().mapToDouble(Ending::seconds).summaryStatistics();
        double gap = campaign.endings().mapToDouble(Ending::largestGap).max().orElse(0);
        table.add(
                name,
                String.valueOf(campaign.entries().size()),
                String.valueOf(campaign.count(Kind.FINISHED)),
                String.valueOf(campaign.endings().filter(Ending::warned).count()),
                String.valueOf(campaign.count(Kind.STOPPED)),
                String.valueOf(campaign.count(Kind.FAILED)),
                String.valueOf(campaign.count(Kind.UNSOUND)),
                Numbers.rounded(gap, 2),
                Numbers.rounded(seconds.getMax(), 2) + " s",
                Numbers.rounded(seconds.getSum(), 3) + " s");
    }
}
