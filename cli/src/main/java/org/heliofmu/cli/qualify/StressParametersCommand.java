package org.heliofmu.cli.qualify;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.heliofmu.cli.shell.Console;
import org.heliofmu.cli.shell.Failures;
import org.heliofmu.cli.shell.Subcommand;
import org.heliofmu.cli.shell.TextTable;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.step.StepperPool;
import org.heliofmu.harness.stress.ParameterCase;
import org.heliofmu.harness.stress.ParameterCase.Kind;
import org.heliofmu.harness.stress.ParameterCase.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "parameters",
        description = "Starts models from seeded plausible sets of parameters.",
        footer = {"  heliofmu stress parameters", "  heliofmu stress parameters DissLoop --explain 17"})
final class StressParametersCommand extends Subcommand {
    private static final int MOST_SETS = 1_000_000;
    private static final int SETS_PER_FAILURE = 1000;

    @Mixin
    private StressedModels models = new StressedModels();

    @Option(names = "--count", paramLabel = "N", description = "Sets for each FMU. Default: ${DEFAULT-VALUE}.")
    private int count = 112;

    @Option(names = "--seed", paramLabel = "N", description = "Chooses the sets. Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Option(
            names = "--explain",
            paramLabel = "NUMBER",
            description = "Runs only the set of this number, and prints the smallest part of it that ends alike.")
    private @Nullable Integer explained;

    @Mixin
    private PageOption page = new PageOption();

    @Override
    protected int run(PrintWriter out, Console console) {
        page.check(PageSection.PARAMETERS);
        Integer number = explained;
        if (count < 1 || count > MOST_SETS || (number != null && number < 0)) {
            throw new BadInputException(
                    "--count must lie between 1 and " + MOST_SETS + ", and --explain must not be negative");
        }
        var table = new TextTable();
        table.add("model", "sets", "started", "refused", "failed");
        List<Result> all = new ArrayList<>();
        models.forEach(cache(), console, (model, pool) -> {
            List<Result> own = number == null ? runAll(model, pool, out) : explain(model, pool, number, out);
            addRow(table, model.modelName(), own);
            all.addAll(own);
            console.progress(all.size() / ((double) own.size() * models.names().size()));
        });
        console.close();
        addRow(table, "all", all);
        page.print(PageSection.PARAMETERS, table, out);
        return SETS_PER_FAILURE * count(all, Kind.FAILED) <= all.size() ? 0 : Failures.FAILED;
    }

    private List<Result> runAll(ModelDescription model, StepperPool pool, PrintWriter out) {
        List<Result> results = pool.map(
                IntStream.range(0, count).boxed().toList(),
                (steppers, number) -> ParameterCase.draw(model, seed, number).run(steppers));
        IntStream.range(0, count)
                .filter(number -> results.get(number).kind() == Kind.FAILED)
                .forEach(number -> out.println("FAILED " + model.modelName() + " --seed " + seed + " --explain "
                        + number + ": " + results.get(number).reason()));
        return results;
    }

    private List<Result> explain(ModelDescription model, StepperPool pool, int number, PrintWriter out) {
        return pool.map(List.of(ParameterCase.draw(model, seed, number)), (steppers, whole) -> {
            ParameterCase shown = whole.smallest(steppers);
            Result result = shown.run(steppers);
            out.println(shown + "\n" + (result.kind() == Kind.STARTED ? "It starts." : result.reason()));
            return result;
        });
    }

    private static void addRow(TextTable table, String name, List<Result> results) {
        table.add(
                name,
                String.valueOf(results.size()),
                String.valueOf(count(results, Kind.STARTED)),
                String.valueOf(count(results, Kind.REFUSED)),
                String.valueOf(count(results, Kind.FAILED)));
    }

    private static long count(List<Result> results, Kind kind) {
        return results.stream().filter(result -> result.kind() == kind).count();
    }
}
