package org.heliofmu.harness.stress.files;

/** What is mutated, and what then reads it. */
public enum FileKind {
    /** Inputs for simulate, and references for verify. */
    TABLE,
    /** Each format, for simulate. */
    WEATHER,
    /** A parameter file, for simulate. */
    SSV,
    /** A system with nesting, bindings, units and transformations, for simulate. */
    SSD,
    /** The bytes of that system's archive. */
    SSP,
    /** A model description, for simulate and check. */
    DESCRIPTION,
    /** What a sweep resumes from, mostly with its checksums made good. */
    JOURNAL,
    /** A serialised state of either format, mostly with its checksum made good. It is restored and stepped. */
    STATE
}
