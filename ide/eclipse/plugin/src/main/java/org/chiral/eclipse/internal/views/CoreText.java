package org.chiral.eclipse.internal.views;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.chiral.eclipse.internal.document.Palette;
import org.chiral.eclipse.internal.document.ProgramEditor;
import org.chiral.ide.internal.api.Comparison;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.Token;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;

/** A translation. A click on a core term selects its source, and what the selected source became is lit. */
final class CoreText {
    private static final int MARGIN = 6;

    private final StyledText text;
    private List<Comparison.Link> links = List.of();
    private Consumer<Extent> select = extent -> {};

    CoreText(Composite parent) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL);
        text.setFont(JFaceResources.getTextFont());
        text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        text.setAlwaysShowScrollBars(false);
        text.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && text.getSelectionCount() == 0) {
                selectSource(text.getOffsetAtPoint(new Point(event.x, event.y)));
            }
        });
        text.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR) selectSource(text.getCaretOffset());
        });
    }

    void show(ProgramEditor editor, Comparison.Column column, List<Token> tokens) {
        select = editor::select;
        links = column.links();
        if (!text.getText().equals(column.core())) {
            text.setText(column.core());
        }
        TextPresentation styles = new TextPresentation();
        styles.setDefaultStyleRange(new StyleRange(0, column.core().length(), null, null));
        tokens.forEach(token -> styles.addStyleRange(Palette.style(
                token.kind(), token.extent().start(), token.extent().end())));
        Extent cursor = editor.selection();
        links.stream()
                .filter(link ->
                        link.source().touches(cursor.start()) && link.source().touches(cursor.end()))
                .min(Comparator.<Comparison.Link>comparingInt(
                                link -> link.source().length())
                        .thenComparingInt(link -> -link.core().length()))
                .map(Comparison.Link::core)
                .ifPresent(lit -> light(lit, styles));
        text.setStyleRange(null);
        TextPresentation.applyTextPresentation(styles, text);
    }

    /** Lights a term, and scrolls to it unless its start is in sight. */
    private void light(Extent term, TextPresentation styles) {
        styles.mergeStyleRange(new StyleRange(term.start(), term.length(), null, Palette.LINKED.color()));
        int line = text.getLineAtOffset(term.start());
        int top = text.getLinePixel(line);
        if (!text.isFocusControl() && (top < 0 || top + text.getLineHeight() > text.getClientArea().height)) {
            text.setTopIndex(line);
        }
    }

    private void selectSource(int offset) {
        links.stream()
                .filter(link ->
                        link.core().start() <= offset && offset < link.core().end())
                .min(Comparator.comparingInt(link -> link.core().length()))
                .ifPresent(link -> select.accept(link.source()));
    }
}
