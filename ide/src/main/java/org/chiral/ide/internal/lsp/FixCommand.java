package org.chiral.ide.internal.lsp;

import java.util.List;
import org.chiral.ide.internal.api.Fix;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;

/** A fix for a client that takes no code action literals. It sends the command back, and is then told what to edit. */
record FixCommand(@Nullable String command, @Nullable List<Argument> arguments) {
    static final String NAME = "chiral.applyFix";

    /** The edits, and the version that they fit. */
    record Argument(String uri, int version, List<TextEdit> edits) {}

    static Command of(OpenFile file, Fix fix) {
        List<TextEdit> edits = fix.edits().stream().map(file::edit).toList();
        return new Command(fix.title(), NAME, List.of(new Argument(file.uri(), file.version(), edits)));
    }

    /** Null unless this is a command that {@link #of} made. */
    @Nullable
    Argument argument() {
        Argument only = NAME.equals(command) && arguments != null && arguments.size() == 1 ? arguments.get(0) : null;
        return only == null || only.uri() == null || only.edits() == null ? null : only;
    }
}
