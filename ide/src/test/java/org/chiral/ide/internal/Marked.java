package org.chiral.ide.internal;

import static org.chiral.ide.internal.api.Cancellation.NEVER;

import java.util.List;
import java.util.stream.Stream;
import org.chiral.ide.internal.api.Completion;
import org.chiral.ide.internal.api.Edit;
import org.chiral.ide.internal.api.EditorServices;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.Fix;
import org.chiral.ide.internal.api.Hint;
import org.chiral.ide.internal.api.Hover;
import org.chiral.ide.internal.api.Problem;
import org.chiral.ide.internal.api.Rewrite;
import org.chiral.ide.internal.api.Snapshot;
import org.chiral.ide.internal.text.TextEdits;

/** A file in an editor, with the cursor where its text had a {@code ¦}. */
record Marked(Snapshot snapshot, int cursor) {
    static Marked lam(String text) {
        return of("a.lam", text);
    }

    static Marked llam(String text) {
        return of("a.llam", text);
    }

    static Marked sysl(String text) {
        return of("a.sysl", text);
    }

    static Marked of(String name, String text) {
        return new Marked(EditorServices.load().open(name).at(text.replace("¦", "")), Math.max(0, text.indexOf('¦')));
    }

    String at(Extent extent) {
        return snapshot.text().substring(extent.start(), extent.end());
    }

    Extent whole() {
        return new Extent(0, snapshot.text().length());
    }

    List<Problem> problems() {
        return snapshot.problems(NEVER);
    }

    List<Fix> fixes() {
        return snapshot.fixes(new Extent(cursor, cursor), NEVER);
    }

    String after(List<Edit> edits) {
        return TextEdits.apply(snapshot.text(), edits);
    }

    /** The text that is pointed at, and then each section's heading and first line. */
    List<String> hover() {
        Hover hover = snapshot.hover(cursor, NEVER).orElseThrow();
        return Stream.concat(
                        Stream.of(at(hover.extent())),
                        hover.sections().stream()
                                .map(section -> section.heading() + ": "
                                        + section.code().lines().findFirst().orElse("")))
                .toList();
    }

    /** The text with its type hints drawn in. */
    String hinted() {
        return after(snapshot.hints(whole(), NEVER).stream()
                .filter(hint -> hint.kind() == Hint.Kind.TYPE)
                .map(hint -> new Edit(new Extent(hint.offset(), hint.offset()), "«" + hint.label() + "»"))
                .toList());
    }

    List<String> completions(Completion.Kind kind) {
        return snapshot.completions(cursor, NEVER).stream()
                .filter(proposal -> proposal.kind() == kind)
                .map(Completion::label)
                .toList();
    }

    /** The text with the references in brackets. */
    String references() {
        return after(snapshot.references(cursor, NEVER).stream()
                .map(extent -> new Edit(extent, "«" + at(extent) + "»"))
                .toList());
    }

    /** The new text, or the reason for refusing. */
    String renamed(String name) {
        Rewrite rewrite = snapshot.rename(cursor, name, NEVER);
        return rewrite instanceof Rewrite.Refused refused ? refused.reason() : after(((Rewrite.Edits) rewrite).edits());
    }
}
