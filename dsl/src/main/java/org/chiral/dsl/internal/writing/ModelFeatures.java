package org.chiral.dsl.internal.writing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.chiral.dsl.internal.scoping.UnboundProxy;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** An object of any of the models, seen through its features. */
final class ModelFeatures {
    private ModelFeatures() {}

    /** What a feature holds. A flag that is off holds nothing, as nothing is written for it. */
    static List<?> values(EObject object, EStructuralFeature feature) {
        Object value = object.eGet(feature);
        return value instanceof List<?> many ? many : value == null || value.equals(false) ? List.of() : List.of(value);
    }

    /** All that decides an object's own tokens: its attributes, the names that it uses, and how many parts it has. */
    static List<String> outline(EObject object) {
        return outline(object, reference -> UnboundProxy.nameAt(object, reference));
    }

    static List<String> outline(EObject object, Function<EReference, String> names) {
        List<String> outline = new ArrayList<>();
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            List<?> values = values(object, feature);
            outline.add(
                    feature instanceof EReference reference
                            ? reference.isContainment() ? String.valueOf(values.size()) : names.apply(reference)
                            : values.toString());
        }
        return outline;
    }

    /** The class of the brackets that may stand round an object: {@code Group} or {@code GroupType}. */
    static @Nullable EClass groupFor(EClass content) {
        for (EClassifier classifier : content.getEPackage().getEClassifiers()) {
            if (classifier instanceof EClass type
                    && isGroup(type)
                    && type.getEAllContainments().get(0).getEReferenceType().isSuperTypeOf(content)) {
                return type;
            }
        }
        return null;
    }

    static EObject withoutBrackets(EObject object) {
        EObject inner = object;
        while (isGroup(inner.eClass()) && !inner.eContents().isEmpty()) {
            inner = inner.eContents().get(0);
        }
        return inner;
    }

    private static boolean isGroup(EClass type) {
        return type.getName().startsWith("Group");
    }
}
