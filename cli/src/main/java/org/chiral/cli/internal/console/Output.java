package org.chiral.cli.internal.console;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Standard output. A failed write stops the command, where a {@code PrintWriter} alone would hide it. */
public final class Output extends OutputStream {
    /** The pipe is closed, or the disk is full. */
    public static final class Lost extends UncheckedIOException {
        private static final long serialVersionUID = 1;

        Lost(IOException cause) {
            super(Failure.reason(cause), cause);
        }

        /** As after {@code chiral check | head}: the reader has what it wanted. */
        public boolean readerLeft() {
            return String.valueOf(getMessage()).contains("pipe");
        }
    }

    private final OutputStream stream;

    Output(OutputStream stream) {
        this.stream = stream;
    }

    @Override
    public void write(int octet) {
        write(new byte[] {(byte) octet}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            stream.write(bytes, offset, length);
        } catch (IOException e) {
            throw new Lost(e);
        }
    }
}
