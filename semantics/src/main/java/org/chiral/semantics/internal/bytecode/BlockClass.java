package org.chiral.semantics.internal.bytecode;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.chiral.core.Operator;
import org.chiral.core.Polarity;
import org.chiral.semantics.internal.machine.Arithmetic;
import org.chiral.semantics.internal.machine.Value;
import org.chiral.semantics.internal.residual.Block;
import org.chiral.semantics.internal.residual.CellHead;
import org.chiral.semantics.internal.residual.Fetch;
import org.chiral.semantics.internal.residual.HeapCell;
import org.chiral.semantics.internal.residual.Processor;
import org.chiral.semantics.internal.residual.Residual;
import org.chiral.semantics.internal.residual.Routine;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** One block as a subclass of {@link Routine}. What it refers to is in static final fields, so Java's compiler folds it. */
final class BlockClass {
    /** HotSpot compiles no longer method. */
    private static final int LONGEST = 7_999;

    private static final int PROCESSOR = 1;
    private static final int FIRST_LOCAL = 2;
    private static final String NAME = Type.getInternalName(BlockClass.class) + "Compiled";
    private static final MethodType NOTHING = MethodType.methodType(void.class);

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final Instructions code;
    private final Instructions initialiser;
    private final List<Object> constants = new ArrayList<>();
    private final Map<Object, String> constantFields = new IdentityHashMap<>();
    private final Value[] registers;

    private BlockClass(Processor processor) {
        registers = processor.registers;
        // The format of Java 5 needs no stack maps.
        writer.visit(Opcodes.V1_5, ACC_PUBLIC | ACC_FINAL, NAME, null, Type.getInternalName(Routine.class), null);
        code = new Instructions(writer, ACC_PUBLIC, "run", MethodType.methodType(Block.class, Processor.class));
        initialiser = new Instructions(writer, ACC_STATIC, "<clinit>", NOTHING);
    }

    /** Empty if the block is too large for one method. The class is hidden, so it goes when its run does. */
    static Optional<Routine> define(Residual block, Processor processor) {
        try {
            return new BlockClass(processor).define(block);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private Optional<Routine> define(Residual block) throws ReflectiveOperationException {
        initialiser.call(INVOKESTATIC, MethodHandles.class, "lookup", MethodHandles.Lookup.class);
        initialiser.method.visitLdcInsn("_");
        initialiser.method.visitLdcInsn(Type.getType(Object[].class));
        initialiser
                .call(
                        INVOKESTATIC,
                        MethodHandles.class,
                        "classData",
                        Object.class,
                        MethodHandles.Lookup.class,
                        String.class,
                        Class.class)
                .op(CHECKCAST, Object[].class);
        emit(block);
        if (code.finish() > LONGEST) {
            return Optional.empty();
        }
        initialiser.op(RETURN).finish();
        new Instructions(writer, ACC_PUBLIC, "<init>", NOTHING)
                .local(ALOAD, 0)
                .construct(Routine.class)
                .op(RETURN)
                .finish();
        Class<?> defined = MethodHandles.lookup()
                .defineHiddenClassWithClassData(writer.toByteArray(), constants.toArray(), true)
                .lookupClass();
        return Optional.of(defined.asSubclass(Routine.class).getConstructor().newInstance());
    }

    private void emit(Residual block) {
        if (block instanceof Residual.Compute compute) {
            compute(compute);
            keep(compute.local(), compute.next());
        } else if (block instanceof Residual.NewCell cell) {
            allocate(cell);
            keep(cell.local(), cell.next());
        } else if (block instanceof Residual.NewPair pair) {
            code.op(NEW, Value.Pair.class).op(DUP);
            constant(pair.polarity(), Polarity.class);
            push(pair.left());
            push(pair.right());
            code.construct(Value.Pair.class, Polarity.class, Value.class, Value.class);
            keep(pair.local(), pair.next());
        } else if (block instanceof Residual.Compare compare) {
            push(compare.first()).op(CHECKCAST, Value.Int.class);
            push(compare.last()).op(CHECKCAST, Value.Int.class);
            code.call(INVOKESTATIC, Arithmetic.class, "compare", int.class, Value.Int.class, Value.Int.class)
                    .branch(condition(compare.test()), () -> emit(compare.ifTrue()), () -> emit(compare.ifFalse()));
        } else if (block instanceof Residual.Select select) {
            select(select);
        } else if (block instanceof Residual.Jump jump) {
            leave(jump.steps(), jump.arguments());
            constant(jump.target(), Block.class).op(ARETURN);
        } else {
            Residual.Enter enter = (Residual.Enter) block;
            head(enter.closure()).op(CHECKCAST, Block.class);
            leave(enter.steps(), List.of(enter.closure(), enter.value()));
            code.op(ARETURN);
        }
    }

    private void keep(int local, Residual next) {

        code.local(ASTORE, FIRST_LOCAL + local);
        emit(next);
    }

    /** {@link Processor} has a method of each operator's name. */
    private void compute(Residual.Compute compute) {
        code.local(ALOAD, PROCESSOR);
        push(compute.first()).op(CHECKCAST, Value.Int.class);
        push(compute.last()).op(CHECKCAST, Value.Int.class);
        code.number(compute.steps())
                .call(
                        INVOKEVIRTUAL,
                        Processor.class,
                        compute.operator().name().toLowerCase(Locale.ROOT),
                        Value.Int.class,
                        Value.Int.class,
                        Value.Int.class,
                        int.class);
    }

    private void allocate(Residual.NewCell cell) {
        List<Fetch> fields = cell.fields();
        int inline = Math.min(HeapCell.INLINE, (fields.size() + 1) / 2 * 2);
        Class<?> type = holder(fields.size() - 1);
        List<Class<?>> parameters = new ArrayList<>(List.of(CellHead.class));
        code.op(NEW, type).op(DUP);
        constant(cell.head(), CellHead.class);
        for (int i = 0; i < inline; i++) {
            parameters.add(Value.class);
            if (i < fields.size()) {
                push(fields.get(i));
            } else {
                code.op(ACONST_NULL);
            }
        }
        if (fields.size() > inline) {
            parameters.add(Value[].class);
            code.number(fields.size() - inline).op(ANEWARRAY, Value.class);
            for (int i = inline; i < fields.size(); i++) {
                code.op(DUP).number(i - inline);
                push(fields.get(i)).op(AASTORE);
            }
        }
        code.construct(type, parameters.toArray(new Class<?>[0]));
    }

    private static Class<? extends HeapCell> holder(int field) {
        return switch (field) {
            case 0, 1 -> HeapCell.class;
            case 2, 3 -> HeapCell.Four.class;
            case 4, 5 -> HeapCell.Six.class;
            default -> HeapCell.Wide.class;
        };
    }

    private static int condition(Operator test) {
        return switch (test) {
            case EQUAL -> Opcodes.IFEQ;
            case NOT_EQUAL -> Opcodes.IFNE;
            case LESS -> Opcodes.IFLT;
            case LESS_OR_EQUAL -> Opcodes.IFLE;
            case GREATER -> Opcodes.IFGT;
            case GREATER_OR_EQUAL -> Opcodes.IFGE;
            default -> throw new IllegalArgumentException(test + " is no test");
        };
    }

    private void select(Residual.Select select) {
        List<Residual> branches = select.branches();
        if (branches.isEmpty()) {
            // No value gets here.
            code.op(ACONST_NULL).op(ARETURN);
        } else if (branches.size() == 1) {
            emit(branches.get(0));
        } else {
            head(select.cell())
                    .field(GETFIELD, CellHead.class, "index", int.class)
                    .select(branches.size(), i -> emit(branches.get(i)));
        }
    }

    private Instructions head(Fetch cell) {
        return push(cell).op(CHECKCAST, HeapCell.class).field(GETFIELD, HeapCell.class, "head", CellHead.class);
    }

    /** Every argument is fetched before any register is written. */
    private void leave(int steps, List<Fetch> arguments) {
        int moves = 0;
        for (int i = 0; i < arguments.size(); i++) {
            if (!(arguments.get(i) instanceof Fetch.Register register && register.index() == i)) {
                constant(registers, Value[].class).number(i);
                push(arguments.get(i));
                moves++;
            }
        }

        for (int i = 0; i < moves; i++) {
            code.op(AASTORE);
        }
        code.local(ALOAD, PROCESSOR).op(DUP).field(GETFIELD, Processor.class, "steps", long.class);
        code.number(steps).op(I2L).op(LADD).field(PUTFIELD, Processor.class, "steps", long.class);
    }

    private Instructions push(Fetch fetch) {
        if (fetch instanceof Fetch.Register register) {
            return constant(registers, Value[].class).number(register.index()).op(AALOAD);
        }
        if (fetch instanceof Fetch.Local local) {
            return code.local(ALOAD, FIRST_LOCAL + local.index());
        }
        if (fetch instanceof Fetch.Half half) {
            return push(half.pair())
                    .op(CHECKCAST, Value.Pair.class)
                    .call(INVOKEVIRTUAL, Value.Pair.class, half.side().of("left", "right"), Value.class);
        }
        if (!(fetch instanceof Fetch.Field field)) {
            return constant(((Fetch.Constant) fetch).value(), Value.class);
        }
        Class<?> holder = holder(field.index());
        push(field.cell()).op(CHECKCAST, holder);
        return field.index() < HeapCell.INLINE
                ? code.field(GETFIELD, holder, "field" + field.index(), Value.class)
                : code.field(GETFIELD, holder, "rest", Value[].class)
                        .number(field.index() - HeapCell.INLINE)
                        .op(AALOAD);
    }

    private <T> Instructions constant(T value, Class<T> type) {
        // A block may be used as a head too.
        Class<?> declared = value instanceof Block ? Block.class : type;
        String field = constantFields.get(value);
        if (field == null) {
            field = "constant" + constants.size();
            writer.visitField(ACC_STATIC | ACC_FINAL, field, declared.descriptorString(), null, null);
            initialiser.op(DUP).number(constants.size()).op(AALOAD).op(CHECKCAST, declared);
            initialiser.method.visitFieldInsn(PUTSTATIC, NAME, field, declared.descriptorString());
            constantFields.put(value, field);
            constants.add(value);
        }
        code.method.visitFieldInsn(GETSTATIC, NAME, field, declared.descriptorString());
        return code;
    }
}
