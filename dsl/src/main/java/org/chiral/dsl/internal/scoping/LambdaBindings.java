package org.chiral.dsl.internal.scoping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.chiral.dsl.lambda.Abstraction;
import org.chiral.dsl.lambda.Case;
import org.chiral.dsl.lambda.CodataItem;
import org.chiral.dsl.lambda.ConstructorDeclaration;
import org.chiral.dsl.lambda.DataItem;
import org.chiral.dsl.lambda.Definition;
import org.chiral.dsl.lambda.FieldDeclaration;
import org.chiral.dsl.lambda.FieldDefinition;
import org.chiral.dsl.lambda.ForallType;
import org.chiral.dsl.lambda.FunctionDefinition;
import org.chiral.dsl.lambda.LamItem;
import org.chiral.dsl.lambda.LamPattern;
import org.chiral.dsl.lambda.LamTerm;
import org.chiral.dsl.lambda.LamType;
import org.chiral.dsl.lambda.LambdaPackage;
import org.chiral.dsl.lambda.Let;
import org.chiral.dsl.lambda.LetBang;
import org.chiral.dsl.lambda.LetFunction;
import org.chiral.dsl.lambda.LetPair;
import org.chiral.dsl.lambda.LetRec;
import org.chiral.dsl.lambda.Letcc;
import org.chiral.dsl.lambda.Name;
import org.chiral.dsl.lambda.Parameter;
import org.chiral.dsl.lambda.PatternParameter;
import org.chiral.dsl.lambda.Row;
import org.chiral.dsl.lambda.TypeAbstraction;
import org.chiral.dsl.lambda.TypeItem;
import org.chiral.dsl.lambda.VariablePattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** The scoping of {@code .lam} and {@code .llam}. */
public final class LambdaBindings implements Bindings {
    @Override
    public List<? extends EObject> within(EObject parent, EObject child) {
        return switch (parent.eClass().getClassifierID()) {
            case LambdaPackage.TYPE_ITEM -> child instanceof LamType ? ((TypeItem) parent).getParameters() : List.of();
            case LambdaPackage.FORALL_TYPE -> child instanceof LamType ? ((ForallType) parent).getBinders() : List.of();
            case LambdaPackage.DATA_ITEM ->
                child instanceof ConstructorDeclaration
                        ? joined(((DataItem) parent).getBinder(), ((DataItem) parent).getParameters())
                        : List.of();
            case LambdaPackage.CODATA_ITEM ->
                child instanceof FieldDeclaration
                        ? joined(((CodataItem) parent).getBinder(), ((CodataItem) parent).getParameters())
                        : List.of();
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
        } else if (parent instanceof Row row) {
            return variables(Collections.singletonList(row.getPattern()));
        } else if (parent instanceof FieldDefinition field) {
            return variables(field.getParameters());
        } else if (parent instanceof FunctionDefinition function) {
            return joined(function.isRecursive() ? function.getBinder() : null, variables(function.getParameters()));
        } else if (parent instanceof LetFunction let) {
            return child == let.getBody()
                    ? Collections.singletonList(let.getBinder())
                    : joined(let.isRecursive() ? let.getBinder() : null, variables(let.getParameters()));
        }
        return List.of();
    }

    private static List<Name> binders(List<Parameter> parameters) {
        List<Name> binders = new ArrayList<>(parameters.size());
        for (Parameter parameter : parameters) {
            if (parameter instanceof PatternParameter pattern) {
                binders.addAll(variables(Collections.singletonList(pattern.getPattern())));
            } else if (parameter != null) {
                binders.add(parameter.getBinder());
            }
        }
        return binders;
    }

    /** The variables of some patterns, from the left. */
    private static List<Name> variables(List<LamPattern> patterns) {
        List<Name> variables = new ArrayList<>();
        List<EObject> pending = new ArrayList<>(patterns);
        while (!pending.isEmpty()) {
            EObject last = pending.remove(pending.size() - 1);
            if (last instanceof VariablePattern variable) {
                variables.add(variable.getBinder());
            } else if (last instanceof LamPattern) {
                pending.addAll(last.eContents());
            }
        }
        Collections.reverse(variables);
        return variables;
    }

    private static List<EObject> joined(@Nullable EObject first, List<? extends EObject> rest) {
        List<EObject> all = new ArrayList<>(rest);
        if (first != null) {
            all.add(0, first);
        }
        return all;
    }

    @Override
    public List<? extends EObject> declared(EObject item) {
        if (!(item instanceof LamItem)) {
            return List.of();
        }
        List<EObject> members = new ArrayList<>();
        if (item instanceof DataItem data) {
            for (ConstructorDeclaration constructor : data.getConstructors()) {
                members.add(constructor.getBinder());
            }
        } else if (item instanceof CodataItem codata) {
            for (FieldDeclaration field : codata.getFields()) {
                members.add(field.getBinder());
            }
        }
        return joined(binder(item), members);
    }

    @Override
    public @Nullable EClass run(EObject item) {
        if (!(item instanceof LamItem)) {
            return null;
        } else if (item instanceof DataItem || item instanceof CodataItem) {
            return LambdaPackage.eINSTANCE.getTypeName();
        }
        boolean recursive = (item instanceof Definition definition && definition.isRecursive())
                || (item instanceof FunctionDefinition function && function.isRecursive());
        return recursive ? LambdaPackage.eINSTANCE.getName_() : null;
    }

    @Override
    public @Nullable EObject seenAhead(EObject item) {
        return binder(item);
    }

    private static @Nullable EObject binder(EObject item) {
        EStructuralFeature binder = item.eClass().getEStructuralFeature("binder");
        return binder == null ? null : (EObject) item.eGet(binder);
    }
}
