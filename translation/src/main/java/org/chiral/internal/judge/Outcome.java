package org.chiral.internal.judge;

import java.util.List;
import java.util.Map;
import org.chiral.Verdict;
import org.chiral.internal.Finding;
import org.chiral.internal.sites.MarkedSite;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.jspecify.annotations.Nullable;

/**
 * What one discipline makes of one item. It holds no core term, so that a large file needs little memory.
 *
 * @param checked the item as it was checked: with inference, that is the filled-in one
 * @param type null if the item is rejected and its type is not declared
 * @param declaration where the type is declared; null if the checker found it
 * @param findings in the order of the text
 */
public record Outcome(
        Item.WithBody checked,
        Verdict verdict,
        @Nullable SurfaceType type,
        @Nullable Span declaration,
        Map<String, SurfaceType> context,
        List<MarkedSite> sites,
        List<Finding> findings) {

    /** The same verdict, with other types. */
    public Outcome typed(
            @Nullable SurfaceType newType, @Nullable Span newDeclaration, Map<String, SurfaceType> newContext) {
        return new Outcome(checked, verdict, newType, newDeclaration, newContext, sites, findings);
    }

    /** The same verdict, with its findings in other words. */
    public Outcome worded(List<Finding> reworded) {
        return new Outcome(checked, verdict, type, declaration, context, sites, List.copyOf(reworded));
    }
}
