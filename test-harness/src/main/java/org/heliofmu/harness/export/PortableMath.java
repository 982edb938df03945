package org.heliofmu.harness.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import org.heliofmu.numerics.Elementary;

/**
 * Points a class's calls of {@link Math} at {@link Elementary} where the translation to C does, so that the JVM gives an
 * FMU's bits. Only the constant pool changes (The Java Virtual Machine Specification, section 4.4).
 */
final class PortableMath {
    private static final Set<String> OWNERS = Set.of("java/lang/Math", "java/lang/StrictMath");
    private static final Set<String> FUNCTIONS = Set.of("exp", "log", "log10", "pow", "sin", "cos");

    private static final int POOL_SIZE_AT = 8;
    private static final int LARGEST_POOL = 0xffff;
    private static final byte TEXT = 1;
    private static final byte LONG = 5;
    private static final byte DOUBLE = 6;
    private static final byte CLASS = 7;
    private static final byte METHOD = 10;

    private final ByteBuffer bytes;

    /** By index, where a constant begins; 0 for the indices that have none. */
    private final int[] constants;

    private final int end;

    private PortableMath(byte[] classFile) {
        bytes = ByteBuffer.wrap(classFile.clone());
        constants = new int[bytes.getChar(POOL_SIZE_AT)];
        int at = POOL_SIZE_AT + Character.BYTES;
        int index = 1;
        while (index < constants.length) {
            constants[index] = at;
            index += bytes.get(at) == LONG || bytes.get(at) == DOUBLE ? 2 : 1;
            at += size(at);
        }
        end = at;
    }

    /** A damaged file is given back as it is, for the JVM to say what is wrong with it. */
    static byte[] applyTo(byte[] classFile) {
        try {
            return new PortableMath(classFile).redirected().orElse(classFile);
        } catch (IndexOutOfBoundsException damaged) {
            return classFile;
        }
    }

    private int size(int at) {
        return switch (bytes.get(at)) {
            case TEXT -> 3 + bytes.getChar(at + 1);
            case LONG, DOUBLE -> 9;
            case CLASS, 8, 16, 19, 20 -> 3; // Also a string, a method type, a module and a package.
            case 15 -> 4; // A method handle.
            default -> 5;
        };
    }

    private Optional<byte[]> redirected() {
        int[] calls = Arrays.stream(constants)
                .filter(at -> at > 0 && bytes.get(at) == METHOD)
                .filter(at -> OWNERS.contains(name(at + 1)) && FUNCTIONS.contains(name(at + 3)))
                .toArray();
        int added = constants.length;
        if (calls.length == 0 || added + 2 > LARGEST_POOL) {
            return Optional.empty();
        }
        Arrays.stream(calls).forEach(at -> bytes.putChar(at + 1, (char) (added + 1)));
        bytes.putChar(POOL_SIZE_AT, (char) (added + 2));
        byte[] owner = Elementary.class.getName().replace('.', '/').getBytes(UTF_8);
        return Optional.of(ByteBuffer.allocate(bytes.limit() + 3 + owner.length + 3)
                .put(bytes.array(), 0, end)
                .put(TEXT)
                .putChar((char) owner.length)
                .put(owner)
                .put(CLASS)
                .putChar((char) added)
                .put(bytes.array(), end, bytes.limit() - end)
                .array());
    }

    /** The name of the class or the member whose index stands at this place. */
    private String name(int indexAt) {
        int text = constants[bytes.getChar(constants[bytes.getChar(indexAt)] + 1)];
        return new String(bytes.array(), text + 3, bytes.getChar(text + 1), UTF_8);
    }
}
