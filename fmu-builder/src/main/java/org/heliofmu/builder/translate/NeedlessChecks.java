package org.heliofmu.builder.translate;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.heliofmu.InBounds;
import org.jspecify.annotations.Nullable;
import org.teavm.model.BasicBlock;
import org.teavm.model.FieldReference;
import org.teavm.model.Instruction;
import org.teavm.model.Program;
import org.teavm.model.TextLocation;
import org.teavm.model.Variable;
import org.teavm.model.instructions.AssignInstruction;
import org.teavm.model.instructions.BoundCheckInstruction;
import org.teavm.model.instructions.GetElementInstruction;
import org.teavm.model.instructions.GetFieldInstruction;
import org.teavm.model.instructions.NullCheckInstruction;
import org.teavm.model.instructions.PutFieldInstruction;

/**
 * Takes Java's checks out of the library's code where they cannot fail. A user's own classes keep all of theirs.
 *
 * <p>A final field that is not {@link Nullable} is checked once, where it is written, instead of wherever it is read.
 * Arrays and indices go unchecked in the classes that are marked {@link InBounds}.
 */
final class NeedlessChecks {
    /** The packages that run in an FMU. Their build proves their nullness. */
    private static final Pattern LIBRARY = Pattern.compile(
            "org\\.heliofmu\\.(components|correlations|fmi\\.slave|media|model|network|numerics|plants|simulation)\\.");

    private final Map<FieldReference, Boolean> neverNull = new HashMap<>();
    private final Map<String, Boolean> inBounds = new HashMap<>();

    /** For a method that has yet to be inlined. */
    void checkWrites(Program program) {
        for (BasicBlock block : program.getBasicBlocks()) {
            for (Instruction instruction : block) {
                if (instruction instanceof PutFieldInstruction write && isNeverNull(write.getField())) {
                    NullCheckInstruction check = new NullCheckInstruction();
                    check.setValue(write.getValue());
                    check.setReceiver(program.createVariable());
                    check.setLocation(write.getLocation());
                    write.insertPrevious(check);
                    write.setValue(check.getReceiver());
                }
            }
        }
    }

    /** For a method with its callees inlined, so that what a getter gives is known to come from its field. */
    void remove(Program program) {
        Origins origins = new Origins(program);
        for (BasicBlock block : program.getBasicBlocks()) {
            for (Instruction instruction : block) {
                if (instruction instanceof NullCheckInstruction check && isNeedless(check, origins)) {
                    pass(check, check.getValue(), check.getReceiver());
                } else if (instruction instanceof BoundCheckInstruction check && isInBounds(check.getLocation())) {
                    pass(check, check.getIndex(), check.getReceiver());
                }
            }
        }
    }

    private boolean isNeedless(NullCheckInstruction check, Origins origins) {
        boolean marked = isInBounds(check.getLocation());
        return (marked && origins.isArray(check.getReceiver()))
                || origins.of(check.getValue()).stream()
                        .allMatch(origin -> (origin instanceof GetFieldInstruction read && isNeverNull(read.getField()))
                                || (origin instanceof GetElementInstruction && isInBounds(origin.getLocation())));
    }

    private static void pass(Instruction check, Variable from, Variable to) {
        AssignInstruction copy = new AssignInstruction();
        copy.setAssignee(from);
        copy.setReceiver(to);
        copy.setLocation(check.getLocation());
        check.replace(copy);
    }

    private boolean isNeverNull(FieldReference reference) {
        return neverNull.computeIfAbsent(
                reference,
                absent -> libraryClass(reference.getClassName()).stream()
                        .flatMap(type -> List.of(type.getDeclaredFields()).stream())
                        .anyMatch(field -> field.getName().equals(reference.getFieldName()) && isNeverNull(field)));
    }

    private static boolean isNeverNull(Field field) {
        return Modifier.isFinal(field.getModifiers())
                && !field.isSynthetic()
                && !field.getType().isPrimitive()
                && !field.getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    /** By the source file, because that stays with an instruction when it is inlined. */
    private boolean isInBounds(@Nullable TextLocation location) {
        return location != null
                && location.getFileName() != null
                && inBounds.computeIfAbsent(
                        location.getFileName(),
                        file -> libraryClass(file.replaceFirst("\\.java$", "").replace('/', '.'))
                                .filter(type -> type.isAnnotationPresent(InBounds.class))
                                .isPresent());
    }

    private static Optional<Class<?>> libraryClass(String name) {
        try {
            return LIBRARY.matcher(name).lookingAt()
                    ? Optional.of(Class.forName(name, false, NeedlessChecks.class.getClassLoader()))
                    : Optional.empty();
        } catch (ClassNotFoundException madeByTheTranslator) {
            return Optional.empty();
        }
    }
}
