package org.chiral.ide.internal.core;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiral.Source;
import org.chiral.Verdict;
import org.chiral.core.Checker;
import org.chiral.core.Command;
import org.chiral.core.Derivation;
import org.chiral.core.Expression;
import org.chiral.core.Judgement;
import org.chiral.core.Type;
import org.chiral.core.internal.print.CorePrinter;
import org.chiral.core.internal.print.Notation;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.lexer.Scanner;
import org.chiral.dsl.sysl.DataItem;
import org.chiral.dsl.sysl.TypeItem;
import org.chiral.embedding.Place;
import org.chiral.ide.internal.api.Comparison;
import org.chiral.ide.internal.api.DerivationTree;
import org.chiral.ide.internal.api.Evaluation;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.Fix;
import org.chiral.ide.internal.api.Hint;
import org.chiral.ide.internal.api.Hover;
import org.chiral.ide.internal.api.OutlineItem;
import org.chiral.ide.internal.api.Problem;
import org.chiral.ide.internal.program.CoreViews;
import org.chiral.ide.internal.program.Excerpts;
import org.chiral.ide.internal.program.Placement;
import org.chiral.ide.internal.program.Program;
import org.chiral.internal.Finding;
import org.chiral.internal.read.ParsedItem;
import org.chiral.internal.sysl.CheckedJudgement;
import org.chiral.internal.sysl.SyslFile;
import org.chiral.report.internal.derivation.DerivationStep;
import org.chiral.semantics.internal.run.Runner;
import org.chiral.surface.Span;

/** One version of a {@code .sysl} file. */
public final class CoreProgram implements Program {
    private static final String TITLE = "core";
    private static final int LONGEST_TYPE = 400;

    private final SyslFile file;
    private final Placement<Optional<ParsedItem>> placement;

    /** Each version is read and checked whole. */
    public CoreProgram(Source source) {
        this.file = SyslFile.of(source);
        this.placement = new Placement<>(
                file.document(),
                item -> item.map(parsed -> parsed.span(parsed.model())).orElse(Span.NONE));
    }

    private Stream<Finding> findings() {
        return Stream.concat(
                file.findings().stream(), file.judgements().stream().flatMap(checked -> checked.findings().stream()));
    }

    private Optional<CheckedJudgement> at(int offset) {
        return file.judgements().stream()
                .filter(checked -> placement.touches(checked.span(), new Extent(offset, offset)))
                .reduce((earlier, later) -> later);
    }

    private static String typeOf(CheckedJudgement checked) {
        return checked.typing()
                .type()
                .filter(type -> checked.verdict() == Verdict.OK)
                .map(CoreProgram::show)
                .orElse("");
    }

    private static String show(Type type) {
        return new CorePrinter(Notation.ASCII).type(type, LONGEST_TYPE);
    }

    @Override
    public List<Problem> problems() {
        return findings().map(placement::problem).toList();
    }

    @Override
    public List<Fix> fixes(Extent extent) {
        return placement.fixes(findings(), extent);
    }

    @Override
    public List<Fix> fileFixes() {
        return List.of();
    }

    /** The type at the innermost step of the derivation whose term holds the offset. */
    @Override
    public Optional<Hover> hover(int offset) {
        Optional<Derivation> step = at(offset)
                .flatMap(checked ->
                        Checker.derive(checked.judgement(), checked.scoping()).derivation())
                .filter(root -> holds(root, offset));
        Optional<Hover> hover = Optional.empty();
        while (step.isPresent()) {
            Derivation here = step.get();
            if (!(here.subject() instanceof Command)) {
                String heading =
                        here.subject() instanceof Expression ? "an expression, checked" : "a pattern, synthesised";
                hover = Optional.of(new Hover(
                        placement.extent(span(here)),
                        List.of(new Hover.Section(heading, show(here.type().orElseThrow())))));
            }
            step = here.premises().stream()
                    .filter(premise -> holds(premise, offset))
                    .findFirst();
        }
        return hover;
    }

    private boolean holds(Derivation step, int offset) {
        return placement.touches(span(step), new Extent(offset, offset));
    }

    private static Span span(Derivation step) {
        return ((Place) step.subject().origin()).span();
    }

    @Override
    public List<Hint> hints(Extent extent) {
        return file.judgements().stream()
                .filter(checked -> placement.touches(checked.span(), extent))
                .map(checked -> new Hint(
                        placement.extent(checked.span()).start(),
                        checked.verdict().id()
                                + (checked.judgement() instanceof Judgement.Synth && checked.verdict() == Verdict.OK
                                        ? ": " + typeOf(checked)
                                        : ""),
                        Hint.Kind.VERDICTS))
                .toList();
    }

    @Override
    public String typeAt(int offset) {
        return at(offset).map(CoreProgram::typeOf).orElse("");
    }

    @Override
    public List<OutlineItem> outline() {
        Stream<OutlineItem> types =
                file.document().items().stream().flatMap(Optional::stream).flatMap(this::declaredType);
        Stream<OutlineItem> judgements = file.judgements().stream()
                .map(checked -> entry(checked.name(), typeOf(checked), OutlineItem.Kind.JUDGEMENT, checked.span()));
        return Stream.concat(types, judgements)
                .sorted(Comparator.comparingInt(item -> item.extent().start()))
                .toList();
    }

    private Stream<OutlineItem> declaredType(ParsedItem item) {
        Span span = item.span(item.model());
        if (item.model() instanceof DataItem data) {
            String tags = data.getTags().stream()
                    .map(tag -> tag.getBinder().getName())
                    .collect(Collectors.joining(" | "));
            return Stream.of(entry(data.getBinder().getName(), Excerpts.line(tags), OutlineItem.Kind.TYPE, span));
        }
        return item.model() instanceof TypeItem type
                ? Stream.of(entry(type.getBinder().getName(), meaning(item, type), OutlineItem.Kind.TYPE, span))
                : Stream.empty();
    }

    private static String meaning(ParsedItem item, TypeItem type) {
        return type.getBody() == null
                ? (type.isNegative() ? "negative" : "positive")
                : Excerpts.line(item.span(type.getBody()).text());
    }

    /** An item's name is its second token. */
    private OutlineItem entry(String name, String detail, OutlineItem.Kind kind, Span item) {
        Extent extent = placement.extent(item);
        Scanner scanner = new Scanner(Dialect.SYSL, file.document().source().text(), extent.start());
        scanner.nextVisible();
        scanner.nextVisible();
        return new OutlineItem(name, detail, kind, extent, new Extent(scanner.start(), scanner.end()));
    }

    @Override
    public Optional<Comparison> compare(int offset, List<String> embeddings) {
        return at(offset)
                .map(checked -> new Comparison(
                        checked.name(),
                        placement.extent(checked.span()),
                        List.of(CoreViews.column(
                                TITLE,
                                TITLE,
                                checked.verdict().id(),
                                typeOf(checked),
                                checked.judgement().subject(),
                                List.of(),
                                placement)),
                        "",
                        List.of()));
    }

    @Override
    public List<DerivationTree> derivations(int offset) {
        return at(offset)
                .map(checked -> CoreViews.derivation(
                        checked.name(),
                        TITLE,
                        DerivationStep.of(checked.judgement(), checked.scoping(), checked.findings(), Notation.PAPER),
                        placement))
                .stream()
                .toList();
    }

    @Override
    public List<Evaluation> run(long fuel) {
        return file.judgements().stream()
                .filter(checked -> checked.judgement() instanceof Judgement.Run)
                .map(checked -> new Evaluation(
                        checked.name(),
                        placement.extent(checked.span()),
                        List.of(CoreViews.outcome(TITLE, Runner.run(checked, fuel, Runner.Tracer.NONE)))))
                .toList();
    }
}
