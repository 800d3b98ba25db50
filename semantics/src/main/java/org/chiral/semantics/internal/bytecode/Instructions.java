package org.chiral.semantics.internal.bytecode;

import java.lang.invoke.MethodType;
import java.util.function.IntConsumer;

/** The code of one method. */
final class Instructions {
    final ClassBytes bytes = new ClassBytes();

    private final ClassWriter owner;

    Instructions(ClassWriter owner) {
        this.owner = owner;
    }

    Instructions op(Opcode opcode) {
        bytes.u1(opcode.code);
        return this;
    }

    Instructions op(Opcode opcode, int operand) {
        bytes.u1(opcode.code).u2(operand);
        return this;
    }

    Instructions op(Opcode opcode, Class<?> type) {
        return op(opcode, owner.type(type));
    }

    Instructions local(Opcode opcode, int index) {
        bytes.u1(opcode.code).u1(index);
        return this;
    }

    /** Of at most 15 bits. */
    Instructions number(int value) {
        return op(Opcode.SIPUSH, value);
    }

    Instructions field(Opcode opcode, Class<?> holder, String name, Class<?> type) {
        return op(opcode, owner.field(holder, name, type));
    }

    Instructions call(Opcode opcode, Class<?> holder, String name, Class<?> result, Class<?>... parameters) {
        return op(opcode, owner.method(holder, name, MethodType.methodType(result, parameters)));
    }

    Instructions construct(Class<?> type, Class<?>... parameters) {
        return call(Opcode.INVOKESPECIAL, type, "<init>", void.class, parameters);
    }

    /** Neither branch may run off its end. */
    void branch(Opcode condition, Runnable taken, Runnable otherwise) {
        int start = bytes.size();
        op(condition, 0);
        otherwise.run();
        bytes.patch(start + 1, bytes.size() - start);
        taken.run();
    }

    /** On an index from 0. There are at least two branches, of which the last is the default. */
    void select(int count, IntConsumer branch) {
        int start = bytes.size();
        op(Opcode.TABLESWITCH);
        while (bytes.size() % 4 != 0) {
            bytes.u1(0);
        }
        int table = bytes.size();
        bytes.u4(0).u4(0).u4(count - 2);
        for (int i = 0; i < count - 1; i++) {
            bytes.u4(0);
        }
        for (int i = 0; i < count; i++) {
            int offset = i == count - 1 ? table : table + 12 + 4 * i;
            bytes.patch(offset + 2, bytes.size() - start);
            branch.accept(i);
        }
    }
}
