package org.chiral.internal.equations;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.chiral.embedding.internal.CompiledEquations;
import org.chiral.embedding.internal.Section;

/** The step of the build that reads and checks the built-in equations, and stores them as {@link CompiledEquations}. */
public final class CompileBuiltIns {
    private CompileBuiltIns() {}

    /** Its one argument is the folder of the compiled classes. */
    public static void main(String[] arguments) throws IOException {
        Path folder =
                Path.of(arguments[0], CompiledEquations.class.getPackageName().split("\\."));
        Files.createDirectories(folder);
        for (String name : EmbeddingFile.BUILT_IN) {
            EmbeddingFile file = EmbeddingFile.builtIn(name);
            file.firstError().ifPresent(error -> {
                throw new IllegalStateException(name + ".emb:" + error.range().line() + ": " + error.message());
            });
            for (Section section : Section.values()) {
                try (OutputStream out =
                        Files.newOutputStream(folder.resolve(CompiledEquations.resource(name, section)))) {
                    CompiledEquations.write(file.section(section).set(), out);
                }
            }
        }
    }
}
