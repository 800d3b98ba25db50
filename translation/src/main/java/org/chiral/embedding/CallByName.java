package org.chiral.embedding;

import java.util.List;
import org.chiral.Language;
import org.chiral.core.Atom;
import org.chiral.core.Type;
import org.chiral.embedding.internal.CompiledEquations;
import org.chiral.embedding.internal.Section;
import org.chiral.surface.Former;

/** The call-by-name embedding, {@code cbn.emb}. Its types are negative; {@link ByName} has its terms. */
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
        return CompiledEquations.BY_NAME.type(language, former, parts);
    }

    @Override
    public Type forall(Atom variable, Type body) {
        return CompiledEquations.BY_NAME.in(Section.LAM).type(Former.FORALL, List.of(body, variable));
    }

    @Override
    public Translator translator(ItemContext context) {
        return new ByName(context);
    }
}
