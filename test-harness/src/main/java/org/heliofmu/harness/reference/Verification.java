package org.heliofmu.harness.reference;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.simulate.Driver;
import org.heliofmu.harness.simulate.InputTable;
import org.heliofmu.harness.simulate.Recorder;
import org.heliofmu.harness.simulate.Scenario;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.table.Epoch;
import org.heliofmu.harness.table.TableReader;
import org.heliofmu.harness.table.TableSource;
import org.jspecify.annotations.Nullable;

/**
 * Repeats a reference run and compares each of its columns, other than inputs, at each of its instants.
 *
 * @param settings values to run with, by name, in place of the model's own
 * @param columns which columns of the input table drive which inputs, as for {@link InputTable}
 */
public record Verification(Tube tube, Map<String, String> settings, Map<String, String> columns) {
    /** The model as it is, in the default tube. */
    public static final Verification DEFAULT = new Verification(Tube.DEFAULT, Map.of(), Map.of());

    /** Runs a fresh stepper. A run that cannot reach the reference's end is a {@link RunFailedException}. */
    public Verdict run(Stepper stepper, ReferenceRun run, Listener listener) {
        return run(stepper, run, listener, comparison -> {});
    }

    /** Shows the comparison to an observer before the run begins. */
    Verdict run(Stepper stepper, ReferenceRun run, Listener listener, Consumer<Comparison> observer) {
        ModelDescription model = stepper.description();
        Trajectory reference = Trajectory.read(run.results(), model);
        int[] compared = IntStream.range(0, reference.variables().size())
                .filter(i -> !InputTable.canDrive(reference.variables().get(i)))
                .filter(i -> reference.variables().get(i).causality() != Causality.INDEPENDENT)
                .toArray();
        if (compared.length == 0) {
            throw new BadInputException(run.results().name() + " has no column of results to compare with");
        }
        TableSource inputs = run.inputs();
        if (inputs == null && reference.variables().stream().anyMatch(InputTable::canDrive)) {
            inputs = run.results();
        }
        double start = Math.min(requireNonNullElse(run.start(), reference.start()), reference.start());
        double step = requireNonNullElse(run.step(), defaultStep(stepper, reference, start));
        var comparison =
                new Comparison(tube, reference, compared, stepper.takesAnyStep() ? 1e-12 : Double.POSITIVE_INFINITY);
        observer.accept(comparison);
        Driver.Outcome outcome = new Scenario()
                .input(inputs, columns)
                .epoch(epochOf(run.results()))
                .set(settings)
                .start(start)
                .stop(reference.stop())
                .step(step)
                .tolerance(run.tolerance())
                .run(stepper, new Recorder(comparison.variables, reference.times(), comparison), listener);
        double missing = reference.stop() - outcome.end();
        if (comparison.instants == 0
                || missing > (stepper.takesAnyStep() ? comparison.tubes.get(0).width() : step)) {
            throw new RunFailedException(model.modelName() + " ended at " + Numbers.rounded(outcome.end(), 12)
                    + " s, but its reference goes on to " + Numbers.exact(reference.stop()) + " s");
        }
        return comparison.verdict();
    }

    /** Dated inputs may begin on another day than a dated reference. */
    private static @Nullable Epoch epochOf(TableSource reference) {
        try (TableReader table = TableReader.open(reference)) {
            table.next();
            return table.epoch().orElse(null);
        }
    }

    private static double defaultStep(Stepper stepper, Trajectory reference, double start) {
        double step = stepper.takesAnyStep()
                ? reference.stop() - start
                : requireNonNullElse(stepper.description().defaultExperiment().getStepSize(), reference.meanSpacing());
        return step > 0 ? step : 1;
    }
}
