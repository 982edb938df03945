package org.heliofmu.builder.translate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.teavm.model.BasicBlock;
import org.teavm.model.Incoming;
import org.teavm.model.Instruction;
import org.teavm.model.Phi;
import org.teavm.model.Program;
import org.teavm.model.Variable;
import org.teavm.model.instructions.AssignInstruction;
import org.teavm.model.instructions.EmptyInstruction;
import org.teavm.model.instructions.GetElementInstruction;
import org.teavm.model.instructions.GetFieldInstruction;
import org.teavm.model.instructions.NullCheckInstruction;
import org.teavm.model.instructions.UnwrapArrayInstruction;

/** Where the references of a method come from. In TeaVM's form of it, each variable is assigned once. */
final class Origins {
    /** Stands for anything but the read of a field or an element. */
    private static final Instruction OTHER = new EmptyInstruction();

    private final Map<Variable, List<Variable>> copied = new HashMap<>();
    private final Map<Variable, Instruction> read = new HashMap<>();
    private final Set<Variable> arrays = new HashSet<>();

    Origins(Program program) {
        for (BasicBlock block : program.getBasicBlocks()) {
            for (Phi phi : block.getPhis()) {
                if (!phi.getIncomings().isEmpty()) {
                    copied.put(
                            phi.getReceiver(),
                            phi.getIncomings().stream().map(Incoming::getValue).toList());
                }
            }
            block.forEach(this::note);
        }
    }

    private void note(Instruction instruction) {
        if (instruction instanceof AssignInstruction copy) {
            copied.put(copy.getReceiver(), List.of(copy.getAssignee()));
        } else if (instruction instanceof NullCheckInstruction check) {
            copied.put(check.getReceiver(), List.of(check.getValue()));
        } else if (instruction instanceof UnwrapArrayInstruction unwrap) {
            copied.put(unwrap.getReceiver(), List.of(unwrap.getArray()));
            arrays.add(unwrap.getArray());
        } else if (instruction instanceof GetFieldInstruction get) {
            read.put(get.getReceiver(), get);
        } else if (instruction instanceof GetElementInstruction get) {
            read.put(get.getReceiver(), get);
        }
    }

    /** Whether the variable itself is indexed, or asked for its length. */
    boolean isArray(Variable variable) {
        return arrays.contains(variable);
    }

    /** The instructions whose result the variable may hold, through any copies and branches. */
    List<Instruction> of(Variable variable) {
        List<Instruction> origins = new ArrayList<>();
        Set<Variable> seen = new HashSet<>(List.of(variable));
        for (Deque<Variable> open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
            Variable next = open.pop();
            List<Variable> sources = copied.get(next);
            if (sources == null) {
                origins.add(read.getOrDefault(next, OTHER));
            } else {
                sources.stream().filter(seen::add).forEach(open::push);
            }
        }
        return origins;
    }
}
