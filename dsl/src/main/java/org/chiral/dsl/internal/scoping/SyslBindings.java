package org.chiral.dsl.internal.scoping;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.chiral.dsl.sysl.Branch;
import org.chiral.dsl.sysl.DataItem;
import org.chiral.dsl.sysl.Fix;
import org.chiral.dsl.sysl.Judgement;
import org.chiral.dsl.sysl.Mu;
import org.chiral.dsl.sysl.Name;
import org.chiral.dsl.sysl.NestedShape;
import org.chiral.dsl.sysl.PairShape;
import org.chiral.dsl.sysl.QuantifiedType;
import org.chiral.dsl.sysl.SyslCommand;
import org.chiral.dsl.sysl.SyslPackage;
import org.chiral.dsl.sysl.SyslTerm;
import org.chiral.dsl.sysl.SyslType;
import org.chiral.dsl.sysl.TagEntry;
import org.chiral.dsl.sysl.TypeItem;
import org.chiral.dsl.sysl.TypeName;
import org.chiral.dsl.sysl.WitnessShape;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** The scoping of {@code .sysl}, and of the right sides of {@code .emb}. */
public final class SyslBindings implements Bindings {
    @Override
    public List<? extends EObject> within(EObject parent, EObject child) {
        if (parent instanceof Mu mu && child == mu.getCommand()) {
            return Collections.singletonList(mu.getBinder());
        } else if (parent instanceof Fix fix && child == fix.getBody()) {
            return Collections.singletonList(fix.getBinder());
        } else if (parent instanceof Branch branch && child == branch.getCommand()) {
            return binders(branch.getShape());
        } else if (parent instanceof WitnessShape shape && child == shape.getBinder()) {
            return binders(shape.getVariable());
        } else if (parent instanceof PairShape shape && child == shape.getRight() && child instanceof NestedShape) {
            // The left part is matched first, so its type variables are in scope in the right part's annotations.
            return binders(shape.getLeft());
        } else if (parent instanceof QuantifiedType type && child == type.getBody()) {
            return binders(type.getVariable());
        } else if (parent instanceof DataItem data && child instanceof TagEntry) {
            List<EObject> binders = new ArrayList<>(binders(data.getBinder()));
            data.getParameters().forEach(parameter -> binders.add(parameter.getBinder()));
            return binders;
        } else if (parent instanceof Judgement judgement
                && (child instanceof SyslTerm || child instanceof SyslCommand)) {
            return binders(judgement.getContext());
        }
        return List.of();
    }

    /** The binders in a shape, a context or a type variable, but not those in its annotations. */
    private static List<EObject> binders(@Nullable EObject holder) {
        List<EObject> binders = new ArrayList<>();
        Deque<EObject> pending = new ArrayDeque<>(holder == null ? List.of() : List.of(holder));
        while (!pending.isEmpty()) {
            EObject part = pending.pop();
            if ((part instanceof Name && !(part instanceof NestedShape)) || part instanceof TypeName) {
                binders.add(part);
            } else if (!(part instanceof SyslType)) {
                List<EObject> inside = new ArrayList<>(part.eContents());
                // A shape binds its own names before those of the shapes that are nested in it.
                inside.sort(Comparator.comparing(NestedShape.class::isInstance));
                Collections.reverse(inside);
                inside.forEach(pending::push);
            }
        }
        return binders;
    }

    @Override
    public List<? extends EObject> declared(EObject item) {
        if (item instanceof DataItem data) {
            List<EObject> binders = new ArrayList<>(binders(data.getBinder()));
            data.getTags().forEach(tag -> binders.add(tag.getBinder()));
            return binders;
        }
        return item instanceof TypeItem type ? binders(type.getBinder()) : List.of();
    }

    @Override
    public @Nullable EClass run(EObject item) {
        return item instanceof TypeItem || item instanceof DataItem ? SyslPackage.eINSTANCE.getTypeName() : null;
    }

    @Override
    public @Nullable EObject seenAhead(EObject item) {
        return item instanceof DataItem data ? data.getBinder() : null;
    }
}
