package org.chiral.internal.driver;

import org.chiral.Chiral;
import org.chiral.Discipline;
import org.chiral.Language;
import org.chiral.Target;
import org.chiral.embedding.Embedding;
import org.chiral.internal.direct.DirectDiscipline;
import org.chiral.internal.infer.AdvisingJudge;
import org.chiral.internal.infer.InferringJudge;

/**
 * What decides the outcome of an item, besides the program and the discipline.
 *
 * @param infer fill in missing annotations before checking
 */
public record Settings(Target target, boolean infer) {
    public static final Settings DEFAULT = new Settings(Target.L, false);

    public static Settings of(Chiral chiral) {
        return new Settings(chiral.target(), chiral.infers());
    }

    Judge judge(Discipline discipline, Language language) {
        Judge judge = discipline instanceof DirectDiscipline direct
                ? direct.judge(language)
                : new EmbeddingJudge((Embedding) discipline, language, target);
        boolean polymorphic = language == Language.LAM && discipline != DirectDiscipline.COCONTEXTUAL;
        return infer
                ? new InferringJudge(judge, language, discipline instanceof Embedding, polymorphic)
                : new AdvisingJudge(judge, language);
    }
}
