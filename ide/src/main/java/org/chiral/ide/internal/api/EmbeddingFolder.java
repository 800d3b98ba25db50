package org.chiral.ide.internal.api;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The {@code .emb} files beside a text, which its {@code embedding} or {@code extends} line may name. */
public interface EmbeddingFolder {
    EmbeddingFolder NONE = of(Map.of());

    /** The NAME of each {@code NAME.emb}. */
    List<String> names();

    /** The content of {@code NAME.emb}, if there is one. The caller closes it. */
    Optional<InputStream> open(String name) throws IOException;

    /** Those that the views and runs set beside both built-in embeddings, whatever a program names. */
    default List<String> alwaysShown() {
        return List.of();
    }

    /** Texts in memory, by NAME. The map is not copied, so a later snapshot sees a change to it. */
    static EmbeddingFolder of(Map<String, String> texts) {
        return new EmbeddingFolder() {
            @Override
            public List<String> names() {
                return List.copyOf(texts.keySet());
            }

            @Override
            public Optional<InputStream> open(String name) {
                return Optional.ofNullable(texts.get(name))
                        .map(text -> new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
            }
        };
    }
}
