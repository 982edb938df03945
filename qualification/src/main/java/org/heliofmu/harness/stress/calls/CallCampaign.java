package org.heliofmu.harness.stress.calls;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.heliofmu.fmi.loader.FmuLibrary;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.process.ParentProcess;
import org.heliofmu.harness.stress.isolated.Cases;
import org.heliofmu.harness.stress.isolated.Isolation;

/**
 * Each case is a {@link Sequence} on one FMU. It asks more than the standard does, so other makers' FMUs may well crash.
 *
 * <p>Half of the calls are those of an importer. The others are any function in any phase, with null pointers, wrong
 * references, extreme numbers, huge arrays, and freed, foreign or truncated states. Arrays are as long as their counts
 * say, and a freed instance is not used again, since no library could notice either fault.
 */
public final class CallCampaign {
    private CallCampaign() {}

    /** The limit is for each sequence. */
    public static Isolation of(Path file, Path scratch, Duration limit) {
        try (Fmu fmu = Fmu.open(file)) {
            identifier(fmu);
        }
        return new Isolation(
                CallCampaign.class, scratch, List.of(file.toAbsolutePath().toString()), limit);
    }

    /** The child process. Takes the token, and the FMU's path. */
    public static void main(String[] arguments) throws IOException {
        var parent = new ParentProcess(arguments[0]);
        try (Fmu fmu = Fmu.open(Path.of(arguments[1]));
                FmuLibrary library = fmu.load(identifier(fmu))) {
            Cases.serve(parent, (random, trace) -> {
                var importer = new Importer(library, trace);
                new Sequence(fmu.description(), importer, new Draws(random, fmu.description())).run();
                return importer.outcome();
            });
        }
    }

    private static String identifier(Fmu fmu) {
        var model = fmu.description();
        return model.coSimulation()
                .map(declared -> declared.getModelIdentifier())
                .filter(name -> model.modelExchange()
                        .filter(other -> name.equals(other.getModelIdentifier()))
                        .isPresent())
                .filter(name -> !model.variables().isEmpty() && model.xml().getModelStructure() != null)
                .orElseThrow(() -> new BadInputException(
                        fmu.file() + " cannot take these calls: they need variables, a ModelStructure, and one"
                                + " library for both co-simulation and Model Exchange"));
    }
}
