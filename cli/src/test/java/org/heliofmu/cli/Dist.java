package org.heliofmu.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.heliofmu.builder.Ports;
import org.heliofmu.fmi.loader.FmuLibrary;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.couple.ExampleSystem;
import org.heliofmu.harness.export.HostFiles;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.hosts.Tool;

/** What {@code heliofmu export} leaves for the hosts, made of the FMUs that all tests share, and only when a test asks. */
final class Dist {
    private static final String ONLY_HERE = "--platform=" + FmuLibrary.platform();

    private static Path folder;
    private static boolean hasAwkward;
    private static boolean hasVariants;

    private Dist() {}

    /** Skips the test if the tool is not installed. */
    static Path folderFor(Tool tool) {
        assumeTrue(tool.version().isPresent(), tool.absence());
        if (folder == null) {
            try {
                folder = write(Files.createTempDirectory(Path.of("target").toAbsolutePath(), "hosts ")
                        .resolve("dist"));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return folder;
    }

    /** With a user's model, exported afterwards. */
    static Path withAwkward(Tool tool) {
        Path dist = folderFor(tool);
        if (!hasAwkward) {
            Cli.run("export", resource("Awkward.java", dist.getParent()), "-o", dist, ONLY_HERE)
                    .succeeded();
            hasAwkward = true;
        }
        return dist;
    }

    /** With a variant for OpenModelica of a small model, one with a keyword, one with many states, and a user's. */
    static Path withVariants() {
        Path dist = withAwkward(Tool.OMC);
        if (!hasVariants) {
            Path awkward = dist.resolveSibling("Awkward.java");
            Path variants = dist.resolve("openmodelica");
            Cli.run(
                            "export",
                            "GridArea",
                            "BoilingPipe",
                            "Ls2Module",
                            awkward,
                            "--for=openmodelica",
                            "-o",
                            variants,
                            ONLY_HERE)
                    .succeeded();
            hasVariants = true;
        }
        return dist;
    }

    /** Copies one of the tests' resources into a folder. */
    static Path resource(String name, Path into) {
        try (InputStream in = Dist.class.getResourceAsStream(name)) {
            return Files.write(into.resolve(Path.of(name).getFileName()), in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path write(Path dist) throws IOException {
        Files.createDirectories(dist);
        List<Path> fmus = new ArrayList<>();
        for (String model : ModelChoice.names()) {
            fmus.add(Files.copy(Cli.fmu(model), dist.resolve(model + ".fmu")));
        }
        ExampleSystem.names().forEach(name -> new ExampleSystem(name).write(fmus, dist));
        HostFiles.write(ModelChoice.all(ModelChoice.names()), new Ports(null, null), fmus, dist, Listener.SILENT);
        return dist;
    }
}
