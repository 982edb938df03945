package org.heliofmu.fmi.slave;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A call whose arguments are Java's numbers, texts and arrays. Never translated. */
final class JvmCall implements Call {
    private final @Nullable Object[] arguments;
    private final Function<Throwable, String> place;
    private final List<Message> messages = new ArrayList<>();

    private record Message(Status status, String category, String format) {}

    JvmCall(@Nullable Object[] arguments, Function<Throwable, String> place) {
        this.arguments = arguments;
        this.place = place;
    }

    void passMessagesTo(JvmSlaves.Logger logger) {
        for (Message message : messages) {
            logger.log(message.status.ordinal(), message.category, message.format);
        }
    }

    @Override
    public long integer(int argument) {
        return ((Number) given(argument)).longValue();
    }

    @Override
    public double real(int argument) {
        return (Double) given(argument);
    }

    @Override
    public @Nullable String text(int argument) {
        return (String) arguments[argument];
    }

    @Override
    public boolean isNull(int argument) {
        return arguments[argument] == null;
    }

    @Override
    public int intAt(int argument, int index) {
        return ((int[]) given(argument))[index];
    }

    @Override
    public double realAt(int argument, int index) {
        return ((double[]) given(argument))[index];
    }

    @Override
    public byte byteAt(int argument, int index) {
        return ((byte[]) given(argument))[index];
    }

    @Override
    public @Nullable String textAt(int argument, int index) {
        return ((String[]) given(argument))[index];
    }

    @Override
    public long wordAt(int argument) {
        return ((long[]) given(argument))[0];
    }

    @Override
    public void putInt(int argument, int index, int value) {
        ((int[]) given(argument))[index] = value;
    }

    @Override
    public void putReal(int argument, int index, double value) {
        ((double[]) given(argument))[index] = value;
    }

    @Override
    public void putByte(int argument, int index, byte value) {
        ((byte[]) given(argument))[index] = value;
    }

    @Override
    public void putText(int argument, int index, String value) {
        ((String[]) given(argument))[index] = value;
    }

    @Override
    public void putWord(int argument, long value) {
        ((long[]) given(argument))[0] = value;
    }

    @Override
    public void log(Status status, String category, String format) {
        messages.add(new Message(status, category, format));
    }

    @Override
    public String place(Throwable fault) {
        return place.apply(fault);
    }

    /** The count serves to find what burdens an FMU's own collector, which the JVM does not use. */
    @Override
    public long allocatedBytes() {
        return 0;
    }

    private Object given(int argument) {
        return Objects.requireNonNull(arguments[argument]);
    }
}
