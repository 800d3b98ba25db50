package org.chiral.playground.internal.answers;

import java.util.List;
import org.chiral.ide.internal.api.Completion;
import org.chiral.ide.internal.api.Edit;
import org.chiral.ide.internal.api.Fix;
import org.chiral.ide.internal.api.Hover;
import org.chiral.ide.internal.api.Problem;
import org.chiral.ide.internal.api.Rewrite;
import org.chiral.ide.internal.api.Token;

/** What the editor shows in and over the text. */
final class EditorJson {
    private EditorJson() {}

    static JsonFields token(Token token) {
        return JsonFields.at(token.extent()).with("kind", token.kind());
    }

    static JsonFields problem(Problem problem) {
        return JsonFields.at(problem.extent())
                .with("severity", problem.severity())
                .with("message", problem.message())
                .withTexts("notes", problem.notes())
                .with(
                        "related",
                        problem.related(),
                        other -> JsonFields.at(other.extent()).with("message", other.message()));
    }

    static JsonFields fix(Fix fix) {
        return new JsonFields().with("title", fix.title()).with("edits", fix.edits(), EditorJson::edit);
    }

    static JsonFields hover(Hover hover) {
        return JsonFields.at(hover.extent())
                .with(
                        "sections",
                        hover.sections(),
                        section -> new JsonFields()
                                .with("heading", section.heading())
                                .with("code", section.code()));
    }

    static JsonFields completion(Completion completion) {
        return edit(completion.edit()).with("label", completion.label()).with("detail", completion.detail());
    }

    static List<JsonFields> edits(Rewrite rewrite) {
        return rewrite instanceof Rewrite.Edits made
                ? made.edits().stream().map(EditorJson::edit).toList()
                : List.of();
    }

    private static JsonFields edit(Edit edit) {
        return JsonFields.at(edit.extent()).with("insert", edit.text());
    }
}
