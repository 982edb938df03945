package org.heliofmu.cli.run;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.heliofmu.Internal;
import org.heliofmu.builder.ExportOptions;
import org.heliofmu.builder.Platform;
import org.heliofmu.builder.Ports;
import org.heliofmu.cli.options.ParameterOption;
import org.heliofmu.cli.options.PinOptions;
import org.heliofmu.cli.shell.Console;
import org.heliofmu.cli.shell.Subcommand;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.couple.ExampleSystem;
import org.heliofmu.harness.export.Exports;
import org.heliofmu.harness.export.HostFiles;
import org.heliofmu.harness.export.ModelChoice;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = "Writes models as FMUs that need no Java where they run, with a Modelica library and MATLAB"
                + " functions for them, and the example systems as .ssp files.",
        footer = {
            "  heliofmu export",
            "  heliofmu export DissLoop --platform all --no-sources",
            "  heliofmu export DissLoop --set cellsPerCollector=10 -o fine",
            "  heliofmu export RankinePlant --inputs dni,powerSetpoint --outputs netPower",
            "  heliofmu export MyPlant.java --parameters fitted.ssv"
        })
@Internal
public final class ExportCommand extends Subcommand {
    private static final String OPEN_MODELICA = "openmodelica";

    @Parameters(
            paramLabel = "MODEL",
            description =
                    "Our models or example systems, or your own: MyPlant.java, models.jar or models.jar:CLASS. Default: all of ours.")
    private List<String> models = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Chooses a structural option, or the start value of a parameter or input.")
    private Map<String, String> values = new LinkedHashMap<>();

    @Mixin
    private ParameterOption parameters = new ParameterOption();

    @Mixin
    private PinOptions pins = new PinOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The folder to write to. Default: dist, and dist/openmodelica for that variant.")
    private @Nullable Path output;

    @Option(
            names = "--inputs",
            paramLabel = "NAME",
            split = ",",
            description = "The inputs that stay ports, in this order. The others become tunable parameters.")
    private @Nullable List<String> inputs;

    @Option(
            names = "--outputs",
            paramLabel = "NAME",
            split = ",",
            description = "The outputs that stay ports, in this order. The others become local variables.")
    private @Nullable List<String> outputs;

    @Option(
            names = "--for",
            paramLabel = "openmodelica",
            description = "Writes the variant of each FMU that OpenModelica's importFMU takes, and nothing else.")
    private @Nullable String importer;

    @Option(
            names = "--platform",
            paramLabel = "PLATFORM",
            split = ",",
            description = "Builds for just these of linux64, win64, darwin64, aarch64-linux and aarch64-darwin, or for"
                    + " all that a compiler at hand can serve; zig serves them all. Default: this machine, each"
                    + " platform whose compiler is named, and win64 if MinGW is installed.")
    private List<String> platforms = new ArrayList<>();

    @Option(
            names = "--cc",
            paramLabel = "PLATFORM=COMMAND",
            description = "A platform's C compiler. Default: an environment variable such as CC_WIN64 or"
                    + " CC_AARCH64_LINUX, then CC for this machine, then the usual one, then zig.")
    private Map<String, String> compilers = new LinkedHashMap<>();

    @Option(names = "--no-sources", description = "Leaves the C sources out of the FMUs.")
    private boolean noSources;

    @Option(names = "--no-trial", description = "Writes the FMUs without running them against the JVM.")
    private boolean noTrial;

    private ExportOptions options() {
        ExportOptions options = ExportOptions.defaults().withPlatformsNamed(platforms);
        options = noSources ? options.withoutSources() : options;
        for (Map.Entry<String, String> compiler : compilers.entrySet()) {
            options = options.withCompiler(Platform.named(compiler.getKey()), compiler.getValue());
        }
        return noTrial ? options.withoutTrial() : options;
    }

    private boolean isForOpenModelica() {
        if (importer != null && !importer.equalsIgnoreCase(OPEN_MODELICA)) {
            throw new BadInputException("--for cannot be " + Names.quote(importer) + ": the only variant is "
                    + OPEN_MODELICA + ", and other tools take the plain FMUs");
        }
        return importer != null;
    }

    private Ports ports() {
        if (models.isEmpty() && (inputs != null || outputs != null)) {
            throw new BadInputException(
                    "--inputs and --outputs need a model, as in: export DissLoop --inputs dni,focus");
        }
        return new Ports(named(inputs), named(outputs));
    }

    /** An empty word names no port. */
    private static @Nullable List<String> named(@Nullable List<String> words) {
        return words == null
                ? null
                : words.stream()
                        .map(String::strip)
                        .filter(word -> !word.isEmpty())
                        .toList();
    }

    /** Empty if none is given. */
    private String optionForModels() {
        if (!values.isEmpty() || parameters.file != null) {
            return values.isEmpty() ? "--parameters" : "--set";
        }
        return inputs != null ? "--inputs" : outputs != null ? "--outputs" : importer != null ? "--for" : "";
    }

    @Override
    protected int run(PrintWriter out, Console console) {
        boolean variant = isForOpenModelica();
        Ports ports = ports();
        Path folder = Objects.requireNonNullElse(output, variant ? Path.of("dist", OPEN_MODELICA) : Path.of("dist"));
        List<ExampleSystem> systems = (models.isEmpty() && !variant ? ExampleSystem.names() : models)
                .stream()
                        .distinct()
                        .flatMap(name -> ExampleSystem.named(name).stream())
                        .toList();
        if (!models.isEmpty() && !systems.isEmpty() && !optionForModels().isEmpty()) {
            throw new BadInputException(optionForModels() + " applies to models, and "
                    + systems.get(0).name()
                    + " is a system: export its models, and put them where a copy of its .ssd names them");
        }

        List<String> words = (models.isEmpty() ? ModelChoice.names() : models)
                .stream()
                        .flatMap(name ->
                                ExampleSystem.named(name).map(ExampleSystem::models).orElse(List.of(name)).stream())
                        .toList();
        List<ModelChoice> chosen = new ArrayList<>();
        for (ModelChoice model : ModelChoice.all(words)) {
            Map<String, String> given = pins.pins().meet(model, parameters.all(model, values), console);
            chosen.add(model.with(given).withOrigins(parameters.origins(values, pins.pins())));
        }
        List<Path> fmus = Exports.export(
                chosen,
                request -> (variant ? request.asOpenModelicaVariant() : request).withPorts(ports),
                folder,
                options(),
                console);
        fmus.forEach(out::println);
        systems.forEach(system -> out.println(system.write(fmus, folder)));
        if (variant) {
            console.note(
                    "OpenModelica needs --allowNonStandardModelica=reinitInAlgorithms to simulate any imported FMU");
        } else {
            HostFiles.write(chosen, ports, fmus, folder, console);
        }
        return 0;
    }
}
