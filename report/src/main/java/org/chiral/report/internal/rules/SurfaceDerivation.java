package org.chiral.report.internal.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.chiral.Code;
import org.chiral.Diagnostic;
import org.chiral.core.Name;
import org.chiral.core.Node;
import org.chiral.core.TypeError;
import org.chiral.core.internal.DeepStack;
import org.chiral.core.internal.print.Notation;
import org.chiral.embedding.internal.TranslationTrace.Frame;
import org.chiral.internal.Finding;
import org.chiral.internal.blame.Explanations;
import org.chiral.internal.embed.Translation;
import org.chiral.internal.rules.DerivedRules;
import org.chiral.internal.rules.TracedTranslation;
import org.chiral.internal.rules.TypingRule;
import org.chiral.internal.types.ShownNames;
import org.chiral.report.internal.derivation.DerivationStep;
import org.chiral.surface.Binder;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.Term;
import org.chiral.surface.internal.Form;
import org.chiral.surface.internal.Parts;
import org.chiral.surface.internal.TextbookRule;

/** Reads a derivation in an embedding's derived rules off the core's, by cutting that where a surface term's translation starts. */
public final class SurfaceDerivation {
    private static final int FINDINGS = 100;
    private static final Set<Code> OF_TYPES = EnumSet.of(Code.MISMATCH, Code.CONFLICTING_USES, Code.ESCAPE);

    private final DerivedRules rules;
    private final TracedTranslation traced;
    private final StepWording wording;
    private final Map<Node, DerivationStep> cores = new IdentityHashMap<>();
    private final Map<DerivationStep, SurfaceStep> concluded = new IdentityHashMap<>();
    private final Map<Name, StepWording.Bound> binders = new HashMap<>();
    private final List<SurfaceStep> steps = new ArrayList<>();

    /** The steps that ask for a type at a span, outermost first. */
    private final Map<Span, Deque<SurfaceStep>> asking = new HashMap<>();

    private SurfaceDerivation(DerivedRules rules, TracedTranslation traced, ShownNames names) {
        this.rules = rules;
        this.traced = traced;
        this.wording = new StepWording(rules, traced, names);
    }

    /** The last step. The findings are those of the item. Absent for a plug-in, which has no rules. */
    public static Optional<SurfaceStep> of(Translation translation, List<Finding> findings, ShownNames names) {
        return DeepStack.call(() -> DerivedRules.of(translation.embedding(), translation.section())
                .map(rules -> new SurfaceDerivation(rules, TracedTranslation.of(translation), names).root(findings)));
    }

    private SurfaceStep root(List<Finding> findings) {
        Translation translation = traced.translation();
        DerivationStep core =
                DerivationStep.of(translation.judgement(), translation.scoping(), findings, Notation.PAPER);
        index(core);
        Frame item = traced.item();
        boolean bare = item.subterms.size() == 1 && item.subterms.get(0).node == item.node;
        SurfaceStep root = step(bare ? item.subterms.get(0) : item);
        Map<TypeError, SurfaceStep> stopped = new IdentityHashMap<>();
        List<TypeError> errors = new ArrayList<>();
        collect(core, root, errors, stopped);
        Map<TypeError, Span> spans = Explanations.spans(translation, errors);
        // Inference may find a mismatch beyond a missing site, which this derivation does not come to.
        boolean incomplete =
                errors.isEmpty() && findings.stream().anyMatch(finding -> finding.code() == Code.MISSING_ANNOTATION);
        findings.stream()
                .filter(finding -> finding.severity() == Diagnostic.Severity.ERROR)
                .filter(finding -> !incomplete || !OF_TYPES.contains(finding.code()))
                .limit(FINDINGS)
                .forEach(finding ->
                        stop(finding, errors, spans, stopped).failures.add(finding.message()));
        return root;
    }

    private void index(DerivationStep core) {
        cores.put(core.recorded().subject(), core);
        core.premises().forEach(this::index);
    }

    private SurfaceStep step(Frame frame) {
        if (frame.term != null && traced.translation().flattening().flat(frame.term) != frame.term) {
            return step(frame.subterms.get(0));
        }
        Item.WithBody item = traced.translation().elaboration().item();
        Term term = frame.term == null ? item.body() : frame.term;
        Parts parts = Parts.of(term, rules.section().language());
        Form form = frame.term != null || frame.subterms.isEmpty()
                ? parts.form()
                : item instanceof Item.Definition it && it.recursive() ? Form.REC : Form.ASCRIPTION;
        SurfaceStep step = new SurfaceStep(
                form, term, frame, steps.size(), Objects.requireNonNull(cores.get(frame.node)), wording);
        steps.add(step);
        concluded.put(step.core(), step);
        step.applied = rules.rules().get(form == Form.LET_REC ? Form.REC : form);
        if (frame.term != null) {
            parts.binders().forEach(binder -> wording.bind(binder.symbol()));
            sites(step, parts);
        }
        step.firstUse = wording.uses.size();
        // The subterms of a form that has no equation are not in the core's derivation.
        Map<Term, Integer> places = new IdentityHashMap<>();
        parts.subterms().forEach(subterm -> places.put(subterm, places.size()));
        for (Frame subterm : frame.subterms.stream()
                .filter(subterm -> cores.containsKey(subterm.node))
                .sorted(Comparator.comparingInt(subterm -> places.getOrDefault(subterm.term, 0)))
                .toList()) {
            enter(step, parts);
            step.subterms.add(step(subterm));
        }
        if (form == Form.VARIABLE && term instanceof Term.Variable variable) {
            use(variable, step, step);
        } else if (form == Form.THROW && parts.target() != null && !step.subterms.isEmpty()) {
            use(parts.target(), step, step.subterms.get(0));
        }
        step.lastUse = wording.uses.size();
        step.premises = ordered(step);
        return step;
    }

    /** Binds the names in whose scope the step's next subterm lies. */
    private void enter(SurfaceStep step, Parts parts) {
        boolean given = step.applied != null && step.applied.gives("f");
        if (step.isWholeItem()) {
            step.frame.held.keySet().forEach(name -> binders.put(name, new StepWording.Bound(step, given)));
            return;
        }
        TextbookRule textbook = parts.rule();
        for (String slot : textbook.subterms().get(step.subterms.size()).scope()) {
            Binder binder = parts.binder(textbook.binder(slot));
            Name name = traced.context().name(binder.symbol());
            boolean isGiven;
            if (step.form == Form.LET_REC) {
                isGiven = step.subterms.isEmpty() ? given : rules.givesAgain(true);
            } else if (step.frame.held.containsKey(name)) {
                isGiven = rules.givesAgain(step.frame.shared.contains(name));
            } else {
                isGiven = step.applied != null && step.applied.gives(step.form == Form.CASES ? "x" : slot);
            }
            binders.put(name, new StepWording.Bound(step, isGiven));
        }
    }

    private void use(Term.Variable occurrence, SurfaceStep step, SurfaceStep typed) {
        Name name = traced.context().name(occurrence);
        StepWording.Bound bound = binders.get(name);
        boolean given = bound != null ? bound.given() : wording.isDefinition(name);
        if (given && step.form == Form.VARIABLE) {
            step.applied = rules.lookup();
        }
        boolean demanded =
                step.applied != null && !step.applied.conclusion().demanded().isEmpty();
        wording.uses.add(new StepWording.Use(name, typed.type(), bound, demanded));
    }

    private List<SurfaceStep> ordered(SurfaceStep step) {
        TypingRule rule = rules.rules().get(step.form);
        if (rule == null || step.subterms.isEmpty()) {
            return step.subterms;
        }
        List<SurfaceStep> ordered = new ArrayList<>();
        for (TypingRule.Sequent premise : rule.premises()) {
            int index = StepWording.index(step.form.rule().subterms(), premise.subject());
            ordered.addAll(step.subterms.subList(index, rule.repeats(premise) ? step.subterms.size() : index + 1));
        }
        return ordered;
    }

    private void sites(SurfaceStep step, Parts parts) {
        TypingRule rule = rules.rules().get(step.form);
        for (TypingRule.Typed need : rule == null ? List.<TypingRule.Typed>of() : rule.needs()) {
            int subterm = StepWording.index(step.form.rule().subterms(), need.slot());
            int binder = StepWording.index(step.form.rule().binders(), need.slot());
            Span span = subterm >= 0
                    ? parts.subterm(subterm).span()
                    : binder >= 0 ? parts.binder(binder).symbol().span() : step.span();
            asking.computeIfAbsent(span, unused -> new ArrayDeque<>()).add(step);
        }
    }

    private void collect(
            DerivationStep core, SurfaceStep outer, List<TypeError> errors, Map<TypeError, SurfaceStep> stopped) {
        SurfaceStep step = concluded.getOrDefault(core, outer);
        core.premises().forEach(premise -> collect(premise, step, errors, stopped));
        errors.addAll(core.errors());
        core.errors().forEach(error -> stopped.put(error, step));
    }

    /** The step whose core rule failed, or that lacks its type; for any other fault, that of the smallest term around it. */
    private SurfaceStep stop(
            Finding finding, List<TypeError> errors, Map<TypeError, Span> spans, Map<TypeError, SurfaceStep> stopped) {
        SurfaceStep step = finding.code() == Code.MISSING_ANNOTATION
                ? asking.getOrDefault(finding.span(), new ArrayDeque<>()).poll()
                : errors.stream()
                        .filter(error -> finding.span().equals(spans.get(error)))
                        .findFirst()
                        .map(stopped::get)
                        .orElse(null);
        for (int i = steps.size() - 1; step == null; i--) {
            step = i == 0 || steps.get(i).span().contains(finding.span()) ? steps.get(i) : null;
        }
        return step;
    }
}
