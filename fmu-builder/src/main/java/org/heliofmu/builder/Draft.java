package org.heliofmu.builder;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Writes a file beside its target and then moves it, so that a failure leaves an earlier file as it was. */
public final class Draft {
    private Draft() {}

    /** What goes into the file. */
    interface Contents {
        void writeTo(OutputStream out) throws IOException;
    }

    /**
     * Writes these bytes, and makes the target's folder if need be.
     *
     * @throws BuildFailedException if it cannot
     */
    public static void write(Path target, byte[] bytes) {
        Path folder = target.toAbsolutePath().getParent();
        if (folder != null) {
            createFolder(folder);
        }
        write(target, out -> out.write(bytes));
    }

    static void write(Path target, Contents contents) {
        // Not Files.createTempFile, whose file only its owner may read.
        Path draft = target.resolveSibling("." + UUID.randomUUID() + ".part");
        try {
            try {
                try (OutputStream out =
                        new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW))) {
                    Replacement.prepare(draft, target);
                    contents.writeTo(out);
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw new BuildFailedException("Cannot write " + target + ": " + FileFaults.reason(e), e);
        }
    }

    static void createFolder(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw new BuildFailedException("Cannot create the folder " + folder + ": " + FileFaults.reason(e), e);
        }
    }
}
