package org.heliofmu.harness.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.zip.ZipFile;
import org.heliofmu.builder.ExportOptions;
import org.heliofmu.builder.Platform;
import org.heliofmu.description.Reasons;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.export.Exports;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.reference.RegressionData;

/** A folder of FMUs of the catalogue's models from another export, such as a release's, to time ours against. */
public final class OtherExport implements AutoCloseable {
    private final Path folder;
    private final List<String> present;
    private final List<String> chosen;
    private final List<Path> ours;
    private final String host;
    private final Programs programs;

    /** Refuses bad input before it exports. With no model named, all that the folder has are chosen. */
    public OtherExport(Path folder, List<String> models, FmuCache cache, Listener listener) {
        this.folder = folder;
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(folder + " is not a folder; name the one that an export wrote its FMUs into");
        }
        present = ModelChoice.names().stream()
                .filter(model -> Files.isRegularFile(theirs(model)))
                .toList();
        if (present.isEmpty()) {
            throw new BadInputException(folder + " has no FMU that is named after one of our models");
        }
        chosen = models.isEmpty() ? present : models.stream().distinct().toList();
        chosen.forEach(this::requireUsable);
        if (Platform.ofThisMachine() == Platform.WIN64) {
            throw new RunFailedException("Windows counts processor time too coarsely");
        }
        programs = new Programs();
        try {
            host = Replay.buildHost(programs);
            ours = exportedTogether(cache, listener);
        } catch (RuntimeException e) {
            programs.close();
            throw e;
        }
    }

    /** The chosen models. */
    public List<String> models() {
        return chosen;
    }

    /**
     * Times one of {@link #models()} through the inputs of its reference run.
     *
     * @throws RunFailedException if either FMU fails, or ours cannot be made as exact as theirs
     */
    public Rivalry time(String model) {
        try (Fmu our = Fmu.open(ours.get(present.indexOf(model)));
                Fmu their = Fmu.open(theirs(model))) {
            var inputs = RegressionData.stored(model).orElseThrow().results();
            Double tolerance = their.description().defaultExperiment().getTolerance();
            return new Rivalry(
                    new Replay(programs, host, our, their, inputs),
                    Objects.requireNonNullElse(tolerance, Setup.TOLERANCE));
        }
    }

    private Path theirs(String model) {
        return folder.resolve(model + ".fmu");
    }

    private void requireUsable(String model) {
        ModelChoice.named(model);
        if (!present.contains(model)) {
            throw new BadInputException(folder + " has no " + model + ".fmu");
        }
        try (Fmu fmu = Fmu.open(theirs(model))) {
            if (!fmu.description().modelName().equals(model)) {
                throw new BadInputException(fmu.file() + " is an FMU of another model");
            }
            Programs.naming(fmu, Platform.ofThisMachine());
        }
    }

    /**
     * The models of an export share one library, and one with fewer models has fewer virtual calls. So ours holds all
     * that the folder has, whichever are timed, and FMUs that the cache has from several exports will not do.
     */
    private List<Path> exportedTogether(FmuCache cache, Listener listener) {
        List<Path> cached = cache.find(present, Map.of(), listener).stream()
                .map(FmuCache.Found::file)
                .toList();
        Set<Long> libraries = new HashSet<>();
        for (Path fmu : cached) {
            try (var zip = new ZipFile(fmu.toFile())) {
                zip.stream()
                        .filter(entry -> !entry.isDirectory() && entry.getName().startsWith("binaries/"))
                        .forEach(entry -> libraries.add(entry.getCrc()));
            } catch (IOException e) {
                throw new RunFailedException("cannot read " + fmu + ": " + Reasons.of(e), e);
            }
        }
        if (libraries.size() == 1) {
            return cached;
        }
        ExportOptions here = ExportOptions.defaults().withPlatforms(List.of(Platform.ofThisMachine()));
        return Exports.export(ModelChoice.all(present), programs.folder().resolve("ours"), here, listener);
    }

    @Override
    public void close() {
        programs.close();
    }
}
