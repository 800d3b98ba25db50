package org.chiral.report.internal.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.chiral.Language;
import org.chiral.core.Polarity;
import org.chiral.internal.rules.RuleType;
import org.chiral.internal.rules.TypingRule;
import org.chiral.internal.types.ShownNames;
import org.chiral.internal.types.TypePrinter;
import org.chiral.report.internal.derivation.DerivationStep.Mode;
import org.chiral.report.internal.derivation.DerivationStep.Piece;
import org.chiral.report.internal.markup.MathText;
import org.chiral.report.internal.markup.PlainText;
import org.chiral.surface.Former;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;

/** How the judgements of derived rules are written. */
public record RuleNotation(Language language, Polarity polarity) {
    private static final Symbol VARIABLE = new Symbol(RuleType.VARIABLE.name(), Span.NONE);

    /** A name with its type, as they are shown. */
    record Assumption(String name, String type) {}

    public ProofTree tree(TypingRule rule) {
        List<ProofTree> above = new ArrayList<>();
        for (TypingRule.Sequent premise : rule.premises()) {
            List<Piece> pieces = new ArrayList<>(judgement(premise));
            if (rule.repeats(premise)) {
                pieces.add(new Piece(" …", Mode.PLAIN));
            }
            above.add(ProofTree.leaf(pieces));
        }
        for (TypingRule.Condition condition : rule.conditions()) {
            above.add(ProofTree.leaf(List.of(new Piece(condition(rule, condition), Mode.PLAIN))));
        }
        return new ProofTree(
                Optional.of(new PlainText(rule.name())),
                above,
                judgement(rule.conclusion()),
                side(context(rule.needs())),
                Optional.empty());
    }

    static Optional<MathText> side(List<Assumption> needs) {
        return needs.isEmpty()
                ? Optional.empty()
                : Optional.of(new MathText(needs.stream()
                        .map(need -> need.name() + " : " + need.type())
                        .collect(Collectors.joining(", ", "[", "]"))));
    }

    private List<Piece> judgement(TypingRule.Sequent sequent) {
        return judgement(
                context(sequent.given()), sequent.subject(), type(sequent.type()), context(sequent.demanded()));
    }

    private List<Assumption> context(List<TypingRule.Typed> context) {
        return context.stream()
                .map(typed -> new Assumption(typed.slot(), type(typed.type())))
                .toList();
    }

    /** {@code x : A ⊢ B ∋ t ⊣ y : C}, or {@code x : A ⊢ t ∈ B ⊣ y : C}. An empty context is left out with its sign. */
    List<Piece> judgement(List<Assumption> given, String term, String type, List<Assumption> demanded) {
        List<Piece> pieces = new ArrayList<>();
        context(given, Mode.INPUT, pieces);
        if (!given.isEmpty()) {
            pieces.add(new Piece(" ⊢ ", Mode.PLAIN));
        }
        pieces.addAll(
                polarity == Polarity.POSITIVE
                        ? List.of(
                                new Piece(type, Mode.INPUT), new Piece(" ∋ ", Mode.PLAIN), new Piece(term, Mode.PLAIN))
                        : List.of(
                                new Piece(term, Mode.PLAIN),
                                new Piece(" ∈ ", Mode.PLAIN),
                                new Piece(type, Mode.OUTPUT)));
        if (!demanded.isEmpty()) {
            pieces.add(new Piece(" ⊣ ", Mode.PLAIN));
        }
        context(demanded, Mode.OUTPUT, pieces);
        return pieces;
    }

    private static void context(List<Assumption> context, Mode mode, List<Piece> pieces) {
        String separator = "";
        for (Assumption assumption : context) {
            boolean typed = !assumption.type().isEmpty();
            pieces.add(new Piece(separator + assumption.name() + (typed ? " : " : ""), Mode.PLAIN));
            if (typed) {
                pieces.add(new Piece(assumption.type(), mode));
            }
            separator = ", ";
        }
    }

    public String condition(TypingRule rule, TypingRule.Condition condition) {
        return condition(condition) + (rule.repeats(condition) ? " …" : "");
    }

    private String condition(TypingRule.Condition condition) {
        if (condition instanceof TypingRule.Matched matched) {
            return type(matched.declared()) + " by matching";
        }
        if (condition instanceof TypingRule.Below below) {
            return type(below.lower()) + " ≤ " + type(below.upper());
        }
        return condition instanceof TypingRule.Exists exists
                ? type(exists.merge()) + " exists"
                : RuleType.VARIABLE.name() + " fresh";
    }

    public String type(RuleType type) {
        return TypePrinter.print(printable(type, true), language, ShownNames.AS_SPELT, false, Short.MAX_VALUE);
    }

    /** What is not a former is printed as an atom is. */
    private SurfaceType printable(RuleType type, boolean whole) {
        if (type instanceof RuleType.Shape shape) {
            if (shape.former() == Former.DECLARED) {
                return printable(shape.parts().get(0), whole);
            }
            SurfaceType[] parts =
                    shape.parts().stream().map(part -> printable(part, false)).toArray(SurfaceType[]::new);
            return shape.former() == Former.FORALL
                    ? SurfaceType.forall(VARIABLE, parts[0])
                    : SurfaceType.of(shape.former(), parts);
        }
        String text;
        if (type instanceof RuleType.Merge merge) {
            text = operand(merge.left()) + (merge.isMeet() ? " ∧ " : " ∨ ") + operand(merge.right());
            text = whole ? text : "(" + text + ")";
        } else if (type instanceof RuleType.MergeAll merge) {
            text = operand(merge.each()) + (merge.isMeet() ? " ∧ …" : " ∨ …");
            text = whole ? text : "(" + text + ")";
        } else if (type instanceof RuleType.Payload payload) {
            String declared = type(payload.declared());
            text = declared.matches("D'*") ? declared.replace('D', 'F') : "F(" + declared + ")";
        } else if (type instanceof RuleType.Substituted instance) {
            text = operand(instance.body()) + "[" + type(instance.argument()) + "/" + VARIABLE.name() + "]";
        } else {
            text = ((RuleType.Metavariable) type).name();
        }
        return SurfaceType.atom(new Symbol(text, Span.NONE));
    }

    private String operand(RuleType type) {
        String text = type(type);
        return text.contains(" ") ? "(" + text + ")" : text;
    }
}
