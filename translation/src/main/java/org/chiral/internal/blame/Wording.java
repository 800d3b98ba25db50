package org.chiral.internal.blame;

import java.util.HashMap;
import java.util.Map;
import org.chiral.Language;
import org.chiral.internal.Finding;
import org.chiral.internal.embed.TypeOrder;
import org.chiral.internal.scope.Scope;
import org.chiral.internal.types.ShownNames;
import org.chiral.internal.types.Substitutions;
import org.chiral.internal.types.TypePrinter;
import org.chiral.surface.Former;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.jspecify.annotations.Nullable;

/** Shows the types of one finding after another, so that within each no two can be taken for the same. */
public final class Wording {
    /** How deep a difference between two long types is looked for. */
    private static final int DEPTH = 1_000;

    private final Scope scope;
    private final Language language;
    private final Map<String, SurfaceType> cutShort = new HashMap<>();
    private ShownNames names;
    private @Nullable String difference;

    public Wording(Scope scope, Language language) {
        this.scope = scope;
        this.language = language;
        this.names = new ShownNames(scope::declarations);
    }

    /** A type, or "a function" and the like if only its head is known. */
    public String show(SurfaceType type) {
        String text = Phrases.noun(type).orElseGet(() -> print(type));
        SurfaceType alike = text.endsWith("…") ? cutShort.putIfAbsent(text, type) : null;
        if (alike != null && alike != type && difference == null) {
            difference = difference(alike, type);
        }
        return text;
    }

    /** The finding, with what tells its types apart. Types shown from now on belong to the next. */
    public Finding finish(Finding finding) {
        Finding full = difference == null ? finding : finding.noting(difference);
        for (Map.Entry<Symbol, String> numbered : names.numbered().entrySet()) {
            Symbol type = numbered.getKey();
            full = type.span() == Span.NONE
                    ? full.noting(
                            numbered.getValue() + " is another type than `" + type.name() + "`, and has no declaration")
                    : full.relatedTo(type.span(), numbered.getValue() + " is this `" + type.name() + "`");
        }
        names = new ShownNames(scope::declarations);
        cutShort.clear();
        difference = null;
        return full;
    }

    private String print(SurfaceType type) {
        return TypePrinter.inMessage(type, language, names);
    }

    /** Goes down to the first parts that differ. */
    private @Nullable String difference(SurfaceType first, SurfaceType second) {
        TypeOrder order = new TypeOrder(language);
        if (same(order, first, second)) {
            return null;
        }
        SurfaceType left = first;
        SurfaceType right = second;
        for (int i = 0; i < DEPTH; i++) {
            if (left.former() != right.former() || left.parts().isEmpty()) {
                return "the types differ past the `…`, where one has " + print(left) + " and the other " + print(right);
            }
            int part = left.parts().size() > 1 && same(order, left.part(0), right.part(0)) ? 1 : 0;
            right = left.former() == Former.FORALL
                    ? new Substitutions().instantiate(right, SurfaceType.atom(left.symbol()))
                    : right.part(part);
            left = left.part(part);
        }
        return "the types differ far past the `…`";
    }

    private static boolean same(TypeOrder order, SurfaceType left, SurfaceType right) {
        return order.fits(left, right) || order.fits(right, left);
    }
}
