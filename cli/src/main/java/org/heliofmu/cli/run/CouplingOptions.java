package org.heliofmu.cli.run;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.heliofmu.cli.options.Seconds;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.couple.Coupling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for a system of FMUs. */
final class CouplingOptions {
    private static final Map<String, Coupling.Method> METHODS =
            new TreeMap<>(Map.of("jacobi", Coupling.Method.JACOBI, "gauss-seidel", Coupling.Method.GAUSS_SEIDEL));

    @Option(
            names = "--coupling",
            paramLabel = "METHOD",
            description = "For a system: jacobi or gauss-seidel. Default: gauss-seidel.")
    private @Nullable String method;

    @Option(
            names = "--coupling-step",
            paramLabel = "DT",
            converter = Seconds.class,
            description =
                    "For a system: the most seconds between two exchanges. Default: the system's, or else its FMUs' shortest step.")
    private @Nullable Double step;

    @Option(
            names = "--coupling-tolerance",
            paramLabel = "TOL",
            description =
                    "For a system: a step is taken again, shorter, if a signal changes by more than this share in it. Default: 0.001, if all its FMUs can roll back.")
    private @Nullable Double tolerance;

    @Option(names = "--fixed-step", description = "For a system: never takes a step again.")
    private boolean fixedStep;

    Coupling coupling() {
        return new Coupling(
                method == null ? Coupling.DEFAULT.method() : method(method),
                optional(step),
                optional(tolerance),
                fixedStep);
    }

    void refuseFor(String fmu) {
        if (method != null || step != null || tolerance != null || fixedStep) {
            throw new BadInputException(
                    "the coupling options apply to a system, and " + fmu + " is not an .ssp or .ssd file");
        }
    }

    private static Coupling.Method method(String name) {
        return METHODS.entrySet().stream()
                .filter(entry -> Names.alike(entry.getKey(), name))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "there is no coupling " + Names.quote(name) + Names.hint(name, METHODS.keySet())));
    }

    private static OptionalDouble optional(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
}
