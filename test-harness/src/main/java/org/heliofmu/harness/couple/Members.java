package org.heliofmu.harness.couple;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.FilenameUtils;
import org.heliofmu.description.DescriptionXml;
import org.heliofmu.harness.BadInputException;
import org.heliofmu.harness.Listener;
import org.heliofmu.harness.Names;
import org.heliofmu.harness.export.FmuCache;
import org.heliofmu.harness.export.ModelChoice;
import org.heliofmu.harness.fmu.Fmu;
import org.heliofmu.harness.ssp.SystemFile;
import org.heliofmu.harness.ssp.SystemStructure.Element;
import org.heliofmu.harness.step.FmiInterface;

/** A system's components, and all that must be closed after them. */
final class Members implements AutoCloseable {
    private static final long MAX_BYTES = 4L << 30;

    private final List<Member> list = new ArrayList<>();
    private final List<Path> files = new ArrayList<>();
    private final Deque<Runnable> closers = new ArrayDeque<>();
    private long bytes;

    /** Unpacks the FMUs. Each component has its own copy, so that two of one FMU share none of its globals. */
    void open(SystemFile file, FmuCache cache, Listener listener) {
        List<Element> components = file.structure().root().components();
        Map<String, Path> ours = missingModels(file, components, cache, listener);
        Set<String> names = new HashSet<>();
        for (Element component : components) {
            String source = requireNonNull(component.source());
            Path path = ours.getOrDefault(source, file.resolve(source));
            try {
                if (!names.add(component.path())) {
                    throw new BadInputException("two components would be named " + Names.quote(component.path()));
                }
                Fmu fmu = unpack(path);
                list.add(new Member(
                        component.path(),
                        fmu,
                        switch (component.implementation()) {
                            case "ModelExchange" -> FmiInterface.MODEL_EXCHANGE;
                            case "CoSimulation" -> FmiInterface.CO_SIMULATION;
                            default -> FmiInterface.usualFor(fmu);
                        }));
            } catch (BadInputException e) {
                throw new BadInputException(component.place() + ": "
                        + String.valueOf(e.getMessage()).replace(path.toString(), source));
            }
        }
    }

    /** Loads and instantiates them. Until now none of their code has run. */
    void instantiate(Listener listener) {
        list.forEach(member -> closers.push(member.instantiate(listener)::close));
    }

    List<Member> list() {
        return list;
    }

    List<Path> files() {
        return files;
    }

    /** Closes everything, and then throws the first failure. */
    @Override
    public void close() {
        RuntimeException first = null;
        while (!closers.isEmpty()) {
            try {
                closers.pop().run();
            } catch (RuntimeException e) {
                first = requireNonNullElse(first, e);
            }
        }
        if (first != null) {
            throw first;
        }
    }

    private Fmu unpack(Path path) {
        if (!Files.exists(path)) {
            throw new BadInputException("there is no file " + path);
        }
        Fmu fmu = Fmu.open(path);
        closers.push(fmu::close);
        files.add(path);
        bytes += FileUtils.sizeOf(
                fmu.entry(DescriptionXml.FILE_NAME).orElseThrow().toFile().getParentFile());
        if (bytes > MAX_BYTES) {
            throw new BadInputException("the FMUs unpack to more than the limit of " + (MAX_BYTES >> 30) + " GiB");
        }
        return fmu;
    }

    /** An .ssd may name one of our models whose FMU is not beside it. An archive must be whole. */
    private static Map<String, Path> missingModels(
            SystemFile file, List<Element> components, FmuCache cache, Listener listener) {
        List<String> sources = components.stream()
                .map(component -> requireNonNull(component.source()))
                .distinct()
                .filter(source -> !file.isArchive() && !Files.exists(file.resolve(source)))
                .filter(source -> ModelChoice.names().contains(FilenameUtils.getBaseName(source)))
                .toList();
        List<String> models = sources.stream().map(FilenameUtils::getBaseName).toList();
        if (!models.isEmpty()) {
            listener.note("Taking heliofmu's own " + String.join(", ", models)
                    + ": there are no such files beside the system");
        }
        List<FmuCache.Found> found = cache.find(models, Map.of(), listener);
        return IntStream.range(0, sources.size())
                .boxed()
                .collect(Collectors.toMap(sources::get, i -> found.get(i).file()));
    }
}
