package org.chiral.core.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chiral.core.Atom;
import org.chiral.core.Pattern;
import org.chiral.core.Polarity;
import org.chiral.core.Quantified;
import org.chiral.core.Tag;
import org.chiral.core.Type;

/** The rules for patterns (positive coterms and negative terms), which synthesise their type. */
final class Synthesis implements Pattern.Visitor<Demand> {
    private final Rules rules;

    Synthesis(Rules rules) {
        this.rules = rules;
    }

    /**
     * covar⁺ and var⁻.
     *
     * <pre>
     * ─────────────────
     * a : A ⇐ a ∈ A ⇐ ·
     * </pre>
     */
    @Override
    public Demand variable(Pattern.Variable variable) {
        return rules.contexts.lookUp(variable.origin(), variable.name());
    }

    /**
     * μ̃⁺ and μ⁻.
     *
     * <pre>
     *  X ⇌ c ⇌ Σ, x : A
     * ──────────────────
     * X ⇐ μ̃⁺x. c ∈ A ⇐ Σ
     * </pre>
     */
    @Override
    public Demand mu(Pattern.Mu mu) {
        return rules.demanded(mu.name(), mu.polarity(), mu.body());
    }

    /**
     * I-match and ⊥-comatch.
     *
     * <pre>
     *          X ⇌ c ⇌ Σ
     * ────────────────────────────
     * X ⇐ match { ⟨⟩ ⇒ c } ∈ I ⇐ Σ
     * </pre>
     */
    @Override
    public Demand unit(Pattern.Unit unit) {
        rules.command(unit.body());
        return new Demand.Given(Type.unit(unit.polarity()), unit.origin());
    }

    /**
     * ⊗-match and ⅋-comatch.
     *
     * <pre>
     *        X ⇌ c ⇌ Σ, x : A, y : B
     * ────────────────────────────────────
     * X ⇐ match { ⟨x, y⟩ ⇒ c } ∈ A ⊗ B ⇐ Σ
     * </pre>
     */
    @Override
    public Demand pair(Pattern.Pair pair) {
        Contexts.Slot slot = rules.contexts.bindSynthesised(pair.left(), pair.polarity());
        Demand right = rules.demanded(pair.right(), pair.polarity(), pair.body());
        Demand left = rules.contexts.close(slot);
        return new Demand.Built(Type.tensor(left.type(), right.type()), pair.origin(), List.of(left, right));
    }

    /**
     * 0-match and 0-comatch, which synthesises 1. A linear name that it absorbs has no demand, and so the type Top.
     *
     * <pre>
     * ─────────────────────
     * X ⇐ match { } ∈ 0 ⇐ Σ
     * </pre>
     */
    @Override
    public Demand empty(Pattern.Empty empty) {
        return new Demand.Given(Type.zero(empty.polarity()), empty.origin());
    }

    /**
     * +-match and ×-comatch. The branches share X, and their outputs are merged.
     *
     * <pre>
     *       X ⇌ c ⇌ Σ₁, x : A    X ⇌ d ⇌ Σ₂, y : B
     * ──────────────────────────────────────────────────
     * X ⇐ match { ιL x ⇒ c; ιR y ⇒ d } ∈ A + B ⇐ Σ₁ ∧ Σ₂
     * </pre>
     */
    @Override
    public Demand branches(Pattern.Branches branches) {
        Demand left = rules.demanded(branches.left(), branches.polarity(), branches.ifLeft());
        Demand right = rules.demanded(branches.right(), branches.polarity(), branches.ifRight());
        return new Demand.Built(Type.sum(left.type(), right.type()), branches.origin(), List.of(left, right));
    }

    /**
     * data-match and codata-comatch, an extension. Fᵢ is the declared payload of Kᵢ. Unless the pattern carries the
     * arguments A…, they are found by {@link Matching} each Fᵢ with Bᵢ.
     *
     * <pre>
     *   X ⇌ cᵢ ⇌ Σᵢ, xᵢ : Bᵢ    Fᵢ[A…/a…] ≼ Bᵢ
     * ───────────────────────────────────────────
     * X ⇐ match { Kᵢ xᵢ ⇒ cᵢ; … } ∈ D A… ⇐ ⋀ Σᵢ
     * </pre>
     */
    @Override
    public Demand cases(Pattern.Cases cases) {
        Map<Tag, Demand> demands = new LinkedHashMap<>();
        for (Pattern.Case branch : cases.branches()) {
            demands.put(branch.tag(), rules.demanded(branch.name(), cases.polarity(), branch.body()));
        }
        Demand type = cases.arguments().isEmpty() ? matched(cases, demands) : carried(cases);
        for (Pattern.Case branch : cases.branches()) {
            Demand payload = type.payload(branch.tag(), cases.origin());
            if (!rules.fit(cases.origin(), payload, Objects.requireNonNull(demands.get(branch.tag())))) {
                demands.remove(branch.tag());
            }
        }
        return type;
    }

    private Demand matched(Pattern.Cases cases, Map<Tag, Demand> demands) {
        Matching matching = new Matching(rules.subtyping, cases.definition());
        demands.forEach((tag, demand) -> matching.lay(tag.payload(), demand));
        return new Demand.Matched(matching.type(), cases.origin(), matching, demands);
    }

    private Demand carried(Pattern.Cases cases) {
        List<Type> arguments = new ArrayList<>();
        for (Atom parameter : cases.definition().parameters()) {
            Type argument = cases.arguments().get(arguments.size());
            arguments.add(annotation(cases, argument, parameter.polarity()).type());
        }
        return new Demand.Given(cases.definition().apply(arguments), cases.origin());
    }

    /**
     * ∼-match and ¬-comatch.
     *
     * <pre>
     *       X ⇌ c ⇌ Σ, a : N
     * ─────────────────────────────
     * X ⇐ match { ∼a ⇒ c } ∈ ∼N ⇐ Σ
     * </pre>
     */
    @Override
    public Demand negation(Pattern.Negation negation) {
        Demand body = rules.demanded(negation.name(), negation.polarity().opposite(), negation.body());
        return new Demand.Built(Type.negation(body.type()), negation.origin(), List.of(body));
    }

    /**
     * ↓-match and ↑-comatch: from checking to synthesis, which costs an annotation.
     *
     * <pre>
     *           X, x : N ⇌ c ⇌ Σ
     * ────────────────────────────────────
     * X ⇐ match { ↓(x :: N) ⇒ c } ∈ ↓N ⇐ Σ
     * </pre>
     */
    @Override
    public Demand shift(Pattern.Shift shift) {
        Demand annotation =
                annotation(shift, shift.annotation(), shift.polarity().opposite());
        rules.given(shift.name(), annotation, shift.body());
        return new Demand.Given(Type.shift(annotation.type()), shift.origin());
    }

    /**
     * ⇓-intro and ⇑-cointro.
     *
     * <pre>
     *     X ⇒ N ∋ e ⇒ Σ
     * ──────────────────────
     * X ⇐ ⇓(e :: N) ∈ ⇓N ⇐ Σ
     * </pre>
     */
    @Override
    public Demand adjoint(Pattern.Adjoint adjoint) {
        Demand annotation =
                annotation(adjoint, adjoint.annotation(), adjoint.polarity().opposite());
        rules.check(adjoint.body(), annotation);
        return new Demand.Given(Type.adjoint(annotation.type()), adjoint.origin());
    }

    /**
     * ∃-match and ∀-comatch, an extension. No other name may have a type that mentions a.
     *
     * <pre>
     *             X ⇌ c ⇌ Σ, x : A
     * ────────────────────────────────────────
     * X ⇐ match { pack [a] x ⇒ c } ∈ ∃a. A ⇐ Σ
     * </pre>
     */
    @Override
    public Demand quantifier(Pattern.Quantifier quantifier) {
        Demand body = rules.typeVariables.within(
                quantifier.variable(),
                quantifier.origin(),
                () -> rules.demanded(quantifier.name(), quantifier.polarity(), quantifier.body()));
        return new Demand.Built(new Quantified(quantifier.variable(), body.type()), quantifier.origin(), List.of(body));
    }

    /**
     * An extension, at the negative polarity only.
     *
     * <pre>
     * X, x : N ⇒ p ∈ M ⇒ Σ    N ≼ M
     * ─────────────────────────────
     *  X ⇒ fix (x :: N). p ∈ N ⇒ Σ
     * </pre>
     */
    @Override
    public Demand fix(Pattern.Fix fix) {
        Demand annotation = annotation(fix, fix.annotation(), Polarity.NEGATIVE);
        Contexts.Slot slot = rules.contexts.bindChecked(fix.name(), annotation);
        Demand body = rules.polarised(fix.body().origin(), rules.synthesise(fix.body()), Polarity.NEGATIVE);
        rules.contexts.close(slot);
        rules.fit(fix.body().origin(), annotation, body);
        return annotation;
    }

    private Demand annotation(Pattern pattern, Type annotation, Polarity needed) {
        return rules.polarised(pattern.origin(), new Demand.Given(annotation, pattern.origin()), needed);
    }
}
