package org.chiral.playground.internal.answers;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.ide.internal.api.EmbeddingFolder;
import org.chiral.internal.driver.Disciplines;
import org.chiral.internal.equations.EmbeddingFile;
import org.chiral.internal.equations.NeighbouringFiles;
import org.jspecify.annotations.Nullable;

/** The user's equations: the one file beside the program, under the name that their header gives. */
final class EquationsTab implements EmbeddingFolder {
    private final Map<String, String> texts = new HashMap<>();
    private String text = "";
    private @Nullable EmbeddingFile file;

    /** Returns whether the text has changed. */
    boolean update(String now) {
        if (now.equals(text)) {
            return false;
        }
        text = now;
        file = now.isBlank()
                ? null
                : EmbeddingFile.read(new Source("equations.emb", Language.EMB, now), NeighbouringFiles.NONE);
        texts.clear();
        if (file != null) {
            texts.put(file.name(), now);
        }
        return true;
    }

    /** Their name, and why the views leave them out, if they do. */
    Optional<JsonFields> status() {
        return Optional.ofNullable(file).map(read -> {
            JsonFields status = new JsonFields().with("name", read.name());
            fault(read).ifPresent(fault -> status.with("fault", "The equations are left out. " + fault));
            return status;
        });
    }

    private static Optional<String> fault(EmbeddingFile read) {
        return Disciplines.BUILT_IN.find(read.name()).isPresent()
                ? Optional.of("`" + read.name() + "` is built in: give yours another name in its `embedding` line.")
                : read.firstError()
                        .map(error -> "On their line " + error.range().line() + ": " + error.message());
    }

    @Override
    public List<String> names() {
        return EmbeddingFolder.of(texts).names();
    }

    @Override
    public Optional<InputStream> open(String name) throws IOException {
        return EmbeddingFolder.of(texts).open(name);
    }

    @Override
    public List<String> alwaysShown() {
        return names();
    }
}
