package org.chiral.embedding;

import java.util.List;
import org.chiral.Language;
import org.chiral.core.Atom;
import org.chiral.core.Type;
import org.chiral.embedding.internal.CompiledEquations;
import org.chiral.embedding.internal.Section;
import org.chiral.surface.Former;

/** The call-by-value embedding, {@code cbv.emb}. Its types are positive; {@link ByValue} has its terms. */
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
        return CompiledEquations.BY_VALUE.type(language, former, parts);
    }

    @Override
    public Type forall(Atom variable, Type body) {
        return CompiledEquations.BY_VALUE.in(Section.LAM).type(Former.FORALL, List.of(body, variable));
    }

    @Override
    public Translator translator(ItemContext context) {
        return new ByValue(context);
    }
}
