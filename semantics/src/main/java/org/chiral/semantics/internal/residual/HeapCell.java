package org.chiral.semantics.internal.residual;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.chiral.core.Connective;
import org.chiral.core.Tag;
import org.chiral.semantics.internal.machine.Value;
import org.jspecify.annotations.Nullable;

/**
 * A head and its fields, in one object. A closure stands for a pattern and for the shift of it alike. Fields past the
 * last are null.
 */
public sealed class HeapCell implements Value.Compiled {
    /** How many fields a cell holds without an array. */
    public static final int INLINE = 6;

    public final CellHead head;
    public final @Nullable Value field0;
    public final @Nullable Value field1;

    public HeapCell(CellHead head, @Nullable Value field0, @Nullable Value field1) {
        this.head = head;
        this.field0 = field0;
        this.field1 = field1;
    }

    /** With three or four fields. */
    public static sealed class Four extends HeapCell {
        public final @Nullable Value field2;
        public final @Nullable Value field3;

        public Four(CellHead head, @Nullable Value a, @Nullable Value b, @Nullable Value c, @Nullable Value d) {
            super(head, a, b);
            this.field2 = c;
            this.field3 = d;
        }
    }

    /** With five or six. */
    public static sealed class Six extends Four {
        public final @Nullable Value field4;
        public final @Nullable Value field5;

        public Six(CellHead head, Value a, Value b, Value c, Value d, Value e, @Nullable Value f) {
            super(head, a, b, c, d);
            this.field4 = e;
            this.field5 = f;
        }
    }

    /** With more. */
    public static final class Wide extends Six {
        public final Value[] rest;

        public Wide(CellHead head, Value a, Value b, Value c, Value d, Value e, Value f, Value[] rest) {
            super(head, a, b, c, d, e, f);
            this.rest = rest;
        }
    }

    public static HeapCell of(CellHead head, Value... fields) {
        int count = fields.length;
        if (count <= 2) {
            return new HeapCell(head, count > 0 ? fields[0] : null, count > 1 ? fields[1] : null);
        }
        if (count <= 4) {
            return new Four(head, fields[0], fields[1], fields[2], count > 3 ? fields[3] : null);
        }
        return count <= INLINE
                ? new Six(head, fields[0], fields[1], fields[2], fields[3], fields[4], count > 5 ? fields[5] : null)
                : new Wide(
                        head,
                        fields[0],
                        fields[1],
                        fields[2],
                        fields[3],
                        fields[4],
                        fields[5],
                        Arrays.copyOfRange(fields, INLINE, count));
    }

    public final Value field(int index) {
        return Objects.requireNonNull(
                switch (index) {
                    case 0 -> field0;
                    case 1 -> field1;
                    case 2 -> ((Four) this).field2;
                    case 3 -> ((Four) this).field3;
                    case 4 -> ((Six) this).field4;
                    case 5 -> ((Six) this).field5;
                    default -> ((Wide) this).rest[index - INLINE];
                });
    }

    @Override
    public final Connective connective() {
        return head.connective();
    }

    @Override
    public final Optional<Tag> outerTag() {
        return head.tag();
    }
}
