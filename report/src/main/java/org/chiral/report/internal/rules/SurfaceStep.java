package org.chiral.report.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chiral.core.Type;
import org.chiral.embedding.internal.TranslationTrace;
import org.chiral.internal.rules.TypingRule;
import org.chiral.report.internal.derivation.DerivationStep;
import org.chiral.report.internal.derivation.DerivationStep.Piece;
import org.chiral.surface.Span;
import org.chiral.surface.Term;
import org.chiral.surface.internal.Form;
import org.jspecify.annotations.Nullable;

/** One use of a derived rule: a surface term, and the core steps that its equation put around its subterms. */
public final class SurfaceStep {
    /**
     * A step as it is shown.
     *
     * @param supplied the types at the rule's sites, in brackets
     */
    public record Shown(List<Piece> judgement, List<String> conditions, Optional<String> supplied) {}

    final Form form;

    /** For the step that a signature or a {@code def rec} adds, the item's body. */
    final Term term;

    final TranslationTrace.Frame frame;

    /** In the order of the text. */
    final List<SurfaceStep> subterms = new ArrayList<>(2);

    final List<String> failures = new ArrayList<>(0);

    /** Its place in the order in which the steps were entered. */
    final int number;

    /** The uses of names within it are those from the first, and before the last, of all the item's. */
    int firstUse;

    int lastUse;
    List<SurfaceStep> premises = List.of();

    /** For a {@code let rec}, that of {@code rec}. Null if the form has none. */
    @Nullable
    TypingRule applied;

    private final DerivationStep core;
    private final StepWording wording;

    SurfaceStep(
            Form form, Term term, TranslationTrace.Frame frame, int number, DerivationStep core, StepWording wording) {
        this.form = form;
        this.term = term;
        this.frame = frame;
        this.number = number;
        this.core = core;
        this.wording = wording;
    }

    public String rule() {
        return applied == null || applied.form() != form ? TypingRule.name(form) : applied.name();
    }

    public Span span() {
        return term.span();
    }

    /** In the order of the rule. */
    public List<SurfaceStep> premises() {
        return premises;
    }

    /** The core step that concludes the same. Those above it are this step's, up to the cores of its premises. */
    public DerivationStep core() {
        return core;
    }

    /** Why the derivation stops here, in the words of the item's diagnostics. */
    public Optional<String> failure() {
        return failures.stream().distinct().reduce((earlier, later) -> earlier + "; " + later);
    }

    /** It is worked out each time. */
    public Shown shown() {
        return wording.of(this);
    }

    Type type() {
        return core.recorded().type().orElseThrow();
    }

    boolean isWholeItem() {
        return frame.term == null;
    }
}
