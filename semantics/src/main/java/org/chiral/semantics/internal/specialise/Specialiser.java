package org.chiral.semantics.internal.specialise;

import java.util.ArrayList;
import java.util.List;
import org.chiral.core.Operator;
import org.chiral.core.Side;
import org.chiral.semantics.internal.machine.Arithmetic;
import org.chiral.semantics.internal.machine.Value;
import org.chiral.semantics.internal.residual.Fetch;
import org.chiral.semantics.internal.residual.Residual;

/**
 * Makes one block by running {@link Cps} on symbolic values. Every cut with a known closure is reduced here, and only
 * counted. What depends on an unknown is left as code. A path ends at an unknown closure, at a test in a recursive call,
 * or when the block is large enough.
 */
final class Specialiser {
    private static final int MOST_REDUCTIONS = 400;
    private static final int MOST_TESTS = 12;

    /** How many recursive calls a path may follow past their first test. */
    private static final int UNROLL = 1;

    private static final Symbolic TRUE = new Symbolic.Made(CpsConversion.LEFT, CpsConversion.UNIT);

    /** What has happened since the start of the block. */
    private record Path(int steps, int locals, int recursions) {
        Path after(int more) {
            return new Path(steps + more, locals, recursions);
        }
    }

    private final BlockVersions versions;
    private int reductions;
    private int tests;

    private Specialiser(BlockVersions versions) {
        this.versions = versions;
    }

    static Residual block(BlockVersions versions, Symbolic.Made closure, Symbolic argument) {
        return new Specialiser(versions).reduce(closure, argument, new Path(0, 0, 0));
    }

    private Residual send(Symbolic value, Symbolic closure, Path path) {
        if (!(closure instanceof Symbolic.Made known)) {
            return new Departure(versions, path.locals).enter(closure, value, path.steps);
        }
        Cps.Body body = ((Cps.Lambda) known.maker).body();
        boolean branches =
                body instanceof Cps.Test || (body instanceof Cps.Switch && value instanceof Symbolic.Unknown);
        return ++reductions > MOST_REDUCTIONS || (branches && (path.recursions > UNROLL || ++tests > MOST_TESTS))
                ? new Departure(versions, path.locals).jump(known, value, path.steps)
                : reduce(known, value, path);
    }

    private Residual reduce(Symbolic.Made closure, Symbolic argument, Path path) {
        Cps.Lambda lambda = (Cps.Lambda) closure.maker;
        Symbolic[] slots = new Symbolic[lambda.slots()];
        slots[Cps.Lambda.SELF.index()] = closure;
        slots[Cps.Lambda.ARGUMENT.index()] = argument;
        for (int i = 0; i < closure.parts.length; i++) {
            slots[lambda.captured().get(i)] = closure.parts[i];
        }
        return run(
                lambda.body(),
                slots,
                new Path(path.steps + lambda.steps(), path.locals, path.recursions + (lambda.recursive() ? 1 : 0)));
    }

    private Residual run(Cps.Body start, Symbolic[] slots, Path before) {
        Cps.Body body = start;
        Path path = before;
        for (; body instanceof Cps.Bind bind; body = bind.next()) {
            slots[bind.slot()] = value(bind.value(), slots);
            path = path.after(bind.steps());
        }
        if (body instanceof Cps.Send send) {
            return send(value(send.value(), slots), value(send.closure(), slots), path);
        }
        if (body instanceof Cps.Switch choice) {
            return select(choice, slots, path);
        }
        return body instanceof Cps.Test test
                ? compare(test, slots, path.after(1))
                : compute((Cps.Operate) body, slots, path.after(1));
    }

    private Residual select(Cps.Switch choice, Symbolic[] slots, Path path) {
        Symbolic cell = slots[Cps.Lambda.ARGUMENT.index()];
        if (cell instanceof Symbolic.Made made) {
            return run(choice.branches().get(((Cps.Tagging) made.maker).head().index), slots, path);
        }
        List<Residual> branches = new ArrayList<>();
        for (Cps.Body branch : choice.branches()) {
            branches.add(run(branch, slots, path));
        }
        return new Residual.Select(Departure.atHand(cell), branches);
    }

    private Residual compare(Cps.Test test, Symbolic[] slots, Path path) {
        boolean splits = test.operator() == Operator.SPLIT;
        Symbolic first = value(test.first(), slots);
        Symbolic closure = value(test.closure(), slots);
        return new Residual.Compare(
                splits ? Operator.EQUAL : test.operator(),
                Departure.atHand(first),
                Departure.atHand(value(test.last(), slots)),
                send(TRUE, closure, path),
                send(new Symbolic.Made(CpsConversion.RIGHT, splits ? first : CpsConversion.UNIT), closure, path));
    }

    private Residual compute(Cps.Operate operation, Symbolic[] slots, Path path) {
        Operator operator = operation.operator();
        Fetch first = Departure.atHand(value(operation.first(), slots));
        Fetch last = Departure.atHand(value(operation.last(), slots));
        Symbolic closure = value(operation.closure(), slots);
        if (operator != Operator.PRINT
                && first instanceof Fetch.Constant one
                && one.value() instanceof Value.Int m
                && last instanceof Fetch.Constant other
                && other.value() instanceof Value.Int n
                && Arithmetic.areSmall(m, n)) {
            return send(new Symbolic.Literal(Arithmetic.number(operator, m, n)), closure, path);
        }
        Symbolic result = new Symbolic.Unknown(new Fetch.Local(path.locals));
        return new Residual.Compute(
                path.locals,
                operator,
                first,
                last,
                path.steps,
                send(result, closure, new Path(path.steps, path.locals + 1, path.recursions)));
    }

    private static Symbolic value(Cps.Pure pure, Symbolic[] slots) {
        if (pure instanceof Cps.Slot slot) {
            return slots[slot.index()];
        }
        if (pure instanceof Cps.Make make) {
            Symbolic[] parts = new Symbolic[make.parts().size()];
            for (int i = 0; i < parts.length; i++) {
                parts[i] = value(make.parts().get(i), slots);
            }
            return new Symbolic.Made(make.maker(), parts);
        }
        if (!(pure instanceof Cps.Part part)) {
            return ((Cps.Given) pure).value();
        }
        Symbolic whole = value(part.whole(), slots);
        if (whole instanceof Symbolic.Made made) {
            return made.parts[part.index()];
        }
        Fetch fetch = Departure.atHand(whole);
        return new Symbolic.Unknown(
                part.ofCell()
                        ? new Fetch.Field(fetch, part.index())
                        : new Fetch.Half(fetch, Side.values()[part.index()]));
    }
}
