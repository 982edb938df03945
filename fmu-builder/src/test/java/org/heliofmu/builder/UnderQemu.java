package org.heliofmu.builder;

import static org.heliofmu.builder.Platform.AARCH64_LINUX;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.heliofmu.builder.compile.CCompiler;

/** Linux on ARM. An FMU that has no library for it gets one from its sources, unoptimised, which is far quicker. */
final class UnderQemu extends Emulator {
    /** Where Debian's libc6-arm64-cross puts the C library. */
    private static final Path ROOT = Path.of("/usr/aarch64-linux-gnu");

    private static final Path HOST = CHost.FOLDER.resolve("host-arm");
    private static final CCompiler ZIG = new CCompiler(AARCH64_LINUX.zig(), List.of("-O0"), AARCH64_LINUX);

    /** By the length of this machine's library, since the FMUs of a family share it. */
    private static final Map<Long, Path> COMPILED = new HashMap<>();

    private static boolean ready;

    @Override
    void prepare() {
        if (!ready) {
            assumeTrue(
                    Files.isExecutable(Path.of("/usr/bin/qemu-aarch64"))
                            && Files.isDirectory(ROOT)
                            && ZIG.fault().isEmpty(),
                    "zig, qemu-user or libc6-arm64-cross is not installed");
            ProcessBuilder compiler = new ProcessBuilder(new ArrayList<>(AARCH64_LINUX.zig()));
            compiler.command()
                    .addAll(List.of("-O1", "-s", "-Wall", "-Wextra", "-Werror", "-o", HOST.toString(), "host.c"));
            CHost.output(compiler.directory(CHost.FOLDER.toFile()), 5);
            ready = true;
        }
    }

    @Override
    ProcessBuilder host() {
        return new ProcessBuilder(new ArrayList<>(List.of("qemu-aarch64", "-L", ROOT.toString(), HOST.toString())));
    }

    @Override
    Path libraryOf(PackedFmu fmu) throws IOException {
        if (PackedFmu.PLATFORMS.contains(ExportOptions.ALL_PLATFORMS)) {
            return unpacked(fmu, AARCH64_LINUX);
        }
        long family = Files.size(fmu.library());
        if (!COMPILED.containsKey(family)) {
            COMPILED.put(family, Files.write(CHost.FOLDER.resolve("arm-" + family + ".so"), ZIG.build(fmu.sources())));
        }
        return COMPILED.get(family);
    }
}
