package org.heliofmu.harness.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.numerics.Precomputed;
import org.jspecify.annotations.Nullable;

/** A user's classes, held in memory so that what is fingerprinted, run and translated is the same whatever is edited. */
final class OwnClasses extends ClassLoader {
    static final String CLASS = ".class";

    private static final int MAX_JAR_BYTES = 256 << 20;
    private static final String PRECOMPUTED = Precomputed.class.getName().replace('.', '/');

    private final SortedMap<String, byte[]> files;

    /** Takes class files and resources by their path. */
    OwnClasses(Map<String, byte[]> files) {
        super(OwnClasses.class.getClassLoader());
        this.files = new TreeMap<>(files);
    }

    /** The files of a jar, less those that heliofmu has itself. */
    static SortedMap<String, byte[]> read(Path jar) {
        SortedMap<String, byte[]> files = new TreeMap<>();
        int left = MAX_JAR_BYTES;
        try (var zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName();
                if (entry.isDirectory() || name.startsWith("META-INF/") || isShipped(name)) {
                    continue;
                }
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] bytes = in.readNBytes(left + 1);
                    files.put(name, bytes);
                    left -= bytes.length;
                }
                if (left < 0) {
                    throw new BadInputException(
                            jar + " unpacks to more than the limit of " + (MAX_JAR_BYTES >> 20) + " MiB");
                }
            }
            return files;
        } catch (ZipException e) {
            throw new BadInputException(jar + " is not a jar, or is damaged", e);
        } catch (IOException e) {
            throw new BadInputException("cannot read " + jar, e);
        }
    }

    static boolean isShipped(String path) {
        return OwnClasses.class.getClassLoader().getResource(path) != null;
    }

    static String path(String className) {
        return className.replace('.', '/') + CLASS;
    }

    static String className(String path) {
        return path.substring(0, path.length() - CLASS.length()).replace('/', '.');
    }

    /** One of these classes from a new loader, and so with static fields of its own. */
    Class<?> loadAnew(Class<?> type) {
        try {
            return new OwnClasses(files).loadClass(type.getName());
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException(type + " is not among these classes", e);
        }
    }

    /** Changes with any class, and with any table that a {@link Precomputed} method reads from elsewhere. */
    UUID fingerprint() {
        var facts = new StringBuilder();
        files.forEach((path, bytes) -> {
            facts.append(path).append(UUID.nameUUIDFromBytes(bytes));
            if (path.endsWith(CLASS) && new String(bytes, UTF_8).contains(PRECOMPUTED)) {
                facts.append(tables(className(path)));
            }
        });
        return UUID.nameUUIDFromBytes(facts.toString().getBytes(UTF_8));
    }

    private SortedMap<String, String> tables(String className) {
        SortedMap<String, String> tables = new TreeMap<>();
        try {
            for (Method method : loadClass(className).getDeclaredMethods()) {
                if (method.isAnnotationPresent(Precomputed.class)) {
                    method.setAccessible(true);
                    tables.put(method.getName(), Arrays.deepToString(new Object[] {method.invoke(null)}));
                }
            }
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            // The export will say what is wrong, if the model uses this class.
            tables.put("", String.valueOf(e.getCause()));
        }
        return tables;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = files.get(path(name));
        if (bytes == null) {
            throw new ClassNotFoundException(name);
        }
        byte[] portable = PortableMath.applyTo(bytes);
        return defineClass(name, portable, 0, portable.length);
    }

    @Override
    protected @Nullable URL findResource(String name) {
        byte[] bytes = files.get(name);
        try {
            return bytes == null ? null : new URL("memory", "", -1, "/" + name, new Contents(bytes));
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    protected Enumeration<URL> findResources(String name) {
        return Collections.enumeration(Stream.ofNullable(findResource(name)).toList());
    }

    private static final class Contents extends URLStreamHandler {
        private final byte[] bytes;

        Contents(byte[] bytes) {
            this.bytes = bytes;
        }

        @Override
        protected URLConnection openConnection(URL url) {
            return new URLConnection(url) {
                @Override
                public void connect() {}

                @Override
                public InputStream getInputStream() {
                    return new ByteArrayInputStream(bytes);
                }
            };
        }
    }
}
