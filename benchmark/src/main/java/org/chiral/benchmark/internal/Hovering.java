package org.chiral.benchmark.internal;

import org.chiral.ide.internal.api.Cancellation;
import org.chiral.ide.internal.api.EditorServices;
import org.chiral.ide.internal.api.Hover;
import org.chiral.ide.internal.api.Snapshot;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Opening a file and hovering over a variable whose type has 2^200 leaves. */
@State(Scope.Benchmark)
public class Hovering {
    private final EditorServices services = EditorServices.load();
    private final String text = MeasuredPrograms.doublings(200, "", "x200");

    private final Snapshot file = services.open("shared.lam").at(text);

    /** Whether the editor has its diagnostics already. If not, the hover loads the parser and the checker too. */
    @Param({"true", "false"})
    public boolean checked;

    @Setup
    public void check() {
        if (checked) {
            file.problems(Cancellation.NEVER);
        }
    }

    @Benchmark
    public Hover hover() {
        return file.hover(text.lastIndexOf("x200"), Cancellation.NEVER).orElseThrow();
    }
}
