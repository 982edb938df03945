package org.heliofmu.builder.translate;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.heliofmu.builder.BuildFailedException;
import org.jspecify.annotations.Nullable;
import org.teavm.interop.Unmanaged;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.FieldReference;
import org.teavm.model.Instruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.ValueType;
import org.teavm.model.Variable;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BinaryOperation;
import org.teavm.model.instructions.CastNumberInstruction;
import org.teavm.model.instructions.ConstructArrayInstruction;
import org.teavm.model.instructions.ConstructMultiArrayInstruction;
import org.teavm.model.instructions.GetFieldInstruction;
import org.teavm.model.instructions.IntegerConstantInstruction;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.NumericOperandType;
import org.teavm.runtime.GC;
import org.teavm.runtime.RuntimeClass;

/** Makes translated code behave as Java does, by routing the operations that differ through {@link JavaSemantics}. */
final class SemanticsRewriter implements ClassHolderTransformer {
    private static final Set<String> MATH_CLASSES = Set.of(Math.class.getName(), StrictMath.class.getName());
    private static final Set<MethodDescriptor> MATH_FUNCTIONS = Arrays.stream(
                    JavaSemantics.MathFunctions.class.getDeclaredMethods())
            .map(method -> {
                Class<?>[] signature = Arrays.copyOf(method.getParameterTypes(), method.getParameterCount() + 1);
                signature[method.getParameterCount()] = method.getReturnType();
                return new MethodDescriptor(method.getName(), signature);
            })
            .collect(Collectors.toUnmodifiableSet());

    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        String name = type.getName();
        if (name.equals(GC.class.getName())) {
            adaptCollector(type);
        }
        if (name.equals(Object.class.getName())) {
            repairClone(type);
        }
        if (name.startsWith("org.teavm.runtime.") || name.startsWith(JavaSemantics.class.getName())) {
            return;
        }
        // Our own classes and the class library do not recurse without bound, so they are spared the check.
        boolean mayRecurse =
                !name.startsWith("org.heliofmu.") && !name.startsWith("java.") && !name.startsWith("org.teavm.");
        for (MethodHolder method : type.getMethods()) {
            Program program = method.getProgram();
            if (program != null && method.getAnnotations().get(Unmanaged.class.getName()) == null) {
                rewrite(program, mayRecurse);
            }
        }
    }

    /**
     * Each collection first finds its roots on the machine's stack, and is a full one. No write barrier is then needed,
     * which also cures {@code new double[n][m]}: TeaVM fills the outer array without a root and without a barrier.
     */
    private static void adaptCollector(ClassHolder collector) {
        MethodHolder collect = collector.getMethod(new MethodDescriptor("collectGarbageImpl", int.class, void.class));
        MethodDescriptor makeFull = new MethodDescriptor("triggerFullGC", void.class);
        if (collect == null || collector.getMethod(makeFull) == null) {
            throw new BuildFailedException("TeaVM's collector is not the one that this exporter was written for");
        }
        BasicBlock start = collect.getProgram().basicBlockAt(0);
        start.addFirst(call(new MethodReference(collector.getName(), makeFull), null));
        start.addFirst(call(helper("findRoots", void.class), null));
    }

    /**
     * TeaVM asks whether the array's class is primitive where it means the elements', and so copies eight bytes for
     * each element: cloning an int[] overwrites whatever lies behind the copy.
     */
    private static void repairClone(ClassHolder object) {
        String runtimeClass = RuntimeClass.class.getName();
        for (MethodHolder method : object.getMethods()) {
            if (!method.getName().equals("cloneLowLevel")) {
                continue;
            }
            for (BasicBlock block : method.getProgram().getBasicBlocks()) {
                for (Instruction instruction : block) {
                    if (instruction instanceof InvokeInstruction question
                            && question.getMethod().getName().equals("isPrimitive")) {
                        GetFieldInstruction elements = new GetFieldInstruction();
                        elements.setInstance(question.getArguments().get(0));
                        elements.setField(new FieldReference(runtimeClass, "itemType"));
                        elements.setFieldType(ValueType.object(runtimeClass));
                        elements.setReceiver(method.getProgram().createVariable());
                        question.insertPrevious(elements);
                        question.setArguments(elements.getReceiver());
                    }
                }
            }
        }
    }

    private static void rewrite(Program program, boolean mayRecurse) {
        boolean calls = false;
        for (BasicBlock block : program.getBasicBlocks()) {
            for (Instruction instruction : block) {
                if (instruction instanceof BinaryInstruction binary) {
                    rewrite(binary);
                } else if (instruction instanceof CastNumberInstruction cast) {
                    rewrite(cast);
                } else if (instruction instanceof ConstructArrayInstruction array) {
                    checkLength(array, array.getSize());
                } else if (instruction instanceof ConstructMultiArrayInstruction array) {
                    array.getDimensions().forEach(length -> checkLength(array, length));
                } else if (instruction instanceof InvokeInstruction invocation) {
                    calls = true;
                    redirectMath(invocation);
                }
            }
        }
        if (calls && mayRecurse) {
            program.basicBlockAt(0).addFirst(call(helper("checkStack", void.class), null));
        }
    }

    private static void rewrite(BinaryInstruction binary) {
        if (!isWhole(binary.getOperandType())) {
            return;
        }
        Class<?> type = javaType(binary.getOperandType());
        switch (binary.getOperation()) {
            case DIVIDE, MODULO -> {
                String name = binary.getOperation() == BinaryOperation.DIVIDE ? "divide" : "remainder";
                MethodReference method = helper(name, type, type, type);
                replace(
                        binary,
                        call(method, binary.getReceiver(), binary.getFirstOperand(), binary.getSecondOperand()));
            }
            case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED -> maskDistance(binary, type == int.class ? 31 : 63);
            default -> {}
        }
    }

    private static void maskDistance(BinaryInstruction shift, int bits) {
        IntegerConstantInstruction mask = new IntegerConstantInstruction();
        mask.setConstant(bits);
        mask.setReceiver(shift.getProgram().createVariable());
        BinaryInstruction masked = new BinaryInstruction(BinaryOperation.AND, NumericOperandType.INT);
        masked.setFirstOperand(shift.getSecondOperand());
        masked.setSecondOperand(mask.getReceiver());
        masked.setReceiver(shift.getProgram().createVariable());
        shift.insertPrevious(mask);
        shift.insertPrevious(masked);
        shift.setSecondOperand(masked.getReceiver());
    }

    private static void rewrite(CastNumberInstruction cast) {
        if (isWhole(cast.getTargetType()) && !isWhole(cast.getSourceType())) {
            Class<?> target = javaType(cast.getTargetType());
            MethodReference method =
                    helper(target == int.class ? "toInt" : "toLong", javaType(cast.getSourceType()), target);
            replace(cast, call(method, cast.getReceiver(), cast.getValue()));
        }
    }

    private static void checkLength(Instruction allocation, Variable length) {
        Instruction check = call(helper("checkArrayLength", int.class, void.class), null, length);
        check.setLocation(allocation.getLocation());
        allocation.insertPrevious(check);
    }

    private static void redirectMath(InvokeInstruction invocation) {
        MethodReference method = invocation.getMethod();
        if (MATH_CLASSES.contains(method.getClassName()) && MATH_FUNCTIONS.contains(method.getDescriptor())) {
            invocation.setMethod(
                    new MethodReference(JavaSemantics.MathFunctions.class.getName(), method.getDescriptor()));
        }
    }

    private static boolean isWhole(NumericOperandType type) {
        return type == NumericOperandType.INT || type == NumericOperandType.LONG;
    }

    private static Class<?> javaType(NumericOperandType type) {
        return switch (type) {
            case INT -> int.class;
            case LONG -> long.class;
            case FLOAT -> float.class;
            case DOUBLE -> double.class;
        };
    }

    private static MethodReference helper(String name, Class<?>... parametersThenResult) {
        return new MethodReference(JavaSemantics.class, name, parametersThenResult);
    }

    private static Instruction call(MethodReference method, @Nullable Variable result, Variable... arguments) {
        InvokeInstruction call = new InvokeInstruction();
        call.setType(InvocationType.SPECIAL);
        call.setMethod(method);
        call.setArguments(arguments);
        call.setReceiver(result);
        return call;
    }

    private static void replace(Instruction old, Instruction replacement) {
        replacement.setLocation(old.getLocation());
        old.replace(replacement);
    }
}
