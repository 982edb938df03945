package org.heliofmu.builder;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.heliofmu.builder.compile.CCompiler;
import org.heliofmu.builder.describe.PreparedModel;
import org.heliofmu.builder.pack.FlowSheets;
import org.heliofmu.builder.pack.FmuContents;
import org.heliofmu.builder.pack.ThirdParties;
import org.heliofmu.builder.translate.SourceBundle;
import org.heliofmu.builder.translate.Translator;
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

    /** The flow diagram that the FMU's page would have. */
    public static FlowSheet flowSheet(ExportRequest request) {
        return FlowSheets.of(PreparedModel.of(request).diagram());
    }

    /**
     * Writes one FMU for each request, named after its model. All share one library for each platform, so exporting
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
        List<PreparedModel> models = requests.stream().map(PreparedModel::of).toList();
        requireDistinctNames(models);
        models.forEach(model -> model.notes().forEach(options::report));
        List<CCompiler> compilers = workingCompilers();
        boolean tried = options.hasTrial() && addOwnCompiler(compilers);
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
        // Sorted, so that the order of the requests leaves no trace in the library.
        Map<String, String> translated = Translator.translate(models.stream()
                .sorted(Comparator.comparing(PreparedModel::name))
                .toList());
        Map<String, String> sources = SourceBundle.of(translated);
        options.report(
                "Compiling " + compilers.stream().map(CCompiler::toString).collect(joining(" and ")));
        List<byte[]> built = Parallel.map(compilers, compiler -> compiler.build(sources));
        Map<Platform, byte[]> libraries = new EnumMap<>(Platform.class);
        for (int i = 0; i < built.size(); i++) {
            libraries.put(compilers.get(i).platform(), built.get(i));
        }
        if (!trials.isEmpty()) {
            repeat(trials, Objects.requireNonNull(libraries.get(options.host())));
        }
        libraries.keySet().retainAll(options.platforms());

        FmuContents contents =
                new FmuContents(libraries, sources, ThirdParties.in(translated.keySet(), libraries.keySet()));
        var archives = new FmuArchive();
        return Parallel.map(models, model -> {
            Path fmu = folder.resolve(model.name() + ".fmu");
            archives.pack(contents.of(model), fmu);
            return fmu;
        });
    }

    List<CCompiler> workingCompilers() {
        List<CCompiler> working = new ArrayList<>();
        for (Platform platform : options.platforms()) {
            CCompiler compiler = new CCompiler(options.compiler(platform), options.compilerOptions(), platform);
            Optional<String> fault = compiler.fault();
            String remedy = platform.remedy(options.host());
            if (fault.isEmpty()) {
                working.add(compiler);
            } else if (options.isOptional(platform)) {
                options.report("Leaving out binaries/" + platform + ": for that, " + remedy);
            } else {
                throw new BuildFailedException(
                        "Exporting for " + platform + " needs a C compiler: " + remedy + ". " + fault.get());
            }
        }
        return working;
    }

    /** The trial needs a library for this machine, even if the FMUs are not to have one. Says whether there will be one. */
    private boolean addOwnCompiler(List<CCompiler> compilers) {
        Platform host = options.host();
        if (options.platforms().contains(host)) {
            return true;
        }
        CCompiler own = new CCompiler(options.compiler(host), options.compilerOptions(), host);
        if (own.fault().isPresent()) {
            options.report("Leaving out the trial against the JVM: for that, " + host.remedy(host));
            return false;
        }
        compilers.add(own);
        return true;
    }

    private void repeat(List<Trial> trials, byte[] library) {
        double largest = Collections.max(Parallel.map(trials, trial -> trial.repeat(library)));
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
