package org.chiral.eclipse.internal.views;

import java.util.List;
import java.util.Objects;
import org.chiral.eclipse.internal.document.Plugin;
import org.chiral.eclipse.internal.document.ProgramEditor;
import org.chiral.eclipse.internal.document.Regions;
import org.chiral.ide.internal.api.Extent;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** The binder and the uses of a name, each with its line. */
public final class ReferencesView extends PlainView {
    public static final String ID = Plugin.ID + ".references";

    /** Characters of context on each side of a reference. */
    private static final int CONTEXT = 80;

    private @Nullable SourceTable table;

    @Override
    Control createContent(Composite parent) {
        table = new SourceTable(parent);
        table.setHeadings(List.of(new SourceTable.Heading("Line", 1), new SourceTable.Heading("Text", 12)));
        describe("Choose Chiral > Find References to list the uses of a name.");
        return table.control();
    }

    public void show(ProgramEditor editor, String text, List<Extent> references) {
        Extent first = references.get(0);
        describe(text.substring(first.start(), first.end()) + " in " + editor.fileName());
        IDocument lines = new Document(text);
        Objects.requireNonNull(table)
                .show(
                        editor,
                        references.stream()
                                .map(reference -> row(text, lines, reference))
                                .toList());
    }

    private static SourceTable.Row row(String text, IDocument lines, Extent reference) {
        int line = Regions.line(lines, reference.start());
        int start = Math.max(Regions.start(lines, line), reference.start() - CONTEXT);
        int end = Math.min(Regions.start(lines, line + 1), reference.end() + CONTEXT);
        return new SourceTable.Row(
                reference,
                List.of(Integer.toString(line + 1), text.substring(start, end).strip()),
                false);
    }
}
