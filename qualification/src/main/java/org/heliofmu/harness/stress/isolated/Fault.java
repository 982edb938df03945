package org.heliofmu.harness.stress.isolated;

/** Ends a case that has found what a campaign looks for. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Fault(String what) {
        super(what);
    }

    /** Throws if a message, which should explain a refusal, only passes on an exception. */
    public static void ifInternal(String message) {
        if (message.contains("the model threw")
                || message.contains("internal error")
                || message.contains("Java ran out of memory")
                || message.contains("Exception")
                || message.contains("java.lang.")) {
            throw new Fault("the message is an internal one: " + message.strip());
        }
    }
}
