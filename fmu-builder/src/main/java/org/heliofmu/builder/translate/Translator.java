package org.heliofmu.builder.translate;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.heliofmu.Internal;
import org.heliofmu.builder.Resources;
import org.heliofmu.builder.describe.PreparedModel;
import org.heliofmu.fmi.slave.Shim;
import org.teavm.backend.c.CTarget;
import org.teavm.model.PreOptimizingClassHolderSource;
import org.teavm.model.ReferenceCache;
import org.teavm.parsing.ClasspathClassHolderSource;
import org.teavm.parsing.ClasspathResourceProvider;
import org.teavm.vm.MemoryBuildTarget;
import org.teavm.vm.TeaVM;
import org.teavm.vm.TeaVMBuilder;
import org.teavm.vm.TeaVMOptimizationLevel;

/** Translates models, with the solver and the FMI layer, from bytecode to the C sources of one library. */
@Internal
public final class Translator {
    /** The source file that includes all others. */
    public static final String MAIN_FILE = "library.c";

    /** In bytes, for all instances together. Only what is used takes memory. */
    static final int LARGEST_HEAP = 512 << 20;

    private static final int SMALLEST_HEAP = 4 << 20;
    private static final List<String> OWN_FILES = List.of(MAIN_FILE, "guest.h", "guest.c", "heap.c");

    private Translator() {}

    /** Gives the text of each source file by its relative path. */
    public static Map<String, String> translate(List<PreparedModel> models) {
        ClassLoader classes = new JointClassLoader(models);
        EmbeddedTables tables = new EmbeddedTables(classes);
        TeaVM teavm = configure(classes);
        UnrolledPlans plans = new UnrolledPlans(models);
        teavm.add(tables);
        teavm.add(plans);
        teavm.add(new ModelListWriter(models, tables));
        teavm.add(new SemanticsRewriter());
        teavm.add(new Unavailable());
        MemoryBuildTarget output = new MemoryBuildTarget();
        teavm.build(output, "");
        TranslationProblems.check(teavm);

        Map<String, String> generated = new TreeMap<>();
        for (String name : output.getNames()) {
            if (name.endsWith(".c") || name.endsWith(".h")) {
                generated.put(name, Resources.text(output.getContent(name)));
            }
        }
        RuntimePatches.apply(generated);

        Map<String, String> sources = new TreeMap<>(Shim.sources());
        generated.forEach((name, text) -> sources.put("java/" + name, text));
        OWN_FILES.forEach(name -> sources.put(name, Resources.read(name)));
        sources.put("embedded.c", tables.source() + plans.source());
        return sources;
    }

    private static TeaVM configure(ClassLoader classes) {
        CTarget target = new LeanTarget();
        target.setMinHeapSize(SMALLEST_HEAP);
        target.setMaxHeapSize(LARGEST_HEAP);
        // Leaves out the table of source lines: without frames (RuntimePatches) there are no stack traces to fill.
        target.setObfuscated(true);

        ReferenceCache references = new ReferenceCache();
        ClasspathResourceProvider resources = new ClasspathResourceProvider(classes);
        TeaVM teavm = new TeaVMBuilder(target)
                .setClassLoader(classes)
                .setReferenceCache(references)
                .setResourceProvider(resources)
                .setClassSource(new PreOptimizingClassHolderSource(
                        new ClasspathClassHolderSource(resources, references, classes)))
                .setStrict(true)
                .build();
        teavm.setOptimizationLevel(TeaVMOptimizationLevel.FULL);
        teavm.installPlugins();
        teavm.setEntryPoint(LibraryMain.class.getName());
        teavm.setEntryPointName("java_main");
        return teavm;
    }
}
