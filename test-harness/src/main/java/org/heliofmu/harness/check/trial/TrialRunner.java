package org.heliofmu.harness.check.trial;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.heliofmu.description.ModelDescription;
import org.heliofmu.fmi.loader.FmuLibrary;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.check.finding.Finding;
import org.heliofmu.harness.check.finding.Findings;
import org.heliofmu.harness.check.finding.Outcome;
import org.heliofmu.harness.check.rules.Interface;
import org.heliofmu.harness.process.ChildProcess;
import org.jspecify.annotations.Nullable;

/** Takes each interface of an FMU through the trials, in a child process that is replaced when it crashes or hangs. */
public final class TrialRunner implements AutoCloseable {
    private final Path folder;
    private final Duration limit;
    private @Nullable ChildProcess child;
    private boolean halted;

    private TrialRunner(Path folder, Duration limit) {
        this.folder = folder;
        this.limit = limit;
    }

    /** The folder holds the unpacked FMU; the limit is for each trial. */
    public static List<Outcome> run(Path folder, ModelDescription model, Duration limit, Listener listener) {
        List<Outcome> outcomes = new ArrayList<>();
        List<Interface> interfaces = Interface.allOf(model);
        try (var runner = new TrialRunner(folder, limit)) {
            // More than two is a finding already, and must not multiply the time.
            for (int index = 0; index < Math.min(2, interfaces.size()); index++) {
                Interface declared = interfaces.get(index);
                String obstacle = obstacle(folder, declared);
                for (Trial trial : Trial.values()) {
                    listener.progress((index + (double) trial.ordinal() / Trial.values().length) / interfaces.size());
                    if (!trial.appliesTo(model, declared)) {
                        continue;
                    }
                    String name = declared.title() + ": " + trial.title();
                    if (!obstacle.isEmpty()) {
                        outcomes.add(Outcome.skipped(name, obstacle));
                        continue;
                    }
                    outcomes.add(runner.attempt(name, index, trial));
                    if (runner.halted && trial.isEssential()) {
                        obstacle = "'" + name + "' did not come to its end";
                    }
                    if (declared.onlyOncePerProcess()) {
                        runner.endChild();
                    }
                }
            }
        }
        return outcomes;
    }

    @Override
    public void close() {
        endChild();
    }

    /** A later trial starts another. */
    private void endChild() {
        if (child != null) {
            child.close();
            child = null;
        }
    }

    private static String obstacle(Path folder, Interface declared) {
        if (!declared.hasValidIdentifier()) {
            return "the modelIdentifier is not valid";
        }
        return Files.isRegularFile(FmuLibrary.in(folder, declared.modelIdentifier()))
                ? ""
                : "there is no library for " + FmuLibrary.platform();
    }

    private static Finding weighed(Finding finding, Trial trial) {
        return trial.isAdvisory() ? new Finding(Finding.Severity.WARNING, finding.rule(), finding.message()) : finding;
    }

    private Outcome attempt(String name, int interfaceIndex, Trial trial) {
        ChildProcess host = child == null
                ? ChildProcess.start(TrialHost.class, folder, List.of(), List.of(folder.toString()))
                : child;
        child = host;
        host.request(interfaceIndex + " " + trial);
        long deadline = System.nanoTime() + limit.toNanos();
        var findings = new Findings();
        String call = "the checker";
        String skipped = "";
        boolean ruined = false;
        halted = false;
        for (Optional<String> next = host.next(deadline); next.isPresent(); next = host.next(deadline)) {
            Message message = Message.parse(next.get());
            switch (message.kind()) {
                case CALL -> call = message.text();
                case ERROR, WARNING -> findings.add(weighed(message.finding(), trial));
                case SKIP -> skipped = message.text();
                case HALT -> halted = true;
                case RUINED -> ruined = true;
                case DONE -> {
                    if (ruined) {
                        endChild();
                    }
                    return new Outcome(name, findings.list(), skipped);
                }
            }
        }
        String fate = host.death()
                .map(how -> "the process died (" + how + ")")
                .orElse("the time limit of " + Numbers.exact(limit.toMillis() / 1e3) + " s ran out");
        findings.add(weighed(new Finding(Finding.Severity.ERROR, trial.rule(), fate + " in or after " + call), trial));
        halted = true;
        endChild();
        return new Outcome(name, findings.list(), "");
    }
}
