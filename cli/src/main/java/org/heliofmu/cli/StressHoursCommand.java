package org.heliofmu.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.step.StepperPool;
import org.heliofmu.harness.step.Steppers;
import org.heliofmu.harness.stress.Ending;
import org.heliofmu.harness.stress.Ending.Kind;
import org.heliofmu.harness.stress.Hour;
import org.heliofmu.harness.stress.HourCampaign;
import org.heliofmu.harness.stress.HourRun;
import org.heliofmu.harness.stress.Shrinker;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "hours",
        description = "Runs seeded hostile hours, with inputs anywhere in their declared ranges.",
        footer = {"  heliofmu stress hours", "  heliofmu stress hours DissLoop --explain 17"})
final class StressHoursCommand extends Subcommand {
    private static final int MOST_HOURS = 1_000_000;
    private static final int NUMBERS_SHOWN = 8;

    @Parameters(paramLabel = "FMU", description = "Paths to FMUs, or names of models. Default: every model.")
    private List<String> fmus = new ArrayList<>();

    @Option(names = "--count", paramLabel = "N", description = "Hours for each FMU. Default: ${DEFAULT-VALUE}.")
    private int count = 560;

    @Option(names = "--seed", paramLabel = "N", description = "Chooses the hours. Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Option(
            names = "--explain",
            paramLabel = "NUMBER",
            description = "Runs only the hour of this number, and prints the smallest part of it that ends alike.")
    private @Nullable Integer explained;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Chooses a structural option of the named models.")
    private Map<String, String> structure = new LinkedHashMap<>();

    @Option(names = "--jvm", description = "Runs models of the catalogue on the JVM, with no export.")
    private boolean onJvm;

    @Option(names = "--jobs", paramLabel = "N", description = "Runs at a time. Default: one for each core.")
    private int jobs = StepperPool.cores();

    private HourCampaign all = new HourCampaign(List.of());

    @Override
    int run(PrintWriter out, Console console) {
        List<String> names = fmus.isEmpty() ? ModelChoice.names() : fmus;
        Integer number = explained;
        if (count < 1 || count > MOST_HOURS || (number != null && number < 0)) {
            throw new BadInputException(
                    "--count must lie between 1 and " + MOST_HOURS + ", and --explain must not be negative");
        }
        names.forEach(this::requireStructure);
        return number == null ? runAll(names, out, console) : explain(names, number, out, console);
    }

    private int runAll(List<String> names, PrintWriter out, Console console) {
        var table = new TextTable();
        table.add("model", "hours", "finished", "warned", "stopped", "failed", "unsound", "gap", "slowest", "time");
        var done = new AtomicInteger();
        forEach(names, console, (model, pool) -> {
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
        table.print(out, "");
        return all.passed() ? 0 : Failures.FAILED;
    }

    private void requireStructure(String name) {
        for (String option : structure.keySet()) {
            if (!ModelChoice.isModel(name)) {
                throw new BadInputException("--set chooses the structure of a model, and " + name + " is not one");
            }
            List<String> options = ModelChoice.of(name).withStructure(structure).structuralOptions();
            if (!options.contains(option)) {
                throw new BadInputException(name + " has no structural option " + option + "; it has "
                        + (options.isEmpty() ? "none" : String.join(", ", options)));
            }
        }
    }

    private void forEach(List<String> names, Console console, BiConsumer<ModelDescription, StepperPool> work) {
        if (onJvm) {
            for (ModelChoice model : names.stream()
                    .map(name -> ModelChoice.named(name).withStructure(structure))
                    .toList()) {
                try (StepperPool pool = StepperPool.of(model.jvmSteppers(), jobs)) {
                    work.accept(model.describe(), pool);
                }
            }
            return;
        }
        for (FmuCache.Found found : cache().find(names, structure, console)) {
            try (Fmu fmu = Fmu.open(found.file());
                    StepperPool pool = StepperPool.of(fmu, jobs)) {
                work.accept(fmu.description(), pool);
            }
        }
    }

    private int explain(List<String> names, int number, PrintWriter out, Console console) {
        var finished = new AtomicInteger();
        forEach(
                names,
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
