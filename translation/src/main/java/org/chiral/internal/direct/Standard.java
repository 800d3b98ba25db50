package org.chiral.internal.direct;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.chiral.embedding.Annotation;
import org.chiral.embedding.Need;
import org.chiral.surface.Binder;
import org.chiral.surface.DataType;
import org.chiral.surface.Former;
import org.chiral.surface.SurfacePattern;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Parts;

/**
 * The section "A standard bidirectional λ-calculus", with System F. Γ is an input. Introductions are checked, and
 * variables and most eliminations synthesise.
 */
final class Standard implements DirectRules {
    private static final Need ITEM = need("the body of this item");
    private static final Need HEAD = need(Need.HEAD.what());
    private static final Need TYPE_HEAD = need(Need.TYPE_HEAD.what());
    private static final Need PROJECTED = need("the operand of this projection");
    private static final Need SCRUTINEE = need(Need.SCRUTINEE.what());
    private static final Need BOUND = need(Need.BOUND.what());
    private static final Need OBSERVED = need("this object");
    private static final Need BODY = need(Need.BODY.what());

    private final SideConditions conditions;
    private final Map<Symbol, Annotation> gamma = new HashMap<>();
    private final MemberTypes members;

    Standard(SideConditions conditions) {
        this.conditions = conditions;
        this.members = new MemberTypes(conditions.elaboration.types().substitutions());
    }

    private static Need need(String what) {
        return new Need(what, "an introduction or a choice is only ever checked, but this place needs its type");
    }

    /** {@code Γ ⇒ A ∋ t}. */
    private Annotation check(Annotation type, Term term) {
        Parts it = Parts.of(term);
        return switch (it.form()) {
            // (→-intro) Γ ⇒ A → B ∋ λx. t, if Γ, x : A ⇒ B ∋ t
            case LAMBDA -> {
                bind(
                        it.binder(0),
                        conditions.introduce(term, Former.FUNCTION, type).part(Former.FUNCTION, 0));
                yield check(type.part(Former.FUNCTION, 1), it.subterm(0));
            }
            // (∀-intro) Γ ⇒ ∀b. B ∋ Λa. t, if Γ ⇒ B[a/b] ∋ t
            case TYPE_LAMBDA ->
                check(
                        conditions.instance(conditions.introduce(term, Former.FORALL, type), conditions.variable(it)),
                        it.subterm(0));
            // (1-intro) Γ ⇒ 1 ∋ ⟨⟩, and likewise the two values of Bool
            case UNIT, TRUE, FALSE ->
                conditions.agree(term, SideConditions.evident(term, it.rule().conclusion()), type);
            // (×-intro) Γ ⇒ A × B ∋ ⟨t, u⟩, if Γ ⇒ A ∋ t and Γ ⇒ B ∋ u
            case PAIR -> {
                check(conditions.introduce(term, Former.PRODUCT, type).part(Former.PRODUCT, 0), it.subterm(0));
                yield check(type.part(Former.PRODUCT, 1), it.subterm(1));
            }
            // (+-intro) Γ ⇒ A + B ∋ ιL t, if Γ ⇒ A ∋ t
            case LEFT, RIGHT ->
                check(
                        conditions.introduce(term, Former.SUM, type).part(Former.SUM, it.form() == Form.LEFT ? 0 : 1),
                        it.subterm(0));
            // (0-elim) Γ ⇒ A ∋ absurd t, if Γ ⇒ 0 ∋ t
            case ABSURD -> check(Annotation.fixed(SurfaceType.VOID), it.subterm(0));
            // (+-elim) Γ ⇒ C ∋ case t of …, if Γ ⇒ t ∈ A + B, Γ, x : A ⇒ C ∋ u and Γ, y : B ⇒ C ∋ v
            case CASE, IF -> {
                enter(it);
                check(type, it.subterm(1));
                yield check(type, it.subterm(2));
            }
            case LET, LET_REC, LET_UNIT, LET_PAIR -> check(type, enter(it));
            case CONSTRUCTION -> construct((Term.Construction) term, type);
            // (codata-intro) Γ ⇒ D A… ∋ { d = t; … }, if each Γ ⇒ F[A…] ∋ t
            case OBJECT -> {
                Term.Fields object = (Term.Fields) term;
                Annotation own = MemberTypes.shaped(type, Objects.requireNonNull(object.type()));
                conditions.agree(term, own, type);
                object.fields()
                        .forEach(field -> check(members.of(field.name(), own).get(0), field.body()));
                yield type;
            }
            // (match) Γ ⇒ C ∋ case t of { p => u; … }, if Γ ⇒ t ∈ A, and each A ∋ p ⇒ Δ and Γ, Δ ⇒ C ∋ u
            case MATCH -> {
                match((Term.Match) term);
                ((Term.Match) term).rows().forEach(row -> check(type, row.body()));
                yield type;
            }
            // (↓) Γ ⇒ A ∋ ↓t, if Γ ⇒ t ∈ B and B is A
            case VARIABLE,
                    ASCRIPTION,
                    APPLICATION,
                    TYPE_APPLICATION,
                    FIRST,
                    SECOND,
                    NUMERAL,
                    ARITHMETIC,
                    TEST,
                    PRINT,
                    OBSERVATION -> conditions.agree(term, synthesise(term, ITEM), type);
            case TAGGED, CASES, SPLIT, LETCC, THROW, LAZY, LAZY_FIRST, LAZY_SECOND, BANG, LET_BANG, REC, SHARE ->
                throw SideConditions.refused(it);
        };
    }

    /** {@code Γ ⇒ t ∈ A}, at a place that is a site if t is only checkable. */
    private Annotation site(Term term, Need need) {
        conditions.written(term, need, this);
        return synthesise(term, need);
    }

    private Annotation synthesise(Term term, Need need) {
        Parts it = Parts.of(term);
        return switch (it.form()) {
            // (Var) Γ ⇒ x ∈ A, if x : A is in Γ
            case VARIABLE -> conditions.lookUp((Term.Variable) term, gamma);
            // (↑) Γ ⇒ ↑(t :: A) ∈ A, if Γ ⇒ A ∋ t
            case ASCRIPTION -> {
                Annotation type = conditions.annotation(it.types().get(0));
                check(type, it.subterm(0));
                yield type;
            }
            // (→-elim) Γ ⇒ t u ∈ B, if Γ ⇒ t ∈ A → B and Γ ⇒ A ∋ u
            case APPLICATION -> {
                Annotation function = eliminate(it.subterm(0), HEAD, Former.FUNCTION);
                check(function.part(Former.FUNCTION, 0), it.subterm(1));
                yield function.part(Former.FUNCTION, 1);
            }
            // (∀-elim) Γ ⇒ t [A] ∈ B[A/b], if Γ ⇒ t ∈ ∀b. B
            case TYPE_APPLICATION ->
                conditions.instance(
                        eliminate(it.subterm(0), TYPE_HEAD, Former.FORALL),
                        conditions.annotation(it.types().get(0)).type());
            // (×-elim) Γ ⇒ πL t ∈ A, if Γ ⇒ t ∈ A × B
            case FIRST, SECOND ->
                eliminate(it.subterm(0), PROJECTED, Former.PRODUCT)
                        .part(Former.PRODUCT, it.form() == Form.FIRST ? 0 : 1);
            case NUMERAL, ARITHMETIC, TEST, PRINT -> {
                it.subterms().forEach(operand -> check(Annotation.fixed(SurfaceType.INT), operand));
                yield SideConditions.evident(term, it.rule().conclusion());
            }
            case LAMBDA ->
                it.binder(0).annotation() == null
                        ? missing(term, need)
                        : SideConditions.evident(
                                term,
                                SurfaceType.of(
                                        Former.FUNCTION,
                                        bind(it.binder(0), Annotation.HOLE).type(),
                                        site(it.subterm(0), BODY).type()));
            case TYPE_LAMBDA ->
                SideConditions.evident(
                        term,
                        SurfaceType.forall(
                                conditions.variable(it).symbol(),
                                site(it.subterm(0), BODY).type()));
            case LET, LET_REC, LET_UNIT, LET_PAIR -> site(enter(it), need);
            // With one row it is a `let`.
            case MATCH -> {
                if (it.subterms().size() > 2) {
                    yield missing(term, need);
                }
                match((Term.Match) term);
                yield site(it.subterm(1), need);
            }
            // A type without parameters is known from any of its constructors or fields.
            case CONSTRUCTION, OBJECT ->
                synthesises(term)
                        ? check(SideConditions.evident(term, it.rule().conclusion()), term)
                        : missing(term, need);
            // (codata-elim) Γ ⇒ t.d ∈ F[A…], if Γ ⇒ t ∈ D A…
            case OBSERVATION -> {
                Term.MemberName field = ((Term.Observation) term).field();
                DataType owner = MemberTypes.member(field).owner();
                Annotation subject = Annotation.fixed(owner.generic());
                if (owner.parameters().isEmpty()) {
                    check(subject, it.subterm(0));
                } else {
                    Annotation found = site(it.subterm(0), OBSERVED);
                    subject = MemberTypes.shaped(found, owner);
                    conditions.agree(it.subterm(0), found, subject);
                }
                yield members.of(field, subject).get(0);
            }
            default -> missing(term, need);
        };
    }

    /** For a term that is only checkable. */
    private Annotation missing(Term term, Need need) {
        conditions.missing(term, need);
        check(Annotation.HOLE, term);
        return Annotation.HOLE;
    }

    private Annotation eliminate(Term term, Need need, Former head) {
        Annotation type = site(term, need);
        conditions.eliminate(term, type, head);
        return type;
    }

    /** Types the first subterm, and extends Γ by what the form binds. It gives the second, whose mode is the whole's. */
    private Term enter(Parts it) {
        Term first = it.subterm(0);
        switch (it.form()) {
            case CASE -> takeApart(first, SCRUTINEE, Former.SUM, it.binder(0), it.binder(1));
            case LET_PAIR -> takeApart(first, BOUND, Former.PRODUCT, it.binder(0), it.binder(1));
            case LET_REC -> check(bind(it.binder(0), conditions.signature(it.binder(0))), first);
            case LET -> {
                if (it.binder(0).annotation() == null) {
                    bind(it.binder(0), site(first, BOUND));
                } else {
                    check(bind(it.binder(0), Annotation.HOLE), first);
                }
            }
            default -> check(Annotation.fixed(it.rule().subterms().get(0).type()), first);
        }
        return it.subterm(1);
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

    /** (data-intro) {@code Γ ⇒ Fₘ₊₁[A…] → … → D A… ∋ K t₁ … tₘ}, if each {@code Γ ⇒ Fᵢ[A…] ∋ tᵢ}. */
    private Annotation construct(Term.Construction term, Annotation type) {
        DataType.Member constructor = term.constructor();
        int given = term.arguments().size();
        Annotation result = type;
        for (int i = given; i < constructor.types().size(); i++) {
            result = result.part(Former.FUNCTION, 1);
        }
        result = MemberTypes.shaped(result, constructor.owner());
        List<Annotation> fields = members.of(constructor, result);
        SurfaceType own = result.type();
        for (int i = fields.size() - 1; i >= given; i--) {
            own = SurfaceType.of(Former.FUNCTION, fields.get(i).type(), own);
        }
        conditions.agree(term, SideConditions.evident(term, own), type);
        for (int i = 0; i < given; i++) {
            check(fields.get(i), term.arguments().get(i));
        }
        return type;
    }

    /** Types the scrutinee, and extends Γ by every row. If the patterns show its whole type, it is checked. */
    private void match(Term.Match term) {
        Annotation shown = Annotation.fixed(
                PatternTypes.shown(term.rows().stream().map(Term.Row::pattern).toList(), conditions));
        Annotation type = shown;
        if (shown.type().hasHoles()) {
            type = site(term.scrutinee(), term.rows().size() == 1 ? BOUND : SCRUTINEE);
        } else {
            check(shown, term.scrutinee());
        }
        for (Term.Row row : term.rows()) {
            pattern(type, row.pattern());
        }
    }

    /** {@code A ∋ p ⇒ Δ}. */
    private void pattern(Annotation type, SurfacePattern pattern) {
        if (pattern instanceof SurfacePattern.Variable variable) {
            bind(variable.binder(), type);
            return;
        }
        Annotation own = PatternTypes.head(pattern, type, conditions);
        conditions.agree(pattern, type, own);
        List<Annotation> parts;
        if (pattern instanceof SurfacePattern.Constructor constructor) {
            parts = members.of(constructor.name(), own);
        } else if (pattern instanceof SurfacePattern.Injection injection) {
            parts = List.of(own.part(Former.SUM, injection.side().index()));
        } else {
            parts = pattern instanceof SurfacePattern.Pair
                    ? List.of(own.part(Former.PRODUCT, 0), own.part(Former.PRODUCT, 1))
                    : List.of(own);
        }
        for (int i = 0; i < pattern.parts().size(); i++) {
            pattern(parts.get(i), pattern.parts().get(i));
        }
    }

    /** A binder's own annotation must agree with the type that it receives. */
    private Annotation bind(Binder binder, Annotation received) {
        Annotation type = binder.annotation() == null ? received : conditions.annotation(binder.annotation());
        conditions.agree(binder, received, type);
        gamma.put(binder.symbol(), type);
        return type;
    }

    @Override
    public boolean synthesises(Term term) {
        Parts it = Parts.of(term);
        return switch (it.form()) {
            case LAMBDA -> it.binder(0).annotation() != null && synthesises(it.subterm(0));
            case TYPE_LAMBDA -> synthesises(it.subterm(0));
            case LET, LET_REC, LET_UNIT, LET_PAIR -> synthesises(it.subterm(1));
            case MATCH -> it.subterms().size() == 2 && synthesises(it.subterm(1));
            case CONSTRUCTION ->
                ((Term.Construction) term).constructor().owner().parameters().isEmpty();
            case OBJECT ->
                Objects.requireNonNull(((Term.Fields) term).type()).parameters().isEmpty();
            case VARIABLE,
                    ASCRIPTION,
                    APPLICATION,
                    TYPE_APPLICATION,
                    FIRST,
                    SECOND,
                    NUMERAL,
                    ARITHMETIC,
                    TEST,
                    PRINT,
                    OBSERVATION -> true;
            default -> false;
        };
    }

    @Override
    public Optional<String> lacks(Form form) {
        return Optional.ofNullable(
                form == Form.LETCC || form == Form.THROW ? "the calculus has no control operators" : null);
    }

    @Override
    public void recursive(Symbol name, Annotation signature) {
        gamma.put(name, signature);
    }

    @Override
    public void checkItem(Annotation signature, Term body) {
        conditions.assumeOpenVariables(gamma);
        check(signature, body);
    }

    @Override
    public Annotation synthesiseItem(Term body) {
        conditions.assumeOpenVariables(gamma);
        return site(body, ITEM);
    }

    @Override
    public Map<String, SurfaceType> context() {
        return Map.of();
    }
}
