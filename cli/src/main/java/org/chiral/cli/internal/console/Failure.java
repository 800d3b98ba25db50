package org.chiral.cli.internal.console;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Ends a command with one line on standard error, and exit code 2. */
public final class Failure extends RuntimeException {
    /** The name of the class loaders of plug-ins, by which their frames are known in a stack. */
    public static final String PLUG_IN = "plug-in";

    private static final long serialVersionUID = 1;

    public Failure(String message) {
        super(message);
    }

    /** What went wrong with a file, without Java's names for it. */
    public static Failure of(String file, IOException cause) {
        return new Failure(file + ": " + reason(cause));
    }

    public static String reason(IOException cause) {
        String given = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        if (given != null && !given.isEmpty()) {
            return Character.toLowerCase(given.charAt(0)) + given.substring(1);
        }
        if (cause instanceof NoSuchFileException) {
            return "no such file";
        }
        return cause instanceof AccessDeniedException ? "permission denied" : "it cannot be read or written";
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNull(super.getMessage());
    }
}
