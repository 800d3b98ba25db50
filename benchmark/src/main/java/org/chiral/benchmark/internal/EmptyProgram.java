package org.chiral.benchmark.internal;

/** The Java program that does nothing, against which the start is measured. */
public final class EmptyProgram {
    private EmptyProgram() {}

    public static void main(String[] arguments) {}
}
