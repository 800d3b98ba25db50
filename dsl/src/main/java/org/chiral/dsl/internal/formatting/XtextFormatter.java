package org.chiral.dsl.internal.formatting;

import com.google.inject.Inject;
import java.util.Collection;
import java.util.List;
import org.chiral.dsl.internal.lexer.Dialect;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionAccess;
import org.eclipse.xtext.formatting2.regionaccess.ITextReplacement;
import org.eclipse.xtext.util.ITextRegion;

/**
 * The {@link Formatter}, as Xtext's formatting service. It does not extend {@code AbstractFormatter2}, whose way to
 * break long lines is to lay out each nested form on trial, which is not linear.
 */
public final class XtextFormatter implements IFormatter2 {
    private final Dialect dialect;

    @Inject
    XtextFormatter(Dialect dialect) {
        this.dialect = dialect;
    }

    @Override
    public List<ITextReplacement> format(FormatterRequest request) {
        ITextRegionAccess access = request.getTextRegionAccess();
        return new Formatter(dialect, access.regionForDocument().getText())
                .replacements().stream()
                        .filter(change -> isRequested(change, request.getRegions()))
                        .map(change -> access.regionForOffset(change.start(), change.end() - change.start())
                                .replaceWith(change.text()))
                        .toList();
    }

    private static boolean isRequested(Replacement change, Collection<ITextRegion> regions) {
        return regions.isEmpty()
                || regions.stream()
                        .anyMatch(region ->
                                region.getOffset() <= change.start() && change.end() <= region.getEndOffset());
    }
}
