package org.chiral.core;

import java.util.List;

/** The inputs of the checker: what the paper prints in red. */
public sealed interface Judgement {
    List<Declaration> context();

    Node subject();

    /** {@code X ⇐ A ∋ e ⇐ Σ}. The origin is that of the type. */
    record Check(List<Declaration> context, Type type, Origin typeOrigin, Expression subject) implements Judgement {}

    /** {@code X ⇐ p ∈ A ⇐ Σ}. */
    record Synth(List<Declaration> context, Pattern subject) implements Judgement {}

    /** {@code X ⇌ c ⇌ Σ}. */
    record Run(List<Declaration> context, Command subject) implements Judgement {}
}
