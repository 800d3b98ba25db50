package org.chiral.internal.equations;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.UnreadableSourceException;

/** The equation files in one folder. A file whose text, and whose parents' texts, are unchanged is not read anew. */
public abstract class NeighbouringFiles {
    /** For a text that is in no folder. */
    public static final NeighbouringFiles NONE = new NeighbouringFiles() {
        @Override
        public Optional<Source> find(String name) {
            return Optional.empty();
        }
    };

    private final Map<String, EmbeddingFile> read = new ConcurrentHashMap<>();

    /** {@code NAME.emb}, if there is one. */
    public abstract Optional<Source> find(String name) throws IOException, UnreadableSourceException;

    /** Those on disk. */
    public static NeighbouringFiles in(Path folder) {
        return new NeighbouringFiles() {
            @Override
            public Optional<Source> find(String name) throws IOException, UnreadableSourceException {
                Path path = folder.resolve(name + "." + Language.EMB.extension());
                return Files.exists(path) ? Optional.of(Source.read(path)) : Optional.empty();
            }
        };
    }

    /** One of these files. While nothing changes, it is the same object, and so is its embedding. */
    public final EmbeddingFile read(Source source) {
        EmbeddingFile known = read.get(source.name());
        if (known == null || !known.isCurrent(source, this)) {
            known = EmbeddingFile.read(source, this);
            read.put(source.name(), known);
        }
        return known;
    }
}
