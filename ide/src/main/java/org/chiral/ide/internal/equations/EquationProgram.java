package org.chiral.ide.internal.equations;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiral.Source;
import org.chiral.ide.internal.api.Comparison;
import org.chiral.ide.internal.api.DerivationTree;
import org.chiral.ide.internal.api.Evaluation;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.Fix;
import org.chiral.ide.internal.api.Hint;
import org.chiral.ide.internal.api.Hover;
import org.chiral.ide.internal.api.OutlineItem;
import org.chiral.ide.internal.api.Problem;
import org.chiral.ide.internal.program.KnownEmbeddings;
import org.chiral.ide.internal.program.Placement;
import org.chiral.ide.internal.program.Program;
import org.chiral.internal.Finding;
import org.chiral.internal.equations.EmbeddingFile;
import org.chiral.internal.equations.WrittenEquation;
import org.chiral.internal.read.ParsedItem;
import org.chiral.report.internal.text.RulesText;
import org.chiral.surface.Span;

/** One version of an {@code .emb} file. It has no terms to compare, derive or run. */
public final class EquationProgram implements Program {
    private final EmbeddingFile file;
    private final Placement<Optional<ParsedItem>> placement;

    /** Each version is read and checked whole. */
    public EquationProgram(Source source, KnownEmbeddings known) {
        this.file = EmbeddingFile.read(source, known);
        this.placement = new Placement<>(
                file.document(),
                item -> item.map(parsed -> parsed.span(parsed.model())).orElse(Span.NONE));
    }

    private Stream<Finding> findings() {
        return Stream.concat(
                file.findings().stream(), file.lines().stream().flatMap(line -> file.findings(line).stream()));
    }

    @Override
    public List<Problem> problems() {
        return findings()
                .map(placement::problem)
                .sorted(Comparator.comparingInt(problem -> problem.extent().start()))
                .toList();
    }

    @Override
    public List<Fix> fixes(Extent extent) {
        return placement.fixes(findings(), extent);
    }

    @Override
    public List<Fix> fileFixes() {
        return List.of();
    }

    /** The typing rule that the equation gives its form. */
    @Override
    public Optional<Hover> hover(int offset) {
        return file.lines().stream()
                .filter(line -> placement.extent(line.span()).touches(offset))
                .findFirst()
                .flatMap(line -> RulesText.of(file, line)
                        .map(rule -> new Hover(
                                placement.extent(line.span()),
                                List.of(new Hover.Section("its typing rule", rule.stripTrailing())))));
    }

    @Override
    public List<Hint> hints(Extent extent) {
        return List.of();
    }

    @Override
    public String typeAt(int offset) {
        return "";
    }

    @Override
    public List<OutlineItem> outline() {
        return file.lines().stream()
                .flatMap(line -> Stream.ofNullable(line.equation())
                        .map(equation -> new OutlineItem(
                                line.label(),
                                "",
                                equation instanceof WrittenEquation.OfTerm
                                        ? OutlineItem.Kind.DEFINITION
                                        : OutlineItem.Kind.TYPE,
                                placement.extent(line.span()),
                                placement.extent(equation.left()))))
                .toList();
    }

    @Override
    public Optional<Comparison> compare(int offset, List<String> embeddings) {
        return Optional.empty();
    }

    @Override
    public List<DerivationTree> derivations(int offset) {
        return List.of();
    }

    @Override
    public List<Evaluation> run(long fuel) {
        return List.of();
    }
}
