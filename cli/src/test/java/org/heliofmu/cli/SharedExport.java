package org.heliofmu.cli;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.heliofmu.builder.ExportOptions;
import org.heliofmu.builder.Platform;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.export.ModelChoice;

/**
 * Exports the catalogue into a cache, once for all processes. If the builder's tests have compiled it in this build, a
 * stand-in for the compiler hands over their libraries. All other stages run as for a user, the trial among them.
 */
final class SharedExport {
    private static final Path BUILDERS = Path.of(System.getProperty("heliofmu.sharedExport", "none"));

    private SharedExport() {}

    static List<FmuCache.Found> into(Path cache) {
        try (var lock = FileChannel.open(Files.createDirectories(cache).resolve("lock"), CREATE, WRITE)) {
            lock.lock();
            ExportOptions options = options(cache.toAbsolutePath());
            return new FmuCache(cache, () -> options).find(ModelChoice.names(), Map.of(), Listener.SILENT);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ExportOptions options(Path folder) throws IOException {
        ExportOptions asForUsers = ExportOptions.defaults().withCompilerOptions(List.of());
        Platform here = Platform.ofThisMachine();
        Path stamp = BUILDERS.resolve("build");
        if (here == Platform.WIN64 // It has no shell for the stand-in.
                || !Files.exists(stamp)
                || !Files.readString(stamp).equals(System.getProperty("heliofmu.build"))) {
            return asForUsers;
        }
        for (String model : List.of("DissLoop", "CoalPlant")) {
            try (var fmu = new ZipFile(BUILDERS.resolve(model + ".fmu").toFile())) {
                Files.write(
                        folder.resolve(model),
                        fmu.getInputStream(fmu.getEntry(here.entry(model))).readAllBytes());
            }
        }
        Path compiler = Files.writeString(folder.resolve("cc.sh"), """
                until [ "$1" = -o ]; do shift; done
                if grep -qr CoalPlant .; then family=CoalPlant; else family=DissLoop; fi
                cp "$(dirname "$0")/$family" "$2"
                """);
        return asForUsers.withCompiler(here, "sh \"" + compiler + "\"");
    }
}
