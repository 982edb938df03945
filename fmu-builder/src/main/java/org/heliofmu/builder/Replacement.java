package org.heliofmu.builder;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;

/** What a file that is moved into another's place must respect, as writing into that file would. */
public final class Replacement {
    private Replacement() {}

    /** Also for a user who may write anything, a file that nobody may write is one that is meant to stay. */
    public static boolean isReadOnly(Path target) {
        try {
            return Files.isRegularFile(target)
                    && (!Files.isWritable(target)
                            || !PosixFilePermissions.toString(Files.getPosixFilePermissions(target))
                                    .contains("w"));
        } catch (IOException | UnsupportedOperationException noModes) {
            return false;
        }
    }

    /** Gives a new, empty draft the mode of the file that it is to replace, and refuses one that is read-only. */
    public static void prepare(Path draft, Path target) throws IOException {
        if (isReadOnly(target)) {
            throw new FileSystemException(target.toString(), null, "it is read-only");
        }
        if (Files.isRegularFile(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
    }
}
