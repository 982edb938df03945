package org.heliofmu.cli.shell;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import org.heliofmu.Internal;

/**
 * Standard output whose reader may leave early, as {@code head} does. That is no fault: a command with a short report
 * finishes, so that its files and its exit status stand, and one that goes on printing is stopped.
 */
@Internal
public final class StandardOutput extends OutputStream {
    public static final int MOST_UNREAD_BYTES = 1 << 20;

    private final OutputStream target;
    private boolean stopped;
    private long unread;

    public StandardOutput(OutputStream target) {
        this.target = target;
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        try {
            target.write(bytes, from, length);
        } catch (IOException e) {
            // Java tells a closed pipe from a full disk only in words.
            if (!String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
                throw e;
            }
            unread += length;
            if (unread > MOST_UNREAD_BYTES && !stopped) {
                stopped = true;
                throw new ReaderLeftException(e);
            }
        }
    }

    /** Ends the command without a message. */
    public static final class ReaderLeftException extends RuntimeException {
        private static final long serialVersionUID = 1;

        ReaderLeftException(IOException cause) {
            super(cause);
        }
    }
}
