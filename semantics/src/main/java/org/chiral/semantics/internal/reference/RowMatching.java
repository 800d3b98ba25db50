package org.chiral.semantics.internal.reference;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.chiral.semantics.internal.machine.Table;
import org.chiral.surface.SurfacePattern;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;

/** One run of one {@code case}: its rows are tried from the top, each from the left. */
final class RowMatching {
    /** The way from the scrutinee to one of its parts. There is one object for each. */
    private static final class Path {
        private final Map<Integer, Path> below = new HashMap<>();

        Path child(int index) {
            return below.computeIfAbsent(index, unused -> new Path());
        }
    }

    /**
     * How far the matching has got. A test may be returned from twice, so nothing here is updated in place.
     *
     * @param seen the parts that a row has tested, none of which is evaluated again
     */
    private record Progress(Table<Path, Val> seen, Table<Symbol, Val.Thunk> variables) {}

    private final ProgramLinks links;
    private final boolean linear;

    RowMatching(ProgramLinks links, boolean linear) {
        this.links = links;
        this.linear = linear;
    }

    /** Goes on with the body of the first row that matches, and the variables with that row's added. */
    String run(
            Val.Thunk scrutinee,
            List<Term.Row> rows,
            Table<Symbol, Val.Thunk> variables,
            BiFunction<Term, Table<Symbol, Val.Thunk>, String> then) {
        return from(rows, new Path(), scrutinee, new Progress(Table.empty(), variables), then);
    }

    private String from(
            List<Term.Row> rows,
            Path root,
            Val.Thunk scrutinee,
            Progress start,
            BiFunction<Term, Table<Symbol, Val.Thunk>, String> then) {
        return match(
                rows.get(0).pattern(),
                root,
                scrutinee,
                start,
                matched -> then.apply(rows.get(0).body(), matched.variables),
                failed -> from(
                        rows.subList(1, rows.size()),
                        root,
                        scrutinee,
                        new Progress(failed.seen, start.variables),
                        then));
    }

    private String match(
            SurfacePattern pattern,
            Path path,
            Val.Thunk part,
            Progress at,
            Function<Progress, String> yes,
            Function<Progress, String> no) {
        if (pattern instanceof SurfacePattern.Variable variable) {
            Val.Thunk named = linear ? leftOf(part, path, at.seen) : part;
            return yes.apply(
                    new Progress(at.seen, at.variables.with(variable.binder().symbol(), named)));
        }
        if (pattern instanceof SurfacePattern.Annotated annotated) {
            return match(annotated.pattern(), path, part, at, yes, no);
        }
        if (pattern instanceof SurfacePattern.Pair && !linear) {
            return parts(pattern, path, List.of(Val.part(part, 0), Val.part(part, 1)), 0, at, yes, no);
        }
        Val known = at.seen.get(path);
        return (known == null ? part : Val.ready(known)).run(value -> {
            Progress next = new Progress(at.seen.with(path, value), at.variables);
            return hasHead(value, pattern) ? parts(pattern, path, value.parts(), 0, next, yes, no) : no.apply(next);
        });
    }

    private String parts(
            SurfacePattern pattern,
            Path path,
            List<Val.Thunk> parts,
            int index,
            Progress at,
            Function<Progress, String> yes,
            Function<Progress, String> no) {
        return index == pattern.parts().size()
                ? yes.apply(at)
                : match(
                        pattern.parts().get(index),
                        path.child(index),
                        parts.get(index),
                        at,
                        next -> parts(pattern, path, parts, index + 1, next, yes, no),
                        no);
    }

    private boolean hasHead(Val value, SurfacePattern pattern) {
        if (pattern instanceof SurfacePattern.Literal literal) {
            return ((Val.Num) value).value().equals(literal.value());
        }
        if (pattern instanceof SurfacePattern.Truth truth) {
            return ((Val.Tagged) value).index() == (truth.value() ? 0 : 1);
        }
        if (pattern instanceof SurfacePattern.Injection injection) {
            return ((Val.Tagged) value).index() == injection.side().index();
        }
        return !(pattern instanceof SurfacePattern.Constructor constructor)
                || ((Val.Tagged) value).index()
                        == links.member(constructor.name()).index();
    }

    /** A test uses a linear part up. What is left to name is its value, over what is left of that value's parts. */
    private static Val.Thunk leftOf(Val.Thunk part, Path path, Table<Path, Val> seen) {
        Val value = seen.get(path);
        if (value == null) {
            return part;
        }
        List<Val.Thunk> parts = IntStream.range(0, value.parts().size())
                .mapToObj(i -> leftOf(value.parts().get(i), path.child(i), seen))
                .toList();
        return Val.ready(
                value instanceof Val.Tagged tagged
                        ? new Val.Tagged(tagged.name(), tagged.index(), parts)
                        : value instanceof Val.Tuple ? new Val.Tuple(parts, false) : value);
    }
}
