package org.chiral.core.internal;

import java.util.Collections;
import org.chiral.core.Atom;
import org.chiral.core.Connective;
import org.chiral.core.Declared;
import org.chiral.core.Expression;
import org.chiral.core.Origin;
import org.chiral.core.Polarity;
import org.chiral.core.Quantified;
import org.chiral.core.Type;
import org.chiral.core.TypeDefinition;

/** The rules for expressions (positive terms and negative coterms), which are checked against a type. */
final class Checking implements Expression.Visitor<Void> {
    private final Rules rules;
    private final Demand type;

    Checking(Rules rules, Demand type) {
        this.rules = rules;
        this.type = type;
    }

    /**
     * var⁺ and covar⁻.
     *
     * <pre>
     * ─────────────────
     * · ⇐ A ∋ x ⇐ x : A
     * </pre>
     */
    @Override
    public Void variable(Expression.Variable variable) {
        rules.contexts.demand(variable.origin(), variable.name(), type);
        return null;
    }

    /**
     * μ⁺ and μ̃⁻.
     *
     * <pre>
     *  X, a : A ⇌ c ⇌ Σ
     * ──────────────────
     * X ⇐ A ∋ μ⁺a. c ⇐ Σ
     * </pre>
     */
    @Override
    public Void mu(Expression.Mu mu) {
        boolean polarised = rules.contexts.hasPolarity(mu.origin(), mu.polarity(), type.type());
        rules.given(mu.name(), polarised ? type : new Demand.Given(Type.hole(mu.polarity()), mu.origin()), mu.body());
        return null;
    }

    /**
     * I-intro and ⊥-cointro.
     *
     * <pre>
     * ──────────────
     * · ⇐ I ∋ ⟨⟩ ⇐ ·
     * </pre>
     */
    @Override
    public Void unit(Expression.Unit unit) {
        expect(Connective.UNIT, unit.polarity(), unit);
        return null;
    }

    /**
     * ⊗-intro and ⅋-cointro.
     *
     * <pre>
     * X₁ ⇐ A ∋ e₁ ⇐ Σ₁    X₂ ⇐ B ∋ e₂ ⇐ Σ₂
     * ────────────────────────────────────
     *  X₁, X₂ ⇐ A ⊗ B ∋ ⟨e₁, e₂⟩ ⇐ Σ₁, Σ₂
     * </pre>
     */
    @Override
    public Void pair(Expression.Pair pair) {
        Demand tensor = expect(Connective.TENSOR, pair.polarity(), pair);
        rules.check(pair.left(), tensor.part(0));
        rules.check(pair.right(), tensor.part(1));
        return null;
    }

    /**
     * +-intro-L and -R, ×-cointro-L and -R.
     *
     * <pre>
     *    X ⇐ A ∋ e ⇐ Σ           X ⇐ B ∋ e ⇐ Σ
     * ────────────────────    ────────────────────
     * X ⇐ A + B ∋ ιL e ⇐ Σ    X ⇐ A + B ∋ ιR e ⇐ Σ
     * </pre>
     */
    @Override
    public Void injection(Expression.Injection injection) {
        Demand sum = expect(Connective.SUM, injection.polarity(), injection);
        rules.check(injection.body(), sum.part(injection.side().index()));
        return null;
    }

    /**
     * ∼-intro and ¬-cointro.
     *
     * <pre>
     *  X ⇒ N ∋ e ⇒ Σ
     * ───────────────
     * X ⇐ ∼N ∋ ∼e ⇐ Σ
     * </pre>
     */
    @Override
    public Void negation(Expression.Negation negation) {
        rules.check(
                negation.body(),
                expect(Connective.NEGATION, negation.polarity(), negation).part(0));
        return null;
    }

    /**
     * ↓-intro and ↑-cointro.
     *
     * <pre>
     * X ⇒ p ∈ M ⇒ Σ    N ≼ M
     * ──────────────────────
     *    X ⇐ ↓N ∋ ↓p ⇐ Σ
     * </pre>
     */
    @Override
    public Void shift(Expression.Shift shift) {
        Demand synthesised = rules.synthesise(shift.body());
        Polarity inner = shift.polarity().opposite();
        changeMode(Connective.SHIFT, shift, rules.polarised(shift.body().origin(), synthesised, inner));
        return null;
    }

    /**
     * ⇓-match and ⇑-comatch.
     *
     * <pre>
     *   X ⇌ c ⇌ Σ, a : M    N ≼ M
     * ───────────────────────────────
     * X ⇐ ⇓N ∋ match { ⇓a ⇒ c } ⇐ Σ
     * </pre>
     */
    @Override
    public Void adjoint(Expression.Adjoint adjoint) {
        Polarity inner = adjoint.polarity().opposite();
        changeMode(Connective.ADJOINT, adjoint, rules.demanded(adjoint.name(), inner, adjoint.body()));
        return null;
    }

    /**
     * ∃-intro and ∀-cointro, an extension.
     *
     * <pre>
     *    X ⇐ A[T/a] ∋ e ⇐ Σ
     * ──────────────────────────
     * X ⇐ ∃a. A ∋ pack [T] e ⇐ Σ
     * </pre>
     */
    @Override
    public Void witness(Expression.Witness witness) {
        Polarity polarity = witness.polarity();
        Type argument = witness.argument();
        Demand instance;
        if (type.type() instanceof Quantified quantified && quantified.polarity() == polarity) {
            Type polarised = rules.polarised(
                            witness.origin(),
                            new Demand.Given(argument, witness.origin()),
                            quantified.variable().polarity())
                    .type();
            instance = new Demand.Part(rules.subtyping.instance(quantified, polarised), type, 0);
        } else {
            Type form = new Quantified(new Atom("a", argument.polarity()), Type.hole(polarity));
            instance = new Demand.Part(partWithout(form, witness), type, 0);
        }
        rules.check(witness.body(), instance);
        return null;
    }

    /**
     * data-intro and codata-cointro, an extension. F is the declared payload of K.
     *
     * <pre>
     * X ⇐ F[A…/a…] ∋ e ⇐ Σ
     * ────────────────────
     *  X ⇐ D A… ∋ K e ⇐ Σ
     * </pre>
     */
    @Override
    public Void tagged(Expression.Tagged tagged) {
        Origin origin = tagged.origin();
        TypeDefinition definition = tagged.tag().definition();
        Demand payload;
        if (type.type() instanceof Declared declared && declared.definition() == definition) {
            payload = type.payload(tagged.tag(), origin);
        } else if (!type.type().is(Connective.TOP, definition.polarity())) {
            Type form = definition.over(Type::hole);
            partWithout(form, tagged);
            payload = new Demand.Given(form, origin).payload(tagged.tag(), origin);
        } else if (definition.isPlain()) {
            // Top asks no more than the greatest instance does, and only a plain type has one.
            payload = new Demand.Given(definition.over(Type::top), origin).payload(tagged.tag(), origin);
        } else {
            payload = new Demand.Given(type.type(), origin);
        }
        rules.check(tagged.body(), payload);
        return null;
    }

    /** An extension: {@code · ⇐ Int ∋ n ⇐ ·}. */
    @Override
    public Void literal(Expression.Literal literal) {
        expect(Connective.INT, Polarity.POSITIVE, literal);
        return null;
    }

    /** From synthesis to checking, which costs a comparison and no annotation. */
    private void changeMode(Connective shift, Expression expression, Demand synthesised) {
        Polarity polarity = synthesised.type().polarity().opposite();
        if (type.type().is(shift, polarity)) {
            rules.fit(expression.origin(), type.part(0), synthesised);
        } else {
            partWithout(Type.of(shift, polarity, synthesised.type()), expression);
        }
    }

    /** The type, if it has the head that the expression introduces; otherwise a stand-in with that head. */
    private Demand expect(Connective head, Polarity polarity, Expression expression) {
        if (type.type().is(head, polarity)) {
            return type;
        }
        Type form = over(head, polarity, Type.hole(head.partPolarity(polarity)));
        return new Demand.Given(over(head, polarity, partWithout(form, expression)), expression.origin());
    }

    /**
     * What to check the parts of an expression against, when the type lacks the head of its form. Against Top, that is
     * Top. Against any other type it is a hole, after an error.
     */
    private Type partWithout(Type form, Expression expression) {
        Origin origin = expression.origin();
        Polarity parts = form.connective().partPolarity(form.polarity());
        if (type.type().is(Connective.TOP, form.polarity())) {
            return Type.top(parts);
        }
        if (rules.contexts.hasPolarity(origin, form.polarity(), type.type())
                && !type.type().is(Connective.HOLE)) {
            rules.blame.mismatch(origin, new Demand.Given(form, origin), type);
        }
        return Type.hole(parts);
    }

    private static Type over(Connective head, Polarity polarity, Type part) {
        return Type.of(head, polarity, Collections.nCopies(head.arity(), part).toArray(new Type[0]));
    }
}
