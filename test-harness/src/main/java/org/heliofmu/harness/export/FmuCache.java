package org.heliofmu.harness.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.commons.io.FileUtils;
import org.heliofmu.builder.ExportOptions;
import org.heliofmu.builder.Platform;
import org.heliofmu.description.DescriptionXml;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.fmu.Fmu;
import org.jspecify.annotations.Nullable;

/**
 * Finds the FMU that a user means. A model is exported when first needed, into a folder for this build of the tool,
 * that structure and, if it is the user's own, that code. Several processes may share a cache, because an FMU appears whole or not at all.
 * It keeps the eight latest exports, and any used within the hour.
 */
public final class FmuCache {
    private static final int FOLDERS_KEPT = 8;
    private static final long KEPT_AT_LEAST_MILLIS = TimeUnit.HOURS.toMillis(1);

    private final Path root;
    private final Supplier<ExportOptions> options;
    private @Nullable UUID build;

    /**
     * An FMU that is ready to open.
     *
     * @param label what the user called it
     * @param settings the values that are still to be set, those of its structure having been built in
     * @param onJvm null, unless this model is to run on the JVM; the file is then the user's, or only a name
     */
    public record Found(
            String label,
            Path file,
            Map<String, String> settings,
            @Nullable ModelChoice onJvm) {
        /** An archive or a folder. */
        public Found(String label, Path file, Map<String, String> settings) {
            this(label, file, settings, null);
        }

        /** The caller closes it. */
        public Fmu open() {
            return onJvm == null ? Fmu.open(file) : ModelOnJvm.open(onJvm, file);
        }
    }

    public FmuCache(Path root) {
        this(root, ExportOptions::defaults);
    }

    /** Exports with these options, though only for this machine. They are not asked for until a model is. */
    public FmuCache(Path root, Supplier<ExportOptions> options) {
        this.root = root;
        this.options = options;
    }

    /** In HELIOFMU_CACHE, or else {@code heliofmu} in XDG_CACHE_HOME or {@code ~/.cache}. */
    public static FmuCache ofUser() {
        String own = System.getenv().getOrDefault("HELIOFMU_CACHE", "");
        String shared = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
        if (!own.isEmpty()) {
            return new FmuCache(Path.of(own));
        }
        Path caches = shared.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(shared);
        return new FmuCache(caches.resolve("heliofmu"));
    }

    /** {@link #find(List, Map, Listener)} for one FMU. */
    public Found find(String fmu, Map<String, String> values, Listener listener) {
        return find(List.of(fmu), values, listener).get(0);
    }

    /** Takes models and paths of FMUs. The models that are missing are exported together, which saves most time. */
    public List<Found> find(List<String> fmus, Map<String, String> values, Listener listener) {
        List<Found> found = new ArrayList<>();
        Map<Path, Map<Path, ModelChoice>> missing = new LinkedHashMap<>();
        for (String fmu : fmus) {
            if (!ModelChoice.isModel(fmu)) {
                found.add(new Found(fmu, existing(fmu), values));
                continue;
            }
            ModelChoice model = ModelChoice.of(fmu).withStructure(values);

            Path folder = folder(model);
            Path file = folder.resolve(
                    (model.isInCatalogue() ? fmu : model.describe().modelName()) + ".fmu");
            found.add(new Found(fmu, file, rest(model, values)));
            if (!Files.isRegularFile(file)) {
                missing.computeIfAbsent(folder, key -> new LinkedHashMap<>()).put(file, model);
            }
        }
        missing.forEach((folder, models) -> {
            listener.note("Exporting into the cache " + root + "; later runs will find it there");
            ExportOptions here = options.get().withPlatforms(List.of(Platform.ofThisMachine()));
            Exports.export(List.copyOf(models.values()), folder, here, listener);
            prune();
        });
        return found;
    }

    /** Finds a model that is to run on the JVM, for which nothing is exported or kept. */
    public static Found onJvm(String word, Map<String, String> values) {
        ModelChoice model = ModelChoice.of(word).withStructure(values);
        return new Found(word, OwnModels.origin(word), rest(model, values), model);
    }

    private static Map<String, String> rest(ModelChoice model, Map<String, String> values) {
        Map<String, String> rest = new LinkedHashMap<>(values);
        rest.keySet().removeAll(model.settings().keySet());
        return rest;
    }

    private Path folder(ModelChoice model) {
        if (build == null) {
            build = CodeFingerprint.ofThisBuild();
        }
        // An FMU that was compiled in haste must not serve a later run without that option.
        String key = build + " " + model.settings() + model.fingerprint()
                + System.getenv().getOrDefault("HELIOFMU_CFLAGS", "");
        Path folder = root.resolve("fmus-" + UUID.nameUUIDFromBytes(key.getBytes(UTF_8)));
        // The date tells prune() that it is in use; a cache that is read-only still serves.
        folder.toFile().setLastModified(System.currentTimeMillis());
        return folder;
    }

    private void prune() {
        File[] folders = root.toFile().listFiles((parent, name) -> name.matches("fmus-[\\p{XDigit}-]{36}"));
        Arrays.stream(Objects.requireNonNullElse(folders, new File[0]))
                .sorted(Comparator.comparingLong(File::lastModified).reversed())
                .skip(FOLDERS_KEPT)
                .filter(folder -> folder.lastModified() < System.currentTimeMillis() - KEPT_AT_LEAST_MILLIS)
                .forEach(FileUtils::deleteQuietly);
    }

    /** The file at a path that a user has typed. */
    public static Path existing(String fmu) {
        Path file;
        try {
            file = Path.of(fmu);
        } catch (InvalidPathException e) {
            throw new BadInputException(Names.quote(fmu) + " cannot name a file here");
        }
        if (Files.isRegularFile(file) || Files.isRegularFile(file.resolve(DescriptionXml.FILE_NAME))) {
            return file;
        }
        if (Files.exists(file)) {
            throw new BadInputException(
                    fmu + " is not a file; an FMU is a zip archive, or a folder with a " + DescriptionXml.FILE_NAME);
        }
        throw new BadInputException(
                fmu.matches("\\w+")
                        ? "there is no model or file " + Names.quote(fmu) + Names.hint(fmu, ModelChoice.names())
                        : "cannot read " + fmu + ": there is no such file");
    }
}
