package org.heliofmu.builder.translate;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.heliofmu.builder.InvalidExportException;
import org.heliofmu.builder.ModelCode;
import org.heliofmu.numerics.Precomputed;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ElementModifier;
import org.teavm.model.MethodHolder;
import org.teavm.model.emit.ProgramEmitter;

/** Numbers computed at export and compiled into the library. Replaces the body of each {@link Precomputed} method. */
final class EmbeddedTables implements ClassHolderTransformer {
    private static final int NUMBERS_PER_LINE = 6;

    private final ClassLoader classes;
    private final List<double[]> tables = new ArrayList<>();

    EmbeddedTables(ClassLoader classes) {
        this.classes = classes;
    }

    /** Gives the number under which {@link Embedded#table} finds the table. */
    int add(double[] table) {
        tables.add(table);
        return tables.size() - 1;
    }

    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        for (MethodHolder method : type.getMethods()) {
            if (method.getAnnotations().get(Precomputed.class.getName()) != null) {
                int table = add(ModelCode.call(type.getName(), () -> run(method)));
                ProgramEmitter body = ProgramEmitter.create(method, context.getHierarchy());
                body.invoke(Embedded.class, "table", double[].class, body.constant(table))
                        .returnValue();
            }
        }
    }

    private double[] run(MethodHolder holder) {
        String name = "@Precomputed " + holder.getOwnerName() + "." + holder.getName();
        if (!holder.hasModifier(ElementModifier.STATIC) || holder.parameterCount() > 0) {
            throw new InvalidExportException(name + " must be static and take no arguments");
        }
        try {
            Method method = Class.forName(holder.getOwnerName(), true, classes).getDeclaredMethod(holder.getName());
            method.setAccessible(true);
            if (method.getReturnType() == double[].class && method.invoke(null) instanceof double[] table) {
                return table;
            }
            throw new InvalidExportException(name + " must return a double[]");
        } catch (InvocationTargetException | ExceptionInInitializerError e) {
            throw ModelCode.fault(name, e);
        } catch (ReflectiveOperationException e) {
            throw new InvalidExportException(name + " cannot be called: " + e, e);
        }
    }

    /**
     * The text of embedded.c. Bit patterns are exact for every number, and quick to compile. A table holds the lowest
     * bytes of all its numbers first, then the next, and so on, since like bytes side by side compress far better.
     */
    String source() {
        StringBuilder text = new StringBuilder("/* Numbers computed at export, as the bytes of IEEE 754. */\n");
        StringBuilder index = new StringBuilder();
        for (int t = 0; t < tables.size(); t++) {
            double[] table = tables.get(t);
            text.append("static const uint64_t embedded").append(t).append("[] = {");
            for (int word = 0; word < table.length; word++) {
                text.append(word % NUMBERS_PER_LINE == 0 ? "\n0x" : "0x")
                        .append(Long.toHexString(word(table, word)))
                        .append(',');
            }
            text.append("0};\n");
            index.append("{embedded" + t + ", " + table.length + "}, ");
        }
        return text + "static const struct { const uint64_t *words; int32_t length; } embedded[] = {" + index
                + "{0}};\n";
    }

    private static long word(double[] table, int word) {
        long bytes = 0;
        for (int k = 0; k < Long.BYTES; k++) {
            long place = (long) word * Long.BYTES + k;
            long number = Double.doubleToRawLongBits(table[(int) (place % table.length)]);
            bytes |= ((number >>> (Byte.SIZE * (place / table.length))) & 0xff) << (Byte.SIZE * k);
        }
        return bytes;
    }
}
