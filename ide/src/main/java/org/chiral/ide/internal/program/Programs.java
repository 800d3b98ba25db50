package org.chiral.ide.internal.program;

import org.chiral.Source;

/** Reads successive versions of one file, and keeps what an edit leaves alone. */
public interface Programs {
    Program read(Source source);

    /** A reader of the same language that shares nothing with this one. */
    Programs fresh();
}
