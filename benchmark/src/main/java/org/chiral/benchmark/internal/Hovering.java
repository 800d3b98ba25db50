package org.chiral.benchmark.internal;

import org.chiral.ide.internal.api.Cancellation;
import org.chiral.ide.internal.api.EditorServices;
import org.chiral.ide.internal.api.Hover;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Opening a file and hovering over a variable whose type has 2^200 leaves. */
@State(Scope.Benchmark)
public class Hovering {
    private final EditorServices services = EditorServices.load();
    private final String text = Programs.doublings(200, "", "x200");

    @Benchmark
    public Hover hover() {
        return services.open("shared.lam")
                .at(text)
                .hover(text.lastIndexOf("x200"), Cancellation.NEVER)
                .orElseThrow();
    }
}
