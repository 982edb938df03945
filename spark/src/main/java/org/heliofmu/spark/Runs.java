package org.heliofmu.spark;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntFunction;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.function.VoidFunction;
import org.jspecify.annotations.Nullable;

/**
 * What an executor does with some runs. An executor serves one sweep, so its workers are kept from task to task, one for
 * each core.
 *
 * @param jars the names of the workers' class path among the files that Spark has brought
 */
record Runs(String workerClass, List<String> jars, Results results) implements VoidFunction<int[]> {
    private static final Queue<IntFunction<?>> IDLE = new ConcurrentLinkedQueue<>();
    private static @Nullable ClassLoader loader;

    @Override
    public void call(int[] runs) throws Exception {
        IntFunction<?> worker = IDLE.poll();
        try {
            worker = worker == null ? newWorker() : worker;
            for (int run : runs) {
                results.add(String.valueOf(worker.apply(run)));
            }
            IDLE.add(worker);
        } catch (RuntimeException e) {
            if (worker instanceof AutoCloseable spoilt) {
                spoilt.close();
            }
            // The driver has none of the worker's classes, and so could not read its exception.
            throw new IllegalStateException(e.getMessage() == null ? e.toString() : e.getMessage());
        }
    }

    private IntFunction<?> newWorker() throws IOException, ReflectiveOperationException {
        List<Path> classPath = jars.stream()
                .map(name -> Path.of(SparkFiles.get(name)).toAbsolutePath())
                .toList();
        return (IntFunction<?>) loader(classPath)
                .loadClass(workerClass)
                .getConstructor(Path.class, List.class)
                .newInstance(classPath.get(0).getParent(), classPath);
    }

    /** It sees only the JDK, so that Spark's Jackson, Guava and Commons never stand in for ours. */
    private static synchronized ClassLoader loader(List<Path> classPath) throws IOException {
        if (loader == null) {
            List<URL> urls = new ArrayList<>();
            for (Path jar : classPath) {
                urls.add(jar.toUri().toURL());
            }
            loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
            Runtime.getRuntime().addShutdownHook(new Thread(Runs::closeIdle));
        }
        return loader;
    }

    /** A standalone cluster keeps an executor's folder, in which each core has unpacked the FMU. */
    private static void closeIdle() {
        for (IntFunction<?> worker : IDLE) {
            try {
                ((AutoCloseable) worker).close();
            } catch (Exception leftToTheCluster) {
                continue;
            }
        }
    }
}
