package org.chiral.semantics.internal.reference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chiral.surface.Span;
import org.chiral.surface.SurfacePattern;

/** The rule that some row of a well-typed {@code case} matches each value. */
final class Exhaustion {
    /** Stands for a part that a row does not look at. It is told from a written {@code ()} by identity. */
    private static final SurfacePattern ANY = new SurfacePattern.Unit(Span.NONE);

    /** A pattern's outermost form: which of how many it is, and its parts. */
    private record Head(int index, int of, List<SurfacePattern> parts) {}

    private final ProgramLinks links;

    Exhaustion(ProgramLinks links) {
        this.links = links;
    }

    /** Each row has a pattern for each column. */
    boolean covers(List<List<SurfacePattern>> rows) {
        if (rows.isEmpty() || rows.stream().anyMatch(row -> row.stream().allMatch(Exhaustion::isVariable))) {
            return !rows.isEmpty();
        }
        List<List<SurfacePattern>> others = new ArrayList<>();
        Map<Integer, List<List<SurfacePattern>>> byHead = new HashMap<>();
        int heads = 1;
        for (List<SurfacePattern> row : rows) {
            SurfacePattern first = bare(row.get(0));
            List<SurfacePattern> rest = row.subList(1, row.size());
            if (isVariable(first)) {
                others.add(rest);
            } else if (!(first instanceof SurfacePattern.Literal)) {
                Head head = head(first);
                heads = head.of;
                byHead.computeIfAbsent(head.index, unused -> new ArrayList<>()).add(joined(head.parts, rest));
            }
        }
        // A head that no row names, as there always is among the integers, is left to the rows with a variable.
        if (byHead.size() < heads) {
            return covers(others);
        }
        for (List<List<SurfacePattern>> named : byHead.values()) {
            int parts = named.get(0).size() - rows.get(0).size() + 1;
            others.forEach(rest -> named.add(joined(Collections.nCopies(parts, ANY), rest)));
        }
        return byHead.values().stream().allMatch(this::covers);
    }

    private Head head(SurfacePattern pattern) {
        if (pattern instanceof SurfacePattern.Constructor constructor) {
            DeclaredMember member = links.member(constructor.name());
            return new Head(member.index(), member.owner().members().size(), pattern.parts());
        }
        if (pattern instanceof SurfacePattern.Truth truth) {
            return new Head(truth.value() ? 0 : 1, 2, List.of(ANY));
        }
        return pattern instanceof SurfacePattern.Injection injection
                ? new Head(injection.side().index(), 2, pattern.parts())
                : new Head(0, 1, pattern.parts());
    }

    private static boolean isVariable(SurfacePattern pattern) {
        return pattern == ANY || bare(pattern) instanceof SurfacePattern.Variable;
    }

    private static SurfacePattern bare(SurfacePattern pattern) {
        return pattern instanceof SurfacePattern.Annotated annotated ? bare(annotated.pattern()) : pattern;
    }

    private static List<SurfacePattern> joined(List<SurfacePattern> first, List<SurfacePattern> rest) {
        List<SurfacePattern> row = new ArrayList<>(first);
        row.addAll(rest);
        return row;
    }
}
