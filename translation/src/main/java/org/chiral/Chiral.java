package org.chiral;

import java.nio.file.Path;
import java.util.List;
import org.chiral.core.internal.DeepStack;
import org.chiral.core.internal.print.Notation;
import org.chiral.core.internal.print.Shapes;
import org.chiral.embedding.Embedding;
import org.chiral.internal.driver.Analysis;
import org.chiral.internal.driver.Configuration;
import org.chiral.internal.driver.Disciplines;
import org.chiral.internal.driver.Settings;
import org.chiral.internal.equations.EmbeddingFile;
import org.chiral.internal.equations.NeighbouringFiles;
import org.chiral.internal.export.SyslWriter;
import org.chiral.internal.read.ModelText;
import org.eclipse.emf.ecore.EObject;

/**
 * Checks programs under the disciplines. An instance is an immutable set of options, and may be shared between threads.
 *
 * <pre>
 * Report report = new Chiral().compare(new Source("id.lam", Language.LAM, "def id = \\(x : Int). x"));
 * </pre>
 *
 * A fault in a program is never an exception: it is a {@link Diagnostic} in the {@link Report}.
 */
public final class Chiral {
    private final Disciplines disciplines;
    private final Settings settings;

    /** The two embeddings, into System L, with no inference. */
    public Chiral() {
        this(Disciplines.BUILT_IN, Settings.DEFAULT);
    }

    private Chiral(Disciplines disciplines, Settings settings) {
        this.disciplines = disciplines;
        this.settings = settings;
    }

    public Chiral withTarget(Target target) {
        return new Chiral(disciplines, new Settings(target, settings.infer()));
    }

    /** Whether to fill in missing annotations by inference before checking. */
    public Chiral withInference(boolean infer) {
        return new Chiral(disciplines, new Settings(settings.target(), infer));
    }

    /**
     * Adds an embedding of your own.
     *
     * @throws IllegalArgumentException if its name is taken
     */
    public Chiral withEmbedding(Embedding embedding) {
        return new Chiral(disciplines.with(embedding), settings);
    }

    /**
     * Adds the embedding that an {@code .emb} file defines, in place of any that has its name. {@link #check} of the same
     * source gives its faults.
     *
     * @throws IllegalArgumentException if the equations have an error
     */
    public Chiral withEquations(Source equations) {
        EmbeddingFile file = EmbeddingFile.read(equations, disciplines.beside());
        file.firstError().ifPresent(error -> {
            throw new IllegalArgumentException(
                    equations.name() + ":" + error.range().line() + ": " + error.message());
        });
        return withEmbedding(file.embedding().orElseThrow());
    }

    /** The folder in which {@code embedding NAME} and {@code extends NAME} find {@code NAME.emb}. At first there is none. */
    public Chiral withFolder(Path folder) {
        return new Chiral(disciplines.beside(NeighbouringFiles.in(folder)), settings);
    }

    public Target target() {
        return settings.target();
    }

    public boolean infers() {
        return settings.infer();
    }

    /** The embeddings, and then the paper's own λ-disciplines. */
    public List<Discipline> disciplines() {
        return disciplines.all();
    }

    /** Checks under the file's own embedding or, if it names none, under each embedding. */
    public Report check(Source source) {
        return new Configuration(disciplines, settings).check(source);
    }

    /**
     * Checks under one discipline, whatever the file names. A {@code .sysl} or {@code .emb} file has only its own.
     *
     * @throws IllegalArgumentException if no discipline has this name
     */
    public Report check(Source source, String discipline) {
        return under(discipline).check(source);
    }

    /**
     * Checks an EMF model as it is now. The ranges are in the report's source, which is {@link Source#of} the model.
     * A model that has no text gets one {@code syntax} diagnostic.
     */
    public Report check(Language language, EObject program) {
        try {
            return check(Source.of(language, program));
        } catch (UnreadableSourceException e) {
            return refusal(language, program, e);
        }
    }

    /** Checks under every discipline that the file's language has. */
    public Report compare(Source source) {
        return new Configuration(disciplines, settings).compare(source);
    }

    /**
     * Writes in the annotations that the file's own embedding lacks or, if it names none, that each embedding lacks.
     *
     * @throws IllegalArgumentException for a {@code .sysl} file
     */
    public Annotated annotate(Source source) {
        return new Configuration(disciplines, settings).annotate(source);
    }

    /**
     * Writes in the annotations that one discipline lacks.
     *
     * @throws IllegalArgumentException for a {@code .sysl} file, or if no discipline has this name
     */
    public Annotated annotate(Source source, String discipline) {
        return under(discipline).annotate(source);
    }

    /**
     * Translates under the file's own embedding or, if it names none, under each embedding.
     *
     * @param ascii spell the core in ASCII rather than in the paper's notation
     * @throws IllegalArgumentException for a {@code .sysl} file, or a translation too long for a file
     */
    public Translated translate(Source source, boolean ascii) {
        return translated(new Configuration(disciplines, settings).analyse(source), ascii);
    }

    /**
     * Translates under one embedding.
     *
     * @throws IllegalArgumentException as {@link #translate(Source, boolean)} does, or if no embedding has this name
     */
    public Translated translate(Source source, String embedding, boolean ascii) {
        return translated(under(embedding).analyse(source), ascii);
    }

    /**
     * Translates an EMF model as it is now. The report is that of {@link #check(Language, EObject)}.
     *
     * @throws IllegalArgumentException as {@link #translate(Source, boolean)} does
     */
    public Translated translate(Language language, EObject program, boolean ascii) {
        try {
            return translate(Source.of(language, program), ascii);
        } catch (UnreadableSourceException e) {
            Report report = refusal(language, program, e);
            return new Translated(new Source(report.source().name() + ".sysl", Language.SYSL, ""), report);
        }
    }

    private static Report refusal(Language language, EObject program, UnreadableSourceException reason) {
        Source empty = new Source(ModelText.name(language, program), language, "");
        return new Report(empty, List.of(), List.of(reason.diagnostic()), List.of());
    }

    private static Translated translated(Analysis analysis, boolean ascii) {
        String text = DeepStack.call(() -> {
            StringBuilder whole = new StringBuilder();
            SyslWriter.translation(analysis, ascii ? Notation.ASCII : Notation.PAPER, Shapes.NESTED, whole::append);
            return whole.toString();
        });
        return new Translated(
                new Source(analysis.document().source().name() + ".sysl", Language.SYSL, text), analysis.report());
    }

    private Configuration under(String discipline) {
        return new Configuration(disciplines.choosing(List.of(disciplines.named(discipline))), settings);
    }
}
