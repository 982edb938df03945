package org.heliofmu.harness.stress.isolated;

/**
 * How one case ended.
 *
 * @param served how many of its calls or files gave a result
 * @param refused how many gave a clear error
 * @param fault what else happened; empty if nothing did
 */
public record Outcome(int served, int refused, String fault) {
    public static final Outcome SERVED = new Outcome(1, 0, "");
    public static final Outcome REFUSED = new Outcome(0, 1, "");

    public static Outcome faulty(String fault) {
        return new Outcome(0, 0, fault);
    }
}
