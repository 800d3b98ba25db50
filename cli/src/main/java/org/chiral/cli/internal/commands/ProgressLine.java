package org.chiral.cli.internal.commands;

import java.util.Locale;
import java.util.function.LongSupplier;
import org.chiral.cli.internal.console.Console;
import org.chiral.report.internal.text.Cells;
import org.chiral.semantics.internal.run.Allowance;

/** A line on standard error that follows a run of more than a second, and is wiped when that ends. */
final class ProgressLine implements Allowance.Progress {
    private static final long SECOND = 1_000_000_000;

    private final Console console;
    private final long fuel;
    private final LongSupplier nanoseconds;
    private boolean running;
    private long start;
    private long due;
    private int width;

    ProgressLine(Console console, long fuel, LongSupplier nanoseconds) {
        this.console = console;
        this.fuel = fuel;
        this.nanoseconds = nanoseconds;
    }

    @Override
    public void reached(long steps) {
        long now = nanoseconds.getAsLong();
        if (!running) {
            running = true;
            start = now;
            due = SECOND;
        } else if (now - start >= due) {
            due = now - start + SECOND / 5;
            String line = String.format(
                    Locale.ROOT, "  %d s, %,d of %,d steps; Ctrl-C stops", (now - start) / SECOND, steps, fuel);
            console.out().flush();
            show(Cells.padRight(line, width));
            width = Math.max(width, line.length());
        }
    }

    @Override
    public void ended() {
        if (width > 0) {
            show(" ".repeat(width) + "\r");
        }
        width = 0;
        running = false;
    }

    private void show(String text) {
        console.err().print("\r" + text);
        console.err().flush();
    }
}
