package org.chiral.embedding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.chiral.Language;
import org.chiral.core.Command;
import org.chiral.core.Declaration;
import org.chiral.core.Name;
import org.chiral.core.Pattern;
import org.chiral.core.Type;
import org.chiral.surface.Binder;
import org.chiral.surface.Term;

/**
 * How variables are bound and used by name. A variable is a negative name in X, which System LNL lets a term copy and
 * drop. So a linear variable is instead a positive name for its thunk, and is forced where it is used.
 */
final class ByNameVariables {
    private final ItemContext context;
    private final Map<Name, Annotation> thunks = new HashMap<>();

    ByNameVariables(ItemContext context) {
        this.context = context;
    }

    /** The context of an item's judgement. */
    List<Declaration> declare() {
        List<Declaration> declarations = new ArrayList<>();
        for (FreeVariable free : context.freeVariables()) {
            Annotation type = free.type().orElseGet(() -> context.site(free, Need.OPEN_VARIABLE));
            declarations.add(new Declaration.Checked(free.name(), context.type(type)));
        }
        return declarations;
    }

    /** The name that receives a binder's thunk, and the command that passes it on to the scope. */
    Core.Bound bind(Binder binder, Annotation type, Supplier<Command> scope) {
        Name x = context.name(binder.symbol());
        Core at = Core.of(binder).carrying(type);
        if (context.language() != Language.LLAM) {
            return force(at, x, type, scope.get());
        }
        thunks.put(x, type);
        return binder.annotation() == null
                ? new Core.Bound(x, scope.get())
                : ByValueVariables.ascribe(at, x, Type.shift(context.type(type)), scope.get());
    }

    /** <code>v ↦ ⟨v | match { ↓(x :: A) ⇒ c }⟩</code>. */
    Core.Bound force(Core at, Name x, Annotation type, Command scope) {
        Name v = at.fresh("v");
        return new Core.Bound(v, at.cut(v, at.matchDown(x, context.type(type), scope)));
    }

    /** {@code x}; for a linear variable <code>μ⁻b. ⟨x | match { ↓(f :: A) ⇒ ⟨b | f⟩ }⟩</code>. */
    Pattern use(Term.Variable occurrence) {
        Name x = context.name(occurrence);
        Core at = Core.of(occurrence);
        Annotation type = thunks.get(x);
        if (type == null) {
            return at.pattern(x);
        }
        Core in = Core.within(occurrence).carrying(type);
        Name b = in.fresh("b");
        Name f = in.fresh("f");
        return in.muMinus(b, at.cut(x, in.matchDown(f, context.type(type), in.cut(b, in.pattern(f)))));
    }
}
