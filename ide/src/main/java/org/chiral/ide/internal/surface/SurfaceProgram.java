package org.chiral.ide.internal.surface;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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
import org.chiral.ide.internal.program.Excerpts;
import org.chiral.ide.internal.program.KnownEmbeddings;
import org.chiral.ide.internal.program.Program;
import org.chiral.internal.Finding;
import org.chiral.internal.driver.Driver;

/** One version of a {@code .lam} or {@code .llam} file. */
public final class SurfaceProgram implements Program {
    private final CheckedFile checked;
    private final Hints hints;
    private final AnnotationFixes annotations;

    private SurfaceProgram(CheckedFile checked, Hints hints, AnnotationFixes annotations) {
        this.checked = checked;
        this.hints = hints;
        this.annotations = annotations;
    }

    /** Reads successive versions of one file, and keeps what an edit leaves alone. */
    public static Function<Source, Program> reader(KnownEmbeddings known) {
        Driver driver = new Driver();
        Hints hints = new Hints();
        AnnotationFixes annotations = new AnnotationFixes();
        return source -> new SurfaceProgram(new CheckedFile(driver, known, driver.read(source)), hints, annotations);
    }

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
        List<Fix> others = annotations.wholeItemFirst(
                checked,
                extent,
                checked.placement().fixes(Stream.concat(checked.own().findings().stream(), ofItems), extent));
        return Stream.concat(new MissingCases(checked).within(extent), others.stream())
                .toList();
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
        return WrittenMember.at(checked, offset)
                .map(member -> Excerpts.line(member.type()))
                .or(() -> checked.placement().itemAt(offset).map(checked::typeOf))
                .orElse("");
    }

    @Override
    public List<OutlineItem> outline() {
        return Outlines.of(checked);
    }

    @Override
    public Optional<Comparison> compare(int offset, List<String> embeddings) {
        return checked.placement().itemAt(offset).flatMap(item -> Comparisons.of(checked, item, embeddings));
    }

    @Override
    public List<DerivationTree> derivations(int offset) {
        return checked.placement()
                .itemAt(offset)
                .map(item -> Runs.derivations(checked, item))
                .orElse(List.of());
    }

    @Override
    public List<Evaluation> run(long fuel) {
        return Runs.evaluations(checked, fuel);
    }
}
