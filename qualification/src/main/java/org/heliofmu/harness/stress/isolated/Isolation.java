package org.heliofmu.harness.stress.isolated;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.process.ChildProcess;
import org.jspecify.annotations.Nullable;

/** Runs {@link Cases} in a child process, which is replaced after a fault, so that a crash or a hang is an outcome. */
public final class Isolation implements AutoCloseable {
    /** The Java heap of the child. */
    private static final int HEAP_MIB = 256;

    /** A case is limited in processor time, so that a busy machine does not fail it; this many times that it may wait. */
    private static final int WAITING = 20;

    private static final Duration LOOK = Duration.ofMillis(100);

    private final Class<?> main;
    private final Path folder;
    private final List<String> arguments;
    private final Duration limit;
    private @Nullable ChildProcess child;

    /** A case's outcome, with the last step that it announced and the processor time that it took. */
    public record Run(int number, Outcome outcome, String lastStep, double seconds) {
        public boolean isFaulty() {
            return !outcome.fault().isEmpty();
        }
    }

    /** The child works within the folder, and its main method gets the arguments after its token. */
    public Isolation(Class<?> main, Path folder, List<String> arguments, Duration limit) {
        this.main = main;
        this.folder = folder;
        this.arguments = arguments;
        this.limit = limit;
    }

    /** The same seed and number give the same case. */
    public Run run(long seed, int number, Consumer<String> trace) {
        if (child == null) {
            child = ChildProcess.start(main, folder, List.of("-Xmx" + HEAP_MIB + "m"), arguments);
        }
        ChildProcess host = child;
        Duration before = host.processorTime().orElse(Duration.ZERO);
        Duration used = Duration.ZERO;
        long deadline = System.nanoTime() + WAITING * limit.toNanos();
        String lastStep = "";
        Outcome outcome = null;
        host.request(seed + " " + number);
        while (outcome == null) {
            long look = System.nanoTime() + LOOK.toNanos();
            Optional<String> line = host.next(look);
            for (; line.isPresent() && line.get().startsWith(Cases.DOING); line = host.next(look)) {
                String step = line.get().substring(Cases.DOING.length());
                lastStep = step.startsWith(" ") ? lastStep : step;
                trace.accept(step);
            }
            used = host.processorTime().map(now -> now.minus(before)).orElse(used);
            if (used.compareTo(limit) > 0 || System.nanoTime() - deadline > 0) {
                outcome = Outcome.faulty("the time limit of " + Numbers.exact(limit.toMillis() / 1e3) + " s ran out");
            } else if (line.isPresent()) {
                String[] words = line.get().split(" ", 3);
                outcome = new Outcome(Integer.parseInt(words[0]), Integer.parseInt(words[1]), words[2]);
            } else if (System.nanoTime() - look < 0) {
                outcome = Outcome.faulty("the process died (" + host.death().orElse("") + ")");
            }
        }
        if (!outcome.fault().isEmpty()) {
            close();
        }
        return new Run(number, outcome, lastStep, used.toMillis() / 1e3);
    }

    @Override
    public void close() {
        if (child != null) {
            child.close();
            child = null;
        }
    }
}
