package org.chiral.internal.judge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chiral.Language;
import org.chiral.Target;
import org.chiral.Verdict;
import org.chiral.core.Checker;
import org.chiral.core.Typing;
import org.chiral.embedding.Embedding;
import org.chiral.internal.Finding;
import org.chiral.internal.blame.Explanations;
import org.chiral.internal.embed.CoreTypes;
import org.chiral.internal.embed.Translation;
import org.chiral.internal.scope.Scope;
import org.chiral.internal.sites.Elaboration;
import org.chiral.internal.sites.KnownType;
import org.chiral.internal.verdict.Verdicts;
import org.chiral.surface.Item;
import org.chiral.surface.SurfaceType;

/** An embedding as a type system: translate the item, and let the core checker decide. */
public final class EmbeddingJudge implements Judge {
    private final Embedding embedding;
    private final Language language;
    private final Target target;
    private CoreTypes types;

    public EmbeddingJudge(Embedding embedding, Language language, Target target) {
        this.embedding = embedding;
        this.language = language;
        this.target = target;
        this.types = new CoreTypes(embedding, language);
    }

    @Override
    public Outcome judge(Item.WithBody item, Scope scope) {
        types = types.forNextItem();
        return judge(new Translation(new Elaboration(item, scope, language), embedding, target, types));
    }

    private static Outcome judge(Translation translation) {
        Elaboration elaboration = translation.elaboration();
        Typing typing = Checker.check(translation.judgement(), translation.scoping());
        List<Finding> findings = new ArrayList<>(elaboration.findings());
        findings.addAll(translation.unsupported());
        // Past an unsupported form or a blocked name, the checker's errors would only repeat it.
        if (Verdicts.of(findings).compareTo(Verdict.ILL_TYPED) >= 0) {
            findings.addAll(Explanations.of(translation, typing.errors()));
        }
        Verdict verdict = Verdicts.of(findings);

        KnownType declared = elaboration.typeOf(elaboration.item().body());
        SurfaceType type = null;
        if (declared != null && !declared.type().hasHoles()) {
            type = declared.type();
        } else if (verdict == Verdict.OK) {
            type = translation.readBack(typing.type().orElseThrow());
        }
        return new Outcome(
                elaboration.item(),
                verdict,
                type,
                declared == null ? null : declared.entry(),
                verdict == Verdict.OK ? context(translation, typing) : Map.of(),
                List.copyOf(translation.sites()),
                Verdicts.inOrder(findings));
    }

    private static Map<String, SurfaceType> context(Translation translation, Typing typing) {
        if (typing.sigma().isEmpty()) {
            return Map.of();
        }
        Map<String, SurfaceType> context = new LinkedHashMap<>();
        typing.sigma().forEach((name, type) -> context.put(name.text(), translation.readBack(type)));
        return context;
    }
}
