package org.heliofmu.builder;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.heliofmu.builder.compile.CCompiler;
import org.heliofmu.builder.compile.Toolchain;
import org.heliofmu.builder.describe.PreparedModel;
import org.heliofmu.builder.pack.Binaries;
import org.heliofmu.builder.pack.Family;
import org.heliofmu.builder.pack.FlowSheets;
import org.heliofmu.builder.pack.FmuContents;
import org.heliofmu.builder.trial.Trial;
import org.heliofmu.description.FlowSheet;
import org.heliofmu.description.fmi2.FmiModelDescription;

/** Turns model classes into FMI 2.0 FMUs that need no Java where they run. */
public final class Exporter {
    private final ExportOptions options;

    /** An exporter with these options. */
    public Exporter(ExportOptions options) {
        this.options = options;
    }

    /**
     * The model description that the FMU would have, without translating or compiling.
     *
     * @throws InvalidExportException if the model cannot be built with these settings
     */
    public static FmiModelDescription describe(ExportRequest request) {
        return PreparedModel.of(request).description();
    }

    /**
     * The model ready to run as its FMU would, in a fraction of the time that an export takes.
     *
     * @throws InvalidExportException if the model cannot be built with these settings
     */
    public static JvmExport onJvm(ExportRequest request) {
        PreparedModel model = PreparedModel.of(request);
        return new JvmExport(model.description(), model::exported);
    }

    /** The flow diagram that the FMU's page would have. */
    public static FlowSheet flowSheet(ExportRequest request) {
        return FlowSheets.of(PreparedModel.of(request).diagram());
    }

    /**
     * Writes one FMU for each request, named after its model. Those of one family share a library for each platform, so exporting
     * many takes little longer than exporting one. Nothing is written until those libraries have been built, and
     * each model has given the same results in its FMU as on the JVM.
     *
     * @return the FMUs, in the order of the requests
     * @throws InvalidExportException if a request or a model is at fault
     * @throws BuildFailedException if there is no C compiler, it fails, an FMU fails its trial, or a file cannot be written
     */
    public List<Path> export(List<ExportRequest> requests, Path folder) {
        if (requests.isEmpty()) {
            return List.of();
        }
        List<PreparedModel> models = requests.stream()
                .map(request -> PreparedModel.of(request, options.hasSources()))
                .toList();
        requireDistinctNames(models);
        models.forEach(model -> model.notes().forEach(options::report));
        Toolchain toolchain = new Toolchain(options);
        boolean tried = options.hasTrial() && toolchain.addOwnCompiler();
        List<CCompiler> compilers = toolchain.compilers();
        Draft.createFolder(folder);
        // Before the slow stages, so that a fault of the model shows at once.
        List<Trial> trials = tried
                ? models.stream()
                        .map(model -> Trial.onJvm(model, options::report))
                        .filter(trial -> !trial.expected().isEmpty())
                        .toList()
                : List.of();

        options.report(
                "Translating " + (models.size() == 1 ? models.get(0).name() : models.size() + " models") + " to C");
        List<Family> families = Parallel.map(Family.sort(models), Family::translated);

        options.report(
                "Compiling " + compilers.stream().map(CCompiler::toString).collect(joining(", ")));
        List<Runnable> builds = new ArrayList<>();
        families.forEach(family -> compilers.forEach(compiler -> builds.add(() -> family.compile(compiler))));
        Parallel.run(builds);

        Map<String, Family> byModel = new HashMap<>();
        families.forEach(family -> family.models().forEach(model -> byModel.put(model.name(), family)));
        if (!trials.isEmpty()) {
            repeat(trials, name -> Objects.requireNonNull(byModel.get(name)).library(options.host()));
        }
        Map<PreparedModel, FmuContents> contents = new IdentityHashMap<>();
        var binaries = new Binaries(options.platforms(), options.wantsUniversalLibrary(), options.host());
        for (Family family : families) {
            FmuContents shared = family.contents(binaries, options.hasSources());
            family.models().forEach(model -> contents.put(model, shared));
        }
        var archives = new FmuArchive();
        return Parallel.map(models, model -> {
            Path fmu = folder.resolve(model.name() + ".fmu");
            archives.pack(Objects.requireNonNull(contents.get(model)).of(model), fmu);
            return fmu;
        });
    }

    private void repeat(List<Trial> trials, Function<String, byte[]> libraryOf) {
        double largest = Collections.max(Parallel.map(
                trials, trial -> trial.repeat(libraryOf.apply(trial.model().name()))));
        options.report("Ran " + (trials.size() == 1 ? "the FMU" : trials.size() + " FMUs") + " against the JVM: "
                + (largest == 0 ? "equal to the last bit" : String.format(Locale.ROOT, "equal within %.0e", largest)));
    }

    private static void requireDistinctNames(List<PreparedModel> models) {
        // Some file systems take no notice of case.
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (PreparedModel model : models) {
            if (!names.add(model.name())) {
                throw new InvalidExportException("Two models would both be written to " + model.name()
                        + ".fmu: export them to different folders");
            }
        }
    }
}
