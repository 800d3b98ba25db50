package org.chiral.ide.internal.surface;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.chiral.ide.internal.api.Comparison;
import org.chiral.ide.internal.api.DerivationTree;
import org.chiral.ide.internal.api.Evaluation;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.Fix;
import org.chiral.ide.internal.api.Hint;
import org.chiral.ide.internal.api.Hover;
import org.chiral.ide.internal.api.OutlineItem;
import org.chiral.ide.internal.api.Problem;
import org.chiral.ide.internal.program.Program;
import org.chiral.internal.Finding;

/** One version of a {@code .lam} or {@code .llam} file. */
record SurfaceProgram(CheckedFile checked, Hints hints, AnnotationFixes annotations) implements Program {
    @Override
    public List<Problem> problems() {
        return Problems.of(checked);
    }

    @Override
    public List<Fix> fixes(Extent extent) {
        Stream<Finding> ofItems = checked.placement()
                .itemsIn(extent)
                .boxed()
                .flatMap(item -> CheckedFile.judged(checked.own(), item).stream())
                .flatMap(judged -> judged.outcome().findings().stream());
        return checked.placement().fixes(Stream.concat(checked.own().findings().stream(), ofItems), extent);
    }

    @Override
    public List<Fix> fileFixes() {
        return Stream.concat(annotations.fixes(checked).stream(), EmbeddingFixes.fixes(checked).stream())
                .toList();
    }

    @Override
    public Optional<Hover> hover(int offset) {
        return checked.placement().itemAt(offset).flatMap(item -> new Hovers(checked, item, offset).hover());
    }

    @Override
    public List<Hint> hints(Extent extent) {
        return hints.within(checked, extent);
    }

    @Override
    public String typeAt(int offset) {
        return checked.placement().itemAt(offset).map(checked::typeOf).orElse("");
    }

    @Override
    public List<OutlineItem> outline() {
        return Outlines.of(checked);
    }

    @Override
    public Optional<Comparison> compare(int offset) {
        return checked.placement().itemAt(offset).flatMap(item -> Comparisons.of(checked, item));
    }

    @Override
    public List<DerivationTree> derivations(int offset) {
        return checked.placement()
                .itemAt(offset)
                .map(item -> Runs.derivations(checked, item))
                .orElse(List.of());
    }

    @Override
    public List<Evaluation> run() {
        return Runs.evaluations(checked);
    }
}
