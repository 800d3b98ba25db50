package org.chiral.benchmark.internal;

import static org.chiral.ide.internal.api.Cancellation.NEVER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.chiral.ide.internal.api.EditorServices;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.OpenDocument;
import org.chiral.ide.internal.api.Snapshot;

/** Opens a file, and asks for every editor service: at the item {@code it}, in the middle, and after an edit. */
public final class EditorSession {
    private static final int SCREEN = 4_000;

    private EditorSession() {}

    public static void main(String[] arguments) throws IOException {
        ask(arguments[0], Files.readString(Path.of(arguments[0])));
    }

    /** How many problems the file has. */
    static int ask(String name, String text) {
        OpenDocument document = EditorServices.load().open(name);
        Snapshot file = document.at(text);
        file.tokens();
        int problems = file.problems(NEVER).size();
        file.outline(NEVER);
        file.fileFixes(NEVER);
        file.format(NEVER);
        file.run(NEVER);
        int item = text.indexOf(" it ") + 1;
        file.rename(item, "renamed", NEVER);
        file.compare(item, NEVER);
        file.derivations(item, NEVER);
        for (int offset : new int[] {item, (item + text.length()) / 2}) {
            Extent screen = new Extent(offset, Math.min(text.length(), offset + SCREEN));
            file.hover(offset, NEVER);
            file.hints(screen, NEVER);
            file.fixes(screen, NEVER);
            file.completions(offset, NEVER);
            file.definition(offset, NEVER);
            file.references(offset, NEVER);
        }
        document.at(text.substring(0, item) + "a" + text.substring(item + 1)).problems(NEVER);
        return problems;
    }
}
