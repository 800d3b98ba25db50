package org.chiral.embedding.internal;

import java.util.List;
import org.chiral.core.Declared;
import org.chiral.core.Polarity;
import org.chiral.core.Type;

/**
 * <code>type data D = K F | … ~&gt; WHOLE where K = PAYLOAD</code>, or the same for {@code codata}. A surface declaration
 * becomes a core one, which is positive for {@code data} and negative for {@code codata}.
 *
 * @param whole over the core type, which {@link Schema#DECLARED} stands for
 * @param payload over the translation of {@link Schema#PAYLOAD}
 */
public record DeclaredEquation(TypeTemplate whole, TypeTemplate payload) {
    public static Polarity polarity(boolean codata) {
        return codata ? Polarity.NEGATIVE : Polarity.POSITIVE;
    }

    /** The left side, for the core type of a polarity. */
    public static String syntax(Polarity polarity) {
        return polarity.of("data D = K F | …", "codata D = { d : F; … }");
    }

    public Type whole(Declared core) {
        return whole.over(List.of(core));
    }

    public Type payload(Type translated) {
        return payload.over(List.of(translated));
    }
}
