package org.chiral.internal.infer;

import java.util.Optional;
import org.chiral.Language;
import org.chiral.internal.scope.Scope;
import org.chiral.internal.sites.Elaboration;
import org.chiral.internal.types.TypeTooLarge;
import org.chiral.surface.Item;
import org.chiral.surface.SurfaceType;

/** The type of an item's body by unification alone, for display. It has no part in any verdict. */
public final class PrincipalType {
    private PrincipalType() {}

    /** Empty if the body has none. It needs a deep stack. */
    public static Optional<SurfaceType> typeOf(Item.WithBody item, Scope scope, Language language) {
        try {
            Solution solution = Solution.asWritten(new Elaboration(item, scope, language), scope);
            SurfaceType type = solution.of(item.body()).type();
            return solution.failure().isEmpty() ? Optional.of(type) : Optional.empty();
        } catch (TypeTooLarge e) {
            return Optional.empty();
        }
    }
}
