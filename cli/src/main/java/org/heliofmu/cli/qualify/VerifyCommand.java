package org.heliofmu.cli.qualify;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.heliofmu.Internal;
import org.heliofmu.cli.options.ReportOption;
import org.heliofmu.cli.options.RunOptions;
import org.heliofmu.cli.options.Seconds;
import org.heliofmu.cli.shell.Console;
import org.heliofmu.cli.shell.Failures;
import org.heliofmu.cli.shell.Subcommand;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.reference.LayeredReferences;
import org.heliofmu.harness.reference.ReferenceRun;
import org.heliofmu.harness.reference.RegressionData;
import org.heliofmu.harness.reference.Tube;
import org.heliofmu.harness.reference.Verdict;
import org.heliofmu.harness.reference.Verification;
import org.heliofmu.harness.reference.VerificationReport;
import org.heliofmu.harness.reference.VerificationResults;
import org.heliofmu.harness.step.FmiInterface;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.table.OutputPlace;
import org.heliofmu.harness.table.ResultFile;
import org.heliofmu.harness.table.TableSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description = "Repeats a reference run and compares within a tube in value and time.",
        footer = {"  heliofmu verify", "  heliofmu verify dist/DissLoop.fmu --reference day.csv --report day.html"})
@Internal
public final class VerifyCommand extends Subcommand {
    @Parameters(paramLabel = "FMU", description = "Paths to FMUs, or names of models. Default: every model.")
    private List<String> fmus = new ArrayList<>();

    @Option(
            names = "--reference",
            paramLabel = "CSV",
            description = "The results to compare with. Default: the run that the FMU carries.")
    private @Nullable Path reference;

    @Option(
            names = "--references",
            paramLabel = "DIR",
            description = "Looks there first for each model's run, as regenerate-references writes it.")
    private @Nullable Path folder;

    @Mixin
    private RunOptions options = new RunOptions();

    @Option(
            names = "--step",
            paramLabel = "DT",
            converter = Seconds.class,
            description = "The longest step in seconds. Default: the reference's.")
    private @Nullable Double step;

    @Option(
            names = "--value-tolerance",
            paramLabel = "FRACTION",
            description = "The tube's half-height, as a fraction of each variable's span. Default: ${DEFAULT-VALUE}.")
    private Double valueTolerance = Tube.DEFAULT.value();

    @Option(
            names = "--time-tolerance",
            paramLabel = "DT",
            converter = Seconds.class,
            description =
                    "The tube's half-width in seconds. Default: a twentieth of the time between the reference's rows.")
    private @Nullable Double timeTolerance;

    @Option(
            names = "--junit",
            paramLabel = "XML",
            description = "Also writes JUnit XML, with a test for each variable.")
    private @Nullable Path junit;

    @Mixin
    private ReportOption report = new ReportOption();

    @Override
    protected int run(PrintWriter out, Console console) {
        var tube = new Tube(valueTolerance, timeTolerance);
        TableSource inputs = options.table();
        ReferenceRun given = reference == null ? null : ReferenceRun.of(TableSource.of(reference));
        if (reference != null && folder != null) {
            throw new BadInputException("choose either --reference or --references");
        }
        report.check();
        checkJunit();
        var results = new VerificationResults();
        var overlays = new VerificationReport(tube);
        int status = 0;
        List<FmuCache.Found> all = cache().find(fmus.isEmpty() ? ModelChoice.names() : fmus, options.values, console);
        report.check(all.stream().map(FmuCache.Found::file).toList());
        for (FmuCache.Found found : all) {
            var verification = new Verification(tube, found.settings(), options.columns);
            try (Fmu fmu = Fmu.open(found.file())) {
                for (ReferenceRun run : given != null ? List.of(given) : referencesOf(fmu, found.label(), console)) {
                    Verdict verdict;
                    try (Stepper stepper = FmiInterface.openUsual(fmu, console)) {
                        ReferenceRun chosen = run.with(inputs, step, options.tolerance);
                        verdict = report.wanted()
                                ? overlays.run(found.label(), verification, stepper, chosen, console)
                                : verification.run(stepper, chosen, console);
                    }
                    console.close();
                    print(out, found.label(), verdict);
                    results.add(found.label(), verdict);
                    status = Math.max(status, verdict.passed() ? 0 : Failures.FAILED);
                }
            } catch (RunFailedException e) {
                console.close();
                out.println("FAIL " + found.label() + ": " + e.getMessage());
                overlays.failed(found.label(), e);
                results.failed(found.label(), e);
                status = Math.max(status, Failures.FAILED);
            } catch (BadInputException e) {
                console.note("heliofmu: " + e.getMessage());
                overlays.failed(found.label(), e);
                results.failed(found.label(), e);
                status = Failures.BAD_INPUT;
            }
        }
        if (junit != null) {
            ResultFile.write(junit, results.junit());
        }
        // Bad input alone must not replace an older page with an empty one.
        if (status != Failures.BAD_INPUT || overlays.hasVerdicts()) {
            report.write(overlays::page, console);
        }
        return status;
    }

    /** With its name forgotten, as in "verify --junit *.fmu", the results would take the place of the first FMU. */
    private void checkJunit() {
        if (junit != null) {
            if (!junit.toString().matches("(?is).*\\.xml")) {
                throw new BadInputException("--junit needs a file whose name ends in .xml, not " + junit);
            }
            OutputPlace.check("--junit", junit, List.of());
        }
    }

    private List<ReferenceRun> referencesOf(Fmu fmu, String label, Console console) {
        String model = fmu.description().modelName();
        Optional<ReferenceRun> own = Optional.ofNullable(folder).flatMap(place -> RegressionData.stored(model, place));
        if (own.isPresent()) {
            return List.of(own.get());
        }
        List<ReferenceRun> carried = LayeredReferences.in(fmu);
        String lack = folder + " has no " + RegressionData.resultsName(model);
        if (!carried.isEmpty()) {
            if (folder != null) {
                console.note(lack + ", so " + label + " is compared with the run that it carries");
            }
            return carried;
        }
        if (folder != null) {
            throw new BadInputException(label + " carries no reference run, and " + lack);
        }
        ReferenceRun stored = RegressionData.stored(model)
                .orElseThrow(
                        () -> new BadInputException(label + " carries no reference run; give one with --reference"));
        console.note(label + " carries no reference run, so it is compared with that of the standard " + model);
        return List.of(stored);
    }

    private static void print(PrintWriter out, String label, Verdict verdict) {
        out.println((verdict.passed() ? "PASS " : "FAIL ") + label + ": " + verdict.summary());
        out.println("  worst: " + verdict.worst().describe());
    }
}
