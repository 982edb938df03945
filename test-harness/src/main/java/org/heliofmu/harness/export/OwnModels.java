package org.heliofmu.harness.export;

import java.io.File;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heliofmu.builder.ModelCode;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Names;
import org.heliofmu.model.Model;
import org.heliofmu.plants.Catalogue;

/** Finds the models in a user's {@code Plant.java}, {@code models.jar} or {@code models.jar:com.example.Plant}. */
final class OwnModels {
    private static final Pattern JAR = Pattern.compile("(?is)(.*\\.jar)(?::([^/\\\\:]+))?");

    private OwnModels() {}

    static boolean isSource(String word) {
        return word.endsWith(".java");
    }

    static boolean isJar(String word) {
        return JAR.matcher(word).matches();
    }

    /** The source file or the jar that a word names; for another word, the word. */
    static Path origin(String word) {
        Matcher parts = JAR.matcher(word);
        return Path.of(parts.matches() ? parts.group(1) : word);
    }

    /** The model that is named after the file; none if that is some other class. Other named files may be its helpers. */
    static List<Catalogue.Entry> inSource(String word, List<String> otherSources) {
        Path file = file(word);
        if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
            throw new BadInputException(word + " cannot be compiled: the Java in " + System.getProperty("java.home")
                    + " has no compiler. Install a JDK, 17 or later, or compile elsewhere and give the jar");
        }
        SourceCompiler.Result compiled = SourceCompiler.compile(
                file, otherSources.stream().map(OwnModels::file).toList(), libraries());
        for (String path : compiled.files().keySet()) {
            if (OwnClasses.isShipped(path)) {
                throw new BadInputException(word + " declares " + OwnClasses.className(path)
                        + ", which heliofmu has itself: give yours another name or package");
            }
        }
        if (!compiled.files().containsKey(OwnClasses.path(compiled.className()))) {
            return List.of();
        }
        Class<?> type = load(withLibraries(compiled.files()), compiled.className(), word);
        return isModel(type) ? List.of(entry(type)) : List.of();
    }

    /** The class after the colon, by its full or its simple name, or else every public model; at least one. */
    static List<Catalogue.Entry> inJar(String word) {
        Matcher parts = JAR.matcher(word);
        if (!parts.matches()) {
            throw new IllegalArgumentException(word);
        }
        String jar = parts.group(1);
        String wanted = parts.group(2);
        SortedMap<String, byte[]> files = OwnClasses.read(file(jar));
        OwnClasses loader = withLibraries(files);
        List<Class<?>> models = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (String path : files.keySet()) {
            if (path.endsWith(OwnClasses.CLASS) && !path.contains("-")) {
                try {
                    Class<?> type = load(loader, OwnClasses.className(path), jar);
                    if (isModel(type) && Modifier.isPublic(type.getModifiers())) {
                        models.add(type);
                    }
                } catch (BadInputException perhapsNotNeeded) {
                    faults.add(perhapsNotNeeded.getMessage());
                }
            }
        }
        List<Catalogue.Entry> chosen = models.stream()
                .filter(type -> wanted == null || wanted.equals(type.getName()) || wanted.equals(type.getSimpleName()))
                .map(OwnModels::entry)
                .toList();
        if (chosen.isEmpty()) {
            String lack = wanted == null || models.isEmpty()
                    ? "no public class that extends Model"
                    : "no model " + Names.quote(wanted)
                            + Names.hint(
                                    wanted, models.stream().map(Class::getName).toList());
            throw new BadInputException(jar + " has " + lack + (faults.isEmpty() ? "" : "\n" + faults.get(0)));
        }
        return chosen;
    }

    private static Class<?> load(OwnClasses loader, String className, String origin) {
        try {
            return loader.loadClass(className);
        } catch (UnsupportedClassVersionError e) {
            throw new BadInputException(origin + ": " + className + " is for a newer Java: compile with --release 17");
        } catch (ClassNotFoundException | LinkageError | SecurityException e) {
            throw new BadInputException(origin + ": " + className + " cannot be loaded: " + e
                    + (e instanceof NoClassDefFoundError ? "; HELIOFMU_CLASSPATH names further jars" : ""));
        }
    }

    private static boolean isModel(Class<?> type) {
        return Model.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers());
    }

    private static Catalogue.Entry entry(Class<?> type) {
        Class<? extends Model> model = type.asSubclass(Model.class);
        return new Catalogue.Entry(model, settings -> ModelCode.construct(model, settings));
    }

    private static OwnClasses withLibraries(Map<String, byte[]> own) {
        Map<String, byte[]> files = new HashMap<>(own);
        libraries().forEach(jar -> OwnClasses.read(jar).forEach(files::putIfAbsent));
        return new OwnClasses(files);
    }

    private static List<Path> libraries() {
        return Arrays.stream(
                        System.getenv().getOrDefault("HELIOFMU_CLASSPATH", "").split(File.pathSeparator, -1))
                .filter(jar -> !jar.isEmpty())
                .map(OwnModels::file)
                .toList();
    }

    private static Path file(String word) {
        try {
            Path file = Path.of(word);
            if (!Files.isRegularFile(file)) {
                throw new BadInputException("cannot read " + word
                        + (Files.exists(file) ? ": it is not a file" : ": there is no such file"));
            }
            return file;
        } catch (InvalidPathException e) {
            throw new BadInputException(Names.quote(word) + " cannot name a file here");
        }
    }
}
