package org.chiral.internal.direct;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.chiral.embedding.Annotation;
import org.chiral.embedding.Need;
import org.chiral.internal.scope.Global;
import org.chiral.surface.Binder;
import org.chiral.surface.Former;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;

/**
 * The sections "Cocontextual linear λ-calculus" and "Cocontextual co-de Bruijn λ-calculus". Γ is an output. Variables
 * and applications are checked, and abstractions and the forms of products synthesise. The two sections differ only in
 * their {@link Covers}.
 */
final class Cocontextual implements Rules {
    private static final Need ITEM = need("the body of this item");
    private static final Need BODY = need(Need.BODY.what());
    private static final Need ARGUMENT = need("this argument");
    private static final Need HALF = need(Need.PAIR_HALF.what());
    private static final Need LET_BODY = need("the body of this `let`");

    /** {@code t ∈ A ⇐ Γ}. */
    private record Typed(Annotation type, Map<Symbol, Covers.Use> gamma) {}

    private final Trial trial;
    private final Covers covers;
    private final Map<Symbol, Annotation> annotated = new HashMap<>();
    private final Set<Symbol> recursive = new HashSet<>();
    private Map<Symbol, Covers.Use> open = Map.of();

    Cocontextual(Trial trial) {
        this.trial = trial;
        this.covers = new Covers(trial);
    }

    private static Need need(String what) {
        return new Need(what, "a variable or an application is only ever checked, but this place needs its type");
    }

    /** {@code A ∋ t ⇐ Γ}. */
    private Map<Symbol, Covers.Use> check(Annotation type, Term term) {
        if (term instanceof Term.Variable variable) {
            return variable(type, variable);
        }
        if (term instanceof Term.Application application) {
            // (→-elim) B ∋ t u ⇐ Γ₁ ⊎ Γ₂, if u ∈ A ⇐ Γ₂ and A → B ∋ t ⇐ Γ₁
            Typed argument = site(application.argument(), ARGUMENT);
            SurfaceType function = SurfaceType.of(Former.FUNCTION, argument.type.type(), type.type());
            return covers.cover(check(Annotation.fixed(function), application.function()), argument.gamma);
        }
        if (term instanceof Term.Let || term instanceof Term.LetRec) {
            return let(term, body -> new Typed(type, check(type, body))).gamma;
        }
        if (term instanceof Term.If choice) {
            return branches(choice, check(type, choice.ifTrue()), check(type, choice.ifFalse()));
        }
        // (↓) A ∋ ↓t ⇐ Γ, if t ∈ B ⇐ Γ and B is a subtype of A
        Typed found = synthesise(term, ITEM);
        trial.agree(term, found.type, type);
        return found.gamma;
    }

    /** (Var) {@code A ∋ x ⇐ x : A}. Where x has a type already, A is compared with it at once, to blame this use. */
    private Map<Symbol, Covers.Use> variable(Annotation type, Term.Variable use) {
        Global global = trial.elaboration.global(use);
        Symbol symbol = global == null ? Objects.requireNonNull(use.symbol()) : global.symbol();
        boolean defined = global == null ? recursive.contains(symbol) : global.kind() != Global.Kind.OPEN;
        boolean typed = defined || annotated.containsKey(symbol);
        if (typed) {
            trial.agree(use, trial.lookUp(use, annotated), type);
        }
        Map<Symbol, Covers.Use> gamma = new HashMap<>(2);
        if (!defined) {
            gamma.put(symbol, new Covers.Use(typed ? SurfaceType.HOLE : type.type(), use));
        }
        return gamma;
    }

    /** {@code t ∈ A ⇐ Γ}, at a place that is a site if t is only checkable. */
    private Typed site(Term term, Need need) {
        trial.written(term, need, this);
        return synthesise(term, need);
    }

    private Typed synthesise(Term term, Need need) {
        if (term instanceof Term.Lambda lambda) {
            // (→-intro) λx. t ∈ A → B ⇐ Γ, if t ∈ B ⇐ Γ, x : A
            declare(lambda.parameter());
            Typed body = site(lambda.body(), BODY);
            return formed(term, Former.FUNCTION, bound(lambda.parameter(), body), body.type, body.gamma);
        }
        if (term instanceof Term.Ascription ascription) {
            // (↑) ↑(t :: A) ∈ A ⇐ Γ, if A ∋ t ⇐ Γ
            Annotation type = trial.annotation(ascription.type());
            return new Typed(type, check(type, ascription.term()));
        }
        if (term instanceof Term.Unit || term instanceof Term.Truth) {
            // (I-intro) ⟨⟩ ∈ I ⇐ ·, and likewise the two values of Bool
            return new Typed(
                    Trial.evident(term, term instanceof Term.Unit ? SurfaceType.UNIT : SurfaceType.BOOL),
                    new HashMap<>());
        }
        if (term instanceof Term.LetUnit let) {
            // (I-elim) let ⟨⟩ = t in u ∈ A ⇐ Γ₁ ⊎ Γ₂, if I ∋ t ⇐ Γ₁ and u ∈ A ⇐ Γ₂
            return after(Annotation.fixed(SurfaceType.UNIT), let.bound(), site(let.body(), LET_BODY));
        }
        if (term instanceof Term.Pair pair) {
            // (⊗-intro) ⟨t, u⟩ ∈ A ⊗ B ⇐ Γ₁ ⊎ Γ₂, if t ∈ A ⇐ Γ₁ and u ∈ B ⇐ Γ₂
            Typed left = site(pair.left(), HALF);
            Typed right = site(pair.right(), HALF);
            return formed(term, Former.PRODUCT, left.type, right.type, covers.cover(left.gamma, right.gamma));
        }
        if (term instanceof Term.LetPair let) {
            // (⊗-elim) let ⟨x, y⟩ = t in u ∈ C ⇐ Γ₁ ⊎ Γ₂, if u ∈ C ⇐ Γ₂, x : A, y : B and A ⊗ B ∋ t ⇐ Γ₁
            declare(let.left());
            declare(let.right());
            Typed body = site(let.body(), LET_BODY);
            SurfaceType pair = SurfaceType.of(
                    Former.PRODUCT,
                    bound(let.left(), body).type(),
                    bound(let.right(), body).type());
            return after(Annotation.fixed(pair), let.bound(), body);
        }
        if (term instanceof Term.Let || term instanceof Term.LetRec) {
            return let(term, body -> site(body, need));
        }
        if (term instanceof Term.If choice) {
            Typed left = site(choice.ifTrue(), need);
            Typed right = site(choice.ifFalse(), need);
            return new Typed(
                    trial.either(choice.ifFalse(), right.type, left.type), branches(choice, left.gamma, right.gamma));
        }
        if (Trial.isOnIntegers(term)) {
            Typed result = new Typed(Trial.resultOnIntegers(term), new HashMap<>());
            for (Term operand : term.subterms()) {
                result = after(Annotation.fixed(SurfaceType.INT), operand, result);
            }
            return result;
        }
        trial.missing(term, need);
        return new Typed(Annotation.HOLE, check(Annotation.HOLE, term));
    }

    /** As (⊗-elim): the body comes first, in the mode of the whole, and gives the type that the bound term must have. */
    private Typed let(Term term, Function<Term, Typed> mode) {
        if (term instanceof Term.LetRec let) {
            Annotation signature = trial.annotation(let.signature());
            recursive(let.name(), signature);
            return after(signature, let.function(), mode.apply(let.body()));
        }
        Term.Let let = (Term.Let) term;
        declare(let.binder());
        Typed body = mode.apply(let.body());
        return after(bound(let.binder(), body), let.bound(), body);
    }

    private Typed after(Annotation type, Term first, Typed rest) {
        return new Typed(rest.type, covers.cover(check(type, first), rest.gamma));
    }

    private Map<Symbol, Covers.Use> branches(
            Term.If choice, Map<Symbol, Covers.Use> left, Map<Symbol, Covers.Use> right) {
        return covers.cover(
                check(Annotation.fixed(SurfaceType.BOOL), choice.condition()), covers.share(choice, left, right));
    }

    private static Typed formed(
            Term term, Former head, Annotation left, Annotation right, Map<Symbol, Covers.Use> gamma) {
        return new Typed(Trial.evident(term, SurfaceType.of(head, left.type(), right.type())), gamma);
    }

    private void declare(Binder binder) {
        if (binder.annotation() != null) {
            annotated.put(binder.symbol(), trial.annotation(binder.annotation()));
        }
    }

    /** Takes a bound variable out of the context of its scope. */
    private Annotation bound(Binder binder, Typed scope) {
        return annotated.getOrDefault(binder.symbol(), covers.thin(binder.symbol(), scope.gamma));
    }

    @Override
    public boolean synthesises(Term term) {
        if (term instanceof Term.If choice) {
            return synthesises(choice.ifTrue()) && synthesises(choice.ifFalse());
        }
        return term instanceof Term.Let || term instanceof Term.LetRec
                ? synthesises(term.subterms().get(1))
                : !(term instanceof Term.Variable || term instanceof Term.Application);
    }

    @Override
    public Optional<String> lacks(Term term) {
        if (term instanceof Term.Injection || term instanceof Term.Case || term instanceof Term.Absurd) {
            return Optional.of("sums would need subtyping, as the paper notes");
        }
        if (term instanceof Term.Projection || term instanceof Term.Lazy) {
            return Optional.of(
                    "a projection says nothing of the other half, so a pair is taken apart by `let (x, y) = …` only");
        }
        if (term instanceof Term.TypeLambda || term instanceof Term.TypeApplication) {
            return Optional.of("the calculus is simply typed");
        }
        if (term instanceof Term.Bang || term instanceof Term.LetBang) {
            return Optional.of("the calculus has no `!`");
        }
        return Optional.ofNullable(
                term instanceof Term.Letcc || term instanceof Term.Throw
                        ? "the calculus has no control operators"
                        : null);
    }

    @Override
    public void recursive(Symbol name, Annotation signature) {
        annotated.put(name, signature);
        recursive.add(name);
    }

    @Override
    public void checkItem(Annotation signature, Term body) {
        open = check(signature, body);
    }

    @Override
    public Annotation synthesiseItem(Term body) {
        Typed typed = site(body, ITEM);
        open = typed.gamma;
        return typed.type;
    }

    @Override
    public Map<String, SurfaceType> context() {
        Map<String, SurfaceType> context = new TreeMap<>();
        open.forEach((symbol, use) -> context.put(symbol.name(), use.type()));
        return context;
    }
}
