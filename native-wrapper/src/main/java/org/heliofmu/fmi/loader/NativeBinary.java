package org.heliofmu.fmi.loader;

import com.sun.jna.Function;
import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import com.sun.jna.StringArray;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A shared library, called through JNA. */
final class NativeBinary implements Binary {
    private static final int RTLD_NOW = 2;
    private static final int RTLD_LOCAL = Platform.isMac() ? 4 : 0;
    private static final int LOAD_WITH_ALTERED_SEARCH_PATH = 8;
    private static final AtomicLong LOADS = new AtomicLong();

    private final String name;
    private final NativeLibrary library;
    private final Map<FmiFunction, Function> functions = new EnumMap<>(FmiFunction.class);

    NativeBinary(Path file) {
        name = String.valueOf(file.getFileName());
        library = load(file);
        for (FmiFunction function : FmiFunction.values()) {
            Function found = find(function.symbol());
            if (found != null) {
                functions.put(function, found);
            }
        }
    }

    private static NativeLibrary load(Path file) {
        // JNA shares one handle among equal names and options; a serial number gives each load a handle to close.
        Map<String, Object> options = Map.of(
                Library.OPTION_OPEN_FLAGS,
                Platform.isWindows() ? LOAD_WITH_ALTERED_SEARCH_PATH : RTLD_NOW | RTLD_LOCAL,
                Library.OPTION_STRING_ENCODING,
                "UTF-8",
                "load",
                LOADS.incrementAndGet());
        try {
            return NativeLibrary.getInstance(file.toAbsolutePath().toString(), options);
        } catch (UnsatisfiedLinkError e) {
            // JNA's first line is a heading, the second the system's reason, and the rest its other attempts.
            List<String> lines = String.valueOf(e.getMessage()).lines().toList();
            String reason = lines.get(Math.min(1, lines.size() - 1)).replace(file.toAbsolutePath() + ": ", "");
            throw new LoaderException(file.getFileName() + " cannot be loaded: " + reason);
        }
    }

    private @Nullable Function find(String symbol) {
        try {
            return library.getFunction(symbol);
        } catch (UnsatisfiedLinkError missing) {
            return null;
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean exports(FmiFunction function) {
        return functions.containsKey(function);
    }

    /** For a function that it exports. */
    Function function(FmiFunction function) {
        return Objects.requireNonNull(functions.get(function));
    }

    @Override
    public String constant(FmiFunction function) {
        return String.valueOf(function(function).invokeString(new Object[0], false));
    }

    @Override
    public @Nullable Instance instantiate(int type, Instantiation request) {
        var names = new StringArray(
                new String[] {request.instanceName(), request.guid(), request.resourceLocation()}, "UTF-8");
        var callbacks = new Callbacks(request.logger());
        Pointer[] text = names.getPointerArray(0, 3);
        Pointer component = function(FmiFunction.INSTANTIATE).invokePointer(new Object[] {
            text[0], type, text[1], text[2], callbacks.pointer(), 0, FmuInstance.flag(request.loggingOn())
        });
        var instance = component == null ? null : new Loaded(component, List.of(names, callbacks));
        Reference.reachabilityFence(names);
        Reference.reachabilityFence(callbacks);
        return instance;
    }

    @Override
    public void unload() {
        library.close();
    }

    private final class Loaded implements Instance {
        private final Pointer component;

        /** Besides the callbacks, the names: some FMUs keep their pointers, though the standard tells them to copy. */
        private final Object kept;

        Loaded(Pointer component, Object kept) {
            this.component = component;
            this.kept = kept;
        }

        @Override
        public Status call(FmiFunction function, @Nullable Object... arguments) {
            boolean getsTexts = function == FmiFunction.GET_STRING || function == FmiFunction.GET_STRING_STATUS;
            return getsTexts ? getTexts(function, arguments.clone()) : invoke(function, arguments);
        }

        /** The last argument takes the texts. */
        private Status getTexts(FmiFunction function, @Nullable Object[] arguments) {
            String[] texts = (String[]) Objects.requireNonNull(arguments[arguments.length - 1]);
            int count = arguments[0] instanceof int[] references ? references.length : 1;
            try (var pointers = new Memory((count + 1L) * Native.POINTER_SIZE)) {
                pointers.clear();
                arguments[arguments.length - 1] = pointers;
                Status status = invoke(function, arguments);
                for (int i = 0; status.succeeded() && i < count; i++) {
                    texts[i] = Callbacks.text(pointers.getPointer((long) i * Native.POINTER_SIZE));
                }
                return status;
            }
        }

        private Status invoke(FmiFunction function, @Nullable Object[] arguments) {
            @Nullable Object[] all = new Object[arguments.length + 1];
            all[0] = component;
            for (int i = 0; i < arguments.length; i++) {
                if (arguments[i] instanceof String[] texts) {
                    all[i + 1] = new StringArray(texts, "UTF-8");
                } else if (arguments[i] instanceof Long word && Native.SIZE_T_SIZE < Long.BYTES) {
                    all[i + 1] = word.intValue();
                } else {
                    all[i + 1] = arguments[i];
                }
            }
            return Status.of(function(function).invokeInt(all));
        }

        @Override
        public void free() {
            function(FmiFunction.FREE_INSTANCE).invokeVoid(new Object[] {component});
            Reference.reachabilityFence(kept);
        }
    }
}
