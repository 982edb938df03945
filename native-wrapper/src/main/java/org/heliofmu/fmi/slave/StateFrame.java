package org.heliofmu.fmi.slave;

import java.util.Arrays;

/**
 * What every format of a serialised state shares, big-endian: "HFMU", the version (4 bytes), the length of the whole
 * (4), the contents, and the 64-bit FNV-1a hash of all that went before. An array is a count (4) and its elements; a text
 * is an array of UTF-16 units.
 */
public final class StateFrame {
    static final int LONGEST = 64 << 20;

    private static final int MAGIC = 0x48464d55;
    private static final int LENGTH_AT = 2 * Integer.BYTES;
    private static final int HEADER = 3 * Integer.BYTES;

    private byte[] bytes;
    private int position;

    private StateFrame(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Begins a state to be written. */
    static StateFrame begin(int version) {
        StateFrame out = new StateFrame(new byte[1024]);
        out.put(MAGIC, Integer.BYTES);
        out.put(version, Integer.BYTES);
        out.position = HEADER;
        return out;
    }

    byte[] finish() {
        return sealed(Arrays.copyOf(bytes, position + Long.BYTES));
    }

    /** A copy whose length and hash, the last eight bytes, agree with its contents. One too short for them is kept. */
    public static byte[] sealed(byte[] state) {
        StateFrame out = new StateFrame(state.clone());
        int end = state.length - Long.BYTES;
        if (end >= HEADER) {
            out.position = LENGTH_AT;
            out.put(state.length, Integer.BYTES);
            out.position = end;
            out.put(hash(out.bytes, end), Long.BYTES);
        }
        return out.bytes;
    }

    /** Begins to read a state: {@link #takeVersion} comes next. */
    static StateFrame open(byte[] bytes) {
        StateFrame in = new StateFrame(bytes);
        if (bytes.length < HEADER || in.take(Integer.BYTES) != MAGIC) {
            throw new Refusal("these " + bytes.length + " bytes are not a state that this FMU saved");
        }
        return in;
    }

    /** Checks the frame too. Ignores bytes after the state's end, since an importer may hand back a larger buffer. */
    int takeVersion(int latest) {
        long version = take(Integer.BYTES);
        if (version < 1 || version > latest) {
            throw new Refusal(
                    "the state has the format " + version + ", and this FMU reads the format 1 up to " + latest);
        }
        long length = take(Integer.BYTES);
        if (length > bytes.length) {
            throw new Refusal("the state is cut short: it has " + bytes.length + " of its " + length + " bytes");
        }
        int end = (int) length - Long.BYTES;
        position = end;
        if (end < HEADER || take(Long.BYTES) != hash(bytes, end)) {
            throw damaged();
        }
        bytes = Arrays.copyOf(bytes, end);
        position = HEADER;
        return (int) version;
    }

    static Refusal damaged() {
        return new Refusal("the state's bytes are damaged");
    }

    private static long hash(byte[] bytes, int length) {
        long hash = 0xcbf29ce484222325L;
        for (int i = 0; i < length; i++) {
            hash = (hash ^ (bytes[i] & 0xff)) * 0x100000001b3L;
        }
        return hash;
    }

    void put(long value, int size) {
        if (position + size > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * bytes.length);
        }
        for (int shift = 8 * (size - 1); shift >= 0; shift -= 8) {
            bytes[position++] = (byte) (value >>> shift);
        }
    }

    void putNumber(double number) {
        put(Double.doubleToLongBits(number), Long.BYTES);
    }

    void putNumbers(double[] numbers) {
        put(numbers.length, Integer.BYTES);
        for (double number : numbers) {
            putNumber(number);
        }
    }

    void putText(String text) {
        put(text.length(), Integer.BYTES);
        for (int i = 0; i < text.length(); i++) {
            put(text.charAt(i), Character.BYTES);
        }
    }

    /** Unsigned, unless it has eight bytes. */
    long take(int size) {
        if (size > bytes.length - position) {
            throw damaged();
        }
        long value = 0;
        for (int i = 0; i < size; i++) {
            value = value << 8 | (bytes[position++] & 0xff);
        }
        return value;
    }

    int takeCount(int elementSize) {
        long count = take(Integer.BYTES);
        if (count * elementSize > bytes.length - position) {
            throw damaged();
        }
        return (int) count;
    }

    double takeNumber() {
        return Double.longBitsToDouble(take(Long.BYTES));
    }

    double[] takeNumbers() {
        double[] numbers = new double[takeCount(Long.BYTES)];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = takeNumber();
        }
        return numbers;
    }

    String takeText() {
        char[] text = new char[takeCount(Character.BYTES)];
        for (int i = 0; i < text.length; i++) {
            text[i] = (char) take(Character.BYTES);
        }
        return new String(text);
    }
}
