package org.chiral;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What one discipline makes of one item.
 *
 * @param item the name of a definition or a judgement, or {@code eval 1}, {@code eval 2}, …
 * @param range the whole item
 * @param discipline the name of an embedding or a direct discipline, or {@code core}
 * @param type absent for a command, and for a rejected item whose type is not declared
 * @param context the types that were synthesised for the open variables
 * @param sites in the order of the text
 */
public record Result(
        String item,
        Range range,
        String discipline,
        Verdict verdict,
        Optional<TypeText> type,
        Map<String, TypeText> context,
        List<Site> sites,
        List<Diagnostic> diagnostics) {}
