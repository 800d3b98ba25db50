package org.chiral.internal.driver;

import java.lang.reflect.Member;
import java.util.List;
import java.util.Set;
import org.chiral.Discipline;
import org.chiral.Language;
import org.chiral.Target;
import org.chiral.embedding.Embedding;
import org.chiral.internal.direct.DirectDiscipline;
import org.chiral.internal.infer.AdvisingJudge;
import org.chiral.internal.infer.InferringJudge;
import org.chiral.internal.judge.EmbeddingJudge;
import org.chiral.internal.judge.Judge;
import org.chiral.internal.judge.Outcome;
import org.chiral.internal.read.Document;
import org.chiral.internal.scope.Scope;
import org.chiral.surface.Item;
import org.chiral.surface.Passage;
import org.chiral.surface.TypeExpr;

/**
 * What decides the outcome of an item, besides the program and the discipline.
 *
 * @param infer fill in missing annotations before checking
 * @param asWritten the items in which nothing is filled in even so
 */
public record Settings(Target target, boolean infer, Set<Passage> asWritten) {
    public static final Settings DEFAULT = new Settings(Target.L, false);

    public Settings(Target target, boolean infer) {
        this(target, infer, Set.of());
    }

    /** A file with the header {@code infer} is always taken with inference. */
    Settings in(Document<Item> document) {
        return !infer && document.items().stream().limit(2).anyMatch(Item.Infer.class::isInstance)
                ? new Settings(target, true, asWritten)
                : this;
    }

    Judge judge(Discipline discipline, Language language) {
        Judge judge = discipline instanceof DirectDiscipline direct
                ? direct.judge(language)
                : new EmbeddingJudge((Embedding) discipline, language, target);
        boolean polymorphic = discipline != DirectDiscipline.COCONTEXTUAL;
        InferringJudge inferring = new InferringJudge(judge, language, discipline instanceof Embedding, polymorphic);
        if (!infer) {
            return new AdvisingJudge(inferring);
        }
        return new Judge() {
            @Override
            public Outcome judge(Item.WithBody item, Scope scope) {
                return (isAsWritten(item) ? judge : inferring).judge(item, scope);
            }

            @Override
            public List<TypeExpr> signatures(List<Member> group) {
                return group.stream().anyMatch(member -> isAsWritten(member.definition()))
                        ? List.of()
                        : inferring.signatures(group);
            }
        };
    }

    private boolean isAsWritten(Item item) {
        return asWritten.contains(item.span().passage());
    }
}
