package org.chiral.embedding.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chiral.core.Atom;
import org.chiral.core.Polarity;
import org.chiral.core.Type;
import org.chiral.surface.Former;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The equations of one embedding in one {@link Section}.
 *
 * @param terms a form that is unsupported may still have one, through which signatures and definitions are translated
 * @param unsupported why a program may not hold a form
 * @param definitions how a definition is held; null if nothing can bind one
 */
public record EquationSet(
        Polarity polarity,
        Map<Former, TypeTemplate> types,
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
        return template == null ? Type.hole(polarity) : template.instantiate(new Arguments(parts));
    }

    private static final class Arguments implements TypeTemplate.Meanings {
        private final List<Type> parts;
        private @Nullable Map<TypeTemplate.Bound, Atom> bound;

        Arguments(List<Type> parts) {
            this.parts = parts;
        }

        @Override
        public Type of(SurfaceType schema) {
            return parts.get(schema == Schema.A ? 0 : 1);
        }

        @Override
        public Map<TypeTemplate.Bound, Atom> bound() {
            bound = bound == null ? new HashMap<>() : bound;
            return bound;
        }
    }
}
