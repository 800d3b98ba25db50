package org.chiral.report.internal.derivation;

import static org.chiral.report.internal.derivation.StepContexts.NAMES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiral.core.Checker;
import org.chiral.core.Command;
import org.chiral.core.Derivation;
import org.chiral.core.Expression;
import org.chiral.core.Judgement;
import org.chiral.core.Name;
import org.chiral.core.Node;
import org.chiral.core.Origin;
import org.chiral.core.Pattern;
import org.chiral.core.Scoping;
import org.chiral.core.Type;
import org.chiral.core.TypeError;
import org.chiral.core.Typing;
import org.chiral.core.internal.DeepStack;
import org.chiral.core.internal.print.CorePrinter;
import org.chiral.core.internal.print.Notation;
import org.chiral.core.internal.print.Shapes;
import org.chiral.internal.Finding;
import org.chiral.report.internal.markup.MathText;
import org.chiral.report.internal.markup.PlainText;
import org.jspecify.annotations.Nullable;

/** One rule of a recorded derivation, as the paper would print it. */
public final class DerivationStep {
    private static final int TERM = 48;
    static final int TYPE = 60;

    /** The paper prints the checker's inputs red, and its outputs blue. */
    public enum Mode {
        INPUT,
        OUTPUT,
        PLAIN
    }

    /** A part of a judgement. */
    public record Piece(String text, Mode mode) {
        public PlainText plainText() {
            return new PlainText(text);
        }

        public MathText mathText() {
            return new MathText(text);
        }
    }

    /** What the steps of one derivation have in common. */
    private record Shared(Notation notation, CorePrinter printer, StepContexts contexts, StepFailures stops) {}

    private final Derivation recorded;
    private final Shared shared;
    private @Nullable List<DerivationStep> premises;

    private DerivationStep(Derivation recorded, Shared shared) {
        this.recorded = recorded;
        this.shared = shared;
    }

    /** Checks a judgement once, and shows what the checker recorded. The findings are those of the judgement's item. */
    public static DerivationStep of(Judgement judgement, Scoping scoping, List<Finding> findings, Notation notation) {
        return DeepStack.call(() -> {
            Typing typing = Checker.derive(judgement, scoping);
            CorePrinter printer = new CorePrinter(notation, Shapes.FLAT);
            Shared shared =
                    new Shared(notation, printer, new StepContexts(), new StepFailures(typing, findings, printer));
            DerivationStep root = new DerivationStep(typing.derivation().orElseThrow(), shared);
            // The longest walk is made here, rather than on the thread that shows the steps.
            root.contexts();
            return root;
        });
    }

    public String rule() {
        return spell(RuleNames.of(recorded));
    }

    public Derivation recorded() {
        return recorded;
    }

    /** The checker's errors at this rule, with those of scoping. */
    public List<TypeError> errors() {
        return shared.stops.errorsAt(recorded);
    }

    public Origin origin() {
        return recorded.subject().origin();
    }

    /** They are made when they are first asked for, and are the same objects from then on. */
    public synchronized List<DerivationStep> premises() {
        if (premises == null) {
            premises = recorded.premises().stream()
                    .map(premise -> new DerivationStep(premise, shared))
                    .toList();
        }
        return premises;
    }

    /** {@code X ⇐ A ∋ e ⇐ Σ}, {@code X ⇐ p ∈ A ⇐ Σ} or {@code X ⇌ c ⇌ Σ}; the arrows are ⇒ at the negative polarity. */
    public List<Piece> judgement() {
        Node subject = recorded.subject();
        Piece arrow = new Piece(
                spell(
                        subject instanceof Command
                                ? " ⇌ "
                                : RuleNames.polarity(recorded).of(" ⇐ ", " ⇒ ")),
                Mode.PLAIN);
        Piece term =
                new Piece(shared.printer.node(subject, Integer.MAX_VALUE, TERM).text(), Mode.INPUT);
        String type = recorded.type().map(this::show).orElse("");
        List<Piece> pieces = new ArrayList<>();
        context(contexts().x(), Mode.INPUT, pieces);
        pieces.add(arrow);
        if (subject instanceof Expression) {
            pieces.addAll(List.of(new Piece(type, Mode.INPUT), new Piece(spell(" ∋ "), Mode.PLAIN), term));
        } else {
            pieces.addAll(
                    subject instanceof Pattern
                            ? List.of(term, new Piece(spell(" ∈ "), Mode.PLAIN), new Piece(type, Mode.OUTPUT))
                            : List.of(term));
        }
        pieces.add(arrow);
        context(contexts().sigma(), Mode.OUTPUT, pieces);
        return pieces;
    }

    /** The names of Σ are inputs, and only their types are outputs. */
    private void context(List<StepContexts.Entry> context, Mode mode, List<Piece> pieces) {
        String separator = "";
        for (StepContexts.Entry entry : context.stream().limit(NAMES).toList()) {
            pieces.add(new Piece(separator + shared.printer.name(entry.name()) + " : ", Mode.INPUT));
            pieces.add(new Piece(show(entry.type()), mode));
            separator = ", ";
        }
        if (context.isEmpty() || context.size() > NAMES) {
            pieces.add(new Piece(context.isEmpty() ? spell("·") : ", …", mode));
        }
    }

    /** The rule's cover, its thinnings, and its comparison of types. */
    public List<String> conditions() {
        List<String> conditions = new ArrayList<>();
        List<Name> used = contexts().used();
        if (recorded.premises().size() > 1) {
            String parts = premises().stream()
                    .map(premise -> names(premise.free().filter(name -> !used.contains(name))))
                    .collect(Collectors.joining(spell(" ⊎ ")));
            conditions.add("cover " + parts + spell(" ∼ ") + names(free()));
        }
        for (Derivation.Binding binding : recorded.bindings()) {
            Name name = binding.name();

            conditions.add("thinning " + (used.contains(name) ? shared.printer.name(name) : spell("·")) + spell(" ⊆ ")
                    + shared.printer.name(name));
        }
        for (Derivation.Comparison comparison : recorded.comparisons()) {
            conditions.add(show(comparison.supplied())
                    + spell(" ≼ ")
                    + show(comparison.demanded())
                    + (comparison.holds() ? "" : " fails"));
        }
        return conditions;
    }

    /** Why the derivation stops at this rule. Above it, holes stand for what is not known. */
    public Optional<String> failure() {
        return shared.stops.at(recorded);
    }

    private Stream<Name> free() {
        return Stream.concat(contexts().x().stream(), contexts().sigma().stream())
                .map(StepContexts.Entry::name);
    }

    private StepContexts.Shown contexts() {
        return shared.contexts.of(recorded);
    }

    private String names(Stream<Name> names) {
        List<String> shown = names.limit(NAMES + 1L).map(shared.printer::name).toList();
        return shown.isEmpty()
                ? spell("·")
                : shown.size() > NAMES ? String.join(", ", shown.subList(0, NAMES)) + ", …" : String.join(", ", shown);
    }

    private String show(Type type) {
        return shared.printer.type(type, TYPE);
    }

    private String spell(String symbols) {
        return shared.notation.spell(symbols);
    }
}
