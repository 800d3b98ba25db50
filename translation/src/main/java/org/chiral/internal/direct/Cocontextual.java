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
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Parts;

/**
 * The sections "Cocontextual linear λ-calculus" and "Cocontextual co-de Bruijn λ-calculus". Γ is an output. Variables
 * and applications are checked, and abstractions and the forms of products synthesise. The two sections differ only in
 * their {@link Covers}.
 */
final class Cocontextual implements DirectRules {
    private static final Need ITEM = need("the body of this item");
    private static final Need BODY = need(Need.BODY.what());
    private static final Need ARGUMENT = need("this argument");
    private static final Need HALF = need(Need.PAIR_HALF.what());
    private static final Need LET_BODY = need("the body of this `let`");

    /** {@code t ∈ A ⇐ Γ}. */
    private record Typed(Annotation type, Map<Symbol, Covers.Use> gamma) {}

    private final SideConditions conditions;
    private final Covers covers;
    private final Map<Symbol, Annotation> annotated = new HashMap<>();
    private final Set<Symbol> recursive = new HashSet<>();
    private Map<Symbol, Covers.Use> open = Map.of();

    Cocontextual(SideConditions conditions) {
        this.conditions = conditions;
        this.covers = new Covers(conditions);
    }

    private static Need need(String what) {
        return new Need(what, "a variable or an application is only ever checked, but this place needs its type");
    }

    /** {@code A ∋ t ⇐ Γ}. */
    private Map<Symbol, Covers.Use> check(Annotation type, Term term) {
        Parts it = Parts.of(term);
        return switch (it.form()) {
            case VARIABLE -> variable(type, (Term.Variable) term);
            // (→-elim) B ∋ t u ⇐ Γ₁ ⊎ Γ₂, if u ∈ A ⇐ Γ₂ and A → B ∋ t ⇐ Γ₁
            case APPLICATION -> {
                Typed argument = site(it.subterm(1), ARGUMENT);
                SurfaceType function = SurfaceType.of(Former.FUNCTION, argument.type.type(), type.type());
                yield covers.cover(check(Annotation.fixed(function), it.subterm(0)), argument.gamma);
            }
            case LET, LET_REC -> let(it, body -> new Typed(type, check(type, body))).gamma;
            case IF -> branches((Term.If) term, check(type, it.subterm(1)), check(type, it.subterm(2)));
            // (↓) A ∋ ↓t ⇐ Γ, if t ∈ B ⇐ Γ and B is a subtype of A
            default -> {
                Typed found = synthesise(term, ITEM);
                conditions.agree(term, found.type, type);
                yield found.gamma;
            }
        };
    }

    /** (Var) {@code A ∋ x ⇐ x : A}. Where x has a type already, A is compared with it at once, to blame this use. */
    private Map<Symbol, Covers.Use> variable(Annotation type, Term.Variable use) {
        Global global = conditions.elaboration.global(use);
        Symbol symbol = global == null ? Objects.requireNonNull(use.symbol()) : global.symbol();
        boolean defined = global == null ? recursive.contains(symbol) : global.kind() != Global.Kind.OPEN;
        boolean typed = defined || annotated.containsKey(symbol);
        if (typed) {
            conditions.agree(use, conditions.lookUp(use, annotated), type);
        }
        Map<Symbol, Covers.Use> gamma = new HashMap<>(2);
        if (!defined) {
            gamma.put(symbol, new Covers.Use(typed ? SurfaceType.HOLE : type.type(), use));
        }
        return gamma;
    }

    /** {@code t ∈ A ⇐ Γ}, at a place that is a site if t is only checkable. */
    private Typed site(Term term, Need need) {
        conditions.written(term, need, this);
        return synthesise(term, need);
    }

    private Typed synthesise(Term term, Need need) {
        Parts it = Parts.of(term);
        return switch (it.form()) {
            // (→-intro) λx. t ∈ A → B ⇐ Γ, if t ∈ B ⇐ Γ, x : A
            case LAMBDA -> {
                declare(it.binder(0));
                Typed body = site(it.subterm(0), BODY);
                yield formed(term, Former.FUNCTION, bound(it.binder(0), body), body.type, body.gamma);
            }
            // (↑) ↑(t :: A) ∈ A ⇐ Γ, if A ∋ t ⇐ Γ
            case ASCRIPTION -> {
                Annotation type = conditions.annotation(it.types().get(0));
                yield new Typed(type, check(type, it.subterm(0)));
            }
            // (I-intro) ⟨⟩ ∈ I ⇐ ·, and likewise the constants and the operations on integers
            case UNIT, TRUE, FALSE, NUMERAL, ARITHMETIC, TEST, PRINT -> {
                Typed result = new Typed(SideConditions.evident(term, it.rule().conclusion()), new HashMap<>());
                for (Term operand : it.subterms()) {
                    result = after(Annotation.fixed(SurfaceType.INT), operand, result);
                }
                yield result;
            }
            // (I-elim) let ⟨⟩ = t in u ∈ A ⇐ Γ₁ ⊎ Γ₂, if I ∋ t ⇐ Γ₁ and u ∈ A ⇐ Γ₂
            case LET_UNIT -> after(Annotation.fixed(SurfaceType.UNIT), it.subterm(0), site(it.subterm(1), LET_BODY));
            // (⊗-intro) ⟨t, u⟩ ∈ A ⊗ B ⇐ Γ₁ ⊎ Γ₂, if t ∈ A ⇐ Γ₁ and u ∈ B ⇐ Γ₂
            case PAIR -> {
                Typed left = site(it.subterm(0), HALF);
                Typed right = site(it.subterm(1), HALF);
                yield formed(term, Former.PRODUCT, left.type, right.type, covers.cover(left.gamma, right.gamma));
            }
            // (⊗-elim) let ⟨x, y⟩ = t in u ∈ C ⇐ Γ₁ ⊎ Γ₂, if u ∈ C ⇐ Γ₂, x : A, y : B and A ⊗ B ∋ t ⇐ Γ₁
            case LET_PAIR -> {
                it.binders().forEach(this::declare);
                Typed body = site(it.subterm(1), LET_BODY);
                SurfaceType pair = SurfaceType.of(
                        Former.PRODUCT,
                        bound(it.binder(0), body).type(),
                        bound(it.binder(1), body).type());
                yield after(Annotation.fixed(pair), it.subterm(0), body);
            }
            case LET, LET_REC -> let(it, body -> site(body, need));
            case IF -> {
                Typed left = site(it.subterm(1), need);
                Typed right = site(it.subterm(2), need);
                yield new Typed(
                        conditions.either(it.subterm(2), right.type, left.type),
                        branches((Term.If) term, left.gamma, right.gamma));
            }
            case VARIABLE, APPLICATION -> {
                conditions.missing(term, need);
                yield new Typed(Annotation.HOLE, check(Annotation.HOLE, term));
            }
            default -> throw SideConditions.refused(it);
        };
    }

    /** As (⊗-elim): the body comes first, in the mode of the whole, and gives the type that the bound term must have. */
    private Typed let(Parts let, Function<Term, Typed> mode) {
        Binder binder = let.binder(0);
        declare(binder);
        if (let.form() == Form.LET_REC) {
            recursive(binder.symbol(), conditions.signature(binder));
        }
        Typed body = mode.apply(let.subterm(1));
        return after(
                let.form() == Form.LET ? bound(binder, body) : annotated.getOrDefault(binder.symbol(), Annotation.HOLE),
                let.subterm(0),
                body);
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
        return new Typed(SideConditions.evident(term, SurfaceType.of(head, left.type(), right.type())), gamma);
    }

    private void declare(Binder binder) {
        if (binder.annotation() != null) {
            annotated.put(binder.symbol(), conditions.annotation(binder.annotation()));
        }
    }

    /** Takes a bound variable out of the context of its scope. */
    private Annotation bound(Binder binder, Typed scope) {
        return annotated.getOrDefault(binder.symbol(), covers.thin(binder.symbol(), scope.gamma));
    }

    @Override
    public boolean synthesises(Term term) {
        Parts it = Parts.of(term);
        return switch (it.form()) {
            case IF -> synthesises(it.subterm(1)) && synthesises(it.subterm(2));
            case LET, LET_REC -> synthesises(it.subterm(1));
            default -> it.form() != Form.VARIABLE && it.form() != Form.APPLICATION;
        };
    }

    @Override
    public Optional<String> lacks(Form form) {
        return Optional.ofNullable(
                switch (form) {
                    case LEFT, RIGHT, CASE, ABSURD -> "sums would need subtyping, as the paper notes";
                    case FIRST, SECOND, LAZY, LAZY_FIRST, LAZY_SECOND ->
                        "a projection says nothing of the other half, so a pair is taken apart by `let (x, y) = …` only";
                    case TYPE_LAMBDA, TYPE_APPLICATION -> "the calculus is simply typed";
                    case BANG, LET_BANG -> "the calculus has no `!`";
                    case MATCH, CONSTRUCTION, OBJECT, OBSERVATION, TAGGED, CASES, SPLIT ->
                        "the calculus has no declared types, and no choice but `if`";
                    case LETCC, THROW -> "the calculus has no control operators";
                    case VARIABLE,
                            ASCRIPTION,
                            LET,
                            LET_REC,
                            REC,
                            SHARE,
                            LAMBDA,
                            APPLICATION,
                            UNIT,
                            LET_UNIT,
                            PAIR,
                            LET_PAIR -> null;
                    case TRUE, FALSE, IF, NUMERAL, ARITHMETIC, TEST, PRINT -> null;
                });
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
