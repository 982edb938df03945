package org.heliofmu.builder.translate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.heliofmu.builder.describe.PreparedModel;
import org.heliofmu.numerics.Elimination;
import org.heliofmu.numerics.Scattered;
import org.heliofmu.simulation.Simulation;
import org.teavm.model.AccessLevel;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;

/** Gives the solver's class {@code Unrolled} the straight code of the exported models' linear algebra and copying. */
final class UnrolledPlans implements ClassHolderTransformer {
    private static final String STAND_IN = "org.heliofmu.numerics.Unrolled";

    /** Larger plans keep their loops: the code would outgrow the processor's cache, and take long to compile. */
    private static final int MOST_MULTIPLICATIONS = 8000;

    private static final int MOST_ELEMENTS = 1000;

    private final Map<Long, Elimination> plans = new LinkedHashMap<>();
    private final Map<Long, Scattered> layouts = new LinkedHashMap<>();
    private final Set<Long> scattered = new HashSet<>();

    UnrolledPlans(List<PreparedModel> models) {
        for (PreparedModel model : models) {
            Simulation simulation = model.simulation();
            List<Scattered> ofStates = simulation.assembly().states().layouts();
            scattered.add(ofStates.get(0).key());
            ofStates.stream()
                    .filter(layout -> layout.size() > 0 && layout.size() <= MOST_ELEMENTS)
                    .forEach(layout -> layouts.putIfAbsent(layout.key(), layout));
            Elimination plan = simulation.elimination();
            if (plan.multiplications() + plan.factors().size() <= MOST_MULTIPLICATIONS) {
                plans.putIfAbsent(plan.key(), plan);
            }
        }
    }

    /** Each of its stand-ins calls its namesake in {@link Embedded}. */
    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        if (!type.getName().equals(STAND_IN)) {
            return;
        }
        for (MethodHolder method : type.getMethods()) {
            if (method.getLevel() != AccessLevel.PRIVATE && !method.getName().equals("key")) {
                ProgramEmitter body = ProgramEmitter.create(method, context.getHierarchy());
                ValueEmitter[] arguments = new ValueEmitter[method.parameterCount()];
                Arrays.setAll(arguments, i -> body.var(i + 1, method.parameterType(i)));
                ValueEmitter result =
                        body.invoke(new MethodReference(Embedded.class.getName(), method.getDescriptor()), arguments);
                if (method.getResultType() == ValueType.VOID) {
                    body.exit();
                } else {
                    result.returnValue();
                }
            }
        }
    }

    /** The functions of each plan and layout, and the tables that guest.c finds them in. */
    String source() {
        return algebra() + copying();
    }

    private String copying() {
        StringBuilder text = new StringBuilder("/* The copying of each model's states, written out at export. */\n");
        List<String> rows = new ArrayList<>();
        layouts.forEach((key, layout) -> {
            String name = "copy" + rows.size();
            StraightCopies copies = new StraightCopies(layout, name);
            text.append(copies.gather()).append(scattered.contains(key) ? copies.scatter() : "");
            rows.add("{UINT64_C(0x%x), %s_gather, %s},\n"
                    .formatted(key, name, scattered.contains(key) ? name + "_scatter" : "NULL"));
        });
        return text + "static const UnrolledCopy unrolledCopies[] = {\n" + String.join("", rows) + "{0}};\n";
    }

    private String algebra() {
        StringBuilder text = new StringBuilder("/* The linear algebra of each model, written out at export. */\n");
        List<String> rows = new ArrayList<>();
        plans.forEach((key, plan) -> {
            String name = "unrolled" + rows.size();
            text.append(new StraightCode(plan, name).text());
            rows.add("{UINT64_C(0x%x), %2$s_factor, %2$s_solve, %2$s_multiply},\n".formatted(key, name));
        });
        return text + "static const Unrolled unrolled[] = {\n" + String.join("", rows) + "{0}};\n";
    }
}
