package org.chiral.playground.internal.teavm;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.chiral.playground.internal.browser.MissingMethods;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.Variable;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;

/** Sends each call of one of the {@link MissingMethods} there. */
final class RedirectedCalls implements ClassHolderTransformer {
    private record Redirection(String owner, MethodReference target) {}

    private final Set<String> names = new HashSet<>();
    private final Set<Redirection> redirections = new HashSet<>();

    RedirectedCalls() {
        for (Method method : MissingMethods.class.getMethods()) {
            MissingMethods.Of owner = method.getAnnotation(MissingMethods.Of.class);
            if (owner != null) {
                Class<?>[] signature = Stream.concat(
                                Stream.of(method.getParameterTypes()), Stream.of(method.getReturnType()))
                        .toArray(Class<?>[]::new);
                names.add(method.getName());
                redirections.add(new Redirection(
                        owner.value().getName(),
                        new MethodReference(MissingMethods.class, method.getName(), signature)));
            }
        }
    }

    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        for (MethodHolder method : type.getMethods()) {
            for (Instruction instruction : MethodBodies.instructions(method)) {
                if (instruction instanceof InvokeInstruction call
                        && names.contains(call.getMethod().getName())) {
                    redirect(call);
                }
            }
        }
    }

    private void redirect(InvokeInstruction call) {
        MethodReference called = call.getMethod();
        List<ValueType> signature = new ArrayList<>(List.of(called.getSignature()));
        List<Variable> arguments = new ArrayList<>(call.getArguments());
        if (call.getInstance() != null) {
            signature.add(0, ValueType.object(called.getClassName()));
            arguments.add(0, call.getInstance());
        }
        MethodReference target = new MethodReference(
                MissingMethods.class.getName(), called.getName(), signature.toArray(ValueType[]::new));
        if (redirections.contains(new Redirection(called.getClassName(), target))) {
            call.setMethod(target);
            call.setType(InvocationType.SPECIAL);
            call.setInstance(null);
            call.setArguments(arguments.toArray(Variable[]::new));
        }
    }
}
