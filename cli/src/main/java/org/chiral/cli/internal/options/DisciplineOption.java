package org.chiral.cli.internal.options;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.chiral.Chiral;
import org.chiral.Discipline;
import org.chiral.Report;
import org.chiral.Source;
import org.chiral.cli.internal.console.Failure;
import org.chiral.embedding.Embedding;
import org.chiral.internal.driver.Analysis;
import org.chiral.internal.driver.Disciplines;
import org.chiral.internal.driver.Driver;
import org.chiral.internal.driver.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --embedding} and {@code --discipline}, which are two names for one flag. */
public final class DisciplineOption {
    @Option(
            names = {"--embedding", "--discipline"},
            paramLabel = "NAME",
            description = "cbv, cbn or a plug-in's name; to check, also standard or cocontextual.")
    private @Nullable String name;

    /** The discipline that was asked for, if any. */
    public Optional<Discipline> discipline(Chiral chiral) {
        return choose("discipline", chiral.disciplines());
    }

    /** The embedding that was asked for, if any. For commands that need a translation. */
    public Optional<Embedding> embedding(Chiral chiral) {
        return choose("embedding", Disciplines.of(chiral.disciplines()).embeddings());
    }

    /** Checks a surface program under the embedding that was asked for, else the file's own, else each. */
    public Function<Source, Analysis> analyser(Chiral chiral) {
        Optional<Embedding> chosen = embedding(chiral);
        Disciplines known = Disciplines.of(chiral.disciplines());
        return source -> Driver.analyse(
                source,
                document -> chosen.map(List::of).orElseGet(() -> known.defaultFor(document)),
                new Settings(chiral.target(), chiral.infers()));
    }

    /** Checks under the discipline that was asked for, else the file's own embedding, else each embedding. */
    public Report check(Chiral chiral, Source source) {
        Optional<Discipline> chosen = discipline(chiral);
        return chosen.isPresent() ? chiral.check(source, chosen.get().name()) : chiral.check(source);
    }

    private <D extends Discipline> Optional<D> choose(String kind, List<D> known) {
        if (name == null) {
            return Optional.empty();
        }
        for (D discipline : known) {
            if (discipline.name().equals(name)) {
                return Optional.of(discipline);
            }
        }
        throw new Failure("there is no " + kind + " `" + name + "`; choose from "
                + known.stream().map(Discipline::name).collect(Collectors.joining(", ")));
    }
}
