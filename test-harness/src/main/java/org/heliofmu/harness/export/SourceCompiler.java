package org.heliofmu.harness.export;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.heliofmu.harness.BadInputException;

/**
 * Compiles one source file in memory, with the helpers that it uses. Those are sought in its folder, then in the
 * folders of their packages, and last among the other files that the user named.
 */
final class SourceCompiler extends ForwardingJavaFileManager<JavaFileManager> {
    private static final int MOST_SHOWN = 10;
    private static final int LONGEST_LINE_SHOWN = 200;

    private final Path folder;
    private final String ownPackage;
    private final List<Path> others;
    private final Map<JavaFileObject, String> classNames = new IdentityHashMap<>();
    private final SortedMap<String, byte[]> compiled = new TreeMap<>();

    /**
     * What came of a file.
     *
     * @param className that of the class which is named after it
     * @param files the class files, by their path
     */
    record Result(String className, SortedMap<String, byte[]> files) {}

    private SourceCompiler(JavaFileManager standard, Path folder, String ownPackage, List<Path> others) {
        super(standard);
        this.folder = folder;
        this.ownPackage = ownPackage;
        this.others = others;
    }

    static Result compile(Path file, List<Path> others, List<Path> jars) {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        var source = new SourceFile(file);
        String ownPackage = source.packageName();
        String classPath = Stream.concat(
                        Stream.of(System.getProperty("java.class.path")),
                        jars.stream().map(Path::toString))
                .collect(joining(File.pathSeparator));
        // Not --release, which needs files that some Java installations lack.
        List<String> options = List.of("-source", "17", "-target", "17", "-g", "-proc:none", "-cp", classPath);
        var problems = new DiagnosticCollector<JavaFileObject>();
        var other = new StringWriter();
        try (var files = new SourceCompiler(
                javac.getStandardFileManager(problems, Locale.ROOT, null),
                file.resolveSibling(""),
                ownPackage,
                others)) {
            if (!javac.getTask(other, files, problems, options, null, List.of(source))
                    .call()) {
                throw new BadInputException(file + " does not compile:\n" + report(problems, other.toString()));
            }
            return new Result(source.className(ownPackage), files.compiled);
        } catch (IOException e) {
            throw new BadInputException("cannot compile " + file, e);
        } catch (RuntimeException e) {
            throw e.getCause() instanceof BadInputException ofHelper ? ofHelper : e;
        }
    }

    private static String report(DiagnosticCollector<JavaFileObject> problems, String otherOutput) {
        List<String> errors = problems.getDiagnostics().stream()
                .filter(problem -> problem.getKind() == Diagnostic.Kind.ERROR)
                .map(SourceCompiler::describe)
                .toList();
        if (errors.isEmpty()) {
            return "the compiler gave up: "
                    + otherOutput
                            .lines()
                            .filter(line -> !line.isBlank())
                            .limit(1)
                            .collect(joining());
        }
        return errors.stream().limit(MOST_SHOWN).collect(joining("\n"))
                + (errors.size() > MOST_SHOWN ? "\nand " + (errors.size() - MOST_SHOWN) + " more" : "");
    }

    /** In javac's own form, which editors can follow. */
    private static String describe(Diagnostic<? extends JavaFileObject> problem) {
        String message = problem.getMessage(Locale.ROOT);
        if (!(problem.getSource() instanceof SourceFile source) || problem.getLineNumber() < 1) {
            return message;
        }
        String line = source.getCharContent(true)
                .lines()
                .skip(problem.getLineNumber() - 1)
                .findFirst()
                .filter(text -> text.length() <= LONGEST_LINE_SHOWN)
                .map(text -> "\n    " + text.strip().replaceAll("\\p{Cntrl}", " "))
                .orElse("");
        return source.getName() + ":" + problem.getLineNumber() + ": error: " + message + line;
    }

    @Override
    public boolean hasLocation(Location location) {
        return location == StandardLocation.SOURCE_PATH || super.hasLocation(location);
    }

    @Override
    public Iterable<JavaFileObject> list(
            Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse) throws IOException {
        if (location != StandardLocation.SOURCE_PATH) {
            return super.list(location, packageName, kinds, recurse);
        }
        List<SourceFile> sources = new ArrayList<>();
        if (packageName.equals(ownPackage)) {
            sources.addAll(sourcesIn(folder));
        }
        if (!packageName.isEmpty()) {
            sources.addAll(sourcesIn(root().resolve(packageName.replace('.', '/'))));
        }
        others.stream()
                .map(SourceFile::new)
                .filter(source -> source.packageName().equals(packageName))
                .forEach(sources::add);
        Map<String, JavaFileObject> found = new LinkedHashMap<>();
        sources.forEach(source -> found.putIfAbsent(source.className(packageName), source));
        found.forEach((name, source) -> classNames.put(source, name));
        return found.values();
    }

    /** Where the folders of packages begin: above the file's own, if it lies in one, or else beside the file. */
    private Path root() {
        if (ownPackage.isEmpty() || !folder.toAbsolutePath().normalize().endsWith(ownPackage.replace('.', '/'))) {
            return folder;
        }
        return folder.resolve("../".repeat(ownPackage.split("\\.", -1).length)).normalize();
    }

    private static List<SourceFile> sourcesIn(Path folder) {
        String[] names = folder.toAbsolutePath().toFile().list((parent, name) -> name.matches("[^.-]+\\.java"));
        return Arrays.stream(Objects.requireNonNullElse(names, new String[0]))
                .map(name -> new SourceFile(folder.resolve(name)))
                .toList();
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        String name = classNames.get(file);
        return name != null ? name : super.inferBinaryName(location, file);
    }

    @Override
    public boolean contains(Location location, FileObject file) throws IOException {
        return file instanceof SourceFile ? location == StandardLocation.SOURCE_PATH : super.contains(location, file);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
            Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("memory:/output"), kind) {
            @Override
            public OutputStream openOutputStream() {
                return new ByteArrayOutputStream() {
                    @Override
                    public void close() {
                        compiled.put(OwnClasses.path(className), toByteArray());
                    }
                };
            }
        };
    }
}
