package org.heliofmu.harness.check.trial;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.heliofmu.description.DescriptionXml;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.description.ScalarVariable;
import org.heliofmu.description.ScalarVariable.Causality;
import org.heliofmu.description.ScalarVariable.Type;
import org.heliofmu.description.ScalarVariable.Variability;
import org.heliofmu.fmi.loader.FmuLibrary;
import org.heliofmu.fmi.loader.FmuLogger;
import org.heliofmu.fmi.loader.Instantiation;
import org.heliofmu.fmi.loader.LoaderException;
import org.heliofmu.harness.check.finding.Finding;
import org.heliofmu.harness.check.finding.Rule;
import org.heliofmu.harness.check.rules.Interface;
import org.jspecify.annotations.Nullable;

/** One interface of the FMU on trial, inside the child process, and the way to report on it. */
final class Subject {
    /** How many steps make a stretch of a run. */
    static final int STEPS = 5;

    static final double NUDGE = 0.01;

    private static final int MOST_PARAMETERS = 12;

    private final Path folder;
    private final ModelDescription model;
    private final Interface declared;
    private final Consumer<Message> parent;
    private Rule rule = Rule.IMPLEMENTATION;
    private boolean probing;
    private @Nullable FmuLibrary library;
    private @Nullable Double nudge;
    private @Nullable List<ScalarVariable> movable;

    Subject(Path folder, ModelDescription model, Interface declared, Consumer<Message> parent) {
        this.folder = folder;
        this.model = model;
        this.declared = declared;
        this.parent = parent;
    }

    void undergo(Trial trial) {
        rule = trial.rule();
        try {
            trial.carryOut(this);
            return;
        } catch (LoaderException e) {
            error(library == null ? Rule.IMPLEMENTATION : Rule.SYMBOLS, String.valueOf(e.getMessage()));
        } catch (Halt reported) {
            probing = false;
        }
        parent.accept(new Message(Message.Kind.HALT, ""));
    }

    ModelDescription model() {
        return model;
    }

    Interface declared() {
        return declared;
    }

    FmuLibrary library() {
        if (library == null) {
            calling("the loading of the library");
            library = FmuLibrary.load(FmuLibrary.in(folder, declared.modelIdentifier()));
        }
        return library;
    }

    void unload() {
        calling("the unloading of the library");
        library().close();
        library = null;
    }

    Instantiation instantiation(String guid, boolean loggingOn, FmuLogger logger) {
        return new Instantiation(
                "check", guid, folder.resolve("resources").toUri().toASCIIString(), loggingOn, logger);
    }

    /** A fresh instance. Logging is on, because some FMUs explain a failure only then. */
    Run instantiate() {
        return instantiate(true);
    }

    Run instantiate(boolean loggingOn) {
        return declared.isCoSimulation() ? new CoSimulationRun(this, loggingOn) : new ModelExchangeRun(this, loggingOn);
    }

    double startTime() {
        return requireNonNullElse(model.defaultExperiment().getStartTime(), 0.0);
    }

    /** The FMU's own step, or else a 500th of its run. */
    double stepSize() {
        double duration = requireNonNullElse(model.defaultExperiment().getStopTime(), startTime()) - startTime();
        double step = requireNonNullElse(model.defaultExperiment().getStepSize(), duration / 500);
        return step > 0 && Double.isFinite(step) ? step : 1e-3;
    }

    /**
     * By what share the trials move the inputs. A model at rest would pass every comparison, but one may refuse values
     * that its description allows, and then they stay as they are.
     */
    double nudge() {
        if (nudge == null) {
            nudge = declared.onlyOncePerProcess() ? 0 : tolerates(this::nudgedRun) ? NUDGE : 0;
        }
        return nudge;
    }

    /** An even choice of the real parameters that the FMU takes when they are nudged. Skips the trial if there is none. */
    List<ScalarVariable> movable() {
        if (movable == null) {
            List<ScalarVariable> all = model.variables(Causality.PARAMETER).stream()
                    .filter(parameter -> parameter.type() == Type.REAL && parameter.settable())
                    .toList();
            int count = Math.min(MOST_PARAMETERS, all.size());
            List<ScalarVariable> chosen = new ArrayList<>(IntStream.range(0, count)
                    .mapToObj(i -> all.get(i * all.size() / count))
                    .toList());
            while (!chosen.isEmpty() && !tolerates(() -> runWith(chosen))) {
                chosen.remove(chosen.size() - 1);
            }
            movable = chosen;
        }
        if (movable.isEmpty()) {
            throw skip("the FMU takes no change of its first parameter");
        }
        return movable;
    }

    /** Whether the unknown of this index has a list of dependencies that is there, but empty. */
    Predicate<Long> dependsOnNothing() {
        Set<String> indices = EmptyLists.in(folder.resolve(DescriptionXml.FILE_NAME));
        return index -> indices.contains(index.toString());
    }

    private void runWith(List<ScalarVariable> parameters) {
        try (Run run = instantiate()) {
            run.setParameters(parameters, NUDGE).start(0).advance(1);
        }
    }

    List<ScalarVariable> continuous(Causality causality) {
        return model.variables(causality).stream()
                .filter(v -> v.type() == Type.REAL && v.variability() == Variability.CONTINUOUS)
                .toList();
    }

    void calling(String function) {
        parent.accept(new Message(Message.Kind.CALL, function));
    }

    void ruined() {
        parent.accept(new Message(Message.Kind.RUINED, ""));
        probing = false;
    }

    /** An error against the rule of the trial. */
    void error(String message) {
        error(rule, message);
    }

    void error(Rule broken, String message) {
        report(Message.of(new Finding(Finding.Severity.ERROR, broken, message)));
    }

    void warning(String message) {
        warning(rule, message);
    }

    void warning(Rule broken, String message) {
        report(Message.of(new Finding(Finding.Severity.WARNING, broken, message)));
    }

    /** Reports an error, and gives what is to be thrown. */
    Halt fail(String message) {
        error(message);
        return new Halt();
    }

    /** Reports why the trial cannot go on through no fault of the FMU, and gives what is to be thrown. */
    Halt skip(String reason) {
        report(new Message(Message.Kind.SKIP, reason));
        return new Halt();
    }

    private void report(Message message) {
        if (!probing) {
            parent.accept(message);
        }
    }

    private void nudgedRun() {
        try (Run run = instantiate()) {
            run.start(NUDGE).advance(2 * STEPS);
        }
    }

    /** Whether the FMU comes through something that it need not. Nothing is reported of it but fmi2Fatal. */
    boolean tolerates(Runnable attempt) {
        probing = true;
        try {
            attempt.run();
            return true;
        } catch (Halt refusal) {
            if (!probing) {
                // It was fmi2Fatal, which is reported and allows no further call.
                throw refusal;
            }
            return false;
        } finally {
            probing = false;
        }
    }
}
