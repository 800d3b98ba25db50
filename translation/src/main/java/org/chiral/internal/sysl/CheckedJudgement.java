package org.chiral.internal.sysl;

import java.util.List;
import org.chiral.Verdict;
import org.chiral.core.Judgement;
import org.chiral.core.Scoping;
import org.chiral.core.Typing;
import org.chiral.embedding.Place;
import org.chiral.internal.Finding;
import org.chiral.internal.verdict.Verdicts;
import org.chiral.surface.Span;

/** One judgement of a {@code .sysl} file, and what the checker made of it. Its origins are {@link Place}s. */
public record CheckedJudgement(
        String name, Span span, Judgement judgement, Scoping scoping, Typing typing, List<Finding> findings) {
    public Verdict verdict() {
        return Verdicts.of(findings);
    }
}
