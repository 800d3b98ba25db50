package org.chiral.internal.driver;

import java.util.List;
import java.util.function.Function;
import org.chiral.Annotated;
import org.chiral.Discipline;
import org.chiral.Report;
import org.chiral.Source;
import org.chiral.internal.equations.EmbeddingFile;
import org.chiral.internal.read.Document;
import org.chiral.internal.sysl.SyslFile;
import org.chiral.surface.Item;

/** All that decides what becomes of a file, besides its text. It is what a {@code Chiral} or a command's flags hold. */
public record Configuration(Disciplines disciplines, Settings settings) {
    public Configuration with(Disciplines other) {
        return new Configuration(other, settings);
    }

    public Report check(Source source) {
        return report(source, disciplines::defaultFor);
    }

    public Report compare(Source source) {
        return report(source, disciplines::comparedFor);
    }

    /** For a {@code .lam} or {@code .llam} file. */
    public Analysis analyse(Source source) {
        return Driver.analyse(source, disciplines::defaultFor, settings);
    }

    /** For a {@code .lam} or {@code .llam} file. */
    public Annotated annotate(Source source) {
        return AnnotationRounds.annotate(
                source, disciplines.choosing(List.of()), disciplines::defaultFor, settings.target());
    }

    private Report report(Source source, Function<Document<Item>, List<? extends Discipline>> choice) {
        return switch (source.language()) {
            case LAM, LLAM -> Driver.analyse(source, choice, settings).report();
            case SYSL -> SyslFile.of(source).report();
            case EMB -> EmbeddingFile.read(source, disciplines.beside()).report();
        };
    }
}
