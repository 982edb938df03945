package org.heliofmu.harness.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import org.heliofmu.builder.Replacement;
import org.heliofmu.harness.BadInputException;

/** Checks the place of a result before the work, so that a slip on the command line loses neither a file nor a run. */
public final class OutputPlace {
    private OutputPlace() {}

    /** Refuses a place that cannot be written, or one of the other files that the command uses. */
    public static void check(String option, Path target, Collection<Path> used) {
        refuseToOverwrite(option, target, used);
        if (Files.isDirectory(target)) {
            throw new BadInputException("cannot write " + target + ": it is a folder, and " + option + " needs a file");
        }
        if (Replacement.isReadOnly(target)) {
            throw new BadInputException("cannot write " + target + ": it is read-only");
        }
        Path folder = resolved(target).getParent();
        while (folder != null && !Files.exists(folder)) {
            folder = folder.getParent();
        }
        if (!isDevice(target) && folder != null && !(Files.isDirectory(folder) && Files.isWritable(folder))) {
            throw new BadInputException("cannot write " + target + ": " + folder + " is no folder that can be written");
        }
    }

    /** Refuses only what would destroy a file. */
    public static void refuseToOverwrite(String option, Path target, Collection<Path> used) {
        // A user's model is run from the cache, so its own files are not among those that the command knows it reads.
        if (target.toString().matches("(?is).*\\.(java|jar)") && Files.isRegularFile(target)) {
            throw new BadInputException(option + " would overwrite " + target + ", which may be a model's code");
        }
        for (Path other : used) {
            if (!isDevice(target) && isSame(target, other)) {
                throw new BadInputException(option + " would overwrite " + other + ", which the command also uses");
            }
        }
    }

    /** Such as a pipe or a terminal, which is written to and never replaced. */
    private static boolean isDevice(Path path) {
        return Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException notBothThere) {
            return resolved(one).equals(resolved(other));
        }
    }

    /** Follows links as far as the path exists, since another output of the command may not be there yet. */
    private static Path resolved(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException notThere) {
            Path folder = path.toAbsolutePath().getParent();
            return folder == null
                    ? path
                    : resolved(folder).resolve(path.getFileName()).normalize();
        }
    }
}
