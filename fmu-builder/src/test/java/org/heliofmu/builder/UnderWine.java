package org.heliofmu.builder;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.heliofmu.builder.compile.CCompiler;

/** Windows on x86-64. */
final class UnderWine extends Emulator {
    private static final Wine WINE = new Wine(Path.of("target", "wine"));
    private static final List<String> MINGW = ExportOptions.defaults().compiler(Platform.WIN64);
    private static final boolean POSSIBLE = Wine.isInstalled()
            && new CCompiler(MINGW, List.of(), Platform.WIN64).fault().isEmpty();

    private static Process keeper;

    @Override
    void prepare() throws IOException {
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
    }

    @Override
    ProcessBuilder host() {
        return program(CHost.FOLDER.resolve("host.exe").toString());
    }

    @Override
    Path libraryOf(PackedFmu fmu) throws IOException {
        return unpacked(fmu, Platform.WIN64);
    }

    static boolean isActive() {
        return active() instanceof UnderWine;
    }

    static ProcessBuilder program(String... command) {
        return WINE.program(command);
    }
}
