package org.heliofmu.harness.stress.isolated;

import java.io.IOException;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.heliofmu.harness.process.ParentProcess;

/** A campaign's cases, as its child process runs them. */
public interface Cases {
    /** The first letter of a line that tells what the child is about to do. Any other line is an outcome. */
    String DOING = ">";

    /** Runs the case that the random numbers give, and tells the trace of each step before it is taken. Answers are indented. */
    Outcome run(SplittableRandom random, Consumer<String> trace) throws IOException;

    /** Answers each request, a seed and a case's number, until the parent has no more. */
    static void serve(ParentProcess parent, Cases cases) throws IOException {
        parent.serve(request -> {
            String[] words = request.split(" ", 2);
            var random = new SplittableRandom(
                    new SplittableRandom(Long.parseLong(words[0])).nextLong() + Long.parseLong(words[1]));
            Outcome outcome;
            try {
                outcome = cases.run(random, step -> parent.send(DOING + oneLine(step)));
            } catch (Fault fault) {
                outcome = Outcome.faulty(String.valueOf(fault.getMessage()));
            } catch (IOException | RuntimeException | Error escaped) {
                outcome = Outcome.faulty("it threw " + escaped);
            }
            parent.send(outcome.served() + " " + outcome.refused() + " " + oneLine(outcome.fault()));
        });
    }

    private static String oneLine(String text) {
        int longest = 600;
        return (text.length() > longest ? text.substring(0, longest) + "..." : text).replaceAll("\\p{Cc}+", " ");
    }
}
