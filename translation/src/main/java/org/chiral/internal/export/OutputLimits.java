package org.chiral.internal.export;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.chiral.dsl.internal.lexer.Dialect;
import org.chiral.dsl.internal.parser.Cutter;
import org.chiral.internal.read.Decoder;
import org.jspecify.annotations.Nullable;

/** Follows a translation as it is written, to tell whether it can be read again. */
public final class OutputLimits {
    private long bytes;
    private @Nullable String limit;

    /** Takes the next whole items. */
    public void add(String sysl) {
        if (limit != null) {
            return;
        }
        bytes += sysl.getBytes(StandardCharsets.UTF_8).length;
        if (bytes > Decoder.MAX_BYTES) {
            limit = "16 MB on a file";
        } else if (Cutter.cut(Dialect.SYSL, sysl).stream().anyMatch(piece -> piece.excess() != null)) {
            limit = "20,000 levels of nesting";
        }
    }

    /** The first limit that it has passed. */
    public Optional<String> limit() {
        return Optional.ofNullable(limit);
    }
}
