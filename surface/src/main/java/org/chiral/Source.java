package org.chiral;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.chiral.internal.read.Decoder;
import org.chiral.internal.read.ModelText;
import org.chiral.internal.read.SourceFile;
import org.eclipse.emf.ecore.EObject;

/** A program's text, and the name that reports give it. */
public record Source(String name, Language language, String text) {
    /**
     * Reads a file in the language that its extension names.
     *
     * @throws IllegalArgumentException if the extension is not {@code .lam}, {@code .llam} or {@code .sysl}
     */
    public static Source read(Path file) throws IOException, UnreadableSourceException {
        Language language = Language.ofFile(file.toString())
                .orElseThrow(() -> new IllegalArgumentException(file + " is not a .lam, .llam or .sysl file"));
        return SourceFile.read(file, language).source();
    }

    /** Reads a stream to its end, or until it is over the limit of 16 MB. */
    public static Source read(String name, Language language, InputStream bytes)
            throws IOException, UnreadableSourceException {
        return decode(name, language, bytes.readNBytes(Decoder.MAX_BYTES + 1));
    }

    /**
     * The text of an EMF model, a {@code Program} or a {@code SyslProgram}, as a save would write it.
     *
     * @throws UnreadableSourceException if no text of the language reads back as this model
     */
    public static Source of(Language language, EObject program) throws UnreadableSourceException {
        return ModelText.source(language, program);
    }

    /** Decodes UTF-8, UTF-16 or UTF-32. A byte-order mark is dropped, and comments may be in any code page. */
    public static Source decode(String name, Language language, byte[] bytes) throws UnreadableSourceException {
        return new Source(name, language, Decoder.decode(language, bytes).text());
    }
}
