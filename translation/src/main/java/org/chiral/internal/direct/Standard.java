package org.chiral.internal.direct;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.chiral.embedding.Annotation;
import org.chiral.embedding.Need;
import org.chiral.surface.Binder;
import org.chiral.surface.Former;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.internal.Parts;

/**
 * The section "A standard bidirectional λ-calculus", with System F. Γ is an input. Introductions are checked, and
 * variables and most eliminations synthesise.
 */
final class Standard implements Rules {
    private static final Need ITEM = need("the body of this item");
    private static final Need HEAD = need(Need.HEAD.what());
    private static final Need TYPE_HEAD = need(Need.TYPE_HEAD.what());
    private static final Need PROJECTED = need("the operand of this projection");
    private static final Need SCRUTINEE = need(Need.SCRUTINEE.what());
    private static final Need BOUND = need(Need.BOUND.what());
    private static final Need BODY = need(Need.BODY.what());

    private final Trial trial;
    private final Map<Symbol, Annotation> gamma = new HashMap<>();

    Standard(Trial trial) {
        this.trial = trial;
    }

    private static Need need(String what) {
        return new Need(what, "an introduction or a choice is only ever checked, but this place needs its type");
    }

    /** {@code Γ ⇒ A ∋ t}. */
    private void check(Annotation type, Term term) {
        if (term instanceof Term.Lambda lambda) {
            // (→-intro) Γ ⇒ A → B ∋ λx. t, if Γ, x : A ⇒ B ∋ t
            trial.introduce(term, Former.FUNCTION, type);
            bind(lambda.parameter(), type.part(Former.FUNCTION, 0));
            check(type.part(Former.FUNCTION, 1), lambda.body());
        } else if (term instanceof Term.TypeLambda lambda) {
            // (∀-intro) Γ ⇒ ∀b. B ∋ Λa. t, if Γ ⇒ B[a/b] ∋ t
            trial.introduce(term, Former.FORALL, type);
            check(trial.instance(type, trial.variable(lambda)), lambda.body());
        } else if (term instanceof Term.Unit || term instanceof Term.Truth) {
            // (1-intro) Γ ⇒ 1 ∋ ⟨⟩, and likewise the two values of Bool
            trial.agree(
                    term, Trial.evident(term, term instanceof Term.Unit ? SurfaceType.UNIT : SurfaceType.BOOL), type);
        } else if (term instanceof Term.Pair pair) {
            // (×-intro) Γ ⇒ A × B ∋ ⟨t, u⟩, if Γ ⇒ A ∋ t and Γ ⇒ B ∋ u
            trial.introduce(term, Former.PRODUCT, type);
            check(type.part(Former.PRODUCT, 0), pair.left());
            check(type.part(Former.PRODUCT, 1), pair.right());
        } else if (term instanceof Term.Injection injection) {
            // (+-intro) Γ ⇒ A + B ∋ ιL t, if Γ ⇒ A ∋ t
            trial.introduce(term, Former.SUM, type);
            check(type.part(Former.SUM, injection.side().index()), injection.payload());
        } else if (term instanceof Term.Absurd absurd) {
            // (0-elim) Γ ⇒ A ∋ absurd t, if Γ ⇒ 0 ∋ t
            check(Annotation.fixed(SurfaceType.VOID), absurd.scrutinee());
        } else if (term instanceof Term.Case choice) {
            // (+-elim) Γ ⇒ C ∋ case t of …, if Γ ⇒ t ∈ A + B, Γ, x : A ⇒ C ∋ u and Γ, y : B ⇒ C ∋ v
            takeApart(choice.scrutinee(), SCRUTINEE, Former.SUM, choice.left(), choice.right());
            check(type, choice.ifLeft());
            check(type, choice.ifRight());
        } else if (term instanceof Term.If choice) {
            check(Annotation.fixed(SurfaceType.BOOL), choice.condition());
            check(type, choice.ifTrue());
            check(type, choice.ifFalse());
        } else if (Parts.of(term).rule().isLet()) {
            check(type, enter(term));
        } else {
            // (↓) Γ ⇒ A ∋ ↓t, if Γ ⇒ t ∈ B and B is A
            trial.agree(term, synthesise(term, ITEM), type);
        }
    }

    /** {@code Γ ⇒ t ∈ A}, at a place that is a site if t is only checkable. */
    private Annotation site(Term term, Need need) {
        trial.written(term, need, this);
        return synthesise(term, need);
    }

    private Annotation synthesise(Term term, Need need) {
        if (term instanceof Term.Variable variable) {
            // (Var) Γ ⇒ x ∈ A, if x : A is in Γ
            return trial.lookUp(variable, gamma);
        }
        if (term instanceof Term.Ascription ascription) {
            // (↑) Γ ⇒ ↑(t :: A) ∈ A, if Γ ⇒ A ∋ t
            Annotation type = trial.annotation(ascription.type());
            check(type, ascription.term());
            return type;
        }
        if (term instanceof Term.Application application) {
            // (→-elim) Γ ⇒ t u ∈ B, if Γ ⇒ t ∈ A → B and Γ ⇒ A ∋ u
            Annotation function = eliminate(application.function(), HEAD, Former.FUNCTION);
            check(function.part(Former.FUNCTION, 0), application.argument());
            return function.part(Former.FUNCTION, 1);
        }
        if (term instanceof Term.TypeApplication application) {
            // (∀-elim) Γ ⇒ t [A] ∈ B[A/b], if Γ ⇒ t ∈ ∀b. B
            Annotation function = eliminate(application.function(), TYPE_HEAD, Former.FORALL);
            return trial.instance(
                    function, trial.annotation(application.argument()).type());
        }
        if (term instanceof Term.Projection projection) {
            // (×-elim) Γ ⇒ πL t ∈ A, if Γ ⇒ t ∈ A × B
            return eliminate(projection.pair(), PROJECTED, Former.PRODUCT)
                    .part(Former.PRODUCT, projection.side().index());
        }
        if (Trial.isOnIntegers(term)) {
            term.subterms().forEach(operand -> check(Annotation.fixed(SurfaceType.INT), operand));
            return Trial.resultOnIntegers(term);
        }
        if (term instanceof Term.Lambda lambda && lambda.parameter().annotation() != null) {
            SurfaceType parameter = bind(lambda.parameter(), Annotation.HOLE).type();
            return Trial.evident(
                    term,
                    SurfaceType.of(
                            Former.FUNCTION,
                            parameter,
                            site(lambda.body(), BODY).type()));
        }
        if (term instanceof Term.TypeLambda lambda) {
            return Trial.evident(
                    term,
                    SurfaceType.forall(
                            trial.variable(lambda).symbol(),
                            site(lambda.body(), BODY).type()));
        }
        if (Parts.of(term).rule().isLet()) {
            return site(enter(term), need);
        }
        trial.missing(term, need);
        check(Annotation.HOLE, term);
        return Annotation.HOLE;
    }

    private Annotation eliminate(Term term, Need need, Former head) {
        Annotation type = site(term, need);
        trial.eliminate(term, type, head);
        return type;
    }

    /** Extends Γ by a {@code let}, and gives its body, whose mode is that of the whole. */
    private Term enter(Term term) {
        if (term instanceof Term.Let let && let.binder().annotation() == null) {
            bind(let.binder(), site(let.bound(), BOUND));
        } else if (term instanceof Term.Let let) {
            check(bind(let.binder(), Annotation.HOLE), let.bound());
        } else if (term instanceof Term.LetPair let) {
            takeApart(let.bound(), BOUND, Former.PRODUCT, let.left(), let.right());
        } else if (term instanceof Term.LetRec let) {
            Annotation signature = trial.annotation(let.signature());
            recursive(let.name(), signature);
            check(signature, let.function());
        } else {
            check(Annotation.fixed(SurfaceType.UNIT), ((Term.LetUnit) term).bound());
        }
        return term.subterms().get(1);
    }

    /** Two annotated binders give the type of the whole, which is then checked. */
    private void takeApart(Term whole, Need need, Former head, Binder left, Binder right) {
        if (left.annotation() != null && right.annotation() != null) {
            SurfaceType type = SurfaceType.of(
                    head,
                    bind(left, Annotation.HOLE).type(),
                    bind(right, Annotation.HOLE).type());
            check(Annotation.fixed(type), whole);
        } else {
            Annotation type = eliminate(whole, need, head);
            bind(left, type.part(head, 0));
            bind(right, type.part(head, 1));
        }
    }

    /** A binder's own annotation must agree with the type that it receives. */
    private Annotation bind(Binder binder, Annotation received) {
        Annotation type = binder.annotation() == null ? received : trial.annotation(binder.annotation());
        trial.agree(binder, received, type);
        gamma.put(binder.symbol(), type);
        return type;
    }

    @Override
    public boolean synthesises(Term term) {
        if (term instanceof Term.Lambda lambda) {
            return lambda.parameter().annotation() != null && synthesises(lambda.body());
        }
        if (term instanceof Term.TypeLambda lambda) {
            return synthesises(lambda.body());
        }
        return Parts.of(term).rule().isLet()
                ? synthesises(term.subterms().get(1))
                : term instanceof Term.Variable
                        || term instanceof Term.Ascription
                        || term instanceof Term.Application
                        || term instanceof Term.TypeApplication
                        || term instanceof Term.Projection
                        || Trial.isOnIntegers(term);
    }

    @Override
    public Optional<String> lacks(Term term) {
        return Optional.ofNullable(
                term instanceof Term.Letcc || term instanceof Term.Throw
                        ? "the calculus has no control operators"
                        : null);
    }

    @Override
    public void recursive(Symbol name, Annotation signature) {
        gamma.put(name, signature);
    }

    @Override
    public void checkItem(Annotation signature, Term body) {
        trial.assumeOpenVariables(gamma);
        check(signature, body);
    }

    @Override
    public Annotation synthesiseItem(Term body) {
        trial.assumeOpenVariables(gamma);
        return site(body, ITEM);
    }

    @Override
    public Map<String, SurfaceType> context() {
        return Map.of();
    }
}
