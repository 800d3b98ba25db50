package org.chiral.semantics;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.chiral.Source;
import org.chiral.Target;
import org.chiral.core.internal.DeepStack;
import org.chiral.embedding.Embedding;
import org.chiral.internal.read.SurfaceReader;
import org.chiral.semantics.internal.verify.Verifier;

/** What {@code chiral verify} does, for the tests of your own embedding. Each program is tried under both targets. */
public final class Verification {
    private Verification() {}

    /** Tries random programs, well typed and damaged, whose seeds count up from the given one. */
    public static Optional<Counterexample> onRandomPrograms(Embedding embedding, long seed, int count) {
        Verifier verifier = verifier(embedding);
        return DeepStack.call(() -> LongStream.range(0, count)
                .mapToObj(i -> verifier.random(seed + i))
                .flatMap(Optional::stream)
                .findFirst());
    }

    /**
     * Tries one program.
     *
     * @throws IllegalArgumentException if it is a {@code .sysl} file, or does not parse
     */
    public static Optional<Counterexample> on(Embedding embedding, Source program) {
        return DeepStack.call(() -> {
            if (!new SurfaceReader().read(program).findings().isEmpty()) {
                throw new IllegalArgumentException(program.name() + " does not parse");
            }
            return verifier(embedding).file(program);
        });
    }

    private static Verifier verifier(Embedding embedding) {
        return new Verifier(List.of(embedding), List.of(Target.values()));
    }
}
