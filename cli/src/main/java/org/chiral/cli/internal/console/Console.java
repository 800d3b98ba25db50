package org.chiral.cli.internal.console;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import org.chiral.report.internal.text.Cells;

/** A command's whole view of its process, so that tests can run it in theirs. Text is UTF-8 under any locale. */
public final class Console {
    private final InputStream in;
    private final OutputStream bytes;
    private final PrintWriter out;
    private final PrintWriter err;
    private final Path folder;
    private final Map<String, String> environment;
    private final boolean terminal;

    public Console(
            InputStream in,
            OutputStream out,
            OutputStream err,
            Path folder,
            Map<String, String> environment,
            boolean terminal) {
        this.in = in;
        this.bytes = out;
        this.out = new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new Output(out), StandardCharsets.UTF_8), 1 << 16));
        this.err = new PrintWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8), true);
        this.folder = folder;
        this.environment = environment;
        this.terminal = terminal;
    }

    /** Java cannot tell whether standard output alone is a terminal, so the launcher says. */
    public static Console system() {
        return new Console(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Path.of(""),
                System.getenv(),
                Boolean.getBoolean("chiral.terminal"));
    }

    public InputStream in() {
        return in;
    }

    /** For reports. It is buffered, and flushed when the command ends. */
    public PrintWriter out() {
        return out;
    }

    /** Standard output, unbuffered, for what is not text. */
    public OutputStream bytes() {
        out.flush();
        return bytes;
    }

    /** For progress, and for failures of the tool. */
    public PrintWriter err() {
        return err;
    }

    /** Writes one line on standard error, after whatever has been reported so far. */
    public void complain(String message) {
        try {
            out.flush();
        } finally {
            err.println("chiral: " + Cells.visible(message));
        }
    }

    /** The file that an argument names. */
    public Path path(String argument) {
        try {
            return folder.resolve(argument);
        } catch (InvalidPathException e) {
            throw new Failure(argument + ": this is not a file name in the current locale");
        }
    }

    /** An environment variable; empty if it is not set. */
    public String variable(String name) {
        return environment.getOrDefault(name, "");
    }

    public boolean isTerminal() {
        return terminal;
    }
}
