package org.heliofmu.harness.report;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;

/** Pages as a reader meets them in Chromium. */
@Tag("full")
class ChromiumReadingTest extends Reading {
    @Override
    Tab start(Path folder) throws Exception {
        return new Browser(folder);
    }
}
