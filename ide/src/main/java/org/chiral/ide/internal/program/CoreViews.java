package org.chiral.ide.internal.program;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.chiral.core.Node;
import org.chiral.core.Origin;
import org.chiral.core.internal.print.CorePrinter;
import org.chiral.core.internal.print.Notation;
import org.chiral.core.internal.print.Printed;
import org.chiral.embedding.Place;
import org.chiral.ide.internal.api.Comparison;
import org.chiral.ide.internal.api.DerivationTree;
import org.chiral.ide.internal.api.Evaluation;
import org.chiral.ide.internal.api.Extent;
import org.chiral.report.internal.derivation.DerivationStep;
import org.chiral.report.internal.rules.SurfaceStep;
import org.chiral.semantics.internal.run.Execution;
import org.chiral.surface.Span;

/** Core terms, derivations and runs, as the editors show them. */
public final class CoreViews {
    private static final int WIDTH = 60;
    private static final int IN_VIEW = 20_000;
    private static final int IN_HOVER = 400;
    private static final int PRINTED = 1_000;

    private CoreViews() {}

    public static String inHover(Node node) {
        return new CorePrinter(Notation.PAPER).node(node, WIDTH, IN_HOVER).text();
    }

    /** A column of the Compare view, with each core node linked to its source. */
    public static <I> Comparison.Column column(
            String name,
            String title,
            String verdict,
            String type,
            Node core,
            List<Comparison.Site> sites,
            Placement<I> placement) {
        Printed printed = new CorePrinter(Notation.PAPER).node(core, WIDTH, IN_VIEW);
        List<Comparison.Link> links = printed.stretches().stream()
                .flatMap(stretch -> source(stretch.node().origin(), placement)
                        .map(source -> new Comparison.Link(new Extent(stretch.start(), stretch.end()), source))
                        .stream())
                .toList();
        return new Comparison.Column(name, title, verdict, type, printed.text(), links, sites);
    }

    public static <I> DerivationTree derivation(
            String item, String title, DerivationStep root, Placement<I> placement) {
        return new DerivationTree(item, title, new Shown<>(root, List.of(), placement));
    }

    public static <I> DerivationTree derivation(String item, String title, SurfaceStep root, Placement<I> placement) {
        return new DerivationTree(item, title, new Surface<>(root, placement));
    }

    public static Evaluation.Outcome outcome(String title, Execution execution) {
        List<String> printed = execution.printed().stream()
                .limit(PRINTED)
                .map(BigInteger::toString)
                .toList();
        return new Evaluation.Outcome(title, execution.summary(), printed, execution.steps());
    }

    private static <I> Optional<Extent> source(Origin origin, Placement<I> placement) {
        return origin instanceof Place place && place.span() != Span.NONE
                ? Optional.of(placement.extent(place.span()))
                : Optional.empty();
    }

    private static List<DerivationTree.Piece> pieces(List<DerivationStep.Piece> judgement) {
        return judgement.stream()
                .map(piece -> new DerivationTree.Piece(
                        piece.text(), DerivationTree.Mode.valueOf(piece.mode().name())))
                .toList();
    }

    /** Its conditions and its sites follow its conclusion. */
    private record Surface<I>(SurfaceStep step, Placement<I> placement) implements DerivationTree.Step {
        @Override
        public String rule() {
            return step.rule();
        }

        @Override
        public List<DerivationTree.Piece> judgement() {
            SurfaceStep.Shown shown = step.shown();
            List<DerivationTree.Piece> pieces = new ArrayList<>(pieces(shown.judgement()));
            String conditions = shown.conditions().isEmpty() ? "" : "   if " + String.join(", ", shown.conditions());
            String sites = shown.supplied().map(supplied -> "   " + supplied).orElse("");
            pieces.add(new DerivationTree.Piece(conditions + sites, DerivationTree.Mode.PLAIN));
            return pieces;
        }

        @Override
        public Optional<String> failure() {
            return step.failure();
        }

        @Override
        public Optional<Extent> source() {
            return CoreViews.source(Place.of(step.span()), placement);
        }

        @Override
        public List<DerivationTree.Step> premises() {
            return step.premises().stream()
                    .<DerivationTree.Step>map(premise -> new Surface<>(premise, placement))
                    .toList();
        }

        @Override
        public Optional<DerivationTree.Step> core() {
            return Optional.of(new Shown<>(
                    step.core(), step.premises().stream().map(SurfaceStep::core).toList(), placement));
        }
    }

    /** The leaves are shown without their premises. */
    private record Shown<I>(DerivationStep step, List<DerivationStep> leaves, Placement<I> placement)
            implements DerivationTree.Step {
        @Override
        public String rule() {
            return step.rule();
        }

        @Override
        public List<DerivationTree.Piece> judgement() {
            return pieces(step.judgement());
        }

        @Override
        public Optional<String> failure() {
            return step.failure();
        }

        @Override
        public Optional<Extent> source() {
            return CoreViews.source(step.origin(), placement);
        }

        @Override
        public List<DerivationTree.Step> premises() {
            return (leaves.contains(step) ? List.<DerivationStep>of() : step.premises())
                    .stream()
                            .<DerivationTree.Step>map(premise -> new Shown<>(premise, leaves, placement))
                            .toList();
        }
    }
}
