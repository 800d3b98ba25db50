package org.chiral.dsl.internal.scoping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.chiral.dsl.lambda.Abstraction;
import org.chiral.dsl.lambda.Assumption;
import org.chiral.dsl.lambda.Case;
import org.chiral.dsl.lambda.Definition;
import org.chiral.dsl.lambda.ForallType;
import org.chiral.dsl.lambda.LamTerm;
import org.chiral.dsl.lambda.LamType;
import org.chiral.dsl.lambda.LambdaPackage;
import org.chiral.dsl.lambda.Let;
import org.chiral.dsl.lambda.LetBang;
import org.chiral.dsl.lambda.LetPair;
import org.chiral.dsl.lambda.LetRec;
import org.chiral.dsl.lambda.Letcc;
import org.chiral.dsl.lambda.Name;
import org.chiral.dsl.lambda.Parameter;
import org.chiral.dsl.lambda.TypeAbstraction;
import org.chiral.dsl.lambda.TypeItem;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** The scoping of {@code .lam} and {@code .llam}. */
public final class LambdaBindings implements Bindings {
    @Override
    public List<? extends EObject> within(EObject parent, EObject child) {
        return switch (parent.eClass().getClassifierID()) {
            case LambdaPackage.TYPE_ITEM -> child instanceof LamType ? ((TypeItem) parent).getParameters() : List.of();
            case LambdaPackage.FORALL_TYPE -> child instanceof LamType ? ((ForallType) parent).getBinders() : List.of();
            default -> child instanceof LamTerm term ? inTerm(parent, term) : List.of();
        };
    }

    private static List<? extends EObject> inTerm(EObject parent, LamTerm child) {
        if (parent instanceof Abstraction lambda) {
            return binders(lambda.getParameters());
        } else if (parent instanceof TypeAbstraction lambda) {
            return lambda.getBinders();
        } else if (parent instanceof Definition definition && definition.isRecursive()) {
            return Collections.singletonList(definition.getBinder());
        } else if (parent instanceof LetRec let) {
            return Collections.singletonList(let.getBinder());
        } else if (parent instanceof Letcc letcc) {
            return Collections.singletonList(letcc.getLabel());
        } else if (parent instanceof Let let && child == let.getBody()) {
            return binders(Arrays.asList(let.getParameter()));
        } else if (parent instanceof LetBang let && child == let.getBody()) {
            return binders(Arrays.asList(let.getParameter()));
        } else if (parent instanceof LetPair let && child == let.getBody()) {
            return binders(Arrays.asList(let.getLeft(), let.getRight()));
        } else if (parent instanceof Case match && child != match.getScrutinee()) {
            return binders(Arrays.asList(child == match.getIfLeft() ? match.getLeft() : match.getRight()));
        }
        return List.of();
    }

    private static List<Name> binders(List<Parameter> parameters) {
        List<Name> binders = new ArrayList<>(parameters.size());
        for (Parameter parameter : parameters) {
            if (parameter != null) {
                binders.add(parameter.getBinder());
            }
        }
        return binders;
    }

    @Override
    public List<? extends EObject> declared(EObject item) {
        EObject binder = binder(item);
        return binder == null ? List.of() : List.of(binder);
    }

    private static @Nullable EObject binder(EObject item) {
        if (item instanceof Definition definition) {
            return definition.getBinder();
        }
        if (item instanceof Assumption assumption) {
            return assumption.getBinder();
        }
        return item instanceof TypeItem type ? type.getBinder() : null;
    }
}
