package org.heliofmu.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;

/** Checks the place of a file that is written only after long work. */
final class OutputPlace {
    private OutputPlace() {}

    /** Refuses a place that cannot be written, or one of the other files that the command uses. */
    static void check(String option, Path target, Collection<Path> used) {
        used.forEach(other -> refuseToOverwrite(option, target, other));
        if (Files.isDirectory(target)) {
            throw new BadInputException(
                    option + " needs the name of a file, but " + Names.quote(target.toString()) + " is a folder");
        }
        Path folder = target.toAbsolutePath().getParent();
        while (folder != null && !Files.exists(folder)) {
            folder = folder.getParent();
        }
        boolean device = Files.exists(target) && !Files.isRegularFile(target);
        if (!device && folder != null && !(Files.isDirectory(folder) && Files.isWritable(folder))) {
            throw new BadInputException("cannot write " + target + ": " + folder + " is no folder that can be written");
        }
    }

    static void refuseToOverwrite(String option, Path target, Path other) {
        if (resolved(target).equals(resolved(other))) {
            throw new BadInputException(option + " would overwrite " + other + ", which the command also uses");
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
