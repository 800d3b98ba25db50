package org.chiral.dsl.internal.parser;

import org.chiral.dsl.internal.scoping.UnboundProxy;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;

/** The base of the generated model classes. It has room for what {@link Extents} finds, which spares a large table. */
public abstract class Located extends MinimalEObjectImpl.Container {
    int startOffset;
    int endOffset;

    /** There is no file to load for an unbound name. */
    @Override
    public EObject eResolveProxy(InternalEObject proxy) {
        return UnboundProxy.is(proxy) ? proxy : super.eResolveProxy(proxy);
    }
}
