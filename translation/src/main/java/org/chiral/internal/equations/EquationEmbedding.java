package org.chiral.internal.equations;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chiral.Language;
import org.chiral.Target;
import org.chiral.core.Atom;
import org.chiral.core.Type;
import org.chiral.embedding.Embedding;
import org.chiral.embedding.ItemContext;
import org.chiral.embedding.Strategy;
import org.chiral.embedding.Translator;
import org.chiral.embedding.internal.CompiledEquations;
import org.chiral.embedding.internal.EquationSet;
import org.chiral.embedding.internal.EquationTranslator;
import org.chiral.embedding.internal.Section;
import org.chiral.surface.Former;
import org.chiral.surface.internal.Form;

/** The embedding that a file of equations defines, once they have passed their check. Threads may share one. */
public final class EquationEmbedding implements Embedding {
    private final EmbeddingFile file;
    private final Map<Section, EquationSet> sections = new EnumMap<>(Section.class);

    EquationEmbedding(EmbeddingFile file) {
        this.file = file;
        for (Section section : Section.values()) {
            EquationSet set = file.section(section).set();
            String reason = "there are no equations for " + section.title() + "; they would stand under `for "
                    + section.id() + "`";
            sections.put(
                    section,
                    file.covers(section)
                            ? set
                            : new EquationSet(
                                    set.polarity(),
                                    set.types(),
                                    set.declared(),
                                    Map.of(),
                                    Map.of(Form.VARIABLE, reason),
                                    null));
        }
    }

    /** The equations of an embedding. For a plug-in, they are those of the built-in one with its strategy. */
    public static EquationSet equationsOf(Embedding embedding, Section section) {
        if (embedding instanceof EquationEmbedding own) {
            return Objects.requireNonNull(own.sections.get(section));
        }
        return (embedding.strategy() == Strategy.BY_VALUE ? CompiledEquations.BY_VALUE : CompiledEquations.BY_NAME)
                .in(section);
    }

    public EmbeddingFile file() {
        return file;
    }

    private EquationSet in(Language language, Target target) {
        return Objects.requireNonNull(sections.get(Section.of(language, target)));
    }

    @Override
    public String name() {
        return file.name();
    }

    @Override
    public String title() {
        return file.title();
    }

    /** That of the types. The order of evaluation may be another. */
    @Override
    public Strategy strategy() {
        return file.polarity().of(Strategy.BY_VALUE, Strategy.BY_NAME);
    }

    @Override
    public Type type(Language language, Former former, List<Type> parts) {
        return in(language, Target.L).type(former, parts);
    }

    @Override
    public Type forall(Atom variable, Type body) {
        return in(Language.LAM, Target.L).type(Former.FORALL, List.of(body, variable));
    }

    @Override
    public Translator translator(ItemContext context) {
        return new EquationTranslator(context, in(context.language(), context.target()), null);
    }
}
