package org.chiral;

import java.util.List;
import java.util.function.Function;
import org.chiral.core.internal.DeepStack;
import org.chiral.core.internal.print.Notation;
import org.chiral.core.internal.print.Shapes;
import org.chiral.embedding.Embedding;
import org.chiral.internal.driver.Analysis;
import org.chiral.internal.driver.AnnotationRounds;
import org.chiral.internal.driver.Disciplines;
import org.chiral.internal.driver.Driver;
import org.chiral.internal.driver.Settings;
import org.chiral.internal.read.Document;
import org.chiral.internal.read.ModelText;
import org.chiral.internal.sysl.SyslFile;
import org.chiral.internal.sysl.SyslWriter;
import org.chiral.surface.Item;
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
        return check(source, disciplines::defaultFor);
    }

    /**
     * Checks under one discipline, whatever the file names. A {@code .sysl} file has only the core's.
     *
     * @throws IllegalArgumentException if no discipline has this name
     */
    public Report check(Source source, String discipline) {
        List<Discipline> chosen = List.of(disciplines.named(discipline));
        return check(source, document -> chosen);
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
        return check(source, document -> disciplines.comparedIn(source.language()));
    }

    /**
     * Writes in the annotations that the file's own embedding lacks or, if it names none, that each embedding lacks.
     *
     * @throws IllegalArgumentException for a {@code .sysl} file
     */
    public Annotated annotate(Source source) {
        return AnnotationRounds.annotate(source, disciplines, disciplines::defaultFor, target());
    }

    /**
     * Writes in the annotations that one discipline lacks.
     *
     * @throws IllegalArgumentException for a {@code .sysl} file, or if no discipline has this name
     */
    public Annotated annotate(Source source, String discipline) {
        List<Discipline> chosen = List.of(disciplines.named(discipline));
        return AnnotationRounds.annotate(source, disciplines, document -> chosen, target());
    }

    /**
     * Translates under the file's own embedding or, if it names none, under each embedding.
     *
     * @param ascii spell the core in ASCII rather than in the paper's notation
     * @throws IllegalArgumentException for a {@code .sysl} file, or a translation too long for a file
     */
    public Translated translate(Source source, boolean ascii) {
        return translated(Driver.analyse(source, disciplines::defaultFor, settings), ascii);
    }

    /**
     * Translates under one embedding.
     *
     * @throws IllegalArgumentException as {@link #translate(Source, boolean)} does, or if no embedding has this name
     */
    public Translated translate(Source source, String embedding, boolean ascii) {
        List<Discipline> chosen = List.of(disciplines.named(embedding));
        return translated(Driver.analyse(source, document -> chosen, settings), ascii);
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

    private Report check(Source source, Function<Document<Item>, List<? extends Discipline>> choice) {
        return source.language() == Language.SYSL
                ? SyslFile.of(source).report()
                : Driver.analyse(source, choice, settings).report();
    }
}
