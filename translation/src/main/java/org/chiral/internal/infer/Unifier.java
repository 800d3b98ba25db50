package org.chiral.internal.infer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.chiral.embedding.Annotation;
import org.chiral.internal.types.FreeVariables;
import org.chiral.internal.types.Substitutions;
import org.chiral.internal.types.TypeMap;
import org.chiral.surface.DataType;
import org.chiral.surface.Former;
import org.chiral.surface.Span;
import org.chiral.surface.SurfaceType;
import org.chiral.surface.Symbol;
import org.chiral.surface.Term;
import org.chiral.surface.TypeExpr;
import org.jspecify.annotations.Nullable;

/**
 * Unification by union-find over shared graphs. An unknown is an atom of its own, so types with unknowns are ordinary
 * surface types, and keep their aliases. There is no occurs check on the way: {@link #cutCycles} makes one at the end.
 * A type enters as an unknown that is already solved, and so remembers the text that asks for it.
 */
final class Unifier {
    /** A class of unknowns, and the type that it stands for once that is known. */
    private static final class Cell {
        final SurfaceType atom = SurfaceType.atom(new Symbol("?", Span.NONE));
        Cell parent = this;

        @Nullable
        Solved solved;

        boolean visiting;

        /** How many generalised {@code let}s are round the outermost term whose type mentions it. */
        int level;
    }

    /** The term is the one whose constraint solved the unknown, and the source is where the type comes from. */
    private record Solved(SurfaceType type, Term by, TypeExpr source) {}

    private static final TypeExpr NOWHERE = new TypeExpr.Inferred(Span.NONE, SurfaceType.HOLE);

    final List<SkippedConstraint> failures = new ArrayList<>();
    /** The type variables that an annotation may mention only within their scope. */
    final FreeVariables variables = new FreeVariables();

    /** Whether any type had a quantifier. */
    boolean quantified;
    /** Whether a polymorphic type was guessed from a use, so that an annotation might do better. */
    boolean guessed;

    /** Whether the item is under a signature that inference has proposed for its group. */
    boolean proposed;

    final Agenda agenda;
    final Substitutions substitutions = new Substitutions();

    private final Map<SurfaceType, Span> citations = new HashMap<>();
    private final Map<Symbol, Cell> cells = new LinkedHashMap<>();
    private final Map<SurfaceType, SurfaceType> unified = new HashMap<>();
    private final Set<SurfaceType> tight = new HashSet<>();
    /** The variable of a {@code /\} whose type was not given: an unknown under its {@code forall} may mention it. */
    private final Set<Symbol> abstracted = new HashSet<>();

    /** The level of the term that is being visited, and the lowest to which each type has been brought. */
    private int level;

    private final Map<SurfaceType, Integer> lowered = new HashMap<>();

    Unifier(Agenda agenda) {
        this.agenda = agenda;
    }

    SurfaceType unknown() {
        Cell cell = new Cell();
        cell.level = level;
        cells.put(cell.atom.symbol(), cell);
        return cell.atom;
    }

    /** An unknown that no {@code let} generalises. */
    SurfaceType outermostUnknown() {
        SurfaceType unknown = unknown();
        lower(unknown, 0);
        return unknown;
    }

    /** Starts on a function that will be generalised. */
    void enter() {
        level++;
    }

    /** Ends that function. Each unknown of its type that is its alone is solved by a new variable. */
    SurfaceType leave(Term function, SurfaceType type, Supplier<SurfaceType> variables) {
        level--;
        return resolver(unknown -> {
                    Cell cell = Objects.requireNonNull(cell(unknown));
                    if (cell.level <= level) {
                        return unknown;
                    }
                    SurfaceType variable = variables.get();
                    cell.solved = new Solved(variable, function, NOWHERE);
                    return variable;
                })
                .apply(type);
    }

    private void lower(SurfaceType type, int to) {
        Cell cell = cell(type);
        if (cell != null && cell.level > to) {
            cell.level = to;
            if (cell.solved != null) {
                lower(cell.solved.type, to);
            }
        } else if (cell == null && type.mayMention(this::isUnknown) && lowered.getOrDefault(type, level) > to) {
            lowered.put(type, to);
            for (SurfaceType part : TypeMap.children(type)) {
                lower(part, to);
            }
        }
    }

    private void solve(Cell cell, Solved solved) {
        cell.solved = solved;
        if (cell.level < level) {
            lower(solved.type, cell.level);
        }
    }

    /** A type that a term shows or asks for. */
    SurfaceType given(SurfaceType type, Term by) {
        return given(type, by, new TypeExpr.Inferred(by.span(), type));
    }

    SurfaceType given(SurfaceType type, Term by, TypeExpr source) {
        if (cell(type) != null) {
            return type;
        }
        quantified |= type.former() == Former.FORALL;
        SurfaceType given = unknown();
        Objects.requireNonNull(cell(given)).solved = new Solved(type, by, source);
        return given;
    }

    TypeExpr source(SurfaceType type) {
        Solved solved = solved(type);
        return solved == null ? NOWHERE : solved.source;
    }

    /** An unknown with the same solution, for which this text answers as a whole. */
    SurfaceType cited(SurfaceType unknown, Span text) {
        SurfaceType cited = unknown();
        Objects.requireNonNull(cell(cited)).parent = Objects.requireNonNull(cell(unknown));
        citations.put(cited, text);
        return cited;
    }

    @Nullable
    Span citation(SurfaceType type) {
        return citations.get(type);
    }

    /** {@code forall a. ?}, where the unknown may come to mention a. */
    SurfaceType abstraction(Symbol variable) {
        abstracted.add(variable);
        return SurfaceType.forall(variable, unknown());
    }

    /** Whether a {@code forall} comes from {@link #abstraction}, and not from a type that was given. */
    boolean isGuess(SurfaceType forall) {
        return abstracted.contains(forall.symbol());
    }

    /** The type, with its head made plain if that is known. */
    SurfaceType head(SurfaceType type) {
        Cell cell = cell(type);
        return cell == null ? type : cell.solved == null ? cell.atom : cell.solved.type;
    }

    /** One part of a type whose head is known. */
    SurfaceType part(SurfaceType type, int index) {
        return within(type, index, head(type).part(index));
    }

    private SurfaceType within(SurfaceType whole, int index, SurfaceType part) {
        Solved solved = solved(whole);
        return solved == null
                ? part
                : given(part, solved.by, solved.source.part(index).orElse(solved.source));
    }

    boolean isUnknown(SurfaceType type) {
        return cell(head(type)) != null;
    }

    /** Whether a symbol is that of an unknown, solved or not. */
    boolean isUnknown(Symbol symbol) {
        return cells.containsKey(symbol);
    }

    /** The type with the given head: itself if it has it, or else that head over unknowns. */
    SurfaceType shaped(Term at, SurfaceType type, Former head) {
        if (head(type).former() == head) {
            return type;
        }
        if (head(type).former() == Former.HOLE) {
            return given(Annotation.HOLE.shaped(head).type(), at);
        }
        SurfaceType shape = given(blank(head), at);
        unify(at, type, shape);
        return shape;
    }

    /** The same, for a declared type. */
    SurfaceType shaped(Term at, SurfaceType type, DataType head) {
        if (head(type).declaration() == head) {
            return type;
        }
        SurfaceType shape = given(blank(head), at);
        unify(at, shape, type);
        return shape;
    }

    SurfaceType blank(DataType head) {
        return SurfaceType.declared(
                head,
                Stream.generate(this::unknown).limit(head.parameters().size()).toList());
    }

    SurfaceType blank(Former head) {
        return head == Former.FORALL
                ? abstraction(new Symbol("a", Span.NONE))
                : SurfaceType.of(
                        head, Stream.generate(this::unknown).limit(head.arity()).toArray(SurfaceType[]::new));
    }

    /** A part that the checker left unconstrained fits anything: it is a new unknown at each use. */
    SurfaceType loosened(SurfaceType whole) {
        return new TypeMap() {
            @Override
            protected SurfaceType image(SurfaceType type) {
                if (type.former() == Former.UNCONSTRAINED) {
                    return unknown();
                }
                SurfaceType image = tight.contains(type) ? type : descend(type);
                if (image == type) {
                    tight.add(type);
                }
                return image;
            }
        }.apply(whole);
    }

    /** The body of a {@code forall}, with a type for its variable. */
    SurfaceType instantiate(Term at, SurfaceType forall, SurfaceType argument) {
        return body(at, forall, argument, false);
    }

    /** The body of a {@code forall}, with a new name for its variable. */
    SurfaceType open(Term at, SurfaceType forall, SurfaceType variable) {
        return body(at, forall, variable, true);
    }

    private SurfaceType body(Term at, SurfaceType type, SurfaceType argument, boolean renames) {
        SurfaceType forall = head(type);
        boolean same = argument.former() == Former.ATOM && argument.symbol() == forall.symbol();
        return within(
                type,
                0,
                same || !abstracted.contains(forall.symbol())
                        ? substitutions.instantiate(forall, argument)
                        : new DelayedSubstitution(this, at, forall.symbol(), argument, renames).in(forall.part(0)));
    }

    /** Makes two types equal as far as they can be. What cannot be is skipped, and noted. */
    void unify(Term at, SurfaceType found, SurfaceType expected) {
        if (!equate(at, found, expected)) {
            failures.add(new SkippedConstraint(SkippedConstraint.Kind.CLASH, at, found, expected));
        }
    }

    private boolean equate(Term at, SurfaceType first, SurfaceType second) {
        SurfaceType left = head(first);
        SurfaceType right = head(second);
        Cell leftCell = cell(left);
        Cell rightCell = cell(right);
        if (leftCell != null && rightCell != null) {
            leftCell.parent = rightCell;
            rightCell.level = Math.min(leftCell.level, rightCell.level);
        } else if (leftCell != null) {
            solve(leftCell, new Solved(right, at, source(second)));
        } else if (rightCell != null) {
            solve(rightCell, new Solved(left, at, source(first)));
        } else if (left.former() == Former.HOLE || right.former() == Former.HOLE) {
            // A name with an error has had its diagnostic, and fits everything.
            return true;
        } else if (left.former() != right.former() || left.declaration() != right.declaration()) {
            return isCycle(at, left, right) || isCycle(at, right, left);
        } else if (left.former() == Former.ATOM) {
            return left.symbol() == right.symbol();
        } else if (!left.parts().isEmpty() && merge(left, right)) {
            return left.former() == Former.FORALL ? equateBodies(at, first, second) : equateParts(at, first, second);
        }
        return true;
    }

    /** Notes it as a cycle if a variable of a proposed signature meets a type that holds it: it was made up to cut one. */
    private boolean isCycle(Term at, SurfaceType variable, SurfaceType type) {
        boolean cycle = proposed
                && variable.former() == Former.ATOM
                && variables.has(variable.symbol())
                && variable.symbol().span() == Span.NONE
                && resolver(UnaryOperator.identity()).apply(type).mayMention(variable.symbol()::equals);
        return cycle && failures.add(new SkippedConstraint(SkippedConstraint.Kind.CYCLE, at, variable, type));
    }

    private boolean equateParts(Term at, SurfaceType left, SurfaceType right) {
        boolean equal = true;
        for (int i = 0; i < head(left).parts().size(); i++) {
            equal &= equate(at, part(left, i), part(right, i));
        }
        return equal;
    }

    private boolean equateBodies(Term at, SurfaceType first, SurfaceType second) {
        SurfaceType left = head(first);
        SurfaceType right = head(second);
        Symbol variable = left.symbol() == right.symbol() || abstracted.contains(left.symbol())
                ? left.symbol()
                : abstracted.contains(right.symbol())
                        ? right.symbol()
                        : new Symbol(left.symbol().name(), Span.NONE);
        variables.add(variable);
        return equate(at, open(at, first, SurfaceType.atom(variable)), open(at, second, SurfaceType.atom(variable)));
    }

    /** Puts two nodes in one class, and tells whether they were apart. So no two nodes are compared twice. */
    private boolean merge(SurfaceType left, SurfaceType right) {
        SurfaceType from = representative(left);
        SurfaceType to = representative(right);
        return from != to && unified.put(from, to) == null;
    }

    private SurfaceType representative(SurfaceType node) {
        SurfaceType parent = unified.get(node);
        if (parent == null) {
            return node;
        }
        SurfaceType root = representative(parent);
        unified.put(node, root);
        return root;
    }

    private @Nullable Solved solved(SurfaceType type) {
        Cell cell = cell(type);
        return cell == null ? null : cell.solved;
    }

    private @Nullable Cell cell(SurfaceType type) {
        Cell cell = type.former() == Former.ATOM ? cells.get(type.symbol()) : null;
        while (cell != null && cell.parent != cell) {
            cell.parent = cell.parent.parent;
            cell = cell.parent;
        }
        return cell;
    }

    /** Unsolves one unknown on each cycle, and notes that as a failure. */
    void cutCycles() {
        TypeMap resolver = resolver(UnaryOperator.identity());
        cells.values().forEach(cell -> resolver.apply(cell.atom));
    }

    /** Replaces each solved unknown by its solution, and each other one by what the function gives. */
    TypeMap resolver(UnaryOperator<SurfaceType> unsolved) {
        return new Resolver(unsolved);
    }

    private final class Resolver extends TypeMap {
        private final UnaryOperator<SurfaceType> unsolved;
        private final Set<SurfaceType> ground = new HashSet<>();

        Resolver(UnaryOperator<SurfaceType> unsolved) {
            this.unsolved = unsolved;
        }

        @Override
        protected SurfaceType image(SurfaceType type) {
            Cell cell = cell(type);
            if (cell == null) {
                return descend(mayCapture(type) ? renamed(type) : type);
            }
            Solved solved = cell.solved;
            if (solved != null && cell.visiting) {
                failures.add(new SkippedConstraint(SkippedConstraint.Kind.CYCLE, solved.by, cell.atom, solved.type));
                cell.solved = null;
            } else if (solved != null) {
                cell.visiting = true;
                SurfaceType image = apply(solved.type);
                cell.visiting = false;
                if (cell.solved != null) {
                    return image;
                }
            }
            return unsolved.apply(cell.atom);
        }

        /** A {@code /\} may share its variable with a written {@code forall}, under which a solution must keep it free. */
        private boolean mayCapture(SurfaceType type) {
            return type.former() == Former.FORALL
                    && variables.has(type.symbol())
                    && !abstracted.contains(type.symbol())
                    && !isGround(type);
        }

        private boolean isGround(SurfaceType type) {
            if (ground.contains(type)) {
                return true;
            }
            return cell(type) == null && type.parts().stream().allMatch(this::isGround) && ground.add(type);
        }

        private SurfaceType renamed(SurfaceType forall) {
            Symbol fresh = new Symbol(forall.symbol().name(), forall.symbol().span());
            SurfaceType renamed = SurfaceType.forall(fresh, substitutions.instantiate(forall, SurfaceType.atom(fresh)));
            return forall.alias().map(renamed::as).orElse(renamed);
        }
    }
}
