package org.heliofmu.builder.translate;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.heliofmu.builder.InvalidExportException;
import org.heliofmu.builder.ModelCode;
import org.jspecify.annotations.Nullable;
import org.teavm.callgraph.CallGraph;
import org.teavm.callgraph.CallGraphNode;
import org.teavm.callgraph.CallSite;
import org.teavm.diagnostics.DefaultProblemTextConsumer;
import org.teavm.diagnostics.Problem;
import org.teavm.model.CallLocation;
import org.teavm.model.MethodReference;
import org.teavm.model.TextLocation;
import org.teavm.vm.TeaVM;

/** Reports Java that cannot be translated, at the line of the model that leads to it. */
final class TranslationProblems {
    private static final int MOST_SHOWN = 10;

    /** A method's types as class files spell them, such as {@code (DD)D}. */
    private static final Pattern DESCRIPTOR = Pattern.compile("(?<=\\S)\\(\\S*\\)\\S+");

    private TranslationProblems() {}

    static void check(TeaVM teavm) {
        CallGraph calls = teavm.getDependencyInfo().getCallGraph();
        // One call can lead to dozens of problems in the class library; ours say it best.
        Map<String, String> byPlace = new LinkedHashMap<>();
        for (Problem problem : teavm.getProblemProvider().getSevereProblems()) {
            DefaultProblemTextConsumer text = new DefaultProblemTextConsumer();
            problem.render(text);
            byPlace.merge(
                    place(problem, calls),
                    DESCRIPTOR.matcher(text.getText()).replaceAll(""),
                    (first, later) -> first.startsWith(Unavailable.PREFIX) || !later.startsWith(Unavailable.PREFIX)
                            ? first
                            : later);
        }
        if (!byPlace.isEmpty()) {
            throw new InvalidExportException(
                    byPlace.entrySet().stream()
                            .sorted(Comparator.comparing(
                                    problem -> !problem.getValue().startsWith(Unavailable.PREFIX)))
                            .limit(MOST_SHOWN)
                            .map(problem -> "\n  " + problem.getKey() + ": " + problem.getValue())
                            .collect(
                                    joining(
                                            "",
                                            "This Java cannot be translated to C:",
                                            "\nWork that needs a JVM can go into a static @Precomputed method, which runs at export.")));
        }
    }

    private static String place(Problem problem, CallGraph calls) {
        CallLocation location = problem.getLocation();
        if (location == null || location.getMethod() == null) {
            return "somewhere";
        }
        CallLocation inModel = nearest(location, calls, ModelCode::isUsers)
                .or(() -> nearest(location, calls, owner -> owner.startsWith("org.heliofmu.")))
                .orElse(location);
        return place(inModel.getMethod(), inModel.getSourceLocation());
    }

    /** The nearest line, in a class of that kind, that leads to the start. */
    private static Optional<CallLocation> nearest(CallLocation start, CallGraph calls, Predicate<String> kind) {
        Set<MethodReference> seen = new HashSet<>();
        Queue<CallLocation> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            CallLocation location = waiting.remove();
            if (kind.test(location.getMethod().getClassName()) && location.getSourceLocation() != null) {
                return Optional.of(location);
            }
            CallGraphNode node = calls.getNode(location.getMethod());
            if (node != null && seen.add(location.getMethod())) {
                for (CallSite site : node.getCallerCallSites()) {
                    for (CallGraphNode caller : site.getCallers()) {
                        TextLocation line =
                                site.getLocations(caller).stream().findFirst().orElse(null);
                        waiting.add(new CallLocation(caller.getMethod(), line));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static String place(MethodReference method, @Nullable TextLocation line) {
        if (line == null || line.getFileName() == null) {
            return method.getClassName() + "." + method.getName();
        }
        return line.getFileName() + ":" + line.getLine();
    }
}
