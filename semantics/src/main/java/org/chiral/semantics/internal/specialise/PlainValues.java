package org.chiral.semantics.internal.specialise;

import org.chiral.core.Connective;
import org.chiral.core.Polarity;
import org.chiral.core.Side;
import org.chiral.core.Tag;
import org.chiral.semantics.internal.machine.Value;
import org.chiral.semantics.internal.residual.CellHead;
import org.chiral.semantics.internal.residual.HeapCell;

/** A compiled value as the machine has it. A closure cannot be turned back, since its code has been specialised. */
public final class PlainValues {
    private int room;

    private PlainValues(int room) {
        this.room = room;
    }

    /**
     * Of a positive value. Past so many nodes, the rest is cut off.
     *
     * @throws CompiledMachine.NeedsMachine if it is more than numbers, tuples and tags
     */
    public static Value of(Value value, int nodes) {
        return new PlainValues(nodes).plain(value);
    }

    private Value plain(Value value) {
        if (--room < 0) {
            return new Value.Unit(Polarity.POSITIVE);
        }
        if (value instanceof Value.Pair pair) {
            return new Value.Pair(pair.polarity(), plain(pair.left()), plain(pair.right()));
        }
        if (!(value instanceof HeapCell cell)) {
            return value;
        }
        if (cell.connective() == Connective.SUM) {
            return new Value.Injection(Polarity.POSITIVE, Side.values()[cell.head.index], plain(cell.field(0)));
        }
        Tag tag = cell.outerTag().orElseThrow(CompiledMachine.NeedsMachine::new);
        int fields = CellHead.fields(tag);
        Value payload = fields == 0 ? new Value.Unit(Polarity.POSITIVE) : cell.field(fields - 1);
        for (int i = fields - 2; i >= 0; i--) {
            payload = new Value.Pair(Polarity.POSITIVE, cell.field(i), payload);
        }
        return new Value.Tagged(tag, plain(payload));
    }
}
