package org.heliofmu.harness.bench;

import java.io.Writer;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Semaphore;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.harness.CpuTime;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.simulate.Plan;
import org.heliofmu.harness.simulate.Recorder;
import org.heliofmu.harness.simulate.Scenario;
import org.heliofmu.harness.step.FmiInterface;
import org.heliofmu.harness.step.Stepper;
import org.heliofmu.harness.step.StepperPool;
import org.heliofmu.harness.table.Rows;

/** A plant's run as {@code simulate} makes it, with its table of results, on a thread that waits after each day. */
final class DailyRun implements AutoCloseable {
    static final double DAY = 86_400;

    private final Semaphore mayGo = new Semaphore(0);
    private final Semaphore hasStopped = new Semaphore(0);
    private final CompletableFuture<Void> run;

    // The semaphores hand these from one thread to the other.
    private double seconds;
    private double electricity;
    private int daysDone;
    private boolean ended;
    private boolean closed;

    /** The scenario ends within the last of these days. The FMU must stay open until this is closed. */
    DailyRun(Fmu fmu, Scenario scenario, int days) {
        run = CompletableFuture.runAsync(
                () -> simulate(fmu, scenario, days),
                work -> new Thread(null, work, "heliofmu-year", StepperPool.STACK_BYTES).start());
    }

    /** Gives the processor seconds that it took. */
    double nextDay() {
        double before = seconds;
        if (!ended) {
            mayGo.release();
            hasStopped.acquireUninterruptibly();
        }
        if (ended) {
            try {
                run.join();
            } catch (CompletionException e) {
                throw e.getCause() instanceof RuntimeException cause ? cause : e;
            }
        }
        return seconds - before;
    }

    /** J, so far. */
    double electricity() {
        return electricity;
    }

    private void simulate(Fmu fmu, Scenario scenario, int days) {
        try {
            awaitTurn();
            int column = Recorder.inputsAndOutputs(fmu.description()).stream()
                    .map(ScalarVariable::name)
                    .toList()
                    .indexOf("electricalEnergy");
            try (Stepper stepper = FmiInterface.openUsual(fmu, Listener.SILENT)) {
                scenario.run(stepper, Writer.nullWriter(), plan -> rows(plan, column, days), Listener.SILENT);
            }
        } finally {
            ended = true;
            endTurn();
        }
    }

    private Rows rows(Plan plan, int column, int days) {
        return (time, row) -> {
            electricity = row[column];
            if (time >= plan.experiment().start() + (daysDone + 1) * DAY && daysDone + 1 < days) {
                daysDone++;
                endTurn();
                awaitTurn();
            }
        };
    }

    private void awaitTurn() {
        mayGo.acquireUninterruptibly();
        if (closed) {
            throw new CancellationException();
        }
    }

    private void endTurn() {
        seconds = CpuTime.now();
        hasStopped.release();
    }

    @Override
    public void close() {
        closed = true;
        mayGo.release();
        run.exceptionally(reportedOrCancelled -> null).join();
    }
}
