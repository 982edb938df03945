package org.heliofmu.harness.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.heliofmu.harness.fmu.Fmu;

/** The FMU of the DISS loop by finite volumes over that by moving boundaries, on the same inputs and tolerance. */
final class LowOrderLoopSpeedup {
    private static final String ZONES = "DissLoopMovingBoundary";

    static final List<String> MODELS = List.of(Setup.LOOP, ZONES);

    private LowOrderLoopSpeedup() {}

    /** The lower of the ratios on the inputs of the reference runs, which both models share, and in cloudy hours. */
    static Measurement measure(Setup setup) {
        try (var programs = new Programs();
                Fmu cells = setup.openLoop();
                Fmu zones =
                        setup.cache().find(ZONES, Map.of(), setup.listener()).open();
                var replay = new Replay(programs, Script.ofReferenceRun(cells, zones))) {
            Map<String, Measurement> parts = new LinkedHashMap<>();
            parts.put(
                    "reference run",
                    Turns.NATIVE.compare(replay.step(Replay.OURS), replay.step(Replay.THEIRS), "for a step"));
            parts.put(
                    "cloudy hours",
                    Turns.NATIVE.compare(
                            () -> setup.weather().run(cells, Setup.TOLERANCE).seconds(),
                            () -> setup.weather().run(zones, Setup.TOLERANCE).seconds(),
                            "for all steps"));
            return Measurement.lowest(parts);
        }
    }
}
