package org.chiral.internal.driver;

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
import org.chiral.surface.Passage;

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

    Judge judge(Discipline discipline, Language language) {
        Judge judge = discipline instanceof DirectDiscipline direct
                ? direct.judge(language)
                : new EmbeddingJudge((Embedding) discipline, language, target);
        boolean polymorphic = language == Language.LAM && discipline != DirectDiscipline.COCONTEXTUAL;
        InferringJudge inferring = new InferringJudge(judge, language, discipline instanceof Embedding, polymorphic);
        if (!infer) {
            return new AdvisingJudge(inferring);
        }
        return (item, scope) -> (asWritten.contains(item.span().passage()) ? judge : inferring).judge(item, scope);
    }
}
