package org.heliofmu.harness.sweep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.apache.commons.io.function.Uncheck;
import org.heliofmu.description.Reasons;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.process.ParentProcess;
import org.heliofmu.harness.step.StepperPool;
import org.heliofmu.harness.step.Steppers;

/** The child process of a {@link SweepWorker}, which holds the FMU. It takes a run's number and answers with its entry. */
final class RunServer {
    // What a message begins with. An entry may be longer than a pipe takes in one piece.
    static final char PART = '+';
    static final char LAST_PART = '.';
    static final char FAULT = '!';

    private static final int PART_LENGTH = 1000;

    private RunServer() {}

    /** Takes the parent's token, and the folder of the {@link Parcel}. */
    public static void main(String[] arguments) {
        var parent = new ParentProcess(arguments[0]);
        Path parcel = Path.of(arguments[1]);
        try (Fmu fmu = Fmu.open(parcel.resolve(Parcel.FMU));
                var zip = new ZipFile(parcel.resolve(Parcel.SWEEP).toFile());
                var pool = StepperPool.of(fmu, 1)) {
            Sweep sweep = Parcel.unpack(fmu.description(), zip);
            pool.forEach(
                    1,
                    (steppers, only) -> Uncheck.run(() -> parent.serve(run -> answer(parent, sweep, steppers, run))));
        } catch (IOException | RuntimeException e) {
            // Before "ready", this stands in for it, and is then found as the answer to the first request.
            parent.send("failed");
            parent.send(fault(e));
        }
    }

    private static void answer(ParentProcess parent, Sweep sweep, Steppers steppers, String request) {
        int run = Integer.parseInt(request);
        String entry;
        try {
            entry = Journal.line(sweep.runTraced(steppers, run), run);
        } catch (RuntimeException | Error e) {
            parent.send(fault(e));
            return;
        }
        for (int from = 0; from < entry.length(); from += PART_LENGTH) {
            int to = Math.min(entry.length(), from + PART_LENGTH);
            parent.send((to < entry.length() ? PART : LAST_PART) + entry.substring(from, to));
        }
    }

    private static String fault(Throwable failure) {
        String reason = Reasons.of(failure).replaceAll("\\s+", " ");
        return FAULT + reason.substring(0, Math.min(reason.length(), PART_LENGTH));
    }
}
