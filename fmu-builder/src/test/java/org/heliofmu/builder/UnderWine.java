package org.heliofmu.builder;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.heliofmu.builder.compile.CCompiler;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** While a test with this extension runs, {@link CHost} is a Windows program that loads the FMUs' DLLs. */
final class UnderWine implements BeforeEachCallback, AfterEachCallback {
    private static final Wine WINE = new Wine(Path.of("target", "wine"));
    private static final List<String> MINGW = ExportOptions.defaults().compiler(Platform.WIN64);
    private static final boolean POSSIBLE = Wine.isInstalled()
            && new CCompiler(MINGW, List.of(), Platform.WIN64).fault().isEmpty();

    private static boolean active;
    private static Process keeper;

    @Override
    public void beforeEach(ExtensionContext test) throws IOException {
        assumeTrue(POSSIBLE, "MinGW-w64 or Wine is not installed");
        if (keeper == null) {
            ProcessBuilder compiler = new ProcessBuilder(new ArrayList<>(MINGW));
            compiler.command().addAll(List.of("-Wall", "-Wextra", "-Werror", "-o", "host.exe", "host.c"));
            CHost.output(compiler.directory(CHost.FOLDER.toFile()));
            // The first start sets Wine up, and says so.
            CHost.output(WINE.program("cmd", "/c", "exit"));
            // Waits for input until this JVM ends. Wine would otherwise shut down between runs, and start in seconds.
            keeper = WINE.program("cmd").redirectErrorStream(true).start();
        }
        active = true;
    }

    @Override
    public void afterEach(ExtensionContext test) {
        active = false;
    }

    static boolean isActive() {
        return active;
    }

    static ProcessBuilder program(String... command) {
        return WINE.program(command);
    }

    /** Does something with this machine's own host and libraries, for comparison. */
    static <T> T outside(Supplier<T> work) {
        active = false;
        try {
            return work.get();
        } finally {
            active = true;
        }
    }

    /** Loads, for each unpacked library, the DLL of the FMU beside it. */
    static Transcript run(String script, Path... libraries) {
        try {
            Path file = Files.writeString(CHost.FOLDER.resolve("script.txt"), script);
            ProcessBuilder host = WINE.program(CHost.FOLDER.resolve("host.exe").toString(), file.toString());
            for (Path library : libraries) {
                host.command().add(dll(library).toString());
            }
            return new Transcript(CHost.output(host).lines().toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Path dll(Path library) throws IOException {
        String name = library.getFileName().toString().replaceFirst("\\.\\w+$", "");
        Path dll = library.resolveSibling(name + Platform.WIN64.extension());
        Path fmu = library.resolveSibling(name + ".fmu");
        if (dll.toFile().lastModified() < fmu.toFile().lastModified()) {
            Files.write(dll, PackedFmu.entry(fmu, Platform.WIN64.entry(name)));
        }
        return dll;
    }
}
