package org.heliofmu.fmi.loader;

import com.sun.jna.Function;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** An FMU's shared library, loaded so that its symbols stay apart from those of every other. */
public final class FmuLibrary implements AutoCloseable {
    private static final int RTLD_NOW = 2;
    private static final int RTLD_LOCAL = Platform.isMac() ? 4 : 0;
    private static final int LOAD_WITH_ALTERED_SEARCH_PATH = 8;
    private static final AtomicLong LOADS = new AtomicLong();

    private final Path file;
    private final NativeLibrary library;
    private final Map<FmiFunction, Function> functions = new EnumMap<>(FmiFunction.class);
    private final Set<FmuInstance> instances = ConcurrentHashMap.newKeySet();
    private volatile boolean closed;
    private volatile boolean ruined;

    private FmuLibrary(Path file, NativeLibrary library) {
        this.file = file;
        this.library = library;
        for (FmiFunction function : FmiFunction.values()) {
            Function found = find(function.symbol());
            if (found != null) {
                functions.put(function, found);
            }
        }
    }

    /** Loads the file, which runs whatever start-up code it holds. */
    public static FmuLibrary load(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new LoaderException(file + " does not exist");
        }
        // JNA shares one handle among equal names and options; a serial number gives each load a handle to close.
        Map<String, Object> options = Map.of(
                Library.OPTION_OPEN_FLAGS,
                Platform.isWindows() ? LOAD_WITH_ALTERED_SEARCH_PATH : RTLD_NOW | RTLD_LOCAL,
                Library.OPTION_STRING_ENCODING,
                "UTF-8",
                "load",
                LOADS.incrementAndGet());
        CallTrail.enter(String.valueOf(file.getFileName()), null);
        try {
            return new FmuLibrary(
                    file, NativeLibrary.getInstance(file.toAbsolutePath().toString(), options));
        } catch (UnsatisfiedLinkError e) {
            // JNA's first line is a heading, the second the system's reason, and the rest its other attempts.
            List<String> lines = String.valueOf(e.getMessage()).lines().toList();
            String reason = lines.get(Math.min(1, lines.size() - 1)).replace(file.toAbsolutePath() + ": ", "");
            throw new LoaderException(file.getFileName() + " cannot be loaded: " + reason);
        } finally {
            CallTrail.leave();
        }
    }

    /** The folder under {@code binaries/} whose libraries this JVM can load, such as {@code linux64}. */
    public static String platform() {
        return (Platform.isWindows() ? "win" : Platform.isMac() ? "darwin" : "linux") + 8 * Native.POINTER_SIZE;
    }

    /** Where in an FMU the library for this platform lies. */
    public static String entryName(String modelIdentifier) {
        String extension = Platform.isWindows() ? ".dll" : Platform.isMac() ? ".dylib" : ".so";
        return "binaries/" + platform() + "/" + modelIdentifier + extension;
    }

    public boolean exports(FmiFunction function) {
        return functions.containsKey(function);
    }

    public String version() {
        return String.valueOf(function(FmiFunction.GET_VERSION).invokeString(new Object[0], false));
    }

    public String typesPlatform() {
        return String.valueOf(function(FmiFunction.GET_TYPES_PLATFORM).invokeString(new Object[0], false));
    }

    /** Gives null if the FMU refuses, in which case the logger should have been told why. */
    public @Nullable CoSimulationInstance instantiateCoSimulation(Instantiation request) {
        return instantiate(new CoSimulationInstance(this), 1, request);
    }

    /** Gives null if the FMU refuses, in which case the logger should have been told why. */
    public @Nullable ModelExchangeInstance instantiateModelExchange(Instantiation request) {
        return instantiate(new ModelExchangeInstance(this), 0, request);
    }

    /** Frees the instances that are left, and unloads the library. No call may be running. */
    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        try {
            List.copyOf(instances).forEach(FmuInstance::close);
        } finally {
            closed = true;
            library.close();
        }
    }

    Function function(FmiFunction function) {
        if (closed) {
            throw new IllegalStateException(file.getFileName() + " has been unloaded");
        }
        Function found = functions.get(function);
        if (found == null) {
            throw new LoaderException(file.getFileName() + " does not export " + function.symbol());
        }
        return found;
    }

    /** After fmi2Fatal the standard forbids every call, on every instance. */
    void markRuined() {
        ruined = true;
    }

    boolean ruined() {
        return ruined;
    }

    void forget(FmuInstance instance) {
        instances.remove(instance);
    }

    private <T extends FmuInstance> @Nullable T instantiate(T instance, int type, Instantiation request) {
        if (!instance.create(type, request)) {
            return null;
        }
        instances.add(instance);
        return instance;
    }

    private @Nullable Function find(String symbol) {
        try {
            return library.getFunction(symbol);
        } catch (UnsatisfiedLinkError missing) {
            return null;
        }
    }
}
