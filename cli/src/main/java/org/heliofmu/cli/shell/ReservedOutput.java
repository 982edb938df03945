package org.heliofmu.cli.shell;

import com.sun.jna.LastErrorException;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.heliofmu.Internal;

/** Standard output under a number of its own. What native code prints to the usual one goes to standard error. */
@Internal
public final class ReservedOutput extends OutputStream {
    private static final int OUT = 1;
    private static final int ERR = 2;
    private static final int EINTR = 4;

    private final Posix c = Native.load(Platform.C_LIBRARY_NAME, Posix.class);
    private final int descriptor = c.dup(OUT);

    /** The C library's functions. */
    interface Posix extends Library {
        int dup(int descriptor);

        int dup2(int from, int to);

        NativeLong write(int descriptor, byte[] bytes, NativeLong count) throws LastErrorException;
    }

    private ReservedOutput() {
        c.dup2(ERR, OUT);
    }

    /** On Windows each library has a standard output of its own, which cannot be moved. */
    public static OutputStream open() {
        return Platform.isWindows() ? new FileOutputStream(FileDescriptor.out) : new ReservedOutput();
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        for (int done = 0; done < length; ) {
            try {
                byte[] rest = Arrays.copyOfRange(bytes, from + done, from + length);
                done += c.write(descriptor, rest, new NativeLong(rest.length)).intValue();
            } catch (LastErrorException e) {
                if (e.getErrorCode() != EINTR) {
                    throw new IOException(e.getMessage(), e);
                }
            }
        }
    }
}
