package org.heliofmu.fmi.loader;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.heliofmu.fmi.slave.ExportedModel;
import org.jspecify.annotations.Nullable;

/** An FMU's shared library, loaded so that its symbols stay apart from those of every other. */
public final class FmuLibrary implements AutoCloseable {
    private final Binary binary;
    private final Set<FmuInstance> instances = ConcurrentHashMap.newKeySet();
    private volatile boolean closed;
    private volatile boolean ruined;

    private FmuLibrary(Binary binary) {
        this.binary = binary;
    }

    /** Loads the file, which runs whatever start-up code it holds. */
    public static FmuLibrary load(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new LoaderException(file + " does not exist");
        }
        CallTrail.enter(String.valueOf(file.getFileName()), null);
        try {
            return new FmuLibrary(new NativeBinary(file));
        } finally {
            CallTrail.leave();
        }
    }

    /**
     * What the library of one of our FMUs would do, done on the JVM by the Java from which it is translated.
     *
     * @param place words where a fault of the model arose, for the end of its message
     */
    public static FmuLibrary onJvm(ExportedModel model, Function<Throwable, String> place) {
        return new FmuLibrary(new JvmBinary(model, place));
    }

    /** The folder under {@code binaries/} that FMI 2.0.5 names for this JVM's libraries, such as {@code linux64}. */
    public static String platform() {
        return Platform.isARM() && Platform.is64Bit() && !Platform.isWindows()
                ? "aarch64-" + system()
                : system() + 8 * Native.POINTER_SIZE;
    }

    private static String system() {
        return Platform.isWindows() ? "win" : Platform.isMac() ? "darwin" : "linux";
    }

    /** Where in an FMU the library for this platform lies. */
    public static String entryName(String modelIdentifier) {
        return entryName(platform(), modelIdentifier);
    }

    /** The same in an FMU with these files. Many exporters put ARM's libraries into the folder of x86-64. */
    public static String entryName(String modelIdentifier, Predicate<String> isPresent) {
        String usual = entryName(system() + 8 * Native.POINTER_SIZE, modelIdentifier);
        return isPresent.test(entryName(modelIdentifier)) || !isPresent.test(usual)
                ? entryName(modelIdentifier)
                : usual;
    }

    private static String entryName(String folder, String modelIdentifier) {
        String extension = Platform.isWindows() ? ".dll" : Platform.isMac() ? ".dylib" : ".so";
        return "binaries/" + folder + "/" + modelIdentifier + extension;
    }

    /** The library for this platform in an unpacked FMU; it may be missing. */
    public static Path in(Path folder, String modelIdentifier) {
        return folder.resolve(entryName(modelIdentifier, name -> Files.isRegularFile(folder.resolve(name))));
    }

    public boolean exports(FmiFunction function) {
        return binary.exports(function);
    }

    public String version() {
        return require(FmiFunction.GET_VERSION).constant(FmiFunction.GET_VERSION);
    }

    public String typesPlatform() {
        return require(FmiFunction.GET_TYPES_PLATFORM).constant(FmiFunction.GET_TYPES_PLATFORM);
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
            binary.unload();
        }
    }

    /** Gives the code, having made sure that this function of it can be called. */
    Binary require(FmiFunction function) {
        if (closed) {
            throw new IllegalStateException(binary.name() + " has been unloaded");
        }
        if (!binary.exports(function)) {
            throw new LoaderException(binary.name() + " does not export " + function.symbol());
        }
        return binary;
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
}
