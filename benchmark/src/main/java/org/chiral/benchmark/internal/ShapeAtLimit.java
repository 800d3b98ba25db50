package org.chiral.benchmark.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.chiral.Language;

/** A kind of program that can be grown up to a limit. Each has an item named {@code it}. */
interface ShapeAtLimit {
    static List<ShapeAtLimit> all() {
        return Stream.<ShapeAtLimit>concat(Stream.of(DeepShape.values()), Stream.of(WideShape.values()))
                .toList();
    }

    String name();

    /** As in {@code deep-let-pairs}. */
    default String id() {
        return (getClass().getSimpleName() + "-" + name())
                .toLowerCase(Locale.ROOT)
                .replace('_', '-');
    }

    /** The largest size. */
    int limit();

    Language language();

    /** Whether both embeddings accept it as it stands. */
    boolean isAccepted();

    String text(int size);
}
