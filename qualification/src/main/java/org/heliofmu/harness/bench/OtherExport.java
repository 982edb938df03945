package org.heliofmu.harness.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.apache.commons.math3.stat.StatUtils;
import org.heliofmu.builder.ExportOptions;
import org.heliofmu.builder.Platform;
import org.heliofmu.description.Reasons;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Numbers;
import org.heliofmu.harness.RunFailedException;
import org.heliofmu.harness.export.Exports;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.fmu.Fmu;

/** A folder of FMUs of the catalogue's models from another export, such as a release's, to time ours against. */
public final class OtherExport implements AutoCloseable {
    /** No FMU may be slower than this in any round. */
    static final double LEAST_RATIO = 0.95;

    /** s. */
    private static final double[] SHORT_STEPS = {0.001, 0.02};

    private static final int SHORT_STEP_COUNT = 2000;

    /** The models that take short steps, and the input that changes at each. */
    private static final Map<String, String> STEERED = Map.of(Setup.LOOP, "inletFlow", "RankinePlant", "focus");

    private final Path folder;
    private final List<String> present;
    private final List<String> chosen;
    private final List<Path> ours;
    private final Years years;
    private final Listener listener;
    private final List<List<String>> table = new ArrayList<>();
    private final Programs programs;

    /** Refuses bad input before it exports. With no model named, all that the folder has are chosen. */
    public OtherExport(Path folder, List<String> models, Years years, FmuCache cache, Listener listener) {
        this.folder = folder;
        this.years = years;
        this.listener = listener;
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
        programs = new Programs();
        try {
            ours = exportedTogether(cache);
        } catch (RuntimeException e) {
            programs.close();
            throw e;
        }
    }

    /** The figures behind overRelease: a heading and a row for each FMU, or nothing if that was not measured. */
    public List<List<String>> table() {
        return List.copyOf(table);
    }

    /** The geometric mean over the chosen models, each through the inputs of its reference run. */
    Measurement overReferenceRuns() {
        table.add(row("FMU", Rivalry.HEADINGS));
        Map<String, Rounds> ratios = new LinkedHashMap<>();
        for (String model : chosen) {
            listener.progress((table.size() - 1.0) / chosen.size());
            try {
                Rivalry timed = withBoth(model, this::rivalry);
                ratios.put(model, timed.ratio());
                table.add(row(model, timed.cells()));
            } catch (RunFailedException e) {
                listener.note(model + " cannot be measured: " + e.getMessage());
                table.add(row(model, Collections.nCopies(Rivalry.HEADINGS.size(), "-")));
            }
        }
        if (ratios.size() < chosen.size()) {
            throw new RunFailedException("it needs every FMU");
        }
        var lowest = Collections.min(
                ratios.entrySet(),
                Comparator.comparingDouble(one -> one.getValue().least()));
        return Measurement.of(
                        Rounds.merge(List.copyOf(ratios.values()), StatUtils::geometricMean),
                        "the mean of " + ratios.size() + "; the lowest round is "
                                + Numbers.rounded(lowest.getValue().least(), 3) + ", of " + lowest.getKey())
                .provided(lowest.getValue().least() >= LEAST_RATIO);
    }

    /** The lowest ratio for a year of a plant. */
    Measurement overYears() {
        Map<String, Measurement> plants = new LinkedHashMap<>();
        for (String model : chosenOf(Years.PLANTS)) {
            plants.put(model, withBoth(model, (our, their) -> years.compare(our, their, listener)));
        }
        return Measurement.lowest(plants);
    }

    /** The lowest ratio for short steps with an input that changes at each. */
    Measurement overShortSteps() {
        Map<String, Measurement> cases = new LinkedHashMap<>();
        for (String model : chosenOf(new TreeSet<>(STEERED.keySet()))) {
            String input = Objects.requireNonNull(STEERED.get(model));
            for (double step : SHORT_STEPS) {
                cases.put(
                        model + " at " + Measurement.time(step),
                        withBoth(
                                model,
                                (our, their) -> shortSteps(
                                        Script.afterCloud(step, SHORT_STEP_COUNT, input, StepCost.SWING, our, their))));
            }
        }
        return Measurement.lowest(cases);
    }

    private Rivalry rivalry(Fmu our, Fmu their) {
        Script script = Script.ofReferenceRun(our, their);
        try (var replay = new Replay(programs, script)) {
            return new Rivalry(replay, script.tolerance());
        }
    }

    /** The length of such steps bounds their error, which hardly follows the tolerance and so cannot be matched. */
    private Measurement shortSteps(Script script) {
        try (var replay = new Replay(programs, script)) {
            double our = replay.error(Replay.OURS);
            double their = replay.error(Replay.THEIRS);
            String errors = "errors " + Numbers.rounded(their, 2) + " and " + Numbers.rounded(our, 2);
            return Turns.NATIVE
                    .compare(replay.step(Replay.THEIRS), replay.step(Replay.OURS), errors)
                    .provided(our <= Math.max(their, script.tolerance()));
        }
    }

    private List<String> chosenOf(Collection<String> wanted) {
        List<String> models = wanted.stream().filter(chosen::contains).toList();
        // A ratio of fewer models than its name stands for must have been asked for.
        if (models.isEmpty() || (chosen.equals(present) && models.size() < wanted.size())) {
            throw new RunFailedException("it needs the FMUs " + String.join(", ", wanted));
        }
        return models;
    }

    private <T> T withBoth(String model, BiFunction<Fmu, Fmu, T> work) {
        try (Fmu our = Fmu.open(ours.get(present.indexOf(model)));
                Fmu their = Fmu.open(theirs(model))) {
            return work.apply(our, their);
        }
    }

    private static List<String> row(String first, List<String> others) {
        return Stream.concat(Stream.of(first), others.stream()).toList();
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
            Replay.naming(fmu, Platform.ofThisMachine());
        }
    }

    /**
     * The models of an export share one library, and one with fewer models has fewer virtual calls. So ours holds all
     * that the folder has, whichever are timed, and FMUs that the cache has from several exports will not do.
     */
    private List<Path> exportedTogether(FmuCache cache) {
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
