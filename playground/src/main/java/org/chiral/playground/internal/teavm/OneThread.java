package org.chiral.playground.internal.teavm;

import org.chiral.core.internal.DeepStack;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ElementModifier;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.instructions.IntegerConstantInstruction;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.MonitorEnterInstruction;
import org.teavm.model.instructions.MonitorExitInstruction;
import org.teavm.model.optimization.ConstantConditionElimination;
import org.teavm.model.optimization.GlobalValueNumbering;
import org.teavm.model.optimization.UnreachableBasicBlockEliminator;

/** Makes {@link DeepStack#hasThreads} false, and drops monitors, which would turn most methods into coroutines. */
final class OneThread implements ClassHolderTransformer {
    private static final MethodReference HAS_THREADS =
            new MethodReference(DeepStack.class, "hasThreads", boolean.class);

    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        for (MethodHolder method : type.getMethods()) {
            method.getModifiers().remove(ElementModifier.SYNCHRONIZED);
            boolean asks = false;
            for (Instruction instruction : MethodBodies.instructions(method)) {
                if (instruction instanceof MonitorEnterInstruction || instruction instanceof MonitorExitInstruction) {
                    instruction.delete();
                } else if (instruction instanceof InvokeInstruction call
                        && call.getMethod().equals(HAS_THREADS)) {
                    IntegerConstantInstruction no = new IntegerConstantInstruction();
                    no.setReceiver(call.getReceiver());
                    call.replace(no);
                    asks = true;
                }
            }
            if (asks) {
                dropDeadCode(method);
            }
        }
    }

    /** TeaVM would do this too late: after it has complained of the classes that the dead code names. */
    private static void dropDeadCode(MethodHolder method) {
        new GlobalValueNumbering(true).optimize(method.getProgram());
        new ConstantConditionElimination().optimize(method.getDescriptor(), method.getProgram());
        new UnreachableBasicBlockEliminator().optimize(method.getProgram());
    }
}
