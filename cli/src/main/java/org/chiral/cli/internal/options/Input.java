package org.chiral.cli.internal.options;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.chiral.Language;
import org.chiral.Source;
import org.chiral.UnreadableSourceException;
import org.chiral.cli.internal.console.Console;
import org.chiral.cli.internal.console.Failure;
import org.chiral.internal.driver.Configuration;
import org.chiral.internal.equations.NeighbouringFiles;
import org.chiral.internal.read.SourceFile;

/** One program that a command was given. It is not read until it is asked for. */
public sealed interface Input {
    /** As the user wrote it. */
    String name();

    Source read() throws IOException, UnreadableSourceException;

    /** The equations that it can name: those beside it, or for what is no file, those in the current folder. */
    default NeighbouringFiles neighbours(Console console) {
        return NeighbouringFiles.in(
                this instanceof OnDisk file
                        ? file.path().toAbsolutePath().resolveSibling(".").normalize()
                        : console.path("."));
    }

    /** A configuration, as it is for this program. */
    default Configuration under(Configuration configuration, Console console) {
        return configuration.with(configuration.disciplines().beside(neighbours(console)));
    }

    /** For {@code --write}. */
    default SourceFile file() throws IOException, UnreadableSourceException {
        throw new Failure("only a file can be rewritten, and " + name() + " is not one");
    }

    record OnDisk(String name, Path path, Language language) implements Input {
        @Override
        public Source read() throws IOException, UnreadableSourceException {
            return new Source(name, language, file().source().text());
        }

        @Override
        public SourceFile file() throws IOException, UnreadableSourceException {
            return SourceFile.read(path, language);
        }
    }

    record Piped(InputStream bytes, Language language) implements Input {
        @Override
        public String name() {
            return "<stdin>";
        }

        @Override
        public Source read() throws IOException, UnreadableSourceException {
            return Source.read(name(), language, bytes);
        }
    }

    /** {@code -e}: a term is read as {@code eval TERM}, and items are read as they stand. */
    record Inline(String text, Language language) implements Input {
        @Override
        public String name() {
            return "<term>";
        }

        @Override
        public Source read() {
            boolean items = language == Language.SYSL
                    || language == Language.EMB
                    || text.matches("(?s)\\s*(def|eval|type|assume|embedding|infer|data|codata)\\s.*");
            return new Source(name(), language, items ? text : "eval " + text);
        }
    }

    /** An argument that names no program. Its turn comes like any other's, so that it hides none of them. */
    record Absent(String name, String reason) implements Input {
        @Override
        public Source read() throws IOException {
            throw new IOException(reason);
        }

        @Override
        public SourceFile file() throws IOException {
            throw new IOException(reason);
        }
    }
}
