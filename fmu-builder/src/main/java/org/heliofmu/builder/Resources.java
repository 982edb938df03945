package org.heliofmu.builder;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.heliofmu.Internal;

/** The texts that come with the exporter and go into FMUs: C sources, licences and its version. */
@Internal
public final class Resources {
    /** The one file in {@code sources/} that an importer compiles. */
    public static final String ENTRY_FILE = "model.c";

    private Resources() {}

    public static String read(String name) {
        try (InputStream in = Objects.requireNonNull(Resources.class.getResourceAsStream(name), name)) {
            return text(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** With the same line ends on every system. */
    public static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
}
