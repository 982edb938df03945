package org.heliofmu.builder.translate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.heliofmu.builder.describe.PreparedModel;
import org.heliofmu.numerics.Elimination;
import org.teavm.model.AccessLevel;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;

/** Gives the solver's class {@code Unrolled} the straight code of the exported models' linear algebra. */
final class UnrolledPlans implements ClassHolderTransformer {
    private static final String STAND_IN = "org.heliofmu.numerics.Unrolled";

    /** Larger plans keep their loops: the code would outgrow the processor's cache, and take long to compile. */
    private static final int MOST_MULTIPLICATIONS = 8000;

    private final Map<Long, Elimination> plans = new LinkedHashMap<>();

    UnrolledPlans(List<PreparedModel> models) {
        for (PreparedModel model : models) {
            Elimination plan = model.simulation().elimination();
            if (plan.multiplications() + plan.factors().size() <= MOST_MULTIPLICATIONS) {
                plans.putIfAbsent(plan.key(), plan);
            }
        }
    }

    /** Each of its methods that is not private calls its namesake in {@link Embedded}. */
    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        if (!type.getName().equals(STAND_IN)) {
            return;
        }
        for (MethodHolder method : type.getMethods()) {
            if (method.getLevel() != AccessLevel.PRIVATE) {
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

    /** The functions of each plan, and the table that guest.c finds them in. */
    String source() {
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
