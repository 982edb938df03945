package org.heliofmu.builder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** While a test with such an extension runs, {@link CHost} is a program of another platform, with its libraries. */
abstract class Emulator implements BeforeEachCallback, AfterEachCallback {
    private static Emulator active;

    /** Skips the test if this machine lacks something, and else gets the host ready. */
    abstract void prepare() throws IOException;

    abstract ProcessBuilder host();

    /** The other platform's library of an FMU. */
    abstract Path libraryOf(PackedFmu fmu) throws IOException;

    @Override
    public void beforeEach(ExtensionContext test) throws IOException {
        prepare();
        active = this;
    }

    @Override
    public void afterEach(ExtensionContext test) {
        active = null;
    }

    /** Null outside such a test. */
    static Emulator active() {
        return active;
    }

    /** Does something with this machine's own host and libraries, for comparison. */
    static <T> T outside(Supplier<T> work) {
        Emulator paused = active;
        active = null;
        try {
            return work.get();
        } finally {
            active = paused;
        }
    }

    /** Takes this machine's libraries, and loads those of the same FMUs. */
    Transcript run(String script, Path... libraries) {
        try {
            ProcessBuilder host = host();
            host.command()
                    .add(Files.writeString(CHost.FOLDER.resolve("script.txt"), script)
                            .toString());
            for (Path library : libraries) {
                String name = library.getFileName().toString().replaceFirst("\\.\\w+$", "");
                host.command().add(libraryOf(PackedFmu.named(name)).toString());
            }
            return new Transcript(CHost.output(host).lines().toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Path unpacked(PackedFmu fmu, Platform platform) throws IOException {
        Path library = fmu.library().resolveSibling(fmu.name() + "-" + platform + platform.extension());
        if (library.toFile().lastModified() < fmu.file().toFile().lastModified()) {
            Files.write(library, PackedFmu.entry(fmu.file(), platform.entry(fmu.name())));
        }
        return library;
    }
}
