package org.chiral.eclipse.internal.views;

import java.util.List;
import org.chiral.eclipse.internal.document.Palette;
import org.chiral.eclipse.internal.document.ProgramEditor;
import org.chiral.eclipse.internal.document.Regions;
import org.chiral.ide.internal.api.Comparison;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.Token;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** One discipline's side of the Compare view: its verdict and type, its translation and its sites. */
final class CompareColumn {
    private static final int MARGIN = 6;
    private static final int EXCERPT = 60;

    private final Composite frame;
    private final StyledText heading;
    private final Combo embedding;
    private final CoreText core;
    private final SourceTable sites;

    CompareColumn(Composite parent, Runnable chosen) {
        frame = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 1).applyTo(frame);
        heading = new StyledText(frame, SWT.READ_ONLY | SWT.WRAP);
        heading.setFont(JFaceResources.getTextFont());
        heading.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        heading.setCaret(null);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(heading);
        embedding = new Combo(frame, SWT.READ_ONLY);
        embedding.setToolTipText("The embedding of this column: a built-in one, or an .emb file beside the program");
        embedding.addListener(SWT.Selection, event -> chosen.run());
        GridDataFactory.fillDefaults().span(2, 1).applyTo(new Label(frame, SWT.SEPARATOR | SWT.HORIZONTAL));
        SashForm body = new SashForm(frame, SWT.VERTICAL);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(body);
        core = new CoreText(body);
        sites = new SourceTable(body);
        sites.setHeadings(List.of(
                new SourceTable.Heading("Site", 22),
                new SourceTable.Heading("Needs", 42),
                new SourceTable.Heading("Status", 14),
                new SourceTable.Heading("Type", 22)));
        body.setWeights(5, 3);
    }

    void show(ProgramEditor editor, Comparison.Column column, List<Token> tokens, List<String> embeddings) {
        if (!List.of(embedding.getItems()).equals(embeddings)) {
            embedding.setItems(embeddings.toArray(String[]::new));
        }
        embedding.select(embeddings.indexOf(column.name()));
        embedding.setVisible(!embeddings.isEmpty());
        Palette verdict = column.verdict().equals("ok") ? Palette.ACCEPTED : Palette.REJECTED;
        StyledString line = new StyledString(column.discipline() + ": ")
                .append(column.verdict(), verdict.styler())
                .append(column.type().isEmpty() ? "" : "   " + column.type(), Palette.TYPE.styler());
        heading.setText(line.getString());
        heading.setStyleRanges(line.getStyleRanges());
        core.show(editor, column, tokens);
        String text = editor.document().map(live -> live.snapshot().text()).orElse("");
        sites.show(editor, column.sites().stream().map(site -> row(site, text)).toList());
        frame.layout();
    }

    String embedding() {
        return embedding.getText();
    }

    void dispose() {
        frame.dispose();
    }

    private static SourceTable.Row row(Comparison.Site site, String text) {
        Extent shown = Regions.within(
                site.extent(), Math.min(text.length(), site.extent().start() + EXCERPT));
        String excerpt = text.substring(shown.start(), shown.end()).replaceAll("\\s+", " ");
        return new SourceTable.Row(
                site.extent(),
                List.of(excerpt, site.wanted(), site.status(), site.type()),
                site.status().equals("missing"));
    }
}
