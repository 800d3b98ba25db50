package org.chiral.embedding;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.chiral.Language;
import org.chiral.Target;
import org.chiral.core.Command;
import org.chiral.core.Declaration;
import org.chiral.core.Expression;
import org.chiral.core.Name;
import org.chiral.core.Polarity;
import org.chiral.core.Type;
import org.chiral.surface.Binder;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;

/**
 * How variables are bound and used by value. A variable is a positive name in Σ. In System LNL such a name is linear,
 * so one that must be copied or dropped is boxed: it becomes a negative name in X, of type {@code ⇑A}.
 */
final class ByValueVariables {
    private final ItemContext context;
    private final Set<Name> boxed = new HashSet<>();
    private final Set<Name> recursive = new HashSet<>();
    private Predicate<Symbol> needsBox = symbol -> false;

    ByValueVariables(ItemContext context) {
        this.context = context;
    }

    /** The context of an item's judgement. */
    List<Declaration> declare(Term body) {
        Predicate<Name> openNeedsBox = name -> false;
        if (boxesOnDemand()) {
            Set<Name> once = UsedOnce.in(body, context);
            needsBox = symbol -> !once.contains(context.name(symbol));
            openNeedsBox = name -> !once.contains(name);
        }
        List<Declaration> declarations = new ArrayList<>();
        for (FreeVariable free : context.freeVariables()) {
            Name name = free.name();
            if (free.type().isEmpty() && !openNeedsBox.test(name)) {
                declarations.add(new Declaration.Synthesised(name, Polarity.POSITIVE));
                continue;
            }
            Type type = context.type(free.type().orElseGet(() -> context.site(free, Need.BOXED)));
            if (context.target() == Target.LNL) {
                boxed.add(name);
                declarations.add(new Declaration.Checked(name, Type.adjoint(type)));
            } else {
                declarations.add(new Declaration.Defined(name, type));
            }
        }
        return declarations;
    }

    /** Whether an ordinary program goes to System LNL. A linear program boxes only what it says to. */
    boolean boxesOnDemand() {
        return context.language() == Language.LAM && context.target() == Target.LNL;
    }

    /** The name that receives a binder's value, and the command that passes it on to the scope. */
    Core.Bound bind(Binder binder, Supplier<Command> scope) {
        Name x = context.name(binder.symbol());
        if (needsBox.test(binder.symbol())) {
            Annotation type = context.site(binder, Need.BOXED);
            return box(Core.of(binder).carrying(type), x, context.type(type), scope);
        }
        TypeExpr written = binder.annotation();
        if (written == null) {
            return new Core.Bound(x, scope.get());
        }
        Annotation type = context.annotation(written);
        return ascribe(Core.of(binder).carrying(type), x, context.type(type), scope.get());
    }

    /** <code>v ↦ ⟨↑μ̃⁺x. c | comatch { ⟨v | a⟩ ⇒ ↑(a :: A) }⟩</code>: an ascription of the value that x receives. */
    static Core.Bound ascribe(Core at, Name x, Type type, Command scope) {
        Name v = at.fresh("v");
        return new Core.Bound(v, at.cut(at.up(at.muTildePlus(x, scope)), at.returning(at.expression(v), type)));
    }

    /** Binds a name that may be used freely, whatever its uses: a definition or a {@code rec} name. */
    Core.Bound bindFreely(Core at, Name x, Type type, Supplier<Command> scope) {
        return context.target() == Target.LNL ? box(at, x, type, scope) : ascribe(at, x, type, scope.get());
    }

    /** {@code v ↦ ⟨μ̃⁻x. c | ⇑(v :: A)⟩}. */
    Core.Bound box(Core at, Name x, Type type, Supplier<Command> scope) {
        Name v = at.fresh("v");
        return new Core.Bound(v, at.cut(at.muTildeMinus(x, asBox(x, scope)), at.box(at.expression(v), type)));
    }

    /** Translates a scope in which the name is a box. */
    Command asBox(Name x, Supplier<Command> scope) {
        boxed.add(x);
        return scope.get();
    }

    /** Translates the function of a {@code rec}, in which the name is that of its {@code fix}. */
    Expression asRecursive(Name f, Supplier<Expression> function) {
        recursive.add(f);
        Expression translated = function.get();
        recursive.remove(f);
        return translated;
    }

    /** {@code x}; for a {@code rec} name {@code ↓f}; for a box <code>μ⁺a. ⟨comatch { ⟨v | a⟩ ⇒ ⇑v } | x⟩</code>. */
    Expression use(Term.Variable occurrence) {
        Name x = context.name(occurrence);
        Core at = Core.of(occurrence);
        if (recursive.contains(x)) {
            return at.down(at.pattern(x));
        }
        if (!boxed.contains(x)) {
            return at.expression(x);
        }
        Core in = Core.within(occurrence);
        Name a = in.fresh("a");
        Name v = in.fresh("v");
        return in.muPlus(a, in.cut(at.unbox(v, in.cut(in.expression(v), a)), x));
    }
}
