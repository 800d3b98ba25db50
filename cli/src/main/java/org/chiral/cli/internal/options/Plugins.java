package org.chiral.cli.internal.options;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.chiral.Chiral;
import org.chiral.cli.internal.console.Failure;
import org.chiral.embedding.Embedding;

/** Loads the embeddings that a jar lists as services. */
final class Plugins {
    private Plugins() {}

    static Chiral add(Chiral chiral, String name, Path jar) {
        if (!Files.exists(jar)) {
            throw new Failure(name + ": no such file");
        }
        Chiral extended = chiral;
        try {
            // The loader stays open: the embeddings load more of their classes as they run.
            ClassLoader loader = new URLClassLoader(
                    Failure.PLUG_IN, new URL[] {jar.toUri().toURL()}, Embedding.class.getClassLoader());
            for (Embedding embedding : ServiceLoader.load(Embedding.class, loader)) {
                extended = extended.withEmbedding(embedding);
            }
        } catch (IOException | ServiceConfigurationError | LinkageError | IllegalArgumentException e) {
            throw new Failure(name + ": the plug-in cannot be loaded: " + e.getMessage());
        }
        if (extended == chiral) {
            throw new Failure(name + ": it names no embedding in META-INF/services/" + Embedding.class.getName());
        }
        return extended;
    }
}
