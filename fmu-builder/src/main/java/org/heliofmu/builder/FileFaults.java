package org.heliofmu.builder;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.heliofmu.Internal;
import org.heliofmu.description.Reasons;

/** Words for file faults, whose own messages are often no more than a path. */
@Internal
public final class FileFaults {
    private FileFaults() {}

    public static String reason(IOException fault) {
        if (fault instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (fault instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        if (fault instanceof NoSuchFileException) {
            return "no such folder";
        }
        if (fault instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        return Reasons.of(fault);
    }
}
