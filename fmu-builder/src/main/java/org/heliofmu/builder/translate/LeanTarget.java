package org.heliofmu.builder.translate;

import java.util.HashSet;
import java.util.Set;
import org.teavm.backend.c.CTarget;
import org.teavm.backend.c.TeaVMCHost;
import org.teavm.backend.c.generate.CNameProvider;
import org.teavm.model.BasicBlock;
import org.teavm.model.Instruction;
import org.teavm.model.MethodReader;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.ValueType;
import org.teavm.model.instructions.ConstructInstruction;
import org.teavm.model.optimization.InliningFilter;
import org.teavm.model.optimization.InliningFilterFactory;

/**
 * TeaVM's C, without inlining in the code that builds a model. That code runs once, and with all its callees written out it
 * would be over half of what must be optimised, compiled and shipped. It is told by its making objects, which a step does not.
 * The library also goes without its {@link NeedlessChecks}.
 *
 * <p>TeaVM finds its plugins' host only among the interfaces that this class names itself.
 */
final class LeanTarget extends CTarget implements TeaVMCHost {
    private final Set<MethodReference> building = new HashSet<>();
    private final NeedlessChecks checks = new NeedlessChecks();

    LeanTarget() {
        super(new CNameProvider());
    }

    @Override
    public void beforeInlining(Program program, MethodReader method) {
        if (isInitialiser(method.getReference()) || makesObjects(program)) {
            building.add(method.getReference());
        }
        super.beforeInlining(program, method);
        checks.checkWrites(program);
    }

    @Override
    public void beforeOptimizations(Program program, MethodReader method) {
        super.beforeOptimizations(program, method);
        checks.remove(program);
    }

    @Override
    public InliningFilterFactory getInliningFilter() {
        InliningFilterFactory usual = super.getInliningFilter();
        return caller -> {
            InliningFilter filter = usual.createFilter(caller);
            boolean runsOnce = building.contains(caller);
            return callee -> !runsOnce
                    && !isInitialiser(callee)
                    && !isText(callee.getClassName())
                    && !makesFault(callee)
                    && filter.apply(callee);
        };
    }

    private static boolean isInitialiser(MethodReference method) {
        return method.getName().startsWith("<");
    }

    /** Written out, its message would make a small and busy caller too large to be inlined itself. */
    private static boolean makesFault(MethodReference method) {
        return method.getReturnType() instanceof ValueType.Object type
                && type.getClassName().endsWith("Exception");
    }

    /** A step may build the message of a refusal. */
    private static boolean isText(String className) {
        return className.endsWith("StringBuilder");
    }

    private static boolean makesObjects(Program program) {
        for (BasicBlock block : program.getBasicBlocks()) {
            for (Instruction instruction : block) {
                if (instruction instanceof ConstructInstruction made
                        && !isText(made.getType())
                        && !made.getType().endsWith("Exception")) {
                    return true;
                }
            }
        }
        return false;
    }
}
