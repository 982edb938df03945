package org.heliofmu.harness.validate;

import java.util.Locale;

/** Where an expected figure comes from, which says how much meeting it proves. */
public enum Origin {
    /** From a real plant or test rig. */
    MEASURED,
    /** Printed or computed by others. */
    PUBLISHED,
    /** Worked out by us from the source's equations, apart from the code under test. */
    DERIVED,
    /** What a model must satisfy whatever its source says: a balance, a limit, or an order of convergence. */
    INVARIANT;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
