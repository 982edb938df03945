package org.heliofmu.builder;

import java.io.File;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heliofmu.Internal;

/** How an {@link Exporter} works. Immutable. */
public final class ExportOptions {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");

    /** The name that stands for every platform for which a compiler is at hand. */
    public static final String ALL_PLATFORMS = "all";

    private final Platform host;

    // Each is set only in a fresh copy.
    private Set<Platform> chosen = Set.of();
    private boolean everyPlatform;
    private Map<Platform, List<String>> compilers = Map.of();
    private List<String> compilerOptions = List.of();
    private Consumer<String> progress = stage -> {};
    private boolean trial = true;
    private boolean sources = true;

    private ExportOptions(Platform host) {
        this.host = host;
    }

    private ExportOptions changed(Consumer<ExportOptions> change) {
        ExportOptions copy = new ExportOptions(host);
        copy.chosen = chosen;
        copy.everyPlatform = everyPlatform;
        copy.compilers = compilers;
        copy.compilerOptions = compilerOptions;
        copy.progress = progress;
        copy.trial = trial;
        copy.sources = sources;
        change.accept(copy);
        return copy;
    }

    /**
     * Silent. Builds for this machine, for each platform whose compiler has been named, and for Windows if MinGW is
     * installed. Environment variables such as CC_WIN64 and CC_AARCH64_LINUX name compilers, and CC this machine's.
     * HELIOFMU_CFLAGS gives further {@link #withCompilerOptions options} to them all.
     *
     * @throws BuildFailedException if this machine is of no {@link Platform}
     */
    public static ExportOptions defaults() {
        return of(Platform.ofThisMachine(), System.getenv());
    }

    static ExportOptions of(Platform host, Map<String, String> environment) {
        ExportOptions options =
                new ExportOptions(host).withCompilerOptions(words(environment.getOrDefault("HELIOFMU_CFLAGS", "")));
        for (Platform platform : Platform.values()) {
            String named = environment.getOrDefault(platform.variable(), "");
            if (named.isBlank() && platform == host) {
                named = environment.getOrDefault("CC", "");
            }
            if (!named.isBlank()) {
                options = options.withCompiler(platform, named);
            }
        }
        return options;
    }

    /** Builds for just these platforms, and fails if one has no compiler. None means those of {@link #defaults}. */
    public ExportOptions withPlatforms(Collection<Platform> platforms) {
        return changed(copy -> {
            copy.chosen = Set.copyOf(platforms);
            copy.everyPlatform = false;
        });
    }

    /**
     * The same by the platforms' names. With {@link #ALL_PLATFORMS} among them, it also builds for each other platform
     * that a compiler at hand can serve.
     *
     * @throws InvalidExportException if a name is unknown
     */
    public ExportOptions withPlatformsNamed(List<String> names) {
        return withPlatforms(names.stream()
                        .filter(name -> !name.equals(ALL_PLATFORMS))
                        .map(Platform::named)
                        .toList())
                .changed(copy -> copy.everyPlatform = names.contains(ALL_PLATFORMS));
    }

    /** Leaves the C sources out of the FMUs, and out of their descriptions. */
    public ExportOptions withoutSources() {
        return changed(copy -> copy.sources = false);
    }

    /**
     * With another compiler for a platform, which takes gcc's options.
     *
     * @param command the path of a program; or a program and its first arguments, in double quotes if they hold spaces
     */
    public ExportOptions withCompiler(Platform platform, String command) {
        String[] words = new File(command).isFile()
                ? new String[] {command}
                : words(command).toArray(String[]::new);
        if (words.length == 0) {
            throw new InvalidExportException("The command of the compiler for " + platform + " is empty");
        }
        File program = new File(words[0]);
        if (program.getParent() != null) {
            // The compiler runs in a folder of its own.
            words[0] = program.getAbsolutePath();
        }
        Map<Platform, List<String>> named = new EnumMap<>(Platform.class);
        named.putAll(compilers);
        named.put(platform, List.of(words));
        return changed(copy -> copy.compilers = named);
    }

    /** With further options for every compiler. They follow those for speed, so {@code -O0} gives a slower FMU sooner. */
    public ExportOptions withCompilerOptions(List<String> options) {
        return changed(copy -> copy.compilerOptions = List.copyOf(options));
    }

    /** With a listener that is given one line as each slow stage begins, and for a platform that is left out. */
    public ExportOptions withProgress(Consumer<String> listener) {
        return changed(copy -> copy.progress = listener);
    }

    /** Writes the FMUs without running them against the JVM, as for a model that cannot start from its start values. */
    public ExportOptions withoutTrial() {
        return changed(copy -> copy.trial = false);
    }

    /** The program that builds for a platform, and its first arguments; empty if none is known. */
    public List<String> compiler(Platform platform) {
        return compilers.getOrDefault(platform, platform.usualCompiler(host));
    }

    /** What {@link #withCompilerOptions} or the environment has given. */
    public List<String> compilerOptions() {
        return compilerOptions;
    }

    /** Those to try. */
    @Internal
    public Set<Platform> platforms() {
        Set<Platform> platforms = EnumSet.allOf(Platform.class);
        platforms.removeIf(platform -> !everyPlatform
                && (chosen.isEmpty()
                        ? platform != host && platform != Platform.WIN64 && !compilers.containsKey(platform)
                        : !chosen.contains(platform)));
        return platforms;
    }

    /** The commands to try for a platform, in this order. Unasked, zig builds only for this machine, since it takes long. */
    public List<List<String>> candidates(Platform platform) {
        boolean asked = everyPlatform || !chosen.isEmpty() || platform == host;
        return Stream.of(
                        compiler(platform),
                        asked && !compilers.containsKey(platform) ? platform.zig() : List.<String>of())
                .filter(command -> !command.isEmpty())
                .toList();
    }

    /** Whether the export goes on without this platform if its compiler does not work. */
    @Internal
    public boolean isOptional(Platform platform) {
        return !chosen.contains(platform) && platform != host && !compilers.containsKey(platform);
    }

    /** Most Macs have ARM processors, and most importers look only in darwin64, so one who asks for that gets both. */
    @Internal
    public boolean wantsUniversalLibrary() {
        return chosen.contains(Platform.DARWIN64)
                && host != Platform.DARWIN64
                && !compilers.containsKey(Platform.DARWIN64);
    }

    boolean hasSources() {
        return sources;
    }

    boolean hasTrial() {
        return trial;
    }

    @Internal
    public Platform host() {
        return host;
    }

    @Internal
    public void report(String stage) {
        progress.accept(stage);
    }

    private static List<String> words(String line) {
        return WORD.matcher(line)
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group())
                .toList();
    }
}
