package org.heliofmu.harness.stress.files;

import java.util.List;

/** The command line, through which a mutated file takes the same way as a user's. */
@FunctionalInterface
public interface Commands {
    /** An exit status, and what was printed on each stream. */
    record Reply(int status, String out, String err) {}

    Reply run(List<String> words);
}
