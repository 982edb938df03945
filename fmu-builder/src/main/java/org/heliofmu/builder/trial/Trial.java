package org.heliofmu.builder.trial;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.heliofmu.Internal;
import org.heliofmu.builder.BuildFailedException;
import org.heliofmu.builder.ModelCode;
import org.heliofmu.builder.Platform;
import org.heliofmu.builder.Watchdog;
import org.heliofmu.builder.compile.ScratchFolder;
import org.heliofmu.builder.describe.PreparedModel;
import org.heliofmu.description.Reasons;
import org.heliofmu.fmi.loader.FmuLibrary;
import org.heliofmu.fmi.loader.LoaderException;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Slot;
import org.heliofmu.model.ValueType;
import org.heliofmu.numerics.Decimal;
import org.heliofmu.numerics.OutOfRangeException;
import org.heliofmu.numerics.SolverException;
import org.heliofmu.simulation.Simulation;

/**
 * A short run of a model on the JVM, which its FMU must repeat.
 *
 * <p>The model takes three steps with changed inputs, and a second instance with other parameters takes turns with the
 * first. Only this machine's library is tried, which is built for the purpose if the export leaves it out. If the
 * solver gives up on the JVM, the comparison ends there with a note.
 *
 * @param expected the watched values after each stage that the model came through
 * @param took on the JVM
 */
@Internal
public record Trial(PreparedModel model, TrialScript script, List<double[]> expected, Duration took) {
    /** Compiled code may take this many times as long as the JVM, on top of the usual limit. */
    private static final int PATIENCE = 10;

    private static final String USUAL_CAUSES = " The usual causes are a static field that changes, a field that is"
            + " carried from one evaluation to the next, and random numbers: keep what changes in states and modes.";

    /**
     * Makes the run on the JVM. A model that gives up is only compared up to there, with a note: an importer's inputs may
     * suit it better.
     *
     * @throws org.heliofmu.builder.InvalidExportException if it throws or does not return
     */
    public static Trial onJvm(PreparedModel model, Consumer<String> notes) {
        long began = System.nanoTime();
        return ModelCode.call(model.type(), () -> {
            Simulation run = model.simulation();
            TrialScript script = TrialScript.of(run.assembly());
            List<double[]> expected = new ArrayList<>();
            try {
                run.start();
                expected.add(script.watched().stream().mapToDouble(run::get).toArray());
                for (int stage = 1; stage < TrialScript.STAGES; stage++) {
                    for (Slot input : script.inputs()) {
                        run.set(input, TrialScript.value(input, stage));
                    }
                    run.advanceTo(script.end(stage - 1) + script.step());
                    expected.add(script.watched().stream().mapToDouble(run::get).toArray());
                }
            } catch (ModelException | SolverException | OutOfRangeException e) {
                String what = expected.isEmpty()
                        ? " cannot start from its start values, so its FMU is not tried: "
                        : " gives up during the trial, so its FMU is tried only up to there: ";
                notes.accept(model.name() + what + ModelCode.reason(e));
            }
            return new Trial(model, script, expected, Duration.ofNanos(System.nanoTime() - began));
        });
    }

    /**
     * Repeats the run with the FMU's library for this machine.
     *
     * @return the largest difference, as a share of its variable's size
     * @throws BuildFailedException if the FMU fails, does not return, or differs by more than the model's tolerance
     */
    public double repeat(byte[] library) {
        Duration limit = Watchdog.limit().plus(took.multipliedBy(PATIENCE));
        try (ScratchFolder folder = new ScratchFolder()) {
            Path file = folder.path()
                    .resolve(model.name() + Platform.ofThisMachine().extension());
            Files.write(file, library);
            return compare(Watchdog.call(
                    limit, () -> run(file), stuck -> failure("it did not return; " + Watchdog.advice(limit) + ".")));
        } catch (LoaderException e) {
            throw new BuildFailedException("The FMU cannot be tried: " + e.getMessage(), e);
        } catch (IOException e) {
            throw new BuildFailedException("Cannot work in the temporary folder: " + Reasons.of(e), e);
        }
    }

    /** A second instance with other parameters takes turns with it, to show what the two wrongly share. */
    private List<double[]> run(Path file) {
        try (FmuLibrary library = FmuLibrary.load(file)) {
            TrialInstance tried = new TrialInstance(library, model, script);
            TrialInstance other = new TrialInstance(library, model, script);
            script.parameters().forEach(parameter -> other.set(parameter, TrialScript.moved(parameter, 1)));
            List<double[]> actual = new ArrayList<>();
            for (int stage = 0; stage < expected.size(); stage++) {
                tried.advance(stage);
                actual.add(tried.read());
                if (!tried.fault().isEmpty()) {
                    throw failure(tried.fault() + "." + USUAL_CAUSES);
                }
                other.advance(stage);
            }
            return actual;
        }
    }

    public double compare(List<double[]> actual) {
        double largest = 0;
        for (int stage = 0; stage < expected.size(); stage++) {
            for (int i = 0; i < script.watched().size(); i++) {
                Slot slot = script.watched().get(i);
                double wanted = expected.get(stage)[i];
                double got = actual.get(stage)[i];
                double share = Math.abs(got - wanted) / Math.max(Math.abs(wanted), slot.nominal());
                // A last digit of the C library's tan, say, can make the solver choose other steps.
                if (!(share <= (slot.type() == ValueType.REAL ? script.tolerance() : 0))) {
                    String unit = slot.unit().symbol();
                    throw failure("at t = " + Decimal.of(script.end(stage), "s") + ", " + slot.name() + " is "
                            + Decimal.of(got, unit) + " in the FMU and " + Decimal.of(wanted, unit) + " on the JVM."
                            + USUAL_CAUSES);
                }
                largest = Math.max(largest, share);
            }
        }
        return largest;
    }

    private BuildFailedException failure(String reason) {
        return new BuildFailedException(
                "Nothing was written, because " + model.name() + ".fmu does not run as its Java does: " + reason);
    }
}
