package org.heliofmu.harness.check.trial;

import org.heliofmu.harness.check.finding.Finding;
import org.heliofmu.harness.check.finding.Rule;

/** A line from the child process to its parent. */
record Message(Kind kind, String text) {
    enum Kind {
        /** The FMU's code is about to be called. */
        CALL,
        /** The text is a rule's name, a space and the message. */
        ERROR,
        WARNING,
        /** The trial cannot be carried through, for this reason. */
        SKIP,
        /** The trial ended early on a finding. */
        HALT,
        /** The FMU has answered fmi2Fatal, so this process is of no further use. */
        RUINED,
        DONE
    }

    static Message of(Finding finding) {
        return new Message(Kind.valueOf(finding.severity().name()), finding.rule() + " " + finding.message());
    }

    static Message parse(String line) {
        String[] parts = line.split(" ", 2);
        return new Message(Kind.valueOf(parts[0]), parts[1]);
    }

    Finding finding() {
        String[] parts = text.split(" ", 2);
        return new Finding(Finding.Severity.valueOf(kind.name()), Rule.valueOf(parts[0]), parts[1]);
    }

    String line() {
        return kind + " " + Finding.oneLine(text);
    }
}
