package org.chiral.core.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.chiral.core.Atom;
import org.chiral.core.Connective;
import org.chiral.core.Name;
import org.chiral.core.Origin;
import org.chiral.core.Polarity;
import org.chiral.core.Quantified;
import org.chiral.core.Tag;
import org.chiral.core.Type;
import org.chiral.core.TypeError;
import org.chiral.core.TypeError.Party;
import org.jspecify.annotations.Nullable;

/**
 * Turns a failed comparison into errors. A pattern's type is put together from the uses of its names, and compared only
 * later, far from the use that is at fault; this class follows the {@link Demand} back to that use.
 */
final class Blame {
    private final Subtyping subtyping;
    private final Log log;

    /** A node, its demand, the part of the other side that it clashes with, and the clash that it is a part of. */
    private record Clash(
            Origin at, Demand own, Demand other, @Nullable Clash around) {
        Clash(Origin at, Demand own, Demand other) {
            this(at, own, other, null);
        }

        /** How far inside its whole type the other side's part lies. */
        int depth() {
            int depth = 0;
            for (Demand part = other; part instanceof Demand.Part || part instanceof Demand.Payload; depth++) {
                part = part instanceof Demand.Part inner ? inner.whole() : ((Demand.Payload) part).whole();
            }
            return depth;
        }

        Party party() {
            return new Party(own.type(), at, own.type(), List.of());
        }
    }

    Blame(Subtyping subtyping, Log log) {
        this.subtyping = subtyping;
        this.log = log;
    }

    /** {@code supplied ≼ demanded} fails: one error for each smallest node in the pattern that makes it fail. */
    void misfit(Origin at, Demand supplied, Demand demanded) {
        if (!log.isFull()) {
            for (Clash clash : narrow(new Clash(at, demanded, supplied), subtyping::fits)) {
                mismatch(clash.at, clash.other, clash.own instanceof Demand.Use use ? use.wanted() : clash.own);
            }
        }
    }

    /** {@code supplied ≼ demanded} fails, and this very node is to blame. */
    void mismatch(Origin at, Demand supplied, Demand demanded) {
        if (log.isFull()) {
            return;
        }
        Party expression = source(supplied);
        Party pattern = source(demanded);
        // A positive pattern consumes what it meets; a negative one produces.
        log.report(
                demanded.type().polarity() == Polarity.POSITIVE
                        ? new TypeError.Mismatch(at, expression, pattern)
                        : new TypeError.Mismatch(at, pattern, expression));
    }

    /** The uses of a name do not merge: blame the first one in the text that conflicts with one before it. */
    void conflict(Name name, List<Demand.Use> uses) {
        if (log.isFull()) {
            return;
        }
        List<Demand.Use> inText = new ArrayList<>(uses);
        inText.sort(Comparator.comparingInt(use -> use.origin().offset()));
        // Under a shift, a Top absorbs what comes after it, so another order may merge.
        List<Demand.Use> ordered = firstConflict(inText) < inText.size() ? inText : uses;
        int index = firstConflict(ordered);
        Demand.Use later = ordered.get(index);
        Demand.Use earlier = ordered.subList(0, index).stream()
                .filter(use -> !merge(use.type(), later.type()))
                .findFirst()
                .orElse(ordered.get(0));
        Clash first = smallest(earlier, later);
        Clash second = smallest(later, earlier);
        // One side may be taken further apart than the other. Only parts at the same place can be set side by side.
        int firstDepth = first.depth();
        int secondDepth = second.depth();
        while (firstDepth != secondDepth) {
            if (firstDepth > secondDepth) {
                first = Objects.requireNonNull(first.around);
                firstDepth = first.depth();
            } else {
                second = Objects.requireNonNull(second.around);
                secondDepth = second.depth();
            }
        }
        // A use may stand at the start of a whole form, and the node behind it further on.
        boolean swapped = second.at.offset() < first.at.offset();
        log.report(new TypeError.ConflictingUses(
                name, (swapped ? first : second).party(), (swapped ? second : first).party()));
    }

    private int firstConflict(List<Demand.Use> uses) {
        Optional<Type> merged = Optional.of(uses.get(0).type());
        for (int i = 1; i < uses.size(); i++) {
            merged = subtyping.merge(merged.orElseThrow(), uses.get(i).type());
            if (merged.isEmpty()) {
                return i;
            }
        }
        return uses.size();
    }

    private boolean merge(Type left, Type right) {
        return subtyping.merge(left, right).isPresent();
    }

    private Clash smallest(Demand.Use use, Demand.Use other) {
        return narrow(new Clash(use.origin(), use, other), this::merge).get(0);
    }

    /** The smallest nodes that cause a clash, or the clash itself if no smaller node does. */
    private static List<Clash> narrow(Clash clash, BiPredicate<Type, Type> agree) {
        List<Clash> found = new ArrayList<>();
        narrow(clash.own, clash.other, clash, agree, found);
        return found.isEmpty() ? List.of(clash) : found;
    }

    /** False if the two sides are found to agree. */
    private static boolean narrow(
            Demand own, Demand other, Clash around, BiPredicate<Type, Type> agree, List<Clash> found) {
        if (found.size() >= Log.CAPACITY) {
            return true;
        }
        if (agree.test(other.type(), own.type())) {
            return false;
        }
        within(own, other, around, agree, found);
        return true;
    }

    /** The sides are known to clash. Where only one part can be the cause, it is not compared again at each level. */
    private static void within(
            Demand own, Demand other, Clash around, BiPredicate<Type, Type> agree, List<Clash> found) {
        if (own instanceof Demand.Merged merged && merged.uses().size() == 1) {
            within(merged.uses().get(0), other, around, agree, found);
        } else if (own instanceof Demand.Merged merged) {
            for (Demand use : merged.uses()) {
                narrow(use, other, around, agree, found);
            }
        } else if (own instanceof Demand.Use use && use.name().isGenerated()) {
            within(use.wanted(), other, nearest(use.origin(), own, other, around), agree, found);
        } else if (own instanceof Demand.Built built && Subtyping.sameHead(own.type(), other.type())) {
            Clash here = nearest(built.origin(), own, other, around);
            boolean explained = false;
            for (int i = 0; i < built.parts().size(); i++) {
                if (!explained && i == built.parts().size() - 1) {
                    within(built.part(i), counterpart(built, other, i), here, agree, found);
                } else {
                    explained |= narrow(built.part(i), counterpart(built, other, i), here, agree, found);
                }
            }
        } else if (!(own instanceof Demand.Matched matched && inBranches(matched, other, around, agree, found))) {
            Origin origin = originOf(own);
            Clash clash = origin == null ? around : nearest(origin, own, other, around);
            if (found.isEmpty() || found.get(found.size() - 1) != clash) {
                found.add(clash);
            }
        }
    }

    /** Undoes the matching: the other side's payloads meet what the branches demand. False if no branch is at fault. */
    private static boolean inBranches(
            Demand.Matched own, Demand other, Clash around, BiPredicate<Type, Type> agree, List<Clash> found) {
        boolean explained = false;
        if (Subtyping.sameHead(own.type(), other.type())) {
            Clash here = nearest(own.origin(), own, other, around);
            for (Map.Entry<Tag, Demand> branch : own.branches().entrySet()) {
                explained |=
                        narrow(branch.getValue(), other.payload(branch.getKey(), own.origin()), here, agree, found);
            }
        }
        return explained;
    }

    private static Clash nearest(Origin origin, Demand own, Demand other, Clash around) {
        return origin.isPlumbing() ? around : new Clash(origin, own, other, around);
    }

    private static Demand counterpart(Demand.Built built, Demand other, int index) {
        return built.type() instanceof Quantified own && other.type() instanceof Quantified theirs
                ? new Demand.Part(Subtyping.open(theirs, own.variable()), other, index)
                : other.part(index);
    }

    /** The node that made a demand, unless it came from outside the pattern, through X. */
    private static @Nullable Origin originOf(Demand demand) {
        if (demand instanceof Demand.Use use) {
            return use.origin();
        }
        if (demand instanceof Demand.Built built) {
            return built.origin();
        }
        if (demand instanceof Demand.Matched matched) {
            return matched.origin();
        }
        return demand instanceof Demand.Given given ? given.origin() : null;
    }

    /** The other party to a fault: the annotation, the pattern or the user's variable that first asked for a type. */
    private static Party source(Demand start) {
        Deque<Integer> path = new ArrayDeque<>();
        Demand demand = start;
        while (true) {
            if (demand instanceof Demand.Part part) {
                path.push(part.index());
                demand = part.whole();
            } else if (demand instanceof Demand.LookedUp lookedUp) {
                demand = lookedUp.bound();
            } else if (demand instanceof Demand.Merged merged) {
                if (merged.uses().isEmpty()) {
                    return new Party(start.type(), merged.name().origin(), merged.type(), List.copyOf(path));
                }
                demand = constraining(merged.uses(), path);
            } else if (demand instanceof Demand.Use use && use.name().isGenerated()) {
                demand = use.wanted();
            } else if (demand instanceof Demand.Built built
                    && !path.isEmpty()
                    && path.element() < built.parts().size()) {
                demand = built.part(path.pop());
            } else if (demand instanceof Demand.Payload payload) {
                if (!intoArgument(payload.tag(), path)) {
                    return new Party(start.type(), payload.origin(), payload.type(), List.copyOf(path));
                }
                demand = payload.whole();
            } else if (demand instanceof Demand.Matched matched
                    && !path.isEmpty()
                    && !matched.matching().behind(path.element()).isEmpty()) {
                List<Demand> merged = matched.matching().behind(path.pop());
                demand = merged.stream()
                        .filter(piece -> constrains(piece.type(), path))
                        .findFirst()
                        .orElse(merged.get(0));
            } else {
                return new Party(
                        start.type(), Objects.requireNonNull(originOf(demand)), demand.type(), List.copyOf(path));
            }
        }
    }

    /** If a path into a tag's payload passes a parameter, makes it the path into that argument of the declared type. */
    private static boolean intoArgument(Tag tag, Deque<Integer> path) {
        Type type = tag.payload();
        int steps = 0;
        for (int index : path) {
            if (index >= type.parts().size()) {
                break;
            }
            type = type.part(index);
            steps++;
        }
        int parameter =
                type instanceof Atom atom ? tag.definition().parameters().indexOf(atom) : -1;
        if (parameter >= 0) {
            for (; steps > 0; steps--) {
                path.pop();
            }
            path.push(parameter);
        }
        return parameter >= 0;
    }

    /** The first use in the text that asks for anything at the end of the path. */
    private static Demand constraining(List<Demand.Use> uses, Deque<Integer> path) {
        return uses.size() == 1
                ? uses.get(0)
                : uses.stream()
                        .filter(use -> constrains(use.type(), path))
                        .min(Comparator.comparingInt(use -> use.origin().offset()))
                        .orElse(uses.get(0));
    }

    private static boolean constrains(Type whole, Deque<Integer> path) {
        Type type = whole;
        for (int index : path) {
            if (index >= type.parts().size()) {
                return false;
            }
            type = type.part(index);
        }
        return !type.is(Connective.TOP) && !type.is(Connective.HOLE);
    }
}
