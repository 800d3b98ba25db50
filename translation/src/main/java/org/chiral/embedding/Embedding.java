package org.chiral.embedding;

import java.util.List;
import org.chiral.Discipline;
import org.chiral.Language;
import org.chiral.core.Atom;
import org.chiral.core.Type;
import org.chiral.surface.Former;

/**
 * A translation of the surface languages into the core, and so a type system: the core checker decides every verdict.
 * An embedding never compares types. It asks for one only where it emits an annotated shift.
 *
 * <p>Messages read core types back by matching them against {@link #type} and {@link #forall}, so no two formers may
 * have the same translation.
 */
public interface Embedding extends Discipline {
    Strategy strategy();

    /**
     * The core type for a former over parts that are already translated. It is asked for {@code INT}, {@code UNIT},
     * {@code VOID}, {@code PRODUCT}, {@code SUM} and {@code FUNCTION}, and in the linear calculus for {@code WITH} and
     * {@code BANG}.
     */
    Type type(Language language, Former former, List<Type> parts);

    /** The core type for {@code forall a. A}, given the translations of a and A. */
    Type forall(Atom variable, Type body);

    /** A translator for one item. */
    Translator translator(ItemContext context);
}
