package org.chiral.internal.driver;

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
import org.chiral.internal.read.Document;
import org.chiral.surface.Item;

/** The disciplines that a file can be checked under: the two embeddings, any that a user adds, and the paper's own. */
public record Disciplines(List<Embedding> embeddings) {
    public static final Embedding BY_VALUE = new CallByValue();
    public static final Embedding BY_NAME = new CallByName();
    public static final Disciplines BUILT_IN = new Disciplines(List.of(BY_VALUE, BY_NAME));

    /** The embeddings among these, and the paper's own disciplines. */
    public static Disciplines of(List<Discipline> disciplines) {
        return new Disciplines(disciplines.stream()
                .filter(Embedding.class::isInstance)
                .map(Embedding.class::cast)
                .toList());
    }

    /** Throws {@link IllegalArgumentException} if the embedding's name is taken. */
    public Disciplines with(Embedding embedding) {
        if (find(embedding.name()).isPresent()) {
            throw new IllegalArgumentException("there is already a discipline named `" + embedding.name() + "`");
        }
        return new Disciplines(
                Stream.concat(embeddings.stream(), Stream.of(embedding)).toList());
    }

    public List<Discipline> all() {
        return Stream.<Discipline>concat(
                        embeddings.stream(), Stream.of(DirectDiscipline.STANDARD, DirectDiscipline.COCONTEXTUAL))
                .toList();
    }

    /** The columns of {@code compare}. */
    public List<Discipline> comparedIn(Language language) {
        return all().stream()
                .filter(discipline -> !(discipline instanceof DirectDiscipline direct) || direct.has(language))
                .toList();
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

    /** The embedding that a file names as its own, or else all of them. */
    public List<Embedding> defaultFor(Document<Item> document) {
        if (!document.items().isEmpty()
                && document.items().get(0) instanceof Item.Header header
                && find(header.embedding()).orElse(null) instanceof Embedding own) {
            return List.of(own);
        }
        return embeddings;
    }
}
