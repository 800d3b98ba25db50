package org.chiral.ide.internal.services;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.core.internal.DeepStack;
import org.chiral.dsl.internal.formatting.Formatter;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.ide.internal.api.Cancellation;
import org.chiral.ide.internal.api.Comparison;
import org.chiral.ide.internal.api.Completion;
import org.chiral.ide.internal.api.DerivationTree;
import org.chiral.ide.internal.api.Edit;
import org.chiral.ide.internal.api.Evaluation;
import org.chiral.ide.internal.api.Extent;
import org.chiral.ide.internal.api.Fix;
import org.chiral.ide.internal.api.Hint;
import org.chiral.ide.internal.api.Hover;
import org.chiral.ide.internal.api.NamedEmbedding;
import org.chiral.ide.internal.api.OutlineItem;
import org.chiral.ide.internal.api.Problem;
import org.chiral.ide.internal.api.Rewrite;
import org.chiral.ide.internal.api.Snapshot;
import org.chiral.ide.internal.api.Token;
import org.chiral.ide.internal.assist.Completions;
import org.chiral.ide.internal.core.CoreProgram;
import org.chiral.ide.internal.equations.EquationProgram;
import org.chiral.ide.internal.names.Navigation;
import org.chiral.ide.internal.names.Renaming;
import org.chiral.ide.internal.program.KnownEmbeddings;
import org.chiral.ide.internal.program.Program;
import org.chiral.ide.internal.surface.SurfaceProgram;
import org.chiral.ide.internal.text.Highlighting;
import org.chiral.internal.read.ItemReader;
import org.chiral.semantics.internal.run.Runner;
import org.jspecify.annotations.Nullable;

/** One version of a file. It is read and checked at the first question that needs it, and only once. */
final class FileVersion implements Snapshot {
    private final Source source;
    private final Dialect dialect;
    private final KnownEmbeddings known;
    private final Function<Source, Program> reader;
    private @Nullable Program program;

    FileVersion(Source source, KnownEmbeddings known, Function<Source, Program> reader) {
        this.source = source;
        this.dialect = ItemReader.dialect(source.language());
        this.known = known;
        this.reader = reader;
    }

    /** A new reader for the versions of one file. */
    static Function<Source, Program> reader(Language language, KnownEmbeddings known) {
        return switch (language) {
            case LAM, LLAM -> SurfaceProgram.reader(known);
            case SYSL -> CoreProgram::new;
            case EMB -> source -> new EquationProgram(source, known);
        };
    }

    private synchronized Program program() {
        if (program == null) {
            DeepStack.stopIfInterrupted();
            program = reader.apply(source);
        }
        return program;
    }

    /** Translations share tables of types with those of earlier questions, so one question is asked at a time. */
    private <T> T ask(Cancellation cancellation, Function<Program, T> question) {
        return CancellableWork.run(cancellation, () -> alone(question));
    }

    private synchronized <T> T alone(Function<Program, T> question) {
        DeepStack.stopIfInterrupted();
        return question.apply(program());
    }

    @Override
    public String text() {
        return source.text();
    }

    @Override
    public List<Token> tokens() {
        return Highlighting.tokens(dialect, text());
    }

    @Override
    public List<Problem> problems(Cancellation cancellation) {
        return ask(cancellation, Program::problems);
    }

    @Override
    public List<Fix> fixes(Extent extent, Cancellation cancellation) {
        return ask(cancellation, checked -> checked.fixes(extent));
    }

    @Override
    public List<Fix> fileFixes(Cancellation cancellation) {
        return ask(cancellation, Program::fileFixes);
    }

    @Override
    public Optional<Hover> hover(int offset, Cancellation cancellation) {
        return ask(cancellation, checked -> checked.hover(offset));
    }

    @Override
    public List<Hint> hints(Extent extent, Cancellation cancellation) {
        return ask(cancellation, checked -> checked.hints(extent));
    }

    @Override
    public List<Completion> completions(int offset, Cancellation cancellation) {
        return CancellableWork.run(
                cancellation,
                () -> new Completions(
                                dialect,
                                text(),
                                offset,
                                known::names,
                                binder -> alone(checked -> checked.typeAt(binder)))
                        .all());
    }

    @Override
    public List<OutlineItem> outline(Cancellation cancellation) {
        return ask(cancellation, Program::outline);
    }

    @Override
    public Optional<Extent> definition(int offset, Cancellation cancellation) {
        return CancellableWork.run(cancellation, () -> new Navigation(dialect, text()).definition(offset));
    }

    @Override
    public Optional<NamedEmbedding> embeddingAt(int offset) {
        return known.at(dialect, text(), offset);
    }

    @Override
    public List<Extent> references(int offset, Cancellation cancellation) {
        return CancellableWork.run(cancellation, () -> new Navigation(dialect, text()).references(offset));
    }

    @Override
    public Rewrite rename(int offset, String newName, Cancellation cancellation) {
        return CancellableWork.run(cancellation, () -> new Renaming(dialect, text()).rename(offset, newName));
    }

    @Override
    public Rewrite format(Cancellation cancellation) {
        return CancellableWork.run(
                cancellation,
                () -> new Rewrite.Edits(new Formatter(dialect, text())
                        .replacements().stream()
                                .map(change -> new Edit(new Extent(change.start(), change.end()), change.text()))
                                .toList()));
    }

    @Override
    public Optional<Comparison> compare(int offset, List<String> embeddings, Cancellation cancellation) {
        return ask(cancellation, checked -> checked.compare(offset, embeddings));
    }

    @Override
    public List<DerivationTree> derivations(int offset, Cancellation cancellation) {
        return ask(cancellation, checked -> checked.derivations(offset));
    }

    @Override
    public List<Evaluation> run(Cancellation cancellation) {
        return run(Runner.FUEL, cancellation);
    }

    @Override
    public List<Evaluation> run(long fuel, Cancellation cancellation) {
        // A run may be long, so it has a program of its own and holds up no other question.
        return CancellableWork.run(
                cancellation,
                () -> reader(source.language(), known).apply(source).run(fuel));
    }
}
