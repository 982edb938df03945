package org.heliofmu.cli.shell;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.heliofmu.Internal;

/** Java decodes paths by the locale. Where that fails, as for an accent under LANG=C, it would use some other folder. */
@Internal
public final class UnreadableFolders {
    private static final char UNDECODED = 0xfffd;

    private UnreadableFolders() {}

    /** What to tell the user, if the working, the temporary or the cache folder is such a one. */
    public static Optional<String> complaint() {
        return Stream.of(
                        System.getProperty("user.dir"),
                        System.getProperty("java.io.tmpdir"),
                        System.getenv("HELIOFMU_CACHE"),
                        System.getenv("XDG_CACHE_HOME"))
                .filter(Objects::nonNull)
                .filter(folder -> folder.indexOf(UNDECODED) >= 0)
                .findFirst()
                .map(folder -> "heliofmu: Java cannot read the name of the folder " + folder + " in this locale ("
                        + System.getProperty("native.encoding") + "); set one that fits, such as LC_ALL=C.UTF-8");
    }
}
