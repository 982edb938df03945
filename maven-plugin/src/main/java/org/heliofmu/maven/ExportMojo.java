package org.heliofmu.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.io.file.PathUtils;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProjectHelper;
import org.heliofmu.builder.ExportOptions;
import org.heliofmu.builder.Platform;

/** Writes models as FMUs into {@code target/fmu}, which it empties first, and attaches them to the project. */
@Mojo(
        name = "export",
        defaultPhase = LifecyclePhase.PACKAGE,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
        threadSafe = true)
public final class ExportMojo extends ModelMojo {
    /** As for {@code heliofmu export --platform}, such as {@code linux64} or {@code all}. Default: that command's. */
    @Parameter(property = "heliofmu.platforms")
    List<String> platforms = List.of();

    /** The C compiler's command, in an element that is named after its platform. Default: as for the command. */
    @Parameter
    Map<String, String> compilers = Map.of();

    /** Whether the FMUs hold their C sources. */
    @Parameter(property = "heliofmu.sources", defaultValue = "true")
    boolean sources;

    /** Whether each FMU is run against the JVM before it is written. */
    @Parameter(property = "heliofmu.trial", defaultValue = "true")
    boolean trial;

    /** The inputs that stay ports, in this order. The others become tunable parameters. Default: all. */
    @Parameter
    List<String> inputs = List.of();

    /** The outputs that stay ports, in this order. The others become local variables. Default: all. */
    @Parameter
    List<String> outputs = List.of();

    /** Whether each FMU becomes an artifact of the type {@code fmu}, with its model's name as the classifier. */
    @Parameter(property = "heliofmu.attach", defaultValue = "true")
    boolean attach;

    /** Further files and folders whose change calls for a new export, such as tables that a model reads at export. */
    @Parameter
    List<File> watchedFiles = List.of();

    private final MavenProjectHelper artifacts;

    /** For Maven. */
    @Inject
    public ExportMojo(MavenProjectHelper artifacts) {
        this.artifacts = artifacts;
    }

    @Override
    void run() throws IOException, MojoExecutionException, MojoFailureException {
        ProjectCode code = code();
        List<String> command = command("export", code);
        ExportOptions options = addOptions(command);
        claimFolder(command);
        Stamp stamp = stamp("export", command, fmuFolder())
                .code("the classes", code.places().subList(0, 1))
                .code("the dependencies", code.places().subList(1, code.places().size()))
                .files(
                        "the parameter file",
                        Stream.ofNullable(parameterFile).map(File::toPath).toList())
                .files("the watched files", watched());
        Compilers.describe(options, stamp);
        if (isNeeded("the export", stamp)) {
            // The FMU of a model that is gone, or that no longer exports, must not be checked and published.
            if (Files.exists(fmuFolder())) {
                PathUtils.cleanDirectory(fmuFolder());
            }
            runOn(code, command);
            stamp.save();
        }
        if (attach) {
            for (Path fmu : FmuTestMojo.fmusIn(fmuFolder())) {
                artifacts.attachArtifact(
                        project, "fmu", varied(FilenameUtils.getBaseName(fmu.toString())), fmu.toFile());
            }
        }
    }

    /** Gives the options that the command will make of these words, as far as they choose compilers. */
    private ExportOptions addOptions(List<String> command) throws MojoFailureException {
        List<String> chosen = filled("platform", platforms);
        ExportOptions options = ExportOptions.defaults().withPlatformsNamed(chosen);
        chosen.forEach(platform -> command.add("--platform=" + platform));
        for (Map.Entry<String, String> compiler : new TreeMap<>(compilers).entrySet()) {
            if (compiler.getValue() == null) {
                throw new MojoFailureException("The compiler for " + compiler.getKey() + " is empty");
            }
            String words = fromProject(compiler.getValue());
            options = options.withCompiler(Platform.named(compiler.getKey()), words);
            command.add("--cc=" + compiler.getKey() + "=" + words);
        }
        filled("input", inputs).forEach(input -> command.add("--inputs=" + input));
        filled("output", outputs).forEach(output -> command.add("--outputs=" + output));
        if (!sources) {
            command.add("--no-sources");
        }
        if (!trial) {
            command.add("--no-trial");
        }
        command.add("--output=" + fmuFolder());
        return options;
    }

    /** A compiler's relative path starts at the project's folder, which need not be Maven's. */
    private String fromProject(String compiler) {
        File whole = new File(project.getBasedir(), compiler);
        String first = compiler.split("\\s", 2)[0];
        File program = new File(project.getBasedir(), first);
        if (whole.isFile()) {
            return whole.getPath();
        }
        return program.isFile() ? '"' + program.getPath() + '"' + compiler.substring(first.length()) : compiler;
    }

    /** A second execution would silently replace the FMUs of the first. */
    private void claimFolder(List<String> command) throws MojoFailureException {
        String key = ExportMojo.class.getName() + fmuFolder();
        Object earlier = project.getContextValue(key);
        if (earlier != null && !earlier.equals(command)) {
            throw new MojoFailureException(
                    "Two different exports would write to " + fmuFolder() + ": give each execution its own <variant>");
        }
        project.setContextValue(key, command);
    }

    private List<Path> watched() throws MojoFailureException {
        for (File file : watchedFiles) {
            if (file == null || !file.exists()) {
                throw new MojoFailureException("A watched file does not exist: " + file);
            }
        }
        return watchedFiles.stream().map(File::toPath).toList();
    }
}
