package org.chiral.cli.internal;

import java.util.concurrent.CancellationException;
import org.chiral.Language;
import org.chiral.cli.internal.commands.Subcommand.Need;
import org.chiral.dsl.internal.parser.ItemParser;
import org.chiral.internal.driver.CheckerWarmUp;
import org.chiral.internal.read.ItemReader;
import org.jspecify.annotations.Nullable;

/** Loads a grammar while the flags are being read: together they are most of a short call. */
final class Preload implements Runnable {
    private final Need need;
    private final String[] arguments;
    private @Nullable Thread thread;

    private Preload(Need need, String[] arguments) {
        this.need = need;
        this.arguments = arguments;
    }

    static Preload start(Need need, String[] arguments) {
        Preload preload = new Preload(need, arguments);
        if (need != Need.NOTHING) {
            Thread thread = new Thread(preload, "chiral-preload");
            thread.setDaemon(true);
            thread.start();
            preload.thread = thread;
        }
        return preload;
    }

    /** The language is a guess. A wrong one costs time, and nothing else. */
    @Override
    public void run() {
        Language language = Language.LAM;
        for (String argument : arguments) {
            language = Language.ofFile("." + argument).orElse(language);
        }
        new ItemParser(ItemReader.dialect(language));
    }

    /**
     * Loads the checker meanwhile. The command itself must wait: EMF's classes initialise one another in cycles, so a
     * second thread that entered them could deadlock.
     */
    void await() {
        try {
            if (thread != null) {
                if (need == Need.GRAMMAR_AND_CHECKER && thread.isAlive()) {
                    CheckerWarmUp.run();
                }
                thread.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
    }
}
