package org.heliofmu.harness.bench;

import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;

/** Loads its own copy of the models, the solver and the classes that lead to them. All else it shares. */
final class SeparateClasses extends ClassLoader {
    private static final Pattern COPIED = Pattern.compile("org\\.heliofmu\\."
            + "((numerics|model|simulation|media|correlations|components|network|plants|fmi)\\."
            + "|harness\\.step\\.(JvmStepper|FmuStepper|FmuLog|TypedChannel)|harness\\.bench\\.WarmCopy).*");

    SeparateClasses() {
        super(SeparateClasses.class.getClassLoader());
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!COPIED.matcher(name).matches()) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : findClass(name);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
            if (in == null) {
                throw new ClassNotFoundException(name);
            }
            byte[] code = in.readAllBytes();
            return defineClass(name, code, 0, code.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }
}
