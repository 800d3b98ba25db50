package org.chiral.dsl.internal.scoping;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What a name with no binder refers to: a proxy that never resolves. It holds the name, so a copy keeps it. */
public final class UnboundProxy {
    private static final String SCHEME = "chiral";

    private UnboundProxy() {}

    public static EObject proxy(EClass binders, String name) {
        EObject proxy = EcoreUtil.create(binders);
        proxy.eSet(binders.getEStructuralFeature(0), name);
        ((InternalEObject) proxy)
                .eSetProxyURI(URI.createGenericURI(SCHEME, "unbound", URLEncoder.encode(name, StandardCharsets.UTF_8)));
        return proxy;
    }

    public static boolean is(EObject target) {
        return target.eIsProxy()
                && SCHEME.equals(((InternalEObject) target).eProxyURI().scheme());
    }

    /** The name by which a variable or a named type refers to its target, bound or not; empty if it has none. */
    public static String nameAt(EObject user, EReference reference) {
        if (!(user.eGet(reference) instanceof EObject target)) {
            return "";
        }
        // In XMI a proxy is only its URI.
        return is(target)
                ? URLDecoder.decode(((InternalEObject) target).eProxyURI().fragment(), StandardCharsets.UTF_8)
                : Objects.toString(target.eGet(target.eClass().getEStructuralFeature(0)), "");
    }
}
