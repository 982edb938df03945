package org.heliofmu.fmi.loader;

/** Receives an instance's messages, possibly on a thread of the FMU's own. */
@FunctionalInterface
public interface FmuLogger {
    /** The message has its printf arguments filled in; references to variables ({@code #r12#}) are left as they are. */
    void log(Status status, String category, String message);

    /** Other messages are dropped before they are formatted, which can take far longer than a step. */
    default boolean wants(Status status) {
        return true;
    }

    /** Hears of arguments that the standard does not allow, just before their message. */
    default void misused(String how) {}
}
