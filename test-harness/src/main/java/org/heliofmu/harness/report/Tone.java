package org.heliofmu.harness.report;

/** How a verdict or a row of a table is coloured. The text must say the same, for those who see no colour. */
public enum Tone {
    PLAIN,
    GOOD,
    WARNING,
    BAD
}
