package org.heliofmu.builder.translate;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.heliofmu.builder.BuildFailedException;
import org.heliofmu.builder.FileFaults;
import org.heliofmu.builder.InvalidExportException;
import org.heliofmu.builder.describe.PreparedModel;
import org.jspecify.annotations.Nullable;

/** Sees the exporter's classes and those of every model, each of which may come from a loader of its own. */
final class JointClassLoader extends ClassLoader {
    private final List<ClassLoader> loaders;

    JointClassLoader(List<PreparedModel> models) {
        super(JointClassLoader.class.getClassLoader());
        loaders = models.stream()
                .map(model -> model.type().getClassLoader())
                .filter(loader -> loader != getParent())
                .distinct()
                .toList();
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        for (ClassLoader loader : loaders) {
            if (loader.getResource(name.replace('.', '/') + ".class") != null) {
                return loader.loadClass(name);
            }
        }
        throw new ClassNotFoundException(name);
    }

    @Override
    protected @Nullable URL findResource(String name) {
        List<URL> found = inModels(name);
        return found.isEmpty() ? null : found.get(0);
    }

    /** One library can hold only one class of a name, and to take the first would give the other model wrong code. */
    private List<URL> inModels(String name) {
        List<URL> found = loaders.stream()
                .map(loader -> loader.getResource(name))
                .filter(Objects::nonNull)
                .toList();
        if (name.endsWith(".class") && found.stream().skip(1).anyMatch(other -> differ(found.get(0), other))) {
            throw new InvalidExportException("The models use different classes named "
                    + name.replaceFirst("\\.class$", "").replace('/', '.')
                    + ": export them one at a time, or give them packages of their own");
        }
        return found;
    }

    private static boolean differ(URL one, URL other) {
        try (InputStream first = one.openStream();
                InputStream second = other.openStream()) {
            return !Arrays.equals(first.readAllBytes(), second.readAllBytes());
        } catch (IOException e) {
            throw new BuildFailedException("Cannot read " + one + " or " + other + ": " + FileFaults.reason(e), e);
        }
    }

    /** Lists each resource once, although the models' loaders usually see the exporter's too. */
    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
        Map<String, URL> found = new LinkedHashMap<>();
        super.getResources(name).asIterator().forEachRemaining(url -> found.putIfAbsent(url.toString(), url));
        inModels(name).forEach(url -> found.putIfAbsent(url.toString(), url));
        for (ClassLoader loader : loaders) {
            loader.getResources(name).asIterator().forEachRemaining(url -> found.putIfAbsent(url.toString(), url));
        }
        return Collections.enumeration(found.values());
    }
}
