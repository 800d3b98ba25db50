package org.chiral.ide.internal.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The equations in a folder on disk, as they are saved. */
public record DiskFolder(Path path) implements EmbeddingFolder {
    private static final String EXTENSION = ".emb";
    private static final Map<String, Path> COPIES = new ConcurrentHashMap<>();

    /** The folder of a file, which need not exist. */
    public static DiskFolder of(Path file) {
        return new DiskFolder(Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file)
                .normalize());
    }

    /** Whether a file, by its name or its URI, holds equations. */
    public static boolean isEquations(String file) {
        return file.toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    @Override
    public List<String> names() {
        try (Stream<Path> files = Files.list(path)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(EXTENSION) && !name.startsWith("."))
                    .map(name -> name.substring(0, name.length() - EXTENSION.length()))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException unlisted) {
            return List.of();
        }
    }

    @Override
    public Optional<InputStream> open(String name) throws IOException {
        Optional<Path> file = file(name);
        return file.isPresent() ? Optional.of(Files.newInputStream(file.get())) : Optional.empty();
    }

    private Optional<Path> file(String name) {
        try {
            return Optional.of(path.resolve(name + EXTENSION)).filter(Files::isRegularFile);
        } catch (InvalidPathException unspeakable) {
            return Optional.empty();
        }
    }

    /** An editor can open only a file, so a built-in embedding is shown as a read-only copy. */
    public Optional<Path> fileOf(NamedEmbedding embedding) {
        return embedding.builtIn().isEmpty()
                ? file(embedding.name())
                : embedding.builtIn().map(text -> COPIES.computeIfAbsent(embedding.name(), name -> copy(name, text)));
    }

    private static @Nullable Path copy(String name, String text) {
        try {
            Path folder = Files.createTempDirectory("chiral");
            folder.toFile().deleteOnExit();
            Path file = Files.writeString(folder.resolve(name + EXTENSION), text);
            file.toFile().deleteOnExit();
            file.toFile().setReadOnly();
            return file;
        } catch (IOException unwritable) {
            return null;
        }
    }
}
