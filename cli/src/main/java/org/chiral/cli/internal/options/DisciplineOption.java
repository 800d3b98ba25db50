package org.chiral.cli.internal.options;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.chiral.Discipline;
import org.chiral.Language;
import org.chiral.UnreadableSourceException;
import org.chiral.cli.internal.console.Console;
import org.chiral.cli.internal.console.Failure;
import org.chiral.embedding.Embedding;
import org.chiral.internal.driver.Configuration;
import org.chiral.internal.driver.Disciplines;
import org.chiral.internal.equations.EmbeddingFile;
import org.chiral.report.internal.text.DiagnosticPrinter;
import org.chiral.report.internal.text.TextStyle;
import picocli.CommandLine.Option;

/** {@code --embedding} and {@code --discipline}, which are two names for one flag. */
public final class DisciplineOption {
    @Option(
            names = {"--embedding", "--discipline"},
            paramLabel = "NAME",
            description =
                    "cbv, cbn, a FILE.emb or a plug-in's name; to check, also standard or cocontextual. May be repeated.")
    private List<String> names = new ArrayList<>();

    /** Reads the files that were named, each time it is called, and chooses what was asked for. */
    public Configuration disciplines(Console console, Configuration base, TextStyle style) {
        return choose("discipline", console, base, style);
    }

    /** For commands that need a translation. */
    public Configuration embeddings(Console console, Configuration base, TextStyle style) {
        return choose("embedding", console, base, style);
    }

    /** As if each had followed the flag. */
    public void add(List<String> more) {
        names.addAll(more);
    }

    /** The files of equations that were named. */
    public List<Path> files(Console console) {
        return names.stream()
                .filter(DisciplineOption::isFile)
                .map(console::path)
                .toList();
    }

    static boolean isFile(String name) {
        return Language.ofFile(name).orElse(null) == Language.EMB;
    }

    private Configuration choose(String kind, Console console, Configuration base, TextStyle style) {
        Disciplines known = base.disciplines();
        Map<String, Discipline> chosen = new LinkedHashMap<>();
        for (String name : new LinkedHashSet<>(names)) {
            Discipline discipline = isFile(name)
                    ? equations(console, name, style)
                    : named(kind, name, kind.equals("embedding") ? known.embeddings() : known.all());
            Discipline namesake = chosen.put(discipline.name(), discipline);
            if (namesake != null && namesake != discipline) {
                throw new Failure("two of the embeddings are called `" + discipline.name()
                        + "`; change the `embedding` line of one");
            }
            try {
                known = isFile(name) ? known.with((Embedding) discipline) : known;
            } catch (IllegalArgumentException e) {
                throw new Failure(name + ": " + e.getMessage());
            }
        }
        return base.with(known.choosing(List.copyOf(chosen.values())));
    }

    private static Discipline named(String kind, String name, List<? extends Discipline> known) {
        for (Discipline discipline : known) {
            if (discipline.name().equals(name)) {
                return discipline;
            }
        }
        throw new Failure("there is no " + kind + " `" + name + "`; choose from "
                + known.stream().map(Discipline::name).collect(Collectors.joining(", "))
                + ", or name a FILE.emb");
    }

    private static Embedding equations(Console console, String name, TextStyle style) {
        Input input = new Input.OnDisk(name, console.path(name), Language.EMB);
        try {
            EmbeddingFile file = EmbeddingFile.read(input.read(), input.neighbours(console));
            if (file.embedding().isEmpty()) {
                DiagnosticPrinter.printAll(file.report(), style, console.err());
                throw new Failure(name + ": the equations have an error, so they cannot be used");
            }
            return file.embedding().get();
        } catch (IOException e) {
            throw Failure.of(name, e);
        } catch (UnreadableSourceException e) {
            throw new Failure(name + ": " + e.getMessage());
        }
    }
}
