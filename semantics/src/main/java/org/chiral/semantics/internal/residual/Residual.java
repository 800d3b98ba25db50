package org.chiral.semantics.internal.residual;

import java.util.List;
import org.chiral.core.Operator;
import org.chiral.core.Polarity;
import org.chiral.semantics.internal.machine.Arithmetic;
import org.chiral.semantics.internal.machine.Value;

/**
 * The code of a block: a tree of tests, whose every path ends in a jump. Each {@code steps} is how many the machine
 * takes from the start of the block to that point.
 */
public sealed interface Residual {
    Block run(Processor processor);

    /** An operator that gives a number. For {@code print}, both operands are the one. */
    record Compute(int local, Operator operator, Fetch first, Fetch last, int steps, Residual next)
            implements Residual {
        @Override
        public Block run(Processor processor) {
            processor.set(
                    local,
                    processor.compute(
                            operator, (Value.Int) first.from(processor), (Value.Int) last.from(processor), steps));
            return next.run(processor);
        }
    }

    record NewCell(int local, CellHead head, List<Fetch> fields, Residual next) implements Residual {
        @Override
        public Block run(Processor processor) {
            Value[] values = new Value[fields.size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = fields.get(i).from(processor);
            }
            processor.set(local, HeapCell.of(head, values));
            return next.run(processor);
        }
    }

    record NewPair(int local, Polarity polarity, Fetch left, Fetch right, Residual next) implements Residual {
        @Override
        public Block run(Processor processor) {
            processor.set(local, new Value.Pair(polarity, left.from(processor), right.from(processor)));
            return next.run(processor);
        }
    }

    record Compare(Operator test, Fetch first, Fetch last, Residual ifTrue, Residual ifFalse) implements Residual {
        @Override
        public Block run(Processor processor) {
            boolean holds = Arithmetic.holds(test, (Value.Int) first.from(processor), (Value.Int) last.from(processor));
            return (holds ? ifTrue : ifFalse).run(processor);
        }
    }

    /** By the index of a cell's head. */
    record Select(Fetch cell, List<Residual> branches) implements Residual {
        @Override
        public Block run(Processor processor) {
            return branches.get(((HeapCell) cell.from(processor)).head.index).run(processor);
        }
    }

    /** A call of known code. */
    record Jump(int steps, Block target, List<Fetch> arguments) implements Residual {
        @Override
        public Block run(Processor processor) {
            for (int i = 0; i < arguments.size(); i++) {
                processor.outgoing[i] = arguments.get(i).from(processor);
            }
            for (int i = 0; i < arguments.size(); i++) {
                processor.registers[i] = processor.outgoing[i];
            }
            processor.steps += steps;
            return target;
        }
    }

    /** Hands a value to an unknown closure: a return, or a call. */
    record Enter(int steps, Fetch closure, Fetch value) implements Residual {
        @Override
        public Block run(Processor processor) {
            HeapCell entered = (HeapCell) closure.from(processor);
            processor.registers[1] = value.from(processor);
            processor.registers[0] = entered;
            processor.steps += steps;
            return (Block) entered.head;
        }
    }
}
