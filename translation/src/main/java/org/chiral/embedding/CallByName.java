package org.chiral.embedding;

import java.util.List;
import org.chiral.Language;
import org.chiral.core.Atom;
import org.chiral.core.Polarity;
import org.chiral.core.Quantified;
import org.chiral.core.Type;
import org.chiral.surface.Former;

/** The call-by-name embedding. Its types are negative; {@link ByName} has its terms. */
public class CallByName implements Embedding {
    @Override
    public String name() {
        return "cbn";
    }

    @Override
    public String title() {
        return "by name";
    }

    @Override
    public Strategy strategy() {
        return Strategy.BY_NAME;
    }

    @Override
    public Type type(Language language, Former former, List<Type> parts) {
        return switch (former) {
            case INT -> Type.shift(Type.INT);
            case UNIT -> Type.shift(Type.unit(Polarity.POSITIVE));
            case VOID -> Type.shift(Type.zero(Polarity.POSITIVE));
            // ⟦A * B⟧ = A × B, and in the linear calculus ↑(↓A ⊗ ↓B)
            case PRODUCT ->
                language == Language.LLAM
                        ? Type.shift(Type.tensor(Type.shift(parts.get(0)), Type.shift(parts.get(1))))
                        : Type.sum(parts.get(0), parts.get(1));
            // ⟦A + B⟧ = ↑(↓A + ↓B)
            case SUM -> Type.shift(Type.sum(Type.shift(parts.get(0)), Type.shift(parts.get(1))));
            // ⟦A -> B⟧ = ¬↓A ⅋ B
            case FUNCTION -> Type.tensor(Type.negation(Type.shift(parts.get(0))), parts.get(1));
            // ⟦A & B⟧ = A × B
            case WITH -> Type.sum(parts.get(0), parts.get(1));
            // ⟦!A⟧ = ↑↓⇑↓A
            case BANG -> Type.shift(Type.shift(Type.adjoint(Type.shift(parts.get(0)))));
            default -> throw new IllegalArgumentException(former + " is not an embedding's to translate");
        };
    }

    /** {@code ⟦forall a. A⟧ = ∀a. A}. */
    @Override
    public Type forall(Atom variable, Type body) {
        return new Quantified(variable, body);
    }

    @Override
    public Translator translator(ItemContext context) {
        return new ByName(context);
    }
}
