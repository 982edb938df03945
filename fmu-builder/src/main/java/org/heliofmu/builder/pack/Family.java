package org.heliofmu.builder.pack;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.heliofmu.Internal;
import org.heliofmu.builder.Platform;
import org.heliofmu.builder.compile.CCompiler;
import org.heliofmu.builder.describe.PreparedModel;
import org.heliofmu.builder.translate.SourceBundle;
import org.heliofmu.builder.translate.Translator;

/** Models that share their sources, and one library for each platform. */
@Internal
public final class Family {
    private final List<PreparedModel> models;
    private final Set<String> translatedFiles;
    private final Map<String, String> sources;
    private final Map<Platform, byte[]> libraries = new ConcurrentHashMap<>();
    private volatile boolean byZig;

    private Family(List<PreparedModel> models, Map<String, String> translated) {
        this.models = models;
        translatedFiles = Set.copyOf(translated.keySet());
        sources = SourceBundle.of(translated);
    }

    /** The models of each family. They are sorted, so that the order of the requests leaves no trace in a library. */
    public static List<List<PreparedModel>> sort(List<PreparedModel> models) {
        Map<String, List<PreparedModel>> families = new TreeMap<>();
        models.stream()
                .sorted(Comparator.comparing(PreparedModel::name))
                .forEach(model -> families.computeIfAbsent(model.family(), name -> new ArrayList<>())
                        .add(model));
        return List.copyOf(families.values());
    }

    public static Family translated(List<PreparedModel> models) {
        return new Family(models, Translator.translate(models));
    }

    public List<PreparedModel> models() {
        return models;
    }

    /** Several compilers may work at once. */
    public void compile(CCompiler compiler) {
        libraries.put(compiler.platform(), compiler.build(sources));
        if (compiler.isZig()) {
            byZig = true;
        }
    }

    public byte[] library(Platform platform) {
        return Objects.requireNonNull(libraries.get(platform));
    }

    /** With those of its libraries that are wanted. */
    public FmuContents contents(Binaries binaries, boolean withSources) {
        Map<Platform, byte[]> packed = binaries.byFolder(libraries);
        return new FmuContents(
                packed, withSources ? sources : Map.of(), ThirdParties.in(translatedFiles, packed.keySet(), byZig));
    }
}
