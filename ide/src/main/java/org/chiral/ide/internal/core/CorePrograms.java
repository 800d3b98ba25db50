package org.chiral.ide.internal.core;

import org.chiral.Source;
import org.chiral.ide.internal.program.Program;
import org.chiral.ide.internal.program.Programs;
import org.chiral.internal.sysl.SyslFile;

/** The versions of a {@code .sysl} file. Each is read and checked whole. */
public final class CorePrograms implements Programs {
    @Override
    public Program read(Source source) {
        return new CoreProgram(SyslFile.of(source));
    }

    @Override
    public Programs fresh() {
        return new CorePrograms();
    }
}
