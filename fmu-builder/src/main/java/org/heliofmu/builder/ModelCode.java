package org.heliofmu.builder;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.heliofmu.Internal;
import org.heliofmu.model.Model;
import org.heliofmu.model.ModelException;
import org.heliofmu.model.Settings;

/** Runs a model's Java on the JVM, and reports what it throws, or where it is stuck, by its author's file and line. */
public final class ModelCode {
    private static final List<String> SHIPPED = List.of(
            "java.", "org.heliofmu.", "org.teavm.", "org.apache.commons.", "org.joda.", "org.threeten.", "com.jcraft.");
    private static final List<String> CALLERS = List.of("org.heliofmu.builder.", "org.heliofmu.fmi.");
    private static final int PLACES_SHOWN = 3;

    private ModelCode() {}

    /**
     * A new instance.
     *
     * @throws InvalidExportException if the class has no suitable constructor, or that fails
     */
    public static Model construct(Class<? extends Model> type, Settings settings) {
        return call(type, () -> instantiate(type, settings));
    }

    /**
     * Does work that calls the model's methods. A user's model gets 60 s, or as many as the environment variable
     * HELIOFMU_TIME_LIMIT says.
     *
     * @throws InvalidExportException if the user's code throws, or does not return in time
     */
    public static <T> T call(Class<? extends Model> type, Supplier<T> work) {
        return call(type.getName(), work);
    }

    @Internal
    public static <T> T call(String className, Supplier<T> work) {
        return isUsers(className) ? call(className, Watchdog.limit(), work) : work.get();
    }

    @Internal
    public static <T> T call(String className, Duration limit, Supplier<T> work) {
        return Watchdog.call(
                limit,
                () -> located(className, work),
                stuck -> new InvalidExportException(
                        className + " did not return" + place(stuck) + ": " + Watchdog.advice(limit)));
    }

    /** Whether a class is neither heliofmu's nor of a library that comes with it. */
    @Internal
    public static boolean isUsers(String className) {
        return SHIPPED.stream().noneMatch(className::startsWith);
    }

    @Internal
    public static Constructor<?> constructor(Class<? extends Model> type) {
        Constructor<?> found = null;
        for (Constructor<?> candidate : type.getConstructors()) {
            if (Arrays.equals(candidate.getParameterTypes(), new Class<?>[] {Settings.class})
                    || (candidate.getParameterCount() == 0 && found == null)) {
                found = candidate;
            }
        }
        if (found == null || Modifier.isAbstract(type.getModifiers())) {
            throw new InvalidExportException(type.getName() + " cannot be constructed: a model is a public class, not"
                    + " abstract, with a public constructor that takes nothing or Settings");
        }
        return found;
    }

    @Internal
    public static Model instantiate(Class<? extends Model> type, Settings settings) {
        try {
            Constructor<?> constructor = constructor(type);
            constructor.setAccessible(true);
            return (Model)
                    (constructor.getParameterCount() == 1
                            ? constructor.newInstance(settings)
                            : constructor.newInstance());
        } catch (ReflectiveOperationException | LinkageError e) {
            throw fault(type.getName(), e);
        }
    }

    @Internal
    public static InvalidExportException fault(String culprit, Throwable thrown) {
        if (thrown instanceof InvalidExportException worded) {
            return worded;
        }
        boolean wrapper = thrown instanceof InvocationTargetException || thrown instanceof ExceptionInInitializerError;
        if (wrapper && thrown.getCause() != null) {
            return fault(culprit, thrown.getCause());
        }
        if (thrown instanceof ModelException) {
            return new InvalidExportException(reason(thrown), thrown);
        }
        String place = place(thrown.getStackTrace());
        String advice = thrown instanceof NoClassDefFoundError ? "; HELIOFMU_CLASSPATH names further jars" : "";
        return new InvalidExportException(culprit + " failed" + place + ": " + thrown + advice, thrown);
    }

    /** A message that stands by itself, and its place in the user's code if it has one. */
    @Internal
    public static String reason(Throwable thrown) {
        return thrown.getMessage() + whereThrown(thrown);
    }

    /** For the end of a message, such as ", at Valve.java:12". Empty if none of the user's code was running. */
    static String whereThrown(Throwable thrown) {
        if (thrown instanceof ExceptionInInitializerError && thrown.getCause() != null) {
            return " for " + thrown.getCause() + whereThrown(thrown.getCause());
        }
        String place = place(thrown.getStackTrace());
        return place.isEmpty() ? "" : "," + place;
    }

    /** What does not come from the user's code is passed on as it is. */
    private static <T> T located(String className, Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException | Error e) {
            if (place(e.getStackTrace()).isEmpty() && !(e instanceof LinkageError)) {
                throw e;
            }
            throw fault(className, e);
        }
    }

    /** Such as " at Valve.java:12, called from Plant.java:40". The user's frames end where the exporter or FMI called them. */
    private static String place(StackTraceElement[] frames) {
        String places = Arrays.stream(frames)
                .takeWhile(frame -> CALLERS.stream().noneMatch(frame.getClassName()::startsWith))
                .filter(frame -> frame.getModuleName() == null && isUsers(frame.getClassName()))
                .map(frame -> frame.getFileName() == null || frame.getLineNumber() < 0
                        ? frame.getClassName() + "." + frame.getMethodName()
                        : frame.getFileName() + ":" + frame.getLineNumber())
                .distinct()
                .limit(PLACES_SHOWN)
                .collect(joining(", called from "));
        return places.isEmpty() ? "" : " at " + places;
    }
}
