package org.heliofmu.harness.calibrate;

import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;

/** The two ends of {@code FROM..TO} as they were typed; one that is left out is empty. */
record Range(String from, String to) {
    static final Range OPEN = new Range("", "");

    static Range parse(String text, String place) {
        String[] ends = text.split("\\.\\.", -1);
        // Three dots could be read in two ways.
        if (ends.length != 2 || text.contains("...")) {
            throw new BadInputException(place + ": " + Names.quote(text) + " is not a range like 0.5..2, 0.5.. or ..2");
        }
        return new Range(ends[0].strip(), ends[1].strip());
    }
}
