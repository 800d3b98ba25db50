package org.chiral.eclipse.internal.document;

import org.chiral.ide.internal.api.Extent;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;

/** Extents in Eclipse's terms. */
public final class Regions {
    private Regions() {}

    /** The line of an offset, from 0. An offset past the end is on the last line. */
    public static int line(IDocument document, int offset) {
        try {
            return document.getLineOfOffset(offset);
        } catch (BadLocationException past) {
            return document.getNumberOfLines() - 1;
        }
    }

    /** The offset at which a line starts. A line past the end starts at the end. */
    public static int start(IDocument document, int line) {
        try {
            return document.getLineOffset(Math.max(line, 0));
        } catch (BadLocationException past) {
            return document.getLength();
        }
    }

    /** The line of an offset, less the last character of its line end. */
    public static Extent lineAt(IDocument document, int offset) {
        int line = line(document, offset);
        return new Extent(start(document, line), Math.max(offset, start(document, line + 1) - 1));
    }

    /** The part of an extent that a text of this length still has. */
    public static Extent within(Extent extent, int length) {
        return new Extent(Math.min(extent.start(), length), Math.min(extent.end(), length));
    }

    /** Eclipse draws nothing under an empty extent, so that gets the character before it on its line. */
    public static Extent visible(Extent extent, String text) {
        int end = extent.end();
        if (extent.length() > 0 || end == 0 || text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r') {
            return extent;
        }
        return new Extent(text.offsetByCodePoints(end, -1), end);
    }

    /** The name around an offset; an empty extent if there is none. */
    public static Extent word(String text, int offset) {
        int start = Math.min(offset, text.length());
        int end = start;
        while (start > 0 && inName(text.codePointBefore(start))) {
            start = text.offsetByCodePoints(start, -1);
        }
        while (end < text.length() && inName(text.codePointAt(end))) {
            end = text.offsetByCodePoints(end, 1);
        }
        return new Extent(start, end);
    }

    public static IRegion region(Extent extent) {
        return new Region(extent.start(), extent.length());
    }

    private static boolean inName(int character) {
        return (Character.isUnicodeIdentifierPart(character) || character == '\'')
                && character != 'λ'
                && character != 'Λ';
    }
}
