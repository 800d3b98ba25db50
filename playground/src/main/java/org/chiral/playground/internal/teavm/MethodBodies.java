package org.chiral.playground.internal.teavm;

import java.util.ArrayList;
import java.util.List;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;

/** Reads TeaVM's form of a method. */
final class MethodBodies {
    private MethodBodies() {}

    /** A copy, so that the body may be changed on the way through it. */
    static List<Instruction> instructions(MethodHolder method) {
        List<Instruction> all = new ArrayList<>();
        if (method.hasProgram()) {
            method.getProgram().getBasicBlocks().forEach(block -> block.forEach(all::add));
        }
        return all;
    }
}
