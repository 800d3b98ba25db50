package org.chiral.playground.internal.teavm;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.chiral.embedding.internal.CompiledEquations;
import org.chiral.embedding.internal.Section;
import org.chiral.internal.equations.EmbeddingFile;
import org.teavm.extension.spi.resources.ResourcesPolicy;

/** The resources that Chiral reads: the grammars, and the built-in equations as written and as compiled. */
public final class BundledResources implements ResourcesPolicy {
    @Override
    public String[] supplyResources(Collection<? extends String> classes) {
        List<String> paths = new ArrayList<>();
        for (String grammar : List.of("Lam", "Llam", "Sysl", "Emb")) {
            paths.add("org/chiral/dsl/" + grammar + ".xtextbin");
        }
        for (String embedding : EmbeddingFile.BUILT_IN) {
            paths.add("org/chiral/embedding/" + embedding + ".emb");
            for (Section section : Section.values()) {
                paths.add("org/chiral/embedding/internal/" + CompiledEquations.resource(embedding, section));
            }
        }
        return paths.toArray(String[]::new);
    }
}
