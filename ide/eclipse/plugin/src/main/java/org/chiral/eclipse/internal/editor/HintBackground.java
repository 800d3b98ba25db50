package org.chiral.eclipse.internal.editor;

import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceConverter;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.texteditor.AbstractDecoratedTextEditorPreferenceConstants;

/** Eclipse makes room for a hint by widening the character beside it, whose underline then runs through the hint. */
final class HintBackground {
    private HintBackground() {}

    /** Paints the line's background again where a label is about to be drawn. */
    static void clear(GC graphics, StyledText text, String label, int x, int y) {
        int line = text.getLineIndex(y);
        Point selection = text.getSelection();
        if (selection.x != selection.y
                && text.getLineAtOffset(selection.x) <= line
                && line <= text.getLineAtOffset(selection.y)) {
            return;
        }
        IPreferenceStore settings = EditorsUI.getPreferenceStore();
        boolean lit = line == text.getLineAtOffset(text.getCaretOffset())
                && settings.getBoolean(AbstractDecoratedTextEditorPreferenceConstants.EDITOR_CURRENT_LINE);
        Color before = graphics.getBackground();
        graphics.setBackground(
                lit
                        ? new Color(PreferenceConverter.getColor(
                                settings, AbstractDecoratedTextEditorPreferenceConstants.EDITOR_CURRENT_LINE_COLOR))
                        : text.getBackground());
        graphics.fillRectangle(
                x,
                text.getLinePixel(line),
                graphics.stringExtent(label).x,
                text.getLineHeight(text.getOffsetAtLine(line)));
        graphics.setBackground(before);
    }
}
