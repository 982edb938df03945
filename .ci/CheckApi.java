import japicmp.cli.CliParser;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiField;
import japicmp.output.OutputFilter;
import java.io.File;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Takes japicmp's arguments, prints the breaks of binary or source compatibility, and fails if there are any. It corrects
 * japicmp in three things: a field that becomes less accessible is a break, while a hidden superclass that is replaced,
 * or an interface's new method that has an implementation, is none.
 */
public final class CheckApi {
    private final ClassLoader before;
    private final ClassLoader after;
    private final List<String> breaks = new ArrayList<>();

    private CheckApi(Options options) throws MalformedURLException {
        before = loader(options.getOldArchives(), options.getOldClassPath().orElseThrow());
        after = loader(options.getNewArchives(), options.getNewClassPath().orElseThrow());
    }

    public static void main(String[] arguments) throws Exception {
        Options options = new CliParser().parse(arguments);
        List<JApiClass> classes = new JarArchiveComparator(JarArchiveComparatorOptions.of(options))
                .compare(options.getOldArchives(), options.getNewArchives());
        new OutputFilter(options).filter(classes);
        var check = new CheckApi(options);
        for (JApiClass type : classes) {
            check.examine(type);
        }
        if (classes.isEmpty()) {
            check.breaks.add("No class was compared.");
        }
        check.breaks.forEach(System.err::println);
        System.exit(check.breaks.isEmpty() ? 0 : 1);
    }

    private void examine(JApiClass type) {
        String name = type.getFullyQualifiedName();
        judge(name, "", type);
        judge(name, "", type.getSuperclass());
        for (var implemented : type.getInterfaces()) {
            judge(name, " implements " + implemented.getFullyQualifiedName(), implemented);
        }
        for (var constructor : type.getConstructors()) {
            judge(name, ".<init>", constructor);
        }
        for (var method : type.getMethods()) {
            judge(name, "." + method.getName() + "()", method);
        }
        for (JApiField field : type.getFields()) {
            judge(name, "." + field.getName(), field);
            var old = field.getAccessModifier().getOldModifier();
            var now = field.getAccessModifier().getNewModifier();
            if (old.isPresent() && now.isPresent() && now.get().getLevel() < old.get().getLevel()) {
                breaks.add(name + "." + field.getName() + ": FIELD_LESS_ACCESSIBLE");
            }
        }
    }

    private void judge(String type, String member, JApiCompatibility element) {
        for (JApiCompatibilityChange change : element.getCompatibilityChanges()) {
            if (!(change.isBinaryCompatible() && change.isSourceCompatible()) && !isHarmless(type, change)) {
                breaks.add(type + member + ": " + change.getType());
            }
        }
    }

    private boolean isHarmless(String name, JApiCompatibilityChange change) {
        Class<?> old;
        Class<?> now;
        try {
            old = before.loadClass(name);
            now = after.loadClass(name);
        } catch (ClassNotFoundException removed) {
            return false;
        }
        Predicate<Method> isAbstract = method -> Modifier.isAbstract(method.getModifiers());
        return switch (change.getType()) {
            case METHOD_ADDED_TO_INTERFACE, METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE ->
                methods(old, isAbstract).containsAll(methods(now, isAbstract));
            // A subclass could also use protected members, which this does not compare.
            case SUPERCLASS_REMOVED -> Modifier.isFinal(old.getModifiers()) && offered(now).containsAll(offered(old));
            default -> false;
        };
    }

    /** The public supertypes, methods and fields of a class, with those that it inherits. */
    private static Set<String> offered(Class<?> type) {
        Set<String> offered = new HashSet<>(methods(type, method -> true));
        Arrays.stream(type.getFields()).forEach(field -> offered.add(field.getType() + " " + field.getName()));
        addPublicSupertypes(type, offered);
        return offered;
    }

    private static void addPublicSupertypes(Class<?> type, Set<String> names) {
        if (type != null) {
            if (Modifier.isPublic(type.getModifiers())) {
                names.add(type.getName());
            }
            addPublicSupertypes(type.getSuperclass(), names);
            Arrays.stream(type.getInterfaces()).forEach(implemented -> addPublicSupertypes(implemented, names));
        }
    }

    private static Set<String> methods(Class<?> type, Predicate<Method> wanted) {
        return Arrays.stream(type.getMethods())
                .filter(wanted)
                .map(method ->
                        method.getReturnType() + " " + method.getName() + Arrays.toString(method.getParameterTypes()))
                .collect(Collectors.toSet());
    }

    private static ClassLoader loader(List<JApiCmpArchive> modules, String libraries) throws MalformedURLException {
        List<URL> jars = new ArrayList<>();
        for (JApiCmpArchive module : modules) {
            jars.add(module.getFile().orElseThrow().toURI().toURL());
        }
        jars.add(new File(libraries).toURI().toURL());
        return new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }
}
