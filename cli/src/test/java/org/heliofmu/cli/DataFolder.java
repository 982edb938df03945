package org.heliofmu.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.heliofmu.harness.validate.Group;

/** The measured data, which are not part of the repository. */
final class DataFolder {
    private DataFolder() {}

    /** A file or folder in it. Skips the test if there is no data folder. */
    static Path resolve(String name) {
        Path folder = Group.dataFolder(null);
        assumeTrue(folder != null, "HELIOFMU_DATA does not name the data folder");
        return folder.resolve(name);
    }
}
