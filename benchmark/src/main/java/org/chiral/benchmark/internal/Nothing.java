package org.chiral.benchmark.internal;

/** The Java program that does nothing, against which the start is measured. */
public final class Nothing {
    private Nothing() {}

    public static void main(String[] arguments) {}
}
