package org.chiral.core;

import java.util.List;
import java.util.Optional;

/**
 * One application of a rule, as the checker made it. The subject's form and polarity name the rule. Contexts are not
 * copied to each step, which would take quadratic space: they follow from the bindings above a step and the variable
 * rules below it.
 *
 * @param type what the subject was checked against or synthesised; absent for a command
 * @param premises in the order in which they were derived
 * @param bindings the names that the rule binds, with the types that they were given or synthesised
 * @param comparisons the rule's side conditions
 * @param errors the typing errors that arose at this rule; errors of scoping belong to no rule
 */
public record Derivation(
        Node subject,
        Optional<Type> type,
        List<Derivation> premises,
        List<Binding> bindings,
        List<Comparison> comparisons,
        List<TypeError> errors) {

    /** A name that a rule binds, in X if it is checked and otherwise in Σ. */
    public record Binding(Name name, Type type, boolean checked) {}

    /** The side condition {@code supplied ≼ demanded}. */
    public record Comparison(Type supplied, Type demanded, boolean holds) {}
}
