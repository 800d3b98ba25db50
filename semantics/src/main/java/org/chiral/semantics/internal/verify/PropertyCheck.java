package org.chiral.semantics.internal.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.chiral.Target;
import org.chiral.Verdict;
import org.chiral.core.Checker;
import org.chiral.core.Connective;
import org.chiral.core.Derivation;
import org.chiral.core.Expression;
import org.chiral.core.Scoping;
import org.chiral.core.Typing;
import org.chiral.embedding.Embedding;
import org.chiral.embedding.Place;
import org.chiral.embedding.Strategy;
import org.chiral.internal.driver.Driver;
import org.chiral.internal.driver.Linker;
import org.chiral.internal.driver.Pass;
import org.chiral.internal.driver.Settings;
import org.chiral.internal.embed.Translation;
import org.chiral.internal.equations.EquationEmbedding;
import org.chiral.internal.equations.EvaluationOrder;
import org.chiral.internal.judge.Entry;
import org.chiral.internal.judge.Outcome;
import org.chiral.internal.read.Document;
import org.chiral.semantics.Property;
import org.chiral.semantics.internal.reference.Interpreter;
import org.chiral.semantics.internal.reference.Reference;
import org.chiral.semantics.internal.run.Execution;
import org.chiral.semantics.internal.run.Runner;
import org.chiral.surface.Item;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.jspecify.annotations.Nullable;

/** One program under one embedding, held to each {@link Property}. */
final class PropertyCheck {
    private static final int STEPS_CHECKED = 100;
    private static final int NODES_CHECKED = 2_000;
    private static final int BYTECODE_EVERY = 4;
    private static final int STEPS_PER_TERM = 200;

    /** A property that fails, and how. */
    record Breach(Property property, String detail) {}

    private final Document<Item> document;
    private final Embedding embedding;
    private final Target target;
    private final Reference reference;
    private int runs;
    private boolean supported = true;
    private boolean wanting;

    PropertyCheck(Document<Item> document, Reference reference, Embedding embedding, Target target) {
        this.document = document;
        this.embedding = embedding;
        this.target = target;
        this.reference = reference;
    }

    static Pass pass(Document<Item> document, Embedding embedding, Target target) {
        return new Driver()
                .analyse(document, List.of(embedding), new Settings(target, false))
                .passes()
                .get(0);
    }

    /** Whether the embedding had a translation for every item. */
    boolean wasSupported() {
        return supported;
    }

    /** Whether a generated program lacked an annotation: equations may have sites that no built-in embedding has. */
    boolean wantsMore() {
        return wanting;
    }

    /** How many runs were compared with the interpreter's. */
    int runs() {
        return runs;
    }

    /** The first breach. A program that is known to be well typed and annotated must be accepted outright. */
    Optional<Breach> breach(boolean annotated) {
        try {
            Pass pass = pass(document, embedding, target);
            Linker linker = new Linker(pass);
            boolean sound = true;
            for (int i = 0; i < pass.entries().size() && sound; i++) {
                Entry entry = pass.entries().get(i);
                Outcome outcome = entry.outcome();
                if (outcome == null) {
                    continue;
                }
                supported &= outcome.verdict() != Verdict.UNSUPPORTED;
                Translation translation = pass.translate(entry);
                Breach breach = typing(i, outcome, translation, annotated);
                // An item that only the core accepts has no meaning on the surface, and neither has what may use it.
                sound = reference.acceptsLeniently(i) || outcome.verdict() != Verdict.OK;
                if (breach == null && sound && entry.item() instanceof Item.Eval && outcome.verdict() == Verdict.OK) {
                    breach = running(linker, entry, i);
                }
                if (breach != null) {
                    return Optional.of(breach);
                }
            }
            return Optional.empty();
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            return Optional.of(new Breach(Property.TOTAL, e.toString()));
        }
    }

    private @Nullable Breach typing(int index, Outcome outcome, Translation translation, boolean annotated) {
        Typing typing = Checker.check(translation.judgement(), translation.scoping());
        Span item = outcome.checked().span();
        if (typing.errors().stream()
                                .anyMatch(error -> !(error.at() instanceof Place place && item.contains(place.span())))
                        && translation.elaboration().findings().isEmpty()
                || outcome.findings().stream().anyMatch(finding -> !item.contains(finding.span()))) {
            return new Breach(Property.PLACED, "an error of the checker has no place in the item");
        }
        Verdict verdict = outcome.verdict();
        if (verdict == Verdict.OK) {
            SurfaceType type = Objects.requireNonNull(outcome.type());
            if (outcome.declaration() != null
                    && !typing.type()
                            .orElseThrow()
                            .isEquivalentTo(translation.types().translate(type))) {
                return new Breach(
                        Property.COMPLETE, "the core term does not have the translation of the declared type");
            }

            return reference.acceptsLeniently(index)
                            || isUnconstrained(Checker.derive(translation.judgement(), translation.scoping())
                                    .derivation()
                                    .orElseThrow())
                    ? null
                    : new Breach(Property.SOUND, "the core accepts it, and the reference typechecker does not");
        }
        if (annotated && verdict == Verdict.NEEDS_ANNOTATION && embedding instanceof EquationEmbedding) {
            wanting = true;
            return null;
        }
        boolean filled = outcome.sites().stream().allMatch(site -> site.known() != null);
        boolean wrong = annotated
                ? verdict != Verdict.UNSUPPORTED && verdict != Verdict.BLOCKED
                : reference.accepts(index)
                        && filled
                        && verdict == Verdict.ILL_TYPED
                        && translation.elaboration().findings().isEmpty();
        return wrong
                ? new Breach(
                        Property.COMPLETE,
                        verdict.id() + ": " + outcome.findings().get(0).message())
                : null;
    }

    /** The documented exceptions: a value that nothing demands, and one that never arrives. */
    private static boolean isUnconstrained(Derivation step) {
        return (step.subject() instanceof Expression
                        && step.type().orElseThrow().is(Connective.TOP))
                || step.premises().stream().anyMatch(PropertyCheck::isUnconstrained);
    }

    private @Nullable Breach running(Linker linker, Entry entry, int index) {
        if (!(linker.link(entry) instanceof Linker.Closed closed)) {
            return null;
        }
        SurfaceType type = Runner.shownAt(entry, closed);
        if (!isReadable(type)) {
            return null;
        }
        Interpreter.Answer expected =
                reference.run(index, type, EvaluationOrder.of(embedding)).orElse(null);
        if (expected == null) {
            return null;
        }
        List<String> illTyped = new ArrayList<>();
        AtomicInteger steps = new AtomicInteger();
        Runner runner = new Runner(linker, (expected.steps() + 10L) * STEPS_PER_TERM);
        Execution found = runner.run(entry, (rule, command) -> {
            if (steps.incrementAndGet() <= STEPS_CHECKED
                    && command.apply(NODES_CHECKED)
                            .filter(state ->
                                    !Checker.check(state, Scoping.CARTESIAN).accepted())
                            .isPresent()) {
                illTyped.add("the command before step " + steps + ", " + rule + ", is ill typed");
            }
        });
        if (!illTyped.isEmpty()) {
            return new Breach(Property.PRESERVES, illTyped.get(0));
        }
        // Defining classes is slow, so only some programs are run as bytecode.
        Execution compiled = runner.compiled(entry, found.steps() % BYTECODE_EVERY == 0 ? 0 : Integer.MAX_VALUE);
        if (!compiled.equals(found)) {
            return new Breach(
                    Property.AGREES, "the machine " + found.account() + "; its compiled form " + compiled.account());
        }
        // What the embedding cannot take apart cannot be compared, and neither can what is cut short.
        if (found.summary().contains(Execution.UNREADABLE)
                || found.value().orElse("").endsWith("…")) {
            return null;
        }
        runs++;
        return found.summary().equals(expected.value()) && found.printed().equals(expected.printed())
                ? null
                : new Breach(
                        Property.AGREES,
                        "the machine prints " + found.printed() + " and gives " + found.summary()
                                + "; the interpreter prints " + expected.printed() + " and gives " + expected.value());
    }

    /** By name, only its type says how to run a part of the result. */
    private boolean isReadable(SurfaceType type) {
        return switch (type.former()) {
            case UNCONSTRAINED, ATOM ->
                embedding.strategy() == Strategy.BY_VALUE && EvaluationOrder.of(embedding) != EvaluationOrder.BY_NAME;
            case PRODUCT, SUM, DECLARED ->
                type.size() < NODES_CHECKED && type.parts().stream().allMatch(this::isReadable);
            default -> true;
        };
    }
}
