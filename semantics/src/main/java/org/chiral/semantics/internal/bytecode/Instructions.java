package org.chiral.semantics.internal.bytecode;

import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The code of one method, in terms of classes and not of their descriptors. */
final class Instructions {
    final MethodVisitor method;

    Instructions(ClassWriter owner, int access, String name, MethodType type) {
        method = owner.visitMethod(access, name, type.toMethodDescriptorString(), null, null);
        method.visitCode();
    }

    /** Ends the method, and gives its length in bytes. */
    int finish() {
        Label end = new Label();
        method.visitLabel(end);
        method.visitMaxs(0, 0);
        method.visitEnd();
        return end.getOffset();
    }

    Instructions op(int opcode) {
        method.visitInsn(opcode);
        return this;
    }

    Instructions op(int opcode, Class<?> type) {
        method.visitTypeInsn(opcode, Type.getInternalName(type));
        return this;
    }

    Instructions local(int opcode, int index) {
        method.visitVarInsn(opcode, index);
        return this;
    }

    Instructions number(int value) {
        if (value == (short) value) {
            method.visitIntInsn(Opcodes.SIPUSH, value);
        } else {
            method.visitLdcInsn(value);
        }
        return this;
    }

    Instructions field(int opcode, Class<?> holder, String name, Class<?> type) {
        method.visitFieldInsn(opcode, Type.getInternalName(holder), name, type.descriptorString());
        return this;
    }

    Instructions call(int opcode, Class<?> holder, String name, Class<?> result, Class<?>... parameters) {
        String descriptor = MethodType.methodType(result, parameters).toMethodDescriptorString();
        method.visitMethodInsn(opcode, Type.getInternalName(holder), name, descriptor, false);
        return this;
    }

    Instructions construct(Class<?> type, Class<?>... parameters) {
        return call(Opcodes.INVOKESPECIAL, type, "<init>", void.class, parameters);
    }

    /** Neither branch may run off its end. */
    void branch(int condition, Runnable taken, Runnable otherwise) {
        Label target = new Label();
        method.visitJumpInsn(condition, target);
        otherwise.run();
        method.visitLabel(target);
        taken.run();
    }

    /** On an index from 0. There are at least two branches, of which the last is the default. */
    void select(int count, IntConsumer branch) {
        Label[] targets = new Label[count];
        Arrays.setAll(targets, unused -> new Label());
        method.visitTableSwitchInsn(0, count - 2, targets[count - 1], Arrays.copyOf(targets, count - 1));
        for (int i = 0; i < count; i++) {
            method.visitLabel(targets[i]);
            branch.accept(i);
        }
    }
}
