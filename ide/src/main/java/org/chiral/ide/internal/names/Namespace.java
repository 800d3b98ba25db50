package org.chiral.ide.internal.names;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;

/** Names in different namespaces never meet. */
public enum Namespace {
    VALUE("Name"),
    TYPE("TypeName"),
    TAG("TagName"),
    FIELD("FieldName");

    /** What the models call the class of its binders. */
    private final String binders;

    Namespace(String binders) {
        this.binders = binders;
    }

    /** Empty if it is not a class of binders. */
    public static Optional<Namespace> of(EClass type) {
        return Stream.of(values())
                .filter(namespace -> namespace.binders.equals(type.getName()))
                .findFirst();
    }

    public static Namespace of(EReference reference) {
        return of(reference.getEReferenceType()).orElseThrow();
    }
}
