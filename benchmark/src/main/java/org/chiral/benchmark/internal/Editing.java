package org.chiral.benchmark.internal;

import java.util.List;
import org.chiral.ide.internal.api.Cancellation;
import org.chiral.ide.internal.api.EditorServices;
import org.chiral.ide.internal.api.OpenDocument;
import org.chiral.ide.internal.api.Problem;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** From an editor's text to its diagnostics: on opening 5,000 definitions, and after an edit in the middle one. */
@State(Scope.Benchmark)
public class Editing {
    private final EditorServices services = EditorServices.load();
    private final OpenDocument document = services.open("large.lam");
    private final String text = MeasuredPrograms.definitions(5000);
    private final int place = text.indexOf("x + 1", text.length() / 2) + "x + ".length();
    private int edits;

    @Benchmark
    public void editAndOpen(AlternatingTimer turns, Blackhole sink) {
        turns.take(sink, 20, this::edit, this::open);
    }

    private List<Problem> open() {
        return services.open("large.lam").at(text).problems(Cancellation.NEVER);
    }

    /** No two edits are the same, and every second one is an error, which has to be reported. */
    List<Problem> edit() {
        boolean wrong = ++edits % 2 == 0;
        String edited = text.substring(0, place) + edits + (wrong ? " + () + " : " + ") + text.substring(place);
        List<Problem> problems = document.at(edited).problems(Cancellation.NEVER);
        if (problems.isEmpty() == wrong) {
            throw new IllegalStateException("the diagnostics are stale");
        }
        return problems;
    }
}
