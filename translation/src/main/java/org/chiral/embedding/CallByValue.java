package org.chiral.embedding;

import java.util.List;
import org.chiral.Language;
import org.chiral.core.Atom;
import org.chiral.core.Polarity;
import org.chiral.core.Quantified;
import org.chiral.core.Type;
import org.chiral.surface.Former;

/** The call-by-value embedding. Its types are positive; {@link ByValue} has its terms. */
public class CallByValue implements Embedding {
    @Override
    public String name() {
        return "cbv";
    }

    @Override
    public String title() {
        return "by value";
    }

    @Override
    public Strategy strategy() {
        return Strategy.BY_VALUE;
    }

    @Override
    public Type type(Language language, Former former, List<Type> parts) {
        return switch (former) {
            case INT -> Type.INT;
            case UNIT -> Type.unit(Polarity.POSITIVE);
            case VOID -> Type.zero(Polarity.POSITIVE);
            // ⟦A * B⟧ = A ⊗ B
            case PRODUCT -> Type.tensor(parts.get(0), parts.get(1));
            // ⟦A + B⟧ = A + B
            case SUM -> Type.sum(parts.get(0), parts.get(1));
            // ⟦A -> B⟧ = ↓(¬A ⅋ ↑B)
            case FUNCTION -> Type.shift(Type.tensor(Type.negation(parts.get(0)), Type.shift(parts.get(1))));
            // ⟦A & B⟧ = ↓(↑A × ↑B)
            case WITH -> Type.shift(Type.sum(Type.shift(parts.get(0)), Type.shift(parts.get(1))));
            // ⟦!A⟧ = ↓⇑A
            case BANG -> Type.shift(Type.adjoint(parts.get(0)));
            default -> throw new IllegalArgumentException(former + " is not an embedding's to translate");
        };
    }

    /** {@code ⟦forall a. A⟧ = ↓∀a. ↑A}. */
    @Override
    public Type forall(Atom variable, Type body) {
        return Type.shift(new Quantified(variable, Type.shift(body)));
    }

    @Override
    public Translator translator(ItemContext context) {
        return new ByValue(context);
    }
}
