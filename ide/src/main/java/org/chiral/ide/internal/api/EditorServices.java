package org.chiral.ide.internal.api;

import java.util.List;
import java.util.ServiceLoader;

/** The way in to the editor services. */
public interface EditorServices {
    /** The implementation that stands beside this interface, on the class path or in its OSGi bundle. */
    static EditorServices load() {
        return ServiceLoader.load(EditorServices.class, EditorServices.class.getClassLoader())
                .findFirst()
                .orElseThrow();
    }

    /** Starts serving a file. Its extension, in any case, must be that of one of the four languages. */
    OpenDocument open(String fileName, EmbeddingFolder beside);

    /** For a file with nothing beside it. */
    default OpenDocument open(String fileName) {
        return open(fileName, EmbeddingFolder.NONE);
    }

    /** The problems of a file as it is saved, which may be in any encoding, or not text at all. */
    SavedFile check(String fileName, byte[] content, EmbeddingFolder beside, Cancellation cancellation);

    /** The decoded text, without a byte-order mark, to which the problems' offsets refer. */
    record SavedFile(String text, List<Problem> problems) {}
}
