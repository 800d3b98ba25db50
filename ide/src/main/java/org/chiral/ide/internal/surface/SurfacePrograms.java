package org.chiral.ide.internal.surface;

import org.chiral.Source;
import org.chiral.ide.internal.program.Program;
import org.chiral.ide.internal.program.Programs;
import org.chiral.internal.driver.Driver;

/** One driver for all versions of a {@code .lam} or {@code .llam} file. */
public final class SurfacePrograms implements Programs {
    private final Driver driver = new Driver();
    private final Hints hints = new Hints();
    private final AnnotationFixes annotations = new AnnotationFixes();

    @Override
    public Program read(Source source) {
        return new SurfaceProgram(new CheckedFile(driver, driver.read(source)), hints, annotations);
    }

    @Override
    public Programs fresh() {
        return new SurfacePrograms();
    }
}
