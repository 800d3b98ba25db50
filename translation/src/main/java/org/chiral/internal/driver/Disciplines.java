package org.chiral.internal.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chiral.Discipline;
import org.chiral.Language;
import org.chiral.embedding.CallByName;
import org.chiral.embedding.CallByValue;
import org.chiral.embedding.Embedding;
import org.chiral.internal.direct.DirectDiscipline;
import org.chiral.internal.equations.EquationEmbedding;
import org.chiral.internal.equations.NeighbouringFiles;
import org.chiral.internal.read.Document;
import org.chiral.surface.Item;
import org.chiral.surface.Span;

/**
 * The disciplines that a file can be checked under: the two embeddings, any that a user adds, and the paper's own.
 *
 * @param chosen those that were asked for, whatever a file names; empty if none were
 * @param beside where a file's {@code embedding NAME} finds equations
 */
public record Disciplines(List<Embedding> embeddings, List<Discipline> chosen, NeighbouringFiles beside) {
    public static final Embedding BY_VALUE = new CallByValue();
    public static final Embedding BY_NAME = new CallByName();
    public static final Disciplines BUILT_IN =
            new Disciplines(List.of(BY_VALUE, BY_NAME), List.of(), NeighbouringFiles.NONE);

    /** The embeddings among these, and the paper's own disciplines. */
    public static Disciplines of(List<Discipline> disciplines) {
        return new Disciplines(embeddingsIn(disciplines), List.of(), NeighbouringFiles.NONE);
    }

    public static List<Embedding> embeddingsIn(List<? extends Discipline> disciplines) {
        return disciplines.stream()
                .filter(Embedding.class::isInstance)
                .map(Embedding.class::cast)
                .toList();
    }

    /** Whether several threads may check under it at once. A plug-in need not allow that. */
    static boolean isThreadSafe(Discipline discipline) {
        return BUILT_IN.all().contains(discipline) || discipline instanceof EquationEmbedding;
    }

    /** Throws {@link IllegalArgumentException} if the name is taken. Equations take the place of an embedding's. */
    public Disciplines with(Embedding embedding) {
        Discipline namesake = find(embedding.name()).orElse(null);
        if (namesake != null && !(namesake instanceof Embedding && embedding instanceof EquationEmbedding)) {
            throw new IllegalArgumentException("there is already a discipline named `" + embedding.name() + "`");
        }
        List<Embedding> more = new ArrayList<>(embeddings);
        if (namesake == null) {
            more.add(embedding);
        } else {
            more.set(more.indexOf(namesake), embedding);
        }
        return new Disciplines(List.copyOf(more), chosen, beside);
    }

    public Disciplines choosing(List<Discipline> disciplines) {
        return new Disciplines(embeddings, disciplines, beside);
    }

    public Disciplines beside(NeighbouringFiles files) {
        return new Disciplines(embeddings, chosen, files);
    }

    public List<Discipline> all() {
        return Stream.<Discipline>concat(
                        embeddings.stream(), Stream.of(DirectDiscipline.STANDARD, DirectDiscipline.COCONTEXTUAL))
                .toList();
    }

    /** The columns of {@code compare}: two or more that were chosen, or else every one that the language has. */
    public List<Discipline> comparedIn(Language language) {
        return (chosen.size() > 1 ? chosen : all())
                .stream()
                        .filter(discipline -> !(discipline instanceof DirectDiscipline direct) || direct.has(language))
                        .toList();
    }

    /** As above, with the equations that the file names. */
    public List<Discipline> comparedFor(Document<Item> document) {
        Discipline own = chosen.size() > 1 ? null : own(document).orElse(null);
        if (own instanceof FaultyEquations) {
            return List.of(own);
        }
        return (own instanceof Embedding embedding && !embeddings.contains(own) ? with(embedding) : this)
                .comparedIn(document.source().language());
    }

    public Optional<Discipline> find(String name) {
        return all().stream()
                .filter(discipline -> discipline.name().equals(name))
                .findFirst();
    }

    /** Throws {@link IllegalArgumentException}, with the names that there are, if there is no such discipline. */
    public Discipline named(String name) {
        return find(name)
                .orElseThrow(() -> new IllegalArgumentException("there is no discipline `" + name + "`; choose from "
                        + all().stream().map(Discipline::name).collect(Collectors.joining(", "))));
    }

    /** Those that were chosen, or else the embedding that a file names as its own, or else every embedding. */
    public List<? extends Discipline> defaultFor(Document<Item> document) {
        if (!chosen.isEmpty()) {
            return chosen;
        }
        Optional<Discipline> own = own(document);
        return own.isPresent() ? List.of(own.get()) : embeddings;
    }

    /** A file's {@code embedding} line, which stands among its headers. */
    public static Optional<Item.Header> header(Document<Item> document) {
        for (int i = 0; i < Math.min(2, document.items().size()); i++) {
            if (document.items().get(i) instanceof Item.Header header) {
                return Optional.of(header);
            }
        }
        return Optional.empty();
    }

    /** The embedding that a file names, if there is one of that name or a file for it. */
    public Optional<Discipline> own(Document<Item> document) {
        return header(document).flatMap(header -> embedding(header.embedding(), header.span()));
    }

    /** The embedding of a name, which may be a file's. If that file is at fault, the finding stands at the span. */
    public Optional<Discipline> embedding(String name, Span at) {
        Optional<Discipline> known = find(name);
        return known.isPresent()
                ? known.filter(Embedding.class::isInstance)
                : FaultyEquations.orEmbedding(name, at, beside);
    }
}
