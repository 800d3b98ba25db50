package org.chiral.embedding.internal;

import java.util.List;
import java.util.Map;
import org.chiral.core.Polarity;
import org.chiral.core.Type;
import org.chiral.surface.Former;
import org.chiral.surface.internal.Form;
import org.jspecify.annotations.Nullable;

/**
 * The equations of one embedding in one {@link Section}.
 *
 * @param declared for {@code data} and {@code codata}, by the polarity of the core type
 * @param terms a form that is unsupported may still have one, through which signatures and definitions are translated
 * @param unsupported why a program may not hold a form
 * @param definitions how a definition is held; null if nothing can bind one
 */
public record EquationSet(
        Polarity polarity,
        Map<Former, TypeTemplate> types,
        Map<Polarity, DeclaredEquation> declared,
        Map<Form, Equation> terms,
        Map<Form, String> unsupported,
        @Nullable Holder definitions) {

    /**
     * The name in which {@code share}, or else {@code let}, keeps its variable. An item's free names are declared like it,
     * so that the same equation can later bind them.
     *
     * @param checked it is in X
     * @param use what a use of the variable becomes, if the equation says
     */
    public record Holder(
            Equation equation,
            boolean checked,
            TypeTemplate type,
            @Nullable Template use) {}

    /** The translation of a former over translated parts: for {@code forall}, its body and its variable. */
    public Type type(Former former, List<Type> parts) {
        TypeTemplate template = types.get(former);
        return template == null ? Type.hole(polarity) : template.over(parts);
    }
}
