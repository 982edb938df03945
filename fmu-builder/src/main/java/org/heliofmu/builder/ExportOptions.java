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

/** How an {@link Exporter} works. Immutable. */
public final class ExportOptions {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");

    private final Platform host;
    private final Set<Platform> chosen;
    private final Map<Platform, List<String>> compilers;
    private final List<String> compilerOptions;
    private final Consumer<String> progress;
    private final boolean trial;

    private ExportOptions(
            Platform host,
            Set<Platform> chosen,
            Map<Platform, List<String>> compilers,
            List<String> compilerOptions,
            Consumer<String> progress,
            boolean trial) {
        this.host = host;
        this.chosen = chosen;
        this.compilers = compilers;
        this.compilerOptions = compilerOptions;
        this.progress = progress;
        this.trial = trial;
    }

    /**
     * Silent. Builds for this machine, for each platform whose compiler has been named, and for Windows if MinGW is
     * installed. The environment variables CC_LINUX64, CC_WIN64 and CC_DARWIN64 name compilers, and CC this machine's.
     * HELIOFMU_CFLAGS gives further {@link #withCompilerOptions options} to them all.
     *
     * @throws BuildFailedException if this machine is of no {@link Platform}
     */
    public static ExportOptions defaults() {
        return of(Platform.ofThisMachine(), System.getenv());
    }

    static ExportOptions of(Platform host, Map<String, String> environment) {
        ExportOptions options = new ExportOptions(
                host, Set.of(), Map.of(), words(environment.getOrDefault("HELIOFMU_CFLAGS", "")), stage -> {}, true);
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
        return new ExportOptions(host, Set.copyOf(platforms), compilers, compilerOptions, progress, trial);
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
        return new ExportOptions(host, chosen, named, compilerOptions, progress, trial);
    }

    /** With further options for every compiler. They follow those for speed, so {@code -O0} gives a slower FMU sooner. */
    public ExportOptions withCompilerOptions(List<String> options) {
        return new ExportOptions(host, chosen, compilers, List.copyOf(options), progress, trial);
    }

    /** With a listener that is given one line as each slow stage begins, and for a platform that is left out. */
    public ExportOptions withProgress(Consumer<String> listener) {
        return new ExportOptions(host, chosen, compilers, compilerOptions, listener, trial);
    }

    /** Writes the FMUs without running them against the JVM, as for a model that cannot start from its start values. */
    public ExportOptions withoutTrial() {
        return new ExportOptions(host, chosen, compilers, compilerOptions, progress, false);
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
    Set<Platform> platforms() {
        Set<Platform> platforms = EnumSet.allOf(Platform.class);
        platforms.removeIf(platform -> chosen.isEmpty() ? compiler(platform).isEmpty() : !chosen.contains(platform));
        return platforms;
    }

    /** Whether the export goes on without this platform if its compiler does not work. */
    boolean isOptional(Platform platform) {
        return chosen.isEmpty() && platform != host && !compilers.containsKey(platform);
    }

    boolean hasTrial() {
        return trial;
    }

    Platform host() {
        return host;
    }

    void report(String stage) {
        progress.accept(stage);
    }

    private static List<String> words(String line) {
        return WORD.matcher(line)
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group())
                .toList();
    }
}
