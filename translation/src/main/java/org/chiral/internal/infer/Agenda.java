package org.chiral.internal.infer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;

/**
 * Decisions about quantifiers that wait for the rest of the item. The surest is taken first, so what is found does not
 * depend on the order of the text.
 */
final class Agenda {
    /** The doubt of a decision that nothing can change. */
    static final int SURE = 0;
    /** The doubt of a guess that an unknown has no quantifier. */
    static final int MONOMORPHIC = Integer.MAX_VALUE - 2;
    /** The doubt of a guess that an unknown does not mention a type variable. */
    static final int CONSTANT = Integer.MAX_VALUE - 1;

    private static final int MOST = 2_000;
    /** One decision may add others, and for a type that contains itself that would never end. */
    private static final int GENERATIONS = 8;

    private record Decision(IntSupplier doubt, Runnable take, int generation) {}

    private final List<Decision> waiting = new ArrayList<>();
    private int room;
    private int generation;

    /** Unless it is patient, it has no room, and each decision is taken where it is met. */
    Agenda(boolean patient) {
        this.room = patient ? MOST : 0;
    }

    boolean hasRoom() {
        return room > 0 && generation < GENERATIONS;
    }

    void add(IntSupplier doubt, Runnable take) {
        room--;
        waiting.add(new Decision(doubt, take, generation + 1));
    }

    void finish() {
        while (!waiting.isEmpty()) {
            int surest = 0;
            int least = Integer.MAX_VALUE;
            for (int i = 0; i < waiting.size() && least > SURE; i++) {
                int doubt = waiting.get(i).doubt.getAsInt();
                surest = doubt < least ? i : surest;
                least = Math.min(least, doubt);
            }
            Decision next = waiting.remove(surest);
            generation = next.generation;
            next.take.run();
        }
    }
}
