package org.chiral.semantics.internal.bytecode;

import java.io.ByteArrayOutputStream;

/** Big-endian bytes, as a class file has them. */
final class ClassBytes extends ByteArrayOutputStream {
    ClassBytes u1(int value) {
        write(value);
        return this;
    }

    ClassBytes u2(int value) {
        return u1(value >> 8).u1(value);
    }

    ClassBytes u4(int value) {
        return u2(value >> 16).u2(value);
    }

    ClassBytes append(ClassBytes other) {
        write(other.buf, 0, other.count);
        return this;
    }

    /** Fills in two bytes that were left open. */
    void patch(int at, int value) {
        buf[at] = (byte) (value >> 8);
        buf[at + 1] = (byte) value;
    }
}
