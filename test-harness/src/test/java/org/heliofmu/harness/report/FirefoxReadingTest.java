package org.heliofmu.harness.report;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;

/** Pages as a reader meets them in Firefox. */
@Tag("full")
class FirefoxReadingTest extends Reading {
    @Override
    Tab start(Path folder) throws Exception {
        return new Firefox(folder);
    }
}
