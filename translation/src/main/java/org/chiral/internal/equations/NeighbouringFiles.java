package org.chiral.internal.equations;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.UnreadableSourceException;

/** The equation files beside a file. */
public interface NeighbouringFiles {
    /** For a text that is in no folder. */
    NeighbouringFiles NONE = name -> Optional.empty();

    /** {@code NAME.emb}, if there is one. */
    Optional<Source> find(String name) throws IOException, UnreadableSourceException;

    /** Those on disk. */
    static NeighbouringFiles of(Path file) {
        return name -> {
            Path path = file.resolveSibling(name + "." + Language.EMB.extension());
            return Files.exists(path) ? Optional.of(Source.read(path)) : Optional.empty();
        };
    }
}
