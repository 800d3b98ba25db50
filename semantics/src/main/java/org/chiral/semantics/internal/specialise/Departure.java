package org.chiral.semantics.internal.specialise;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.chiral.core.Connective;
import org.chiral.core.Polarity;
import org.chiral.semantics.internal.machine.Value;
import org.chiral.semantics.internal.residual.CellHead;
import org.chiral.semantics.internal.residual.Fetch;
import org.chiral.semantics.internal.residual.HeapCell;
import org.chiral.semantics.internal.residual.Processor;
import org.chiral.semantics.internal.residual.Residual;

/** The end of a path through a block. What leaves with the jump is allocated here, once; what is closed, ahead. */
final class Departure {
    private static final CellHead ARGUMENTS = new CellHead(Connective.TENSOR, 0);

    private final BlockVersions versions;
    private final Map<Symbolic, Fetch> fetched = new IdentityHashMap<>();
    private final List<Function<Residual, Residual>> allocations = new ArrayList<>();
    private int locals;

    /** The path has used so many locals. */
    Departure(BlockVersions versions, int locals) {
        this.versions = versions;
        this.locals = locals;
    }

    Residual jump(Symbolic.Made closure, Symbolic argument, int steps) {
        BlockVersions.Use use = versions.call(closure, argument);
        List<Fetch> arguments = fetch(use.arguments());
        return after(new Residual.Jump(
                steps,
                use.block(),
                arguments.size() > Processor.REGISTERS ? List.of(cell(ARGUMENTS, arguments)) : arguments));
    }

    Residual enter(Symbolic closure, Symbolic argument, int steps) {
        return after(new Residual.Enter(steps, fetch(closure), fetch(argument)));
    }

    private Residual after(Residual jump) {
        Residual code = jump;
        for (int i = allocations.size() - 1; i >= 0; i--) {
            code = allocations.get(i).apply(code);
        }
        return code;
    }

    /** Of an integer or an unknown, which needs no allocation. */
    static Fetch atHand(Symbolic value) {
        return value instanceof Symbolic.Literal literal
                ? new Fetch.Constant(literal.value())
                : ((Symbolic.Unknown) value).fetch();
    }

    private List<Fetch> fetch(List<Symbolic> values) {
        List<Fetch> fetches = new ArrayList<>();
        for (Symbolic value : values) {
            fetches.add(fetch(value));
        }
        return fetches;
    }

    private Fetch fetch(Symbolic value) {
        if (!(value instanceof Symbolic.Made made)) {
            return atHand(value);
        }
        Fetch fetch = made.allocated == null ? fetched.get(made) : made.allocated;
        if (fetch == null) {
            fetch = allocate(made);
            fetched.put(made, fetch);
            made.allocated = made.isClosed() ? fetch : null;
        }
        return fetch;
    }

    private Fetch allocate(Symbolic.Made made) {
        if (made.maker instanceof Cps.Pairing pairing) {
            return pair(pairing.polarity(), fetch(made.parts[0]), fetch(made.parts[1]));
        }
        if (made.maker instanceof Cps.Tagging tagging) {
            return cell(tagging.head(), fetch(List.of(made.parts)));
        }
        BlockVersions.Use use = versions.closure(made);
        return cell(use.block(), fetch(use.arguments()));
    }

    private Fetch pair(Polarity polarity, Fetch left, Fetch right) {
        if (left instanceof Fetch.Constant first && right instanceof Fetch.Constant second) {
            return new Fetch.Constant(new Value.Pair(polarity, first.value(), second.value()));
        }
        int local = locals++;
        allocations.add(next -> new Residual.NewPair(local, polarity, left, right, next));
        return new Fetch.Local(local);
    }

    private Fetch cell(CellHead head, List<Fetch> fields) {
        Value[] values = new Value[fields.size()];
        for (int i = 0; i < values.length; i++) {
            if (!(fields.get(i) instanceof Fetch.Constant constant)) {
                int local = locals++;
                allocations.add(next -> new Residual.NewCell(local, head, fields, next));
                return new Fetch.Local(local);
            }
            values[i] = constant.value();
        }
        return new Fetch.Constant(HeapCell.of(head, values));
    }
}
