package org.chiral.dsl.internal.parser;

import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

/** The base of the generated model classes. It has room for what {@link Extents} finds, which spares a large table. */
public abstract class Located extends MinimalEObjectImpl.Container {
    int startOffset;
    int endOffset;
}
