package org.heliofmu.harness.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.cvode.Cvode;
import org.heliofmu.numerics.SolverException;

/** The remedies for chattering on the {@link BoilerPipe}, as counts and errors: no figure depends on a time. */
public final class PhaseChangeComparison {
    private static final List<String> HEADING = List.of(
            "MPa",
            "solver",
            "tolerance",
            "phaseChange",
            "evaluations",
            "steps",
            "rejected",
            "enthalpy %",
            "density %",
            "mass %",
            "energy %");
    private static final List<String> REMEDIES = List.of("rounded", "plain", "meanDensities", "heuristic");
    private static final List<Trial> TRIALS = List.of(
            new Trial("6", false, "1e-4"),
            new Trial("1", false, "1e-4"),
            new Trial("6", true, "1e-4"),
            new Trial("6", true, "1e-6"),
            new Trial("1", true, "1e-4"));
    private static final double REFERENCE_TOLERANCE = 1e-7;

    private record Trial(String megapascals, boolean byCvode, String tolerance) {}

    private PhaseChangeComparison() {}

    /** A heading and a row for each run; those under CVODE only if it is installed. */
    public static List<List<String>> table() {
        List<List<String>> rows = new ArrayList<>(List.of(HEADING));
        Map<String, BoilerPipe> references = new HashMap<>();
        for (Trial trial : TRIALS) {
            if (!trial.byCvode() || Cvode.isInstalled()) {
                BoilerPipe reference = references.computeIfAbsent(
                        trial.megapascals() + "e6",
                        p -> new BoilerPipe("plain", p, REFERENCE_TOLERANCE).underOwnSolver());
                REMEDIES.forEach(remedy -> rows.add(row(trial, remedy, reference)));
            }
        }
        return rows;
    }

    private static List<String> row(Trial trial, String remedy, BoilerPipe reference) {
        List<String> cells = new ArrayList<>(
                List.of(trial.megapascals(), trial.byCvode() ? "CVODE" : "ours", trial.tolerance(), remedy));
        try {
            var pipe = new BoilerPipe(remedy, trial.megapascals() + "e6", Double.parseDouble(trial.tolerance()));
            BoilerPipe run = trial.byCvode() ? pipe.underCvode() : pipe.underOwnSolver();
            cells.addAll(List.of(
                    Long.toString(run.evaluations),
                    Long.toString(run.steps),
                    Long.toString(run.rejections),
                    percent(meanError(run.outletEnthalpy, reference.outletEnthalpy)),
                    percent(meanError(run.density, reference.density)),
                    percent(run.massError),
                    percent(run.energyError)));
        } catch (SolverException | RunFailedException e) {
            // That a remedy fails under a solver is a result.
            cells.add("fails");
            while (cells.size() < HEADING.size()) {
                cells.add("-");
            }
        }
        return cells;
    }

    private static double meanError(double[] values, double[] reference) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> Math.abs(values[i] / reference[i] - 1))
                .average()
                .orElseThrow();
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.3f", 100 * share);
    }
}
